using GlSoft.Driver.Tests.Linux.X11;
using static GlSoft.Driver.Tests.Linux.Native;
using static GlSoft.Driver.Tests.Linux.X11.Drawing;

namespace GlSoft.Driver.Tests.Linux.Glx;

/// <summary>The same frames reach the window on every kind of server, through shared memory or the socket.</summary>
public sealed unsafe class ServerKindTests
{
    /// <summary>Wide and tall enough that PutImage takes several requests, with rows that need padding.</summary>
    private const int Width = 602, Height = 250;

    [Theory]
    [InlineData(24, "", "")]
    [InlineData(24, "", "-extension GLX")]
    [InlineData(24, "", "-extension MIT-SHM")]
    [InlineData(24, "127.0.0.1", "-listen tcp")]
    [InlineData(16, "", "")]
    [InlineData(15, "", "-extension GLX")]
    [InlineData(30, "", "-extension GLX")]
    [InlineData(8, "", "-extension GLX")]
    public void Frames_and_parts_of_them_are_shown_and_what_X_drew_is_read(int depth, string host, string options)
    {
        using var server = new Xvfb($"640x480x{depth}", options.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        using var glx = new GlxClient(host + server.Display);
        nuint visual = (nuint)glx.Attribute(glx.Config(GlxClient.Doubled), GLX_VISUAL_ID);
        nuint window = glx.Open(GlxClient.Doubled, Width, Height);
        Assert.Equal(depth, glx.X.Visual(visual).depth);
        for (int frame = 0; frame < 5; frame++)
        {
            Clear(Rgba.Green);
            glXSwapBuffers(glx.Display, window);
        }
        DrawCorner();
        glx.Show(window);
        AssertCorner(glx.X.Read(window, Width, Height, visual));

        Clear(Rgba.White);
        glXCopySubBufferMESA(glx.Display, window, 1, 2, 3, 5);
        Picture shown = glx.X.Read(window, Width, Height, visual);
        Assert.Equal((15, Rgba.White, Rgba.White), (shown.Count(Rgba.White), shown[1, 2], shown[3, 6]));

        glx.X.Fill(window, glx.X.Visual(visual).green_mask, 10, 0, 2, 3);
        glXWaitX();
        gl.ReadBuffer(GL_FRONT);
        Picture front = ReadPixels(Width, Height);
        Assert.Equal((6, Rgba.Green), (front.Count(Rgba.Green), front[10, Height - 1]));
    }

    [Fact]
    public void Sixteen_bit_pixels_are_rounded_while_the_buffer_keeps_eight_bits()
    {
        using var server = new Xvfb("64x64x16");
        using var glx = new GlxClient(server.Display);
        nuint window = glx.Open([GLX_DOUBLEBUFFER, 0]);
        var color = new Rgba(70, 130, 201);
        Clear(color);
        glXWaitGL();
        Assert.Equal((9u << 11) | (32u << 5) | 24u, glx.X.RawPixel(window, 0, 0));
        glXWaitX();
        AssertAll(color, ReadPixels());
    }

    [Fact]
    public void A_window_of_depth_32_gets_the_alpha()
    {
        using var server = new Xvfb("64x64x24");
        using var glx = new GlxClient(server.Display);
        nint config = glx.Choose(GlxClient.Doubled).First(one => glx.X.Visual((nuint)glx.Attribute(one, GLX_VISUAL_ID)).depth == 32);
        nuint window = glx.NewWindow(config);
        glx.MakeCurrent(window, glx.NewContext(config));
        Clear(new Rgba(0x10, 0x20, 0x30, 0x40));
        glx.Show(window);
        Assert.Equal(0x40102030u, glx.X.RawPixel(window, 3, 3));
    }

    [Fact]
    public void A_colour_index_is_the_pixel_of_a_PseudoColor_window()
    {
        using var server = new Xvfb("64x64x8", "-extension", "GLX");
        using var glx = new GlxClient(server.Display);
        int* attributes = stackalloc[] { GLX_DOUBLEBUFFER, 0 };
        XVisualInfo* visual = glXChooseVisual(glx.Display, 0, attributes);
        Assert.Equal(PseudoColor, visual->@class);
        nuint window = glx.X.NewWindow(visual->visualid);
        glx.MakeCurrent(window, glXCreateContext(glx.Display, visual, 0, 1));
        _ = XFree(visual);
        gl.ClearIndex(7);
        gl.Clear(GL_COLOR_BUFFER_BIT);
        gl.Indexi(201);
        gl.Recti(-1, -1, 0, 0);
        glx.Show(window);
        Assert.Equal(((nuint)201, (nuint)7), (glx.X.RawPixel(window, 0, 15), glx.X.RawPixel(window, 0, 0)));
    }

    [Fact]
    public void Without_GLX_a_chosen_visual_keeps_its_buffers_and_a_bare_one_has_them_all()
    {
        using var server = new Xvfb("64x64x24", "-extension", "GLX");
        using var glx = new GlxClient(server.Display);
        int* attributes = stackalloc[] { GLX_RGBA, 0 };
        XVisualInfo* single = glXChooseVisual(glx.Display, 0, attributes);
        XVisualInfo bare = glx.X.Visual(single->visualid);
        nuint window = glx.X.NewWindow(bare.visualid);

        glx.MakeCurrent(window, glXCreateContext(glx.Display, single, 0, 1));
        Assert.Equal(0, Integer(GL_DOUBLEBUFFER));
        DrawCorner();
        gl.Flush();
        AssertCorner(glx.X.Read(window));

        glx.MakeCurrent(window, glXCreateContext(glx.Display, &bare, 0, 1));
        Assert.Equal([1, 8, 24, 8], ((GLEnum[])[GL_DOUBLEBUFFER, GL_ALPHA_BITS, GL_DEPTH_BITS, GL_STENCIL_BITS]).Select(Integer));
        _ = XFree(single);

        glXDestroyPbuffer(glx.Display, window);
        glx.AssertGlxError(GLXBadPbuffer);
    }
}
