using System.Numerics;

namespace GlSoft.Driver.Tests.Multisampling;

/// <summary>EXT_framebuffer_multisample: its storage, its errors, and blits to, from and between multisampled buffers.</summary>
public sealed unsafe class SampleBlitTests : MultisampleTest
{
    private const uint Everything = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;

    private static readonly Vector2[] Corners = [new(1.25f, 2.5f), new(69.5f, 20.125f), new(30.75f, 66.875f)];

    [Theory]
    [InlineData(2, GL_DEPTH24_STENCIL8)]
    [InlineData(4, GL_DEPTH32F_STENCIL8)]
    [InlineData(8, GL_DEPTH24_STENCIL8)]
    public void A_blit_between_multisampled_buffers_copies_each_sample(int samples, GLEnum depthStencil)
    {
        uint source = DrawTriangle(samples, depthStencil), copy = BindTarget(samples, GL_RGBA8, depthStencil);
        Blit(source, copy, Everything);
        AssertCoverage(Resolve(), samples, Triangle(Corners));

        // If the samples had been averaged, black over the triangle would leave grey along its edges.
        gl.Color3f(0, 0, 0);
        Draw(GL_TRIANGLES, Corners);
        Assert.All(Resolve(), color => Assert.Equal(0, color.X));
        AssertCoverage(ShowDepthOrStencil(GL_DEPTH_TEST), samples, Triangle(Corners));
        AssertCoverage(ShowDepthOrStencil(GL_STENCIL_TEST), samples, Triangle(Corners));
    }

    [Theory]
    [MemberData(nameof(SampleCounts))]
    public void A_blit_to_a_multisampled_buffer_gives_its_value_to_every_sample_within_the_scissor_box(int samples)
    {
        uint plain = DrawTriangle(samples: 0, GL_DEPTH24_STENCIL8), target = DrawTriangle(samples, GL_DEPTH24_STENCIL8);
        gl.Enable(GL_SCISSOR_TEST);
        gl.Scissor(0, 0, 33, Rows);
        Blit(plain, target, Everything);
        gl.Disable(GL_SCISSOR_TEST);
        Func<Vector2, float> triangle = Triangle(Corners);
        AssertCoverage(Resolve(), samples, Expected);
        AssertCoverage(ShowDepthOrStencil(GL_DEPTH_TEST), samples, Expected);
        AssertCoverage(ShowDepthOrStencil(GL_STENCIL_TEST), samples, Expected);

        float Expected(Vector2 point) => triangle(point.X < 33 ? Vector2.Truncate(point) + new Vector2(0.5f) : point);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    public void A_blit_from_a_multisampled_buffer_may_move_mirror_and_convert(int destinationSamples)
    {
        uint source = DrawTriangle(samples: 4, GL_DEPTH24_STENCIL8);
        Vector4[] before = Resolve();
        uint destination = BindTarget(destinationSamples, GL_RGBA16F);
        gl.BindFramebuffer(GL_READ_FRAMEBUFFER, source);
        gl.BlitFramebuffer(3, 5, 68, 66, 66, 2, 1, 63, GL_COLOR_BUFFER_BIT, GL_LINEAR);
        gl.BindFramebuffer(GL_FRAMEBUFFER, destination);
        foreach ((int pixel, Vector4 color) in Resolve(GL_RGBA16F).Index())
        {
            (int x, int y) = (pixel % Columns, pixel / Columns);
            bool isWritten = x is >= 1 and < 66 && y is >= 2 and < 63;
            AssertNear(isWritten ? before[((y + 3) * Columns) + 68 - x] : Vector4.Zero, color, 0.005f, pixel);
        }
    }

    /// <summary>Half the light of white is the sRGB code 188.</summary>
    [Theory]
    [InlineData(false, false, 128)]
    [InlineData(true, false, 128)]
    [InlineData(false, true, 188)]
    [InlineData(true, true, 188)]
    public void Srgb_samples_are_averaged_as_light_if_conversion_is_enabled_for_the_blit(bool whileDrawing, bool whileBlitting, int code)
    {
        BindTarget(samples: 4, GL_SRGB8_ALPHA8);
        if (whileDrawing)
            gl.Enable(GL_FRAMEBUFFER_SRGB);
        gl.Enable(GL_SAMPLE_COVERAGE);
        gl.SampleCoverage(0.5f, false);
        gl.Rectf(0, 0, Columns, Rows);
        gl.Disable(GL_FRAMEBUFFER_SRGB);
        if (whileBlitting)
            gl.Enable(GL_FRAMEBUFFER_SRGB);
        AssertNear(new Vector4(code, code, code, 128) / 255, Assert.Single(Resolve(GL_SRGB8_ALPHA8).Distinct()), 1.01f / 255, pixel: 0);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 2)]
    [InlineData(3, 4)]
    [InlineData(5, 8)]
    [InlineData(8, 8)]
    public void Storage_gets_at_least_the_samples_that_were_asked_for(int asked, int given)
    {
        BindTarget(asked);
        Assert.Equal((given, given > 0 ? 1 : 0), (Integer(GL_SAMPLES), Integer(GL_SAMPLE_BUFFERS)));
        Assert.Equal(given, Parameter(GL_RENDERBUFFER_SAMPLES));
    }

    [Fact]
    public void Storage_that_is_refused_changes_nothing()
    {
        BindTarget(samples: 4);
        Assert.Equal(8, Integer(GL_MAX_SAMPLES));
        AssertFails(GL_INVALID_VALUE, () => Specify(samples: 9, side: 8), () => Specify(samples: -1, side: 8));
        AssertFails(GL_OUT_OF_MEMORY, () => Specify(samples: 8, side: 16384));
        Assert.Equal((4, Columns), (Parameter(GL_RENDERBUFFER_SAMPLES), Parameter(GL_RENDERBUFFER_WIDTH)));

        static void Specify(int samples, int side) => gl.RenderbufferStorageMultisampleEXT(GL_RENDERBUFFER, samples, GL_RGBA8, side, side);
    }

    [Fact]
    public void All_attachments_must_have_the_same_samples()
    {
        BindTarget(samples: 4);
        foreach (int other in (int[])[0, 2, 8])
        {
            Attach(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, other);
            Assert.Equal(GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE, Status);
        }
        Attach(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, samples: 3);
        Assert.Equal(GL_FRAMEBUFFER_COMPLETE, Status);
        AttachTexture(GL_RGBA8);
        Assert.Equal(GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE, Status);
    }

    [Fact]
    public void Samples_can_be_read_only_by_a_blit_that_keeps_their_size_and_number()
    {
        uint four = BindTarget(samples: 4), two = BindTarget(samples: 2), plain = BindTarget(samples: 0);
        AssertFails(GL_INVALID_OPERATION, () => Blit(four, two), () => Stretch(four, plain), () => Stretch(plain, four));
        gl.BindFramebuffer(GL_FRAMEBUFFER, four);
        BindNewTexture(GL_TEXTURE_2D);
        gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, null);
        AssertFails(
            GL_INVALID_OPERATION,
            () => Pixel(0, 0),
            () => gl.CopyPixels(0, 0, 1, 1, GL_COLOR),
            () => gl.CopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 1, 1, 0),
            () => gl.CopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1),
            () => gl.CopyColorTable(GL_COLOR_TABLE, GL_RGBA, 0, 0, 1),
            () => gl.CopyConvolutionFilter1D(GL_CONVOLUTION_1D, GL_RGBA, 0, 0, 1));

        static void Stretch(uint from, uint to)
        {
            gl.BindFramebuffer(GL_READ_FRAMEBUFFER, from);
            gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, to);
            gl.BlitFramebuffer(0, 0, 4, 4, 0, 0, 4, 8, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        }
    }

    private static int Parameter(GLEnum name) => Returned<int>(1, value => gl.GetRenderbufferParameteriv(GL_RENDERBUFFER, name, value))[0];

    /// <summary>Makes a framebuffer in which the triangle is white, at a depth of a half, with a stencil index of one.</summary>
    private static uint DrawTriangle(int samples, GLEnum depthStencil)
    {
        uint name = BindTarget(samples, GL_RGBA8, depthStencil);
        gl.Clear(Everything);
        gl.Enable(GL_DEPTH_TEST);
        gl.Enable(GL_STENCIL_TEST);
        gl.StencilOp(GL_KEEP, GL_KEEP, GL_INCR);
        Draw(GL_TRIANGLES, Corners);
        gl.Disable(GL_DEPTH_TEST);
        gl.Disable(GL_STENCIL_TEST);
        return name;
    }

    /// <summary>Makes the samples white that have the triangle's depth, or its stencil index.</summary>
    private static Vector4[] ShowDepthOrStencil(GLEnum test)
    {
        gl.Clear(GL_COLOR_BUFFER_BIT);
        gl.DepthFunc(GL_GREATER);
        gl.DepthMask(false);
        gl.StencilFunc(GL_EQUAL, 1, 255);
        gl.StencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
        gl.Color3f(1, 1, 1);
        gl.Enable(test);
        gl.PushMatrix();
        gl.Translatef(0, 0, 0.75f);
        gl.Rectf(0, 0, Columns, Rows);
        gl.PopMatrix();
        gl.Disable(test);
        return Resolve();
    }
}
