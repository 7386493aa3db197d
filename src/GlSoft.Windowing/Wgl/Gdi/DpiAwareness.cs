using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl.Gdi;

/// <summary>
/// Gives the calling thread a window's DPI awareness until it is disposed. Windows scales a window's sizes and its DCs to suit the
/// thread that asks, so a worker, or a host's render thread, would otherwise see other pixels than the window's own thread does.
/// </summary>
internal readonly unsafe ref struct DpiAwareness
{
    // Both are null before Windows 10 1607, where all threads of a process have the same awareness.
    private static readonly delegate* unmanaged<nint, nint> GetForWindow = Find("GetWindowDpiAwarenessContext"u8);
    private static readonly delegate* unmanaged<nint, nint> SetForThread = Find("SetThreadDpiAwarenessContext"u8);

    /// <summary>The awareness that the thread had, or 0 if it has not been changed.</summary>
    private readonly nint previous;

    private DpiAwareness(nint previous) => this.previous = previous;

    public static DpiAwareness Adopt(nint window)
    {
        nint wanted = GetForWindow != null && SetForThread != null ? GetForWindow(window) : 0;
        return new DpiAwareness(wanted != 0 ? SetForThread(wanted) : 0);
    }

    public void Dispose()
    {
        if (previous != 0)
            _ = SetForThread(previous);
    }

    private static delegate* unmanaged<nint, nint> Find(ReadOnlySpan<byte> name) =>
        (delegate* unmanaged<nint, nint>)GetProcAddress(GetModuleHandleA(CString.Of("user32.dll"u8)), CString.Of(name));
}
