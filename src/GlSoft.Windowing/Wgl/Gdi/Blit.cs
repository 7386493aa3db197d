using GlSoft.Pixels.Images;
using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl.Gdi;

internal static unsafe class Blit
{
    /// <summary>Copies a part of an image to a DC whose units are pixels, with the image's top left corner at its origin.</summary>
    public static void ToDC(nint dc, Image image, PixelBox box)
    {
        if (box.IsEmpty)
            return;

        // Only the box's rows are described, as GDI's rules for starting in the middle of a bitmap differ between systems.
        BITMAPINFOHEADER layout = Canvas.Layout(image.Pitch / sizeof(uint), box.Height);
        _ = SetDIBitsToDevice(
            dc, box.Left, image.Height - box.Top, (uint)box.Width, (uint)box.Height, box.Left, 0, 0, (uint)box.Height,
            image.Texels + ((nint)box.Bottom * image.Pitch), (nint)(&layout), DIB_RGB_COLORS);
        _ = GdiFlush();
    }
}
