using GlSoft.Driver.Tests.PixelRectangles;

namespace GlSoft.Driver.Tests.Framebuffers;

/// <summary>Selecting and clearing the buffers of a single-buffered window (sections 4.2.1 and 4.2.3).</summary>
public sealed unsafe class WindowBufferTests : PixelTest
{
    [Fact]
    public void A_clear_obeys_the_scissor_test_and_every_mask()
    {
        const uint All = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;
        gl.Clear(All);
        gl.ClearColor(1, 1, 1, 1);
        gl.ClearDepth(0);
        gl.ClearStencil(0xFF);
        gl.ColorMask(false, true, false, true);
        gl.DepthMask(false);
        gl.StencilMask(0x3C);
        Scissor(1, 1, 2, 3);
        gl.Clear(All);
        Assert.Equal((Rgba.Green, 1f, 0x3C, 0), (Pixel(1, 1), Depth(1, 1), Stencil(1, 1), Stencil(0, 1)));
        Assert.Equal(6, Pixels().Count(Rgba.Green));
        AssertFails(GL_INVALID_VALUE, () => gl.Clear(All | GL_FOG_BIT));
    }

    [Fact]
    public void No_colour_is_drawn_or_read_while_no_buffer_is_selected()
    {
        ClearTo(Rgba.Red);
        gl.PushAttrib(GL_COLOR_BUFFER_BIT | GL_PIXEL_MODE_BIT);
        gl.DrawBuffer(GL_NONE);
        gl.ReadBuffer(GL_NONE);
        ClearTo(Rgba.Green);
        Draw(1, Rgba.Green);
        AssertFails(GL_INVALID_OPERATION, () => Pixel(0, 0));
        gl.PopAttrib();
        Assert.Equal((GL_FRONT, GL_FRONT), (Enum(GL_DRAW_BUFFER), Enum(GL_READ_BUFFER)));
        AssertAll(Rgba.Red);
    }

    [Theory]
    [InlineData(GL_FRONT_LEFT, GL_NO_ERROR)]
    [InlineData(GL_LEFT, GL_NO_ERROR)]
    [InlineData(GL_FRONT_AND_BACK, GL_NO_ERROR)]
    [InlineData(GL_BACK, GL_INVALID_OPERATION)]
    [InlineData(GL_RIGHT, GL_INVALID_OPERATION)]
    [InlineData(GL_AUX0, GL_INVALID_OPERATION)]
    [InlineData(GL_COLOR_ATTACHMENT0, GL_INVALID_OPERATION)]
    [InlineData(GL_DEPTH_ATTACHMENT, GL_INVALID_ENUM)]
    public void A_selection_must_name_a_buffer_that_the_window_has(GLEnum buffer, GLEnum error)
    {
        AssertFails(error, () => gl.DrawBuffer(buffer), () => gl.ReadBuffer(buffer));
        Assert.Equal(error == GL_NO_ERROR ? buffer : GL_FRONT, Enum(GL_DRAW_BUFFER));
        ClearTo(Rgba.Green);
        AssertAll(Rgba.Green);
    }
}
