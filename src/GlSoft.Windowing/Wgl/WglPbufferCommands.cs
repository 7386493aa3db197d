using GlSoft.Windowing.Surfaces;
using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl;

/// <summary>WGL_ARB_pbuffer. A pbuffer has one DC for life, which only names it: nothing is drawn there.</summary>
internal static unsafe class WglPbufferCommands
{
    private static readonly HandleTable<Pbuffer> Pbuffers = new();

    public static nint CreatePbufferARB(nint dc, int index, int width, int height, int* attributes)
    {
        if (!WglDrawable.IsDC(dc))
            return LastError.Refuse<nint>(ERROR_DC_NOT_FOUND);
        if (PixelFormat.Find(index) is not { IsForBitmaps: false } format)
            return LastError.Refuse<nint>(ERROR_INVALID_PIXEL_FORMAT);
        bool takesLargest = false;
        for (; attributes != null && *attributes == WGL_PBUFFER_LARGEST_ARB; attributes += 2)
            takesLargest = attributes[1] != 0;
        if (width <= 0 || height <= 0 || (attributes != null && *attributes != 0))
            return LastError.Refuse<nint>(ERROR_INVALID_DATA);
        if (Math.Max(width, height) > Surface.LargestSize && !takesLargest)
            return LastError.Refuse<nint>(ERROR_NO_SYSTEM_RESOURCES);

        // Microsoft's loader passes only a window's DC on to a client driver.
        nint window = IcdLoader.IsPresent
            ? CreateWindowExA(0, CString.Of("STATIC"u8), null, unchecked((uint)WS_POPUP), 0, 0, 1, 1, 0, 0, 0, null)
            : 0;
        (width, height) = (Math.Min(width, Surface.LargestSize), Math.Min(height, Surface.LargestSize));
        var pbuffer = new Pbuffer(window != 0 ? GetDC(window) : CreateCompatibleDC(0), window, width, height);
        if (pbuffer.DC == 0)
            return LastError.Refuse<nint>(ERROR_NO_SYSTEM_RESOURCES);
        WglDrawable.AddByDC(pbuffer.DC, format, new OffscreenPresenter(width, height));
        if (window != 0)
            IcdLoader.SetPixelFormat(pbuffer.DC, format);
        return Pbuffers.Add(pbuffer);
    }

    public static nint GetPbufferDCARB(nint pbuffer) => Find(pbuffer)?.DC ?? 0;

    public static bool ReleasePbufferDCARB(nint pbuffer, nint dc) =>
        Find(pbuffer) is { } found && (found.DC == dc || LastError.Refuse(ERROR_DC_NOT_FOUND));

    public static bool DestroyPbufferARB(nint pbuffer)
    {
        if (Pbuffers.Remove(pbuffer) is not { } found)
            return LastError.Refuse(ERROR_INVALID_HANDLE);
        WglDrawable.RemoveByDC(found.DC);
        _ = found.Window == 0 ? DeleteDC(found.DC) : ReleaseDC(found.Window, found.DC) & DestroyWindow(found.Window);
        return true;
    }

    public static bool QueryPbufferARB(nint pbuffer, int attribute, int* value)
    {
        if (Find(pbuffer) is not { } found)
            return false;
        if (attribute is not (WGL_PBUFFER_WIDTH_ARB or WGL_PBUFFER_HEIGHT_ARB or WGL_PBUFFER_LOST_ARB))
            return LastError.Refuse(ERROR_INVALID_DATA);
        Out.Set(value, attribute switch { WGL_PBUFFER_WIDTH_ARB => found.Width, WGL_PBUFFER_HEIGHT_ARB => found.Height, _ => 0 });
        return true;
    }

    private static Pbuffer? Find(nint handle) => Pbuffers[handle] ?? LastError.Refuse<Pbuffer>(ERROR_INVALID_HANDLE);

    private sealed record Pbuffer(nint DC, nint Window, int Width, int Height);
}
