using static GlSoft.Driver.Tests.Win32;

namespace GlSoft.Driver.Tests.Wgl;

public sealed unsafe class WindowTests : WglTest
{
    [Fact]
    public void A_swap_shows_the_frame_the_right_way_up_and_not_before()
    {
        nint dc = Use(NewWindowDC());
        Clear(Rgba.Green);
        Show(dc);
        DrawFlag();
        gl.Finish();
        Assert.Equal(Rgba.Green, Seen(dc, 0, 0));
        Show(dc);
        AssertFlag(dc);
    }

    [Fact]
    public void A_swapped_frame_reaches_the_screen_without_another_call()
    {
        nint dc = Use(NewWindowDC()), screen = GetDC(0);
        DrawFlag();
        Succeeds(SwapBuffers(dc));
        SpinWait.SpinUntil(
            () =>
            {
                PumpMessages();
                return Seen(screen, Size - 1, Size - 1) == Rgba.Blue;
            },
            TimeSpan.FromMinutes(1));
        AssertFlag(screen);
    }

    [Fact]
    public void Drawing_to_the_front_shows_at_a_flush()
    {
        nint dc = Use(NewWindowDC(Windowed));
        DrawFlag();
        gl.Flush();
        AssertFlag(dc);
    }

    [Fact]
    public void The_programs_mapping_mode_does_not_move_the_picture()
    {
        nint window = NewWindow(), dc = Use(WithFormat(GetDC(window), Descriptor(Doubled)));
        _ = SetMapMode(dc, MM_LOMETRIC);
        DrawFlag();
        Show(dc);
        AssertFlag(GetDC(window));
    }

    [Fact]
    public void The_buffers_follow_a_resize_and_survive_minimising()
    {
        nint window = NewWindow(), dc = Use(WithFormat(GetDC(window), Descriptor(Doubled)));
        DrawFlag();
        Show(dc);
        Succeeds(SetWindowPos(window, 0, 0, 0, 102, 90, SWP_NOMOVE | SWP_NOZORDER));
        PumpMessages();
        gl.Viewport(0, 0, 102, 90);
        DrawFlag();
        Show(dc);
        AssertFlag(dc, 102, 90);

        _ = ShowWindow(window, SW_MINIMIZE);
        Clear(Rgba.Green);
        Show(dc);
        _ = ShowWindow(window, SW_RESTORE);
        PumpMessages();
        gl.Viewport(0, 0, 102, 90);
        DrawFlag();
        Show(dc);
        AssertFlag(dc, 102, 90);
    }

    [Fact]
    public void A_child_window_is_clipped_out_where_the_style_says_so()
    {
        nint window = NewWindow(WS_POPUP | WS_CLIPCHILDREN), child = GetDC(NewWindow(WS_CHILD, window, size: 8));
        nint dc = Use(WithFormat(GetDC(window), Descriptor(Doubled)));
        _ = SetPixel(child, 4, 4, 0x00FF00);
        DrawFlag();
        Show(dc);
        Assert.Equal((Rgba.Green, Rgba.Red), (Seen(child, 4, 4), Seen(dc, 8, 8)));
    }

    [Fact]
    public void A_context_moves_between_windows_and_between_DCs_of_one_window()
    {
        nint window = NewWindow(), first = WithFormat(GetDC(window), Descriptor(Doubled));
        nint second = NewWindowDC(), context = NewContext(first);
        Succeeds(ReleaseDC(window, first));
        Succeeds(wglMakeCurrent(second, context));
        Clear(Rgba.Green);
        Show(second);
        first = GetDC(window);
        Succeeds(wglMakeCurrent(first, context));
        DrawFlag();
        Show(first);
        AssertFlag(first);
        Assert.Equal((Rgba.Green, first, context), (Seen(second, 0, 0), wglGetCurrentDC(), wglGetCurrentContext()));
    }

    [Fact]
    public void A_DC_that_was_released_while_current_still_names_its_window()
    {
        nint window = NewWindow(), dc = Use(WithFormat(GetDC(window), Descriptor(Doubled))), context = wglGetCurrentContext();
        Succeeds(ReleaseDC(window, dc));
        Succeeds(wglMakeCurrent(dc, context));
        DrawFlag();
        Show(dc);
        AssertFlag(GetDC(window));
    }

    [Fact]
    public void A_program_that_asked_for_GDI_can_draw_over_a_frame_as_soon_as_it_has_swapped()
    {
        nint dc = Use(NewWindowDC(Doubled | PFD_SUPPORT_GDI));
        Succeeds(wglSwapIntervalEXT(0));
        for (int frame = 0; frame < 20; frame++)
        {
            DrawFlag();
            Succeeds(SwapBuffers(dc));
            _ = SetPixel(dc, 4, 4, 0x00FF00);
            gl.Finish();
            Assert.Equal((Rgba.Green, Rgba.Red), (Seen(dc, 4, 4), Seen(dc, 0, 0)));
        }
    }

    [Fact]
    public void A_right_to_left_window_is_not_mirrored()
    {
        nint dc = Use(WithFormat(GetDC(NewWindow(extendedStyle: WS_EX_LAYOUTRTL)), Descriptor(Doubled)));
        DrawFlag();
        Show(dc);
        Assert.NotEqual(0u, SetLayout(dc, 0));
        AssertFlag(dc);
    }

    [Fact]
    public void A_window_may_be_destroyed_while_its_context_draws()
    {
        nint window = NewWindow(), dc = Use(WithFormat(GetDC(window), Descriptor(Windowed)));
        Succeeds(DestroyWindow(window));
        Assert.Equal(0, SwapBuffers(dc));
        NewWindowDC();
        DrawFlag();
        gl.Finish();
        Assert.Equal(Rgba.Blue, Read()[0, 0]);
    }

    [Fact]
    public void Colour_indices_show_through_the_palette_of_the_DC()
    {
        nint dc = WithFormat(GetDC(NewWindow()), Descriptor(Doubled) with { iPixelType = PFD_TYPE_COLORINDEX });
        uint* entries = stackalloc uint[] { 0x0300 | (3 << 16), 0, 0xFF0000, 0x0000FF };
        nint palette = CreatePalette((nint)entries);
        Succeeds(SelectPalette(dc, palette, 0));
        Use(dc);
        gl.ClearIndex(1);
        gl.Clear(GL_COLOR_BUFFER_BIT);
        gl.Indexi(2);
        gl.Rectf(-1, 0, 0, 1);
        Show(dc);
        AssertFlag(dc);
    }

    [Fact]
    public void A_swap_hint_limits_the_next_swap_only()
    {
        nint dc = Use(NewWindowDC());
        Assert.Superset(new HashSet<string> { "GL_WIN_swap_hint", "GL_EXT_bgra", "WGL_EXT_swap_control" },
            gl.GetStringS(GL_EXTENSIONS).Split(' ').ToHashSet());
        Clear(Rgba.Green);
        Show(dc);
        DrawFlag();
        ((delegate* unmanaged<int, int, int, int, void>)Library.Find("glAddSwapHintRectWIN"))(2, Size - 12, 8, 8);
        Show(dc);
        Assert.Equal([Rgba.Red, Rgba.Red, Rgba.Green, Rgba.Green], [Seen(dc, 2, 4), Seen(dc, 9, 11), Seen(dc, 1, 4), Seen(dc, 9, 12)]);
        Show(dc);
        AssertFlag(dc);
    }

    [Fact]
    public void The_swap_interval_starts_at_1_is_kept_and_needs_a_context()
    {
        Fails(ERROR_DC_NOT_FOUND, () => wglSwapIntervalEXT(1));
        Use(NewWindowDC());
        Assert.Equal(1, wglGetSwapIntervalEXT());
        Succeeds(wglSwapIntervalEXT(2));
        Fails(ERROR_INVALID_DATA, () => wglSwapIntervalEXT(-1));
        Assert.Equal(2, wglGetSwapIntervalEXT());
    }

    [Fact]
    public void There_is_only_the_main_plane()
    {
        nint dc = Use(NewWindowDC());
        Fails(ERROR_INVALID_PARAMETER, () => wglCreateLayerContext(dc, 1));
        Fails(ERROR_INVALID_PARAMETER, () => wglDescribeLayerPlane(dc, 1, 1, 0, 0));
        Fails(ERROR_INVALID_PARAMETER, () => wglGetLayerPaletteEntries(dc, 1, 0, 0, null));
        Fails(ERROR_INVALID_PARAMETER, () => wglRealizeLayerPalette(dc, 1, 1));
        Fails(ERROR_INVALID_PARAMETER, () => wglSwapLayerBuffers(dc, WGL_SWAP_OVERLAY1));
        DrawFlag();
        Succeeds(wglSwapLayerBuffers(dc, WGL_SWAP_MAIN_PLANE));
        gl.Finish();
        AssertFlag(dc);

        Clear(Rgba.Green);
        var swap = new WGLSWAP { hdc = dc };
        Assert.Equal(1u, wglSwapMultipleBuffers(1, &swap));
        gl.Finish();
        Assert.Equal(Rgba.Green, Seen(dc, 0, 0));
    }
}
