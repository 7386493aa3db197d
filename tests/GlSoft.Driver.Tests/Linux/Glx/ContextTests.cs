using GlSoft.Driver.Tests.Linux.X11;
using static GlSoft.Driver.Tests.Linux.Native;
using static GlSoft.Driver.Tests.Linux.X11.Drawing;

namespace GlSoft.Driver.Tests.Linux.Glx;

/// <summary>GLX 1.4, sections 3.3.7 and 3.3.11, and GLX_ARB_create_context.</summary>
public sealed unsafe class ContextTests(TestServer server) : GlxTest(server)
{
    [Theory]
    [InlineData(BadValue, false, 0x7777, 0)]
    [InlineData(BadValue, false, GLX_CONTEXT_FLAGS_ARB, 0x100)]
    [InlineData(BadValue, false, GLX_RENDER_TYPE, 1)]
    [InlineData(BadMatch, false, GLX_RENDER_TYPE, GLX_COLOR_INDEX_TYPE)]
    [InlineData(BadMatch, false, GLX_CONTEXT_MINOR_VERSION_ARB, 6)]
    [InlineData(BadMatch, false, GLX_CONTEXT_FLAGS_ARB, GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB)]
    [InlineData(GLXBadProfileARB, true, GLX_CONTEXT_PROFILE_MASK_ARB, 3)]
    [InlineData(GLXBadFBConfig, true, GLX_CONTEXT_MAJOR_VERSION_ARB, 4)]
    public void A_request_that_cannot_be_met_gets_its_error(int error, bool isOfGlx, int attribute, int value)
    {
        int* attributes = stackalloc[] { attribute, value, 0 };
        Assert.Equal(0, glXCreateContextAttribsARB(Display, Config(), 0, 1, attributes));
        (isOfGlx ? (Action<int>)AssertGlxError : AssertError)(error);
    }

    [Fact]
    public void An_error_has_a_serial_number_from_within_its_call()
    {
        nint config = Config();
        Assert.Empty(X.TakeErrors());
        nuint first = XNextRequest(Display);
        Assert.Equal(0, glXCreateNewContext(Display, config, 0x7777, 0, 1));
        Assert.InRange(XClient.LastErrorSerial, first, XNextRequest(Display) - 1);
        AssertError(BadValue);
    }

    [Fact]
    public void The_debug_flag_turns_debug_output_on()
    {
        int* attributes = stackalloc[] { GLX_CONTEXT_FLAGS_ARB, GLX_CONTEXT_DEBUG_BIT_ARB, GLX_CONTEXT_MINOR_VERSION_ARB, 5, 0 };
        MakeCurrent(NewPbuffer(Config()), glXCreateContextAttribsARB(Display, Config(), 0, 1, attributes));
        Assert.True(gl.IsEnabled(GL_DEBUG_OUTPUT));
    }

    [Fact]
    public void A_refused_binding_leaves_the_current_one()
    {
        nuint window = Open(Doubled);
        nint context = glXGetCurrentContext();
        nuint onOtherScreen = NewWindow(Choose(Doubled, screen: 1)[0]);
        nuint indexed = NewPbuffer(Config(GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT, GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT));
        foreach ((nuint drawable, nint with) in ((nuint, nint)[])[(window, 0), (0, context), (onOtherScreen, context), (indexed, context)])
        {
            Assert.Equal(0, glXMakeCurrent(Display, drawable, with));
            AssertError(BadMatch);
        }
        Assert.Equal(0, glXMakeCurrent(Display, window, 0x123));
        AssertGlxError(GLXBadContext);
        Assert.Equal(0, glXMakeCurrent(Display, X.NewPixmap(24), context));
        AssertGlxError(GLXBadDrawable);
        Assert.Equal((context, window, Display), (glXGetCurrentContext(), glXGetCurrentDrawable(), glXGetCurrentDisplay()));
    }

    [Fact]
    public void No_other_context_can_be_made_current_during_selection()
    {
        nuint window = Open(Doubled);
        uint* hits = stackalloc uint[4];
        gl.SelectBuffer(4, hits);
        gl.RenderMode(GL_SELECT);
        MakeCurrent(window, glXGetCurrentContext());
        Assert.Equal(0, glXMakeCurrent(Display, window, NewContext(Config(Doubled))));
        AssertGlxError(GLXBadContextState);
        gl.RenderMode(GL_RENDER);
    }

    [Fact]
    public void Only_the_first_binding_sets_the_viewport_and_pixels_come_from_the_read_drawable()
    {
        nint config = Config(Doubled), context = NewContext(config);
        nuint source = NewPbuffer(config), window = NewWindow(config, 32, 32);
        MakeCurrent(source, context);
        DrawCorner();
        Assert.Equal(1, glXMakeContextCurrent(Display, window, source, context));
        Assert.Equal((window, source), (glXGetCurrentDrawable(), glXGetCurrentReadDrawable()));
        int* viewport = stackalloc int[4];
        gl.GetIntegerv(GL_VIEWPORT, viewport);
        Assert.Equal([0, 0, 16, 16], new Span<int>(viewport, 4));

        gl.WindowPos2i(0, 16);
        gl.CopyPixels(0, 0, 16, 16, GL_COLOR);
        Show(window);
        AssertCorner(X.Read(window));
    }

    [Fact]
    public void A_destroyed_context_works_until_it_is_released()
    {
        nuint window = Open(Doubled);
        nint context = glXGetCurrentContext();
        glXDestroyContext(Display, context);
        DrawCorner();
        AssertCorner(ReadPixels());
        MakeCurrent(0, 0);
        Assert.Equal(0, glXIsDirect(Display, context));
        AssertGlxError(GLXBadContext);
        Assert.Equal(0, glXMakeCurrent(Display, window, context));
        AssertGlxError(GLXBadContext);
    }

    [Fact]
    public void Shared_lists_outlive_the_context_that_made_them()
    {
        nuint window = Open(Doubled);
        nint first = glXGetCurrentContext(), second = NewContext(Config(Doubled), shareWith: first);
        gl.NewList(1, GL_COMPILE);
        DrawCorner();
        gl.EndList();
        MakeCurrent(window, second);
        glXDestroyContext(Display, first);
        gl.CallList(1);
        AssertCorner(ReadPixels());
        MakeCurrent(window, NewContext(Config(Doubled)));
        Assert.False(gl.IsList(1));
    }

    [Fact]
    public void Copying_takes_the_groups_in_the_mask_to_a_context_that_is_not_current()
    {
        nuint window = Open(Doubled);
        nint source = glXGetCurrentContext(), destination = NewContext(Config(Doubled));
        gl.LineWidth(3);
        gl.PointSize(5);
        glXCopyContext(Display, destination, source, GL_LINE_BIT);
        AssertError(BadAccess);
        glXCopyContext(Display, source, destination, GL_LINE_BIT);
        MakeCurrent(window, destination);
        Assert.Equal((3, 1), (Integer(GL_LINE_WIDTH), Integer(GL_POINT_SIZE)));
    }

    [Fact]
    public void A_context_tells_its_config_and_screen()
    {
        nint config = Choose(Doubled, screen: 1)[0], context = NewContext(config);
        int value;
        Assert.Equal((0, 1), (glXQueryContext(Display, context, GLX_SCREEN, &value), value));
        Assert.Equal((0, Attribute(config, GLX_FBCONFIG_ID)), (glXQueryContext(Display, context, GLX_FBCONFIG_ID, &value), value));
        Assert.Equal((0, GLX_RGBA_TYPE), (glXQueryContext(Display, context, GLX_RENDER_TYPE, &value), value));
        Assert.Equal(GLX_BAD_ATTRIBUTE, glXQueryContext(Display, context, GLX_WIDTH, &value));
    }

    [Fact]
    public void A_context_is_current_to_one_thread_at_a_time()
    {
        nuint window = Open(Doubled);
        nint context = glXGetCurrentContext();
        DrawCorner();
        Assert.Equal([BadAccess], OnAnotherThread(() => glXMakeCurrent(Display, window, context) == 0 ? X.TakeErrors() : []));
        MakeCurrent(0, 0);
        AssertCorner(OnAnotherThread(() =>
        {
            MakeCurrent(window, context);
            Picture picture = ReadPixels();
            MakeCurrent(0, 0);
            return picture;
        }));
    }

    [Fact]
    public void Threads_with_their_own_Displays_draw_and_resize_at_once()
    {
        nint config = Config(Doubled);
        nuint[] windows = [.. Enumerable.Range(0, 4).Select(_ => NewWindow(config))];
        Assert.Empty(X.TakeErrors());
        List<Task<Picture>> threads = [.. windows.Select(window => Start(() =>
        {
            using var own = new GlxClient(ServerName);
            own.MakeCurrent(window, own.NewContext(config));
            for (uint size = 2; size <= 60; size += 2)
            {
                own.X.Resize(window, (int)size, (int)size);
                gl.Viewport(0, 0, size, size);
                DrawCorner();
                glXSwapBuffers(own.Display, window);
            }
            glXWaitGL();
            return own.X.Read(window, 60, 60);
        }))];
        threads.ForEach(thread => AssertCorner(thread.Result));
    }

    [Fact]
    public void Closing_a_Display_ends_its_contexts_and_leaves_the_others_theirs()
    {
        nint config = Config(Doubled), kept = NewContext(config), lost;
        using (var other = new GlxClient(ServerName))
        {
            other.Open(Doubled);
            lost = glXGetCurrentContext();
        }
        Assert.Equal((0, 0), (glXGetCurrentContext(), glXIsDirect(Display, lost)));
        AssertGlxError(GLXBadContext);
        MakeCurrent(NewPbuffer(config), kept);
        DrawCorner();
        AssertCorner(ReadPixels());
    }

    [Fact]
    public void Text_from_an_X_font_is_what_X_draws_whatever_the_unpacking()
    {
        const int Width = 200, Height = 24, Baseline = 6;
        byte[] text = XClient.Text("Sphinx of black quartz, judge_my vow!"), name = XClient.Text("fixed");
        nuint window = Open(Doubled, Width, Height), pixmap = X.NewPixmap(24, Width, Height);
        X.Fill(pixmap, 0, 0, 0, Width, Height);
        fixed (byte* characters = text, fontName = name)
        {
            nuint font = XLoadFont(Display, fontName);
            gl.PixelStorei(GL_UNPACK_ROW_LENGTH, 99);
            glXUseXFont(font, 0, 1000, 5000);
            Assert.Equal((99, true, false), (Integer(GL_UNPACK_ROW_LENGTH), gl.IsList(5999), gl.IsList(6000)));

            // No list can be named 0, and the character that falls to it must not be drawn instead.
            gl.WindowPos2i(7, 0);
            glXUseXFont(font, 'A', 2, 0);
            int[] position = new int[4];
            gl.GetInteger(GL_CURRENT_RASTER_POSITION, position);
            Assert.Equal((7, true, GL_NO_ERROR), (position[0], gl.IsList(1), gl.GetError()));
            Clear(Rgba.Black);
            gl.ListBase(5000);
            gl.WindowPos2i(2, Baseline);
            gl.CallLists(text.Length - 1, GL_UNSIGNED_BYTE, characters);

            nint gc = XCreateGC(Display, pixmap, 0, 0);
            _ = (XSetFont(Display, gc, font), XSetForeground(Display, gc, 0xFFFFFF));
            _ = (XDrawString(Display, pixmap, gc, 2, Height - Baseline, characters, text.Length - 1), XFreeGC(Display, gc));
        }
        Show(window);
        Picture expected = X.Read(pixmap, Width, Height);
        Assert.InRange(expected.Count(Rgba.White), 200, 2000);
        Assert.Equal(expected.Digest, X.Read(window, Width, Height).Digest);

        glXUseXFont(pixmap, 0, 1, 1);
        AssertError(BadFont);
    }
}
