using GlSoft.Driver.Tests.AssemblyPrograms;

namespace GlSoft.Driver.Tests.Framebuffers;

/// <summary>Depth buffers of each size, and ARB_depth_buffer_float.</summary>
public sealed unsafe class DepthBufferFormatTests : FramebufferTest
{
    public DepthBufferFormatTests()
    {
        BindNewFramebuffer();
        AttachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8);
        gl.Enable(GL_DEPTH_TEST);
    }

    [Theory]
    [InlineData(GL_DEPTH_COMPONENT16, 16, GL_UNSIGNED_NORMALIZED)]
    [InlineData(GL_DEPTH_COMPONENT24, 24, GL_UNSIGNED_NORMALIZED)]
    [InlineData(GL_DEPTH_COMPONENT32, 32, GL_UNSIGNED_NORMALIZED)]
    [InlineData(GL_DEPTH_COMPONENT32F, 32, GL_FLOAT)]
    [InlineData(GL_DEPTH32F_STENCIL8, 32, GL_FLOAT)]
    public void A_clear_a_polygon_an_image_and_a_shader_agree_on_a_depth(GLEnum format, int bits, GLEnum type)
    {
        const float Z = 0.71875f;
        AttachRenderbuffer(GL_DEPTH_ATTACHMENT, format);
        Assert.Equal(bits, Integer(GL_DEPTH_BITS));
        Assert.Equal(type, (GLEnum)Attached(GL_DEPTH_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE));
        gl.ClearDepth(Z);
        gl.Clear(GL_DEPTH_BUFFER_BIT);
        gl.DepthFunc(GL_EQUAL);
        gl.Enable(GL_BLEND);
        gl.BlendFunc(GL_ONE, GL_ONE);
        gl.Color3f(0.2f, 0, 0);

        gl.WindowPos2i(0, 0);
        gl.DrawPixels(1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, Given(Z));
        gl.DepthRange(Z, Z);
        gl.Rectf(-1, -1, 1, 1);
        gl.DepthRange(0, 1);
        AssemblyTest.Use(GL_FRAGMENT_PROGRAM_ARB, "MOV result.color, fragment.color; MOV result.depth, 0.71875;");
        gl.Rectf(-1, -1, 1, 1);
        Assert.Equal(new Rgba(153, 0, 0), Pixel(0, 0));
    }

    [Theory]
    [InlineData(GL_DEPTH_COMPONENT16)]
    [InlineData(GL_DEPTH_COMPONENT24)]
    [InlineData(GL_DEPTH_COMPONENT32)]
    [InlineData(GL_DEPTH_COMPONENT32F)]
    public void A_shader_that_passes_window_z_on_gives_the_rasterizers_depth(GLEnum format)
    {
        AttachRenderbuffer(GL_DEPTH_ATTACHMENT, format);
        gl.Clear(GL_DEPTH_BUFFER_BIT);
        gl.Rotatef(33, 1, 0.7f, 0);
        gl.Rectf(-2, -2, 2, 2);
        gl.DepthFunc(GL_EQUAL);
        AssemblyTest.Use(GL_FRAGMENT_PROGRAM_ARB, "MOV result.color, {0, 1, 0, 1}; MOV result.depth, fragment.position.z;");
        gl.Rectf(-2, -2, 2, 2);
        Assert.Equal(Rgba.Green, Assert.Single(Colors(0, 0, 8, 8).Distinct()));
    }

    [Theory]
    [InlineData("1e-30", 1e-30f)]
    [InlineData("-2", 0)]
    [InlineData("2", 1)]
    public void A_float_depth_is_clamped_but_not_rounded(string written, float stored)
    {
        AttachRenderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32F);
        gl.DepthFunc(GL_ALWAYS);
        gl.Rectf(-1, -1, 1, 1);
        AssemblyTest.Use(GL_FRAGMENT_PROGRAM_ARB, $"MOV result.depth, {written};");
        gl.Rectf(-1, -1, 1, 1);
        Assert.Equal(stored, Depth(4, 4));
    }

    [Fact]
    public void The_bias_of_the_old_polygon_offset_means_the_same_in_16_and_24_bits()
    {
        gl.Enable(GL_POLYGON_OFFSET_FILL);
        gl.DepthFunc(GL_ALWAYS);
        float coarse = OffsetIn(GL_DEPTH_COMPONENT16), fine = OffsetIn(GL_DEPTH_COMPONENT24);
        Assert.InRange(fine, 0.01f, 0.021f);
        Assert.Equal(fine, coarse, 1e-4f);

        static float OffsetIn(GLEnum format)
        {
            AttachRenderbuffer(GL_DEPTH_ATTACHMENT, format);
            gl.PolygonOffsetEXT(0, 0.01f);
            gl.Rectf(-1, -1, 1, 1);
            return Depth(4, 4) - 0.5f;
        }
    }

    [Fact]
    public void Float_and_fixed_point_depths_cannot_be_blitted_to_each_other()
    {
        AttachRenderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32F);
        BindNewFramebuffer(GL_DRAW_FRAMEBUFFER);
        AttachRenderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32);
        AssertFails(GL_INVALID_OPERATION, () => gl.BlitFramebuffer(0, 0, 8, 8, 0, 0, 8, 8, GL_DEPTH_BUFFER_BIT, GL_NEAREST));
    }
}
