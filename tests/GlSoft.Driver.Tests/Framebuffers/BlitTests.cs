namespace GlSoft.Driver.Tests.Framebuffers;

/// <summary>BlitFramebuffer (ARB_framebuffer_object, section 4.3.3), from an object to the window unless a test says otherwise.</summary>
public sealed unsafe class BlitTests : FramebufferTest
{
    private static readonly Rgba R = Rgba.Red, G = Rgba.Green, B = Rgba.Blue, W = Rgba.White, O = Rgba.Transparent;

    public BlitTests()
    {
        gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        BindNewFramebuffer();
        AttachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 2, 2);
        AttachRenderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 2, 2);
        Draw(2, R, G, B, W);
        gl.DrawPixels(2, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, Given(0x11111101u, 0x22222202u));
        gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    }

    [Fact]
    public void One_reversed_side_mirrors_and_two_do_not()
    {
        gl.BlitFramebuffer(2, 2, 0, 0, 0, 2, 4, 0, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        Assert.Equal([G, G, R, R, O, W, W, B, B, O], Window(5, 2));
    }

    [Fact]
    public void Clipping_either_rectangle_keeps_the_scale_and_the_offset()
    {
        gl.BlitFramebuffer(-2, 0, 4, 1, -3, 0, 9, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        gl.BlitFramebuffer(int.MinValue, 1, int.MaxValue, 2, int.MinValue, 1, int.MaxValue, 2, GL_COLOR_BUFFER_BIT, GL_LINEAR);
        gl.BlitFramebuffer(0, 0, 0, 2, 0, 0, 8, 8, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        Assert.Equal([O, R, R, G, G, O, B, W, O, O, O, O], Window(6, 2));
    }

    [Fact]
    public void The_linear_filter_clamps_to_the_edge()
    {
        gl.BlitFramebuffer(0, 0, 2, 1, 0, 0, 4, 1, GL_COLOR_BUFFER_BIT, GL_LINEAR);
        Assert.Equal([R, new(191, 64, 0), new(64, 191, 0), G], Window(4, 1));
    }

    [Fact]
    public void Only_the_scissor_test_applies()
    {
        Scissor(1, 0, 8, 8);
        gl.ColorMask(false, false, false, false);
        gl.StencilMask(0);
        gl.PixelTransferf(GL_GREEN_SCALE, 0);
        gl.BlitFramebuffer(0, 0, 2, 2, 0, 0, 2, 2, GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST);
        gl.PixelTransferf(GL_GREEN_SCALE, 1);
        Assert.Equal([O, G], Window(2, 1));
        Assert.Equal([0xFFFFFF00, 0xFFFFFF02], Read<uint>(0, 0, 2, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8));
    }

    [Fact]
    public void Depth_goes_without_the_stencil_in_its_words()
    {
        gl.BlitFramebuffer(0, 0, 2, 1, 2, 0, 0, 1, GL_DEPTH_BUFFER_BIT, GL_NEAREST);
        Assert.Equal([O, O], Window(2, 1));
        Assert.Equal([0x22222200, 0x11111100], Read<uint>(0, 0, 2, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8));
    }

    [Theory]
    [InlineData(GL_RGBA8, 0)]
    [InlineData(GL_RGB16, 0)]
    [InlineData(GL_LUMINANCE8, 255)]
    public void A_texture_takes_the_colours_in_its_own_format_and_a_buffer_that_it_lacks_is_left_out(GLEnum format, byte green)
    {
        BindNewFramebuffer(GL_DRAW_FRAMEBUFFER);
        AttachTexture(format, 2, 2);
        gl.BlitFramebuffer(0, 0, 1, 1, 0, 0, 2, 2, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST);
        gl.BindFramebuffer(GL_FRAMEBUFFER, 0);

        // At the texture's corner the filter wraps around, so it reads texels from all four corners.
        gl.Enable(GL_TEXTURE_2D);
        gl.Rectf(-1, -1, 1, 1);
        AssertAll(new(255, green, green));
    }

    [Fact]
    public void Bad_blits_are_refused()
    {
        AssertFails(GL_INVALID_VALUE, () => gl.BlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_ACCUM_BUFFER_BIT, GL_NEAREST));
        AssertFails(GL_INVALID_ENUM, () => gl.BlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_COLOR_BUFFER_BIT, GL_LINEAR_MIPMAP_LINEAR));
        AssertFails(GL_INVALID_OPERATION, () => gl.BlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_STENCIL_BUFFER_BIT, GL_LINEAR));
        Assert.Equal([O], Window(1, 1));
        BindNewFramebuffer(GL_DRAW_FRAMEBUFFER);
        AttachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8);
        AttachRenderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32);
        AssertFails(GL_INVALID_OPERATION, () => gl.BlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_DEPTH_BUFFER_BIT, GL_NEAREST));
    }

    private static Rgba[] Window(int width, int height)
    {
        gl.BindFramebuffer(GL_READ_FRAMEBUFFER, 0);
        return Colors(0, 0, width, height);
    }
}
