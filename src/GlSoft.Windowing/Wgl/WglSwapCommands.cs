using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl;

/// <summary>Swaps, with WGL_EXT_swap_control.</summary>
internal static unsafe class WglSwapCommands
{
    public static bool SwapBuffers(nint dc)
    {
        WglDrawable? drawable = WglContext.Current is { } context ? context.FindDrawable(dc) : WglDrawable.Find(dc);
        drawable?.Swap(dc);
        return drawable != null;
    }

    public static bool SwapLayerBuffers(nint dc, uint planes) =>
        (planes & WGL_SWAP_MAIN_PLANE) != 0
            ? SwapBuffers(dc)
            : LastError.Refuse(ERROR_INVALID_PARAMETER, $"planes {planes:X} lacks WGL_SWAP_MAIN_PLANE");

    /// <summary>Returns a bit for each swap that was made.</summary>
    public static uint SwapMultipleBuffers(uint count, WGLSWAP* swaps)
    {
        if (count > WGL_SWAPMULTIPLE_MAX || swaps == null)
            return LastError.Refuse<uint>(ERROR_INVALID_PARAMETER, $"count {count} is above WGL_SWAPMULTIPLE_MAX, or the array is null");
        uint made = 0;
        for (int i = 0; i < count; i++)
            made |= SwapBuffers(swaps[i].hdc) ? 1u << i : 0;
        return made;
    }

    public static bool SwapIntervalEXT(int interval)
    {
        if (WglContext.Current?.DrawSurface is not { } surface)
            return LastError.Refuse(ERROR_DC_NOT_FOUND, "no context is current");
        if (interval < 0)
            return LastError.Refuse(ERROR_INVALID_DATA, $"interval {interval} is negative");
        surface.Pacer.Interval = interval;
        return true;
    }

    public static int GetSwapIntervalEXT() =>
        WglContext.Current?.DrawSurface?.Pacer.Interval ?? LastError.Refuse<int>(ERROR_DC_NOT_FOUND, "no context is current");
}
