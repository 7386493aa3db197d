using GlSoft.Pixels.Images;
using GlSoft.Windowing.Surfaces;
using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl.Gdi;

/// <summary>
/// Draws to the bitmap in a program's memory DC. Our image is fetched from the bitmap before drawing starts, and copied back at a
/// flush, both on the program's thread. GDI converts, so the bitmap may have any depth and either direction.
/// </summary>
internal sealed unsafe class BitmapPresenter(nint dc) : IPresenter
{
    /// <summary>All zero where the DC has none.</summary>
    public static BITMAP BitmapOf(nint dc)
    {
        BITMAP bitmap = default;
        _ = GetObjectW(GetCurrentObject(dc, OBJ_BITMAP), sizeof(BITMAP), &bitmap);
        return bitmap;
    }

    public (int Width, int Height) Size(bool exact) => BitmapOf(dc) is var bitmap ? (bitmap.bmWidth, Math.Abs(bitmap.bmHeight)) : default;

    public ColorBuffer CreateBuffer(int width, int height) => new BitmapBuffer(dc, width, height);

    public void Dispose()
    {
    }

    private sealed class BitmapBuffer(nint dc, int width, int height) : ColorBuffer(width, height)
    {
        private Canvas? fetched;

        public override void Fetch()
        {
            fetched ??= new Canvas(Image.Width, Image.Height);
            int saved = UsePixels();
            _ = BitBlt(fetched.DC, 0, 0, Image.Width, Image.Height, dc, 0, 0, SRCCOPY);
            _ = RestoreDC(dc, saved);
            Span<uint> pixels = fetched.Pixels;
            for (int y = 0; y < Image.Height; y++)
                pixels.Slice(y * Image.Width, Image.Width).CopyTo(Image.Row<uint>(y));
        }

        public override void Dispose()
        {
            base.Dispose();
            fetched?.Dispose();
        }

        protected override void Show(PixelBox box)
        {
            int saved = UsePixels();
            Blit.ToDC(dc, Image, box);
            _ = RestoreDC(dc, saved);
        }

        /// <summary>Sets aside the program's coordinate system, and returns the state to restore.</summary>
        private int UsePixels()
        {
            int saved = SaveDC(dc);
            _ = SetMapMode(dc, MM_TEXT);
            _ = SetWindowOrgEx(dc, 0, 0, null);
            _ = SetViewportOrgEx(dc, 0, 0, null);
            _ = ModifyWorldTransform(dc, 0, MWT_IDENTITY);
            return saved;
        }
    }
}
