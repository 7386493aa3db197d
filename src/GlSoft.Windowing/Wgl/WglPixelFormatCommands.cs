using System.Numerics;
using System.Runtime.InteropServices;
using GlSoft.Windowing.Wgl.Gdi;
using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl;

/// <summary>Pixel formats, with WGL_ARB_pixel_format. GDI's functions of the same names come here.</summary>
internal static unsafe class WglPixelFormatCommands
{
    public static int ChoosePixelFormat(nint dc, PIXELFORMATDESCRIPTOR* wanted)
    {
        if (!WglDrawable.IsDC(dc) || wanted == null)
            return LastError.Refuse<int>(
                wanted == null ? ERROR_INVALID_PARAMETER : ERROR_INVALID_HANDLE, $"the descriptor is null, or {dc:X} is not a DC");

        // The DC says more than the descriptor does, unless no bitmap has been selected yet.
        bool forBitmap = GetObjectType(dc) == OBJ_MEMDC
            || (WindowFromDC(dc) == 0 && (wanted->dwFlags & (PFD_DRAW_TO_BITMAP | PFD_DRAW_TO_WINDOW)) == PFD_DRAW_TO_BITMAP);
        int bits = forBitmap && BitmapPresenter.BitmapOf(dc).bmBitsPixel is >= 16 and var selected ? selected : wanted->cColorBits;
        return PixelFormatChoice.Nearest(*wanted, forBitmap, bits).Index;
    }

    /// <summary>Returns how many formats there are.</summary>
    public static int DescribePixelFormat(nint dc, int index, uint bytes, PIXELFORMATDESCRIPTOR* descriptor)
    {
        if (!WglDrawable.IsDC(dc))
            return LastError.Refuse<int>(ERROR_INVALID_HANDLE, $"{dc:X} is not a DC");
        if (descriptor != null && bytes > 0)
        {
            if (PixelFormat.Find(index)?.Describe() is not { } whole)
                return 0;
            NativeMemory.Copy(&whole, descriptor, Math.Min(bytes, whole.nSize));
        }
        return PixelFormat.All.Count;
    }

    /// <summary>The descriptor is optional. Programs pass the one that they chose by, so it shows what they mean to do.</summary>
    public static bool SetPixelFormat(nint dc, int index, PIXELFORMATDESCRIPTOR* wanted) =>
        PixelFormat.Find(index) is { } format
        && WglDrawable.SetFormat(dc, format, isSharedWithGdi: wanted != null && (wanted->dwFlags & PFD_SUPPORT_GDI) != 0);

    public static int GetPixelFormat(nint dc) => WglDrawable.Find(dc)?.Format.Index ?? 0;

    public static bool GetPixelFormatAttribivARB(nint dc, int index, int layer, uint count, int* attributes, int* values) =>
        GetAttributes(dc, index, layer, count, attributes, values);

    public static bool GetPixelFormatAttribfvARB(nint dc, int index, int layer, uint count, int* attributes, float* values) =>
        GetAttributes(dc, index, layer, count, attributes, values);

    public static bool ChoosePixelFormatARB(nint dc, int* integers, float* floats, uint most, int* indices, uint* count)
    {
        if (!WglDrawable.IsDC(dc))
            return LastError.Refuse(ERROR_DC_NOT_FOUND, $"{dc:X} is not a DC");
        if (PixelFormatChoice.Matching(integers, floats) is not { } formats || (indices == null && most > 0))
            return LastError.Refuse(ERROR_INVALID_PARAMETER, $"an attribute is not known, or the array for {most} formats is null");
        most = Math.Min(most, (uint)formats.Count);
        for (int i = 0; i < most; i++)
            indices[i] = formats[i].Index;
        Out.Set(count, most);
        return true;
    }

    private static bool GetAttributes<T>(nint dc, int index, int layer, uint count, int* attributes, T* values)
        where T : unmanaged, INumberBase<T>
    {
        if (!WglDrawable.IsDC(dc))
            return LastError.Refuse(ERROR_DC_NOT_FOUND, $"{dc:X} is not a DC");
        if (count > 0 && (attributes == null || values == null))
            return LastError.Refuse(ERROR_INVALID_PARAMETER, $"an array for the {count} attributes is null");
        for (uint i = 0; i < count; i++)
        {
            bool isTotal = attributes[i] == WGL_NUMBER_PIXEL_FORMATS_ARB;
            if (PixelFormat.Find(isTotal ? 1 : index) is not { } format)
                return false;
            if ((layer != 0 && !isTotal) || format[attributes[i]] is not { } value)
                return LastError.Refuse(ERROR_INVALID_PARAMETER, $"layer plane {layer} has no attribute {attributes[i]:WGL}");
            values[i] = T.CreateTruncating(value);
        }
        return true;
    }
}
