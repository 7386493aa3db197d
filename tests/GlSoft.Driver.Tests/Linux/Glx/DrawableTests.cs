using GlSoft.Driver.Tests.Linux.X11;
using static GlSoft.Driver.Tests.Linux.Native;
using static GlSoft.Driver.Tests.Linux.X11.Drawing;

namespace GlSoft.Driver.Tests.Linux.Glx;

/// <summary>GLX 1.4, sections 3.3.4 to 3.3.8 and 3.4.2.</summary>
public sealed unsafe class DrawableTests(TestServer server) : GlxTest(server)
{
    [Fact]
    public void A_GLXWindow_shares_its_windows_buffers_and_there_is_one_at_a_time()
    {
        nint config = Config(Doubled);
        nuint window = NewWindow(config), glxWindow = glXCreateWindow(Display, config, window, null);
        MakeCurrent(glxWindow, NewContext(config));
        DrawCorner();
        Show(window);
        AssertCorner(X.Read(window));
        Assert.Equal((uint)Attribute(config, GLX_FBCONFIG_ID), Query(glxWindow, GLX_FBCONFIG_ID));
        Assert.Equal(0u, glXCreateWindow(Display, config, window, null));
        AssertError(BadAlloc);

        glXDestroyWindow(Display, glxWindow);
        AssertCorner(ReadPixels());
        Query(glxWindow, GLX_WIDTH);
        AssertGlxError(GLXBadDrawable);
        Assert.NotEqual(0u, glXCreateWindow(Display, config, window, null));
    }

    [Fact]
    public void A_GLXWindow_ends_with_its_X_window()
    {
        nuint window = NewWindow(Config()), glxWindow = glXCreateWindow(Display, Config(), window, null);
        X.Destroy(window);
        glXDestroyWindow(Display, glxWindow);
        AssertGlxError(GLXBadWindow);
    }

    [Fact]
    public void Making_a_drawable_from_the_wrong_thing_gets_its_error()
    {
        nint config = Config(), indexed = Config(GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT, GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT);
        nuint window = NewWindow(config);
        XVisualInfo visual = X.Visual(X.DefaultVisual);
        Assert.Equal(0u, glXCreateWindow(Display, config, X.NewPixmap(24), null));
        AssertError(BadWindow);
        Assert.Equal(0u, glXCreateWindow(Display, indexed, window, null));
        AssertError(BadMatch);
        Assert.Equal(0u, glXCreateWindow(Display, 0x123, window, null));
        AssertGlxError(GLXBadFBConfig);
        Assert.Equal(0u, glXCreatePixmap(Display, config, window, null));
        AssertError(BadPixmap);
        Assert.Equal(0u, glXCreatePixmap(Display, config, X.NewPixmap(1), null));
        AssertError(BadMatch);
        Assert.Equal(0u, glXCreateGLXPixmap(Display, &visual, X.NewPixmap(32)));
        AssertError(BadMatch);
        glXDestroyPixmap(Display, NewPbuffer(config));
        AssertGlxError(GLXBadPixmap);
    }

    [Fact]
    public void X_and_OpenGL_take_turns_on_a_pixmap()
    {
        nint config = Config(GLX_DOUBLEBUFFER, 0, GLX_DRAWABLE_TYPE, GLX_PIXMAP_BIT);
        nuint pixmap = X.NewPixmap(24);
        X.Fill(pixmap, 0x0000FF, 0, 0, 16, 16);
        MakeCurrent(glXCreatePixmap(Display, config, pixmap, null), NewContext(config));
        Rectangle(Rgba.Red, right: -0.75f, top: 0);
        glXWaitGL();
        X.Fill(pixmap, 0xFF0000, 2, 8, 2, 8);
        glXWaitX();
        Rectangle(Rgba.Red, left: -0.5f, right: 0, top: 0);
        glXWaitGL();
        AssertCorner(X.Read(pixmap));
    }

    [Fact]
    public void A_pbuffer_swaps_and_is_good_on_another_Display()
    {
        nint config = Config(Doubled);
        nuint pbuffer = NewPbuffer(config);
        MakeCurrent(pbuffer, NewContext(config));
        DrawCorner();
        glXSwapBuffers(Display, pbuffer);
        Clear(Rgba.Green);

        using var other = new GlxClient(ServerName);
        other.MakeCurrent(pbuffer, other.NewContext(config));
        AssertAll(Rgba.Green, ReadPixels());
        gl.ReadBuffer(GL_FRONT);
        AssertCorner(ReadPixels());
    }

    [Fact]
    public void A_pbuffer_beyond_the_limit_is_refused_or_cut_to_it()
    {
        nint config = Config();
        int most = Attribute(config, GLX_MAX_PBUFFER_WIDTH);
        foreach (int width in (int[])[most + 1, int.MaxValue, -1])
        {
            Assert.Equal(0u, NewPbuffer(config, width, 2));
            AssertError(BadAlloc);
        }
        nuint largest = NewPbuffer(config, int.MaxValue, 2, GLX_LARGEST_PBUFFER, 1, GLX_PRESERVED_CONTENTS, 0);
        int[] names = [GLX_WIDTH, GLX_HEIGHT, GLX_LARGEST_PBUFFER, GLX_PRESERVED_CONTENTS];
        Assert.Equal([(uint)most, 2, 1, 0], names.Select(name => Query(largest, name)));
        MakeCurrent(largest, NewContext(config));
        DrawCorner();
        AssertCorner(ReadPixels(most, 2));
    }

    [Fact]
    public void A_pbuffer_may_be_empty_and_may_come_from_SGIX()
    {
        nuint empty = glXCreatePbuffer(Display, Config(), null);
        MakeCurrent(empty, NewContext(Config()));
        DrawCorner();
        Assert.Equal(0u, Query(empty, GLX_WIDTH));
        uint height;
        glXQueryGLXPbufferSGIX(Display, glXCreateGLXPbufferSGIX(Display, Config(), 3, 7, null), GLX_HEIGHT, &height);
        Assert.Equal(7u, height);
    }

    [Fact]
    public void The_event_mask_is_kept_for_pbuffers_and_refused_for_pixmaps()
    {
        nuint pbuffer = NewPbuffer(Config()), mask;
        glXSelectEvent(Display, pbuffer, GLX_PBUFFER_CLOBBER_MASK);
        glXGetSelectedEvent(Display, pbuffer, &mask);
        Assert.Equal((nuint)GLX_PBUFFER_CLOBBER_MASK, mask);
        glXSelectEvent(Display, glXCreatePixmap(Display, Config(), X.NewPixmap(24), null), GLX_PBUFFER_CLOBBER_MASK);
        AssertGlxError(GLXBadDrawable);
    }
}
