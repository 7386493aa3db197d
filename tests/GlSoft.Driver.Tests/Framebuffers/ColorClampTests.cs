using GlSoft.Driver.Tests.AssemblyPrograms;

namespace GlSoft.Driver.Tests.Framebuffers;

/// <summary>ARB_color_buffer_float. The draw buffer holds floats unless a test attaches another.</summary>
public sealed unsafe class ColorClampTests : FramebufferTest
{
    private static readonly float[] Wild = [2.5f, -1.5f, 0.5f, 3], Clamped = [1, 0, 0.5f, 1];

    public ColorClampTests()
    {
        BindNewFramebuffer();
        AttachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA32F);
    }

    private static float[] Color => Read<float>(3, 3, 1, 1, GL_RGBA, GL_FLOAT, 4);

    public static TheoryData<string, GLEnum, GLEnum> Paths()
    {
        TheoryData<string, GLEnum, GLEnum> paths = [];
        foreach (string path in (string[])["unlit", "lit", "vertex program", "fragment program", "RasterPos", "WindowPos"])
        {
            paths.Add(path, GL_TRUE, GL_FALSE);
            paths.Add(path, GL_FALSE, GL_TRUE);
            paths.Add(path, GL_FIXED_ONLY, GL_FIXED_ONLY);
        }
        return paths;
    }

    [Theory]
    [MemberData(nameof(Paths))]
    public void A_vertex_color_arrives_unchanged_only_if_neither_clamp_applies(string path, GLEnum vertexClamp, GLEnum fragmentClamp)
    {
        gl.ClampColorARB(GL_CLAMP_VERTEX_COLOR, vertexClamp);
        gl.ClampColorARB(GL_CLAMP_FRAGMENT_COLOR, fragmentClamp);
        gl.Color4fv(Given(Wild));
        if (path == "lit")
        {
            gl.Enable(GL_LIGHTING);
            gl.LightModelfv(GL_LIGHT_MODEL_AMBIENT, Given(1f, 1, 1, 1));
            gl.Materialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, Given(Wild));
        }
        if (path == "vertex program")
            AssemblyTest.Use(GL_VERTEX_PROGRAM_ARB, "MOV result.position, vertex.position; MOV result.color, vertex.color;");
        if (path == "fragment program")
            AssemblyTest.Use(GL_FRAGMENT_PROGRAM_ARB, "MOV result.color, fragment.color;");
        if (path == "RasterPos")
            gl.RasterPos2f(-0.25f, -0.25f);
        if (path == "WindowPos")
            gl.WindowPos2i(3, 3);
        if (path.EndsWith("Pos", StringComparison.Ordinal))
            gl.Bitmap(1, 1, 0, 0, 0, 0, Given<byte>(255, 0, 0, 0));
        else
            gl.Rectf(-1, -1, 1, 1);
        AssertClose(vertexClamp == GL_FIXED_ONLY ? Wild : Clamped, Color);
    }

    [Theory]
    [InlineData("image")]
    [InlineData("zoomed image")]
    [InlineData("texture")]
    [InlineData("environment")]
    [InlineData("environment in a program")]
    public void Other_sources_of_color_follow_the_fragment_clamp(string source)
    {
        BindNewTexture(GL_TEXTURE_2D);
        gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, 1, 1, 0, GL_RGBA, GL_FLOAT, Given(Wild));
        gl.TexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, Given(Wild));
        if (source is "texture" or "environment")
            gl.Enable(GL_TEXTURE_2D);
        if (source == "environment")
        {
            gl.TexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
            gl.TexEnvi(GL_TEXTURE_ENV, GL_SRC0_RGB, GL_CONSTANT);
            gl.TexEnvi(GL_TEXTURE_ENV, GL_SRC0_ALPHA, GL_CONSTANT);
        }
        if (source == "environment in a program")
            AssemblyTest.Use(GL_FRAGMENT_PROGRAM_ARB, "MOV result.color, state.texenv[0].color;");
        gl.WindowPos2i(3, 3);
        if (source == "zoomed image")
            gl.PixelZoom(2, 2);

        foreach (GLEnum clamp in (GLEnum[])[GL_FIXED_ONLY, GL_TRUE])
        {
            gl.ClampColorARB(GL_CLAMP_FRAGMENT_COLOR, clamp);
            if (source.EndsWith("image", StringComparison.Ordinal))
                gl.DrawPixels(1, 1, GL_RGBA, GL_FLOAT, Given(Wild));
            else
                gl.Rectf(-1, -1, 1, 1);
            AssertClose(clamp == GL_TRUE ? Clamped : Wild, Color);
        }
    }

    /// <summary>Halving 1.6 gives 0.8, and halving it once it is clamped gives 0.5.</summary>
    [Theory]
    [InlineData("fixed function")]
    [InlineData("program")]
    public void Fixed_only_follows_the_framebuffer_and_the_fog_color_follows_it(string shading)
    {
        gl.Fogfv(GL_FOG_COLOR, Given(1.6f, 0, 0, 0));
        gl.Fogi(GL_FOG_MODE, GL_LINEAR);
        gl.Fogf(GL_FOG_START, -1);
        gl.Enable(GL_FOG);
        gl.Color3f(0, 0, 0);
        if (shading == "program")
            AssemblyTest.Use(GL_FRAGMENT_PROGRAM_ARB, "MUL result.color, state.fog.color, 0.5;");
        foreach ((GLEnum format, float red) in new[] { (GL_RGBA32F, 0.8f), (GL_RGBA8, 0.5f), (GL_RGBA16F, 0.8f), (GL_RGBA8_SNORM, 0.5f) })
        {
            AttachRenderbuffer(GL_COLOR_ATTACHMENT0, format);
            gl.Rectf(-1, -1, 1, 1);
            Assert.Equal(red, Color[0], 0.005f);
            Assert.Equal(red > 0.5f ? 1 : 0, Integer(GL_RGBA_FLOAT_MODE_ARB));
        }
    }

    [Fact]
    public void An_unclamped_vertex_color_is_interpolated_before_a_fixed_point_buffer_clamps_it()
    {
        AttachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8);
        gl.ClampColorARB(GL_CLAMP_VERTEX_COLOR, GL_FALSE);
        gl.Begin(GL_QUAD_STRIP);
        foreach (int x in (int[])[-1, 1])
        {
            gl.Color3f((4 * x) + 1, 0, 0);
            gl.Vertex2i(x, 1);
            gl.Vertex2i(x, -1);
        }
        gl.End();
        AssertClose([0, 0, 0, 0.5f, 1, 1, 1, 1], Read<float>(0, 0, 8, 1, GL_RED, GL_FLOAT), 0.005f);
    }

    [Fact]
    public void A_raster_color_that_was_set_unclamped_is_clamped_as_a_fragments()
    {
        AttachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8);
        gl.ClampColorARB(GL_CLAMP_VERTEX_COLOR, GL_FALSE);
        gl.Color4f(1.5f, -0.5f, 0.2f, 1);
        gl.WindowPos2i(3, 3);
        gl.ClampColorARB(GL_CLAMP_VERTEX_COLOR, GL_TRUE);
        gl.Bitmap(1, 1, 0, 0, 0, 0, Given<byte>(255, 0, 0, 0));
        Assert.Equal([1.5f, -0.5f, 0.2f, 1], Floats(GL_CURRENT_RASTER_COLOR, 4));
        Assert.Equal(new Rgba(255, 0, 51), Pixel(3, 3));
    }

    [Theory]
    [InlineData(GL_FALSE, 2.5f, true)]
    [InlineData(GL_FALSE, 3.0001f, false)]
    [InlineData(GL_TRUE, 2.5f, false)]
    [InlineData(GL_TRUE, 0.9999f, true)]
    public void The_alpha_test_compares_floats(GLEnum clamp, float reference, bool passes)
    {
        gl.ClampColorARB(GL_CLAMP_VERTEX_COLOR, GL_FALSE);
        gl.ClampColorARB(GL_CLAMP_FRAGMENT_COLOR, clamp);
        gl.Enable(GL_ALPHA_TEST);
        gl.AlphaFunc(GL_GREATER, reference);
        gl.Color4fv(Given(Wild));
        gl.Rectf(-1, -1, 1, 1);
        Assert.Equal(passes ? 0.5f : 0, Color[2]);
    }

    [Fact]
    public void Clears_and_blending_ignore_the_fragment_clamp_and_reading_has_its_own()
    {
        gl.ClampColorARB(GL_CLAMP_FRAGMENT_COLOR, GL_TRUE);
        gl.ClearColor(Wild[0], Wild[1], Wild[2], Wild[3]);
        gl.Clear(GL_COLOR_BUFFER_BIT);
        AssertClose(Wild, Color);
        gl.Enable(GL_BLEND);
        gl.BlendColor(Wild[0], Wild[1], Wild[2], Wild[3]);
        gl.BlendFunc(GL_CONSTANT_COLOR, GL_ONE);
        gl.Rectf(-1, -1, 1, 1);
        AssertClose([5, -3, 1, 6], Color);
        gl.ClampColorARB(GL_CLAMP_READ_COLOR, GL_TRUE);
        AssertClose([1, 0, 1, 1], Color);
    }

    [Fact]
    public void Colors_are_kept_as_given_and_queries_clamp_them_as_fragments_are()
    {
        BindNewTexture(GL_TEXTURE_2D);
        gl.ClampColorARB(GL_CLAMP_FRAGMENT_COLOR, GL_TRUE);
        gl.ClearColor(Wild[0], Wild[1], Wild[2], Wild[3]);
        gl.BlendColor(Wild[0], Wild[1], Wild[2], Wild[3]);
        gl.AlphaFunc(GL_LESS, Wild[0]);
        gl.Fogfv(GL_FOG_COLOR, Given(Wild));
        gl.TexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, Given(Wild));
        gl.TexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, Given(Wild));
        AssertQueriesGive(Clamped);
        gl.ClampColorARB(GL_CLAMP_FRAGMENT_COLOR, GL_FIXED_ONLY);
        AssertQueriesGive(Wild);
        gl.BindFramebuffer(GL_FRAMEBUFFER, 0);
        AssertQueriesGive(Clamped);

        static void AssertQueriesGive(float[] expected)
        {
            Assert.All([GL_COLOR_CLEAR_VALUE, GL_BLEND_COLOR, GL_FOG_COLOR], name => Assert.Equal(expected, Floats(name, 4)));
            Assert.Equal(expected[0], Float(GL_ALPHA_TEST_REF));
            Assert.Equal(expected, Returned<float>(4, values => gl.GetTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, values)));
            Assert.Equal(expected, Returned<float>(4, values => gl.GetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, values)));
        }
    }

    [Theory]
    [InlineData(GL_LIGHTING_BIT, true, false)]
    [InlineData(GL_COLOR_BUFFER_BIT, false, true)]
    [InlineData(GL_ENABLE_BIT, true, true)]
    public void The_clamps_are_in_their_attribute_groups(uint group, bool restoresVertex, bool restoresOthers)
    {
        GLEnum[] targets = [GL_CLAMP_VERTEX_COLOR, GL_CLAMP_FRAGMENT_COLOR, GL_CLAMP_READ_COLOR];
        gl.PushAttrib(group);
        Array.ForEach(targets, target => gl.ClampColorARB(target, GL_FALSE));
        gl.PopAttrib();
        GLEnum others = restoresOthers ? GL_FIXED_ONLY : GL_FALSE;
        Assert.Equal([restoresVertex ? GL_TRUE : GL_FALSE, others, others], targets.Select(Enum));
    }

    [Fact]
    public void A_bad_argument_changes_nothing()
    {
        AssertFails(GL_INVALID_ENUM, () => gl.ClampColorARB(GL_CLAMP_VERTEX_COLOR, GL_CLAMP), () => gl.ClampColorARB(GL_BLEND, GL_TRUE));
        Assert.Equal(GL_TRUE, Enum(GL_CLAMP_VERTEX_COLOR));
    }
}
