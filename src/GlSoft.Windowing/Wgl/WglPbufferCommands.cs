using GlSoft.Windowing.Surfaces;
using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl;

/// <summary>WGL_ARB_pbuffer.</summary>
internal static unsafe class WglPbufferCommands
{
    private static readonly HandleTable<Pbuffer> Pbuffers = new();

    public static nint CreatePbufferARB(nint dc, int index, int width, int height, int* attributes)
    {
        if (!WglDrawable.IsDC(dc))
            return LastError.Refuse<nint>(ERROR_DC_NOT_FOUND, $"{dc:X} is not a DC");
        if (PixelFormat.Find(index) is not { IsForBitmaps: false } format)
            return LastError.Refuse<nint>(ERROR_INVALID_PIXEL_FORMAT, $"pixel format {index} is not one for pbuffers");
        bool takesLargest = false;
        for (; attributes != null && *attributes == WGL_PBUFFER_LARGEST_ARB; attributes += 2)
            takesLargest = attributes[1] != 0;
        if (attributes != null && *attributes != 0)
            return LastError.Refuse<nint>(ERROR_INVALID_DATA, $"a pbuffer has no attribute {attributes[0]:WGL}");
        if (width <= 0 || height <= 0)
            return LastError.Refuse<nint>(ERROR_INVALID_DATA, $"width {width} or height {height} is not positive");
        if (Math.Max(width, height) > Surface.LargestSize && !takesLargest)
            return LastError.Refuse<nint>(
                ERROR_NO_SYSTEM_RESOURCES, $"{width}x{height} is larger than WGL_MAX_PBUFFER_WIDTH_ARB or HEIGHT");

        (width, height) = (Math.Min(width, Surface.LargestSize), Math.Min(height, Surface.LargestSize));
        return Pbuffer.Create(dc, format, width, height) is { } pbuffer
            ? Pbuffers.Add(pbuffer)
            : LastError.Refuse<nint>(ERROR_NO_SYSTEM_RESOURCES, $"the system gave no window for a pbuffer of {width}x{height}");
    }

    public static nint GetPbufferDCARB(nint pbuffer) => Find(pbuffer)?.DC ?? 0;

    public static bool ReleasePbufferDCARB(nint pbuffer, nint dc) =>
        Find(pbuffer) is { } found && (Pbuffer.OfDC(dc) == found
            || LastError.Refuse(ERROR_DC_NOT_FOUND, $"{dc:X} is not the DC of pbuffer {pbuffer:X}"));

    public static bool DestroyPbufferARB(nint pbuffer)
    {
        if (Pbuffers.Remove(pbuffer) is not { } found)
            return LastError.Refuse(ERROR_INVALID_HANDLE, $"there is no pbuffer {pbuffer:X}");
        found.Destroy();
        return true;
    }

    public static bool QueryPbufferARB(nint pbuffer, int attribute, int* value)
    {
        if (Find(pbuffer) is not { } found)
            return false;
        if (attribute is not (WGL_PBUFFER_WIDTH_ARB or WGL_PBUFFER_HEIGHT_ARB or WGL_PBUFFER_LOST_ARB))
            return LastError.Refuse(ERROR_INVALID_DATA, $"a pbuffer has no attribute {attribute:WGL}");
        Out.Set(value, attribute switch { WGL_PBUFFER_WIDTH_ARB => found.Width, WGL_PBUFFER_HEIGHT_ARB => found.Height, _ => 0 });
        return true;
    }

    private static Pbuffer? Find(nint handle) =>
        Pbuffers[handle] ?? LastError.Refuse<Pbuffer>(ERROR_INVALID_HANDLE, $"there is no pbuffer {handle:X}");
}
