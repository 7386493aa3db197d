using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl.Gdi;

/// <summary>A memory DC of our own, over 32-bit pixels that we can read. Row 0 is the bottom.</summary>
internal sealed unsafe class Canvas : IDisposable
{
    private readonly nint bitmap;
    private readonly uint* pixels;

    /// <exception cref="OutOfMemoryException">GDI has no room.</exception>
    public Canvas(int width, int height)
    {
        (Width, Height, DC) = (width, height, CreateMemoryDC());
        BITMAPINFOHEADER layout = Layout(width, height);
        void* memory;
        bitmap = CreateDIBSection(DC, (nint)(&layout), DIB_RGB_COLORS, &memory, 0, 0);
        pixels = (uint*)memory;
        if (bitmap == 0 || SelectObject(DC, bitmap) == 0)
        {
            Dispose();
            throw new InsufficientMemoryException();
        }
    }

    public nint DC { get; }

    public int Width { get; }

    public int Height { get; }

    /// <summary>All of them, once GDI has drawn what it was asked to.</summary>
    public Span<uint> Pixels
    {
        get
        {
            _ = GdiFlush();
            return new Span<uint>(pixels, Width * Height);
        }
    }

    /// <summary>Returns 0 if GDI has no room. A DC made from a null one would become invalid when the calling thread ends.</summary>
    public static nint CreateMemoryDC()
    {
        nint screen = GetDC(0);
        nint dc = CreateCompatibleDC(screen);
        _ = ReleaseDC(0, screen);
        return dc;
    }

    /// <summary>Describes texels of format Bgra8, from the bottom row up.</summary>
    public static BITMAPINFOHEADER Layout(int rowLength, int rows) => new()
    {
        biSize = (uint)sizeof(BITMAPINFOHEADER),
        biWidth = rowLength,
        biHeight = rows,
        biPlanes = 1,
        biBitCount = 32,
    };

    public void Dispose()
    {
        _ = DeleteDC(DC);
        _ = DeleteObject(bitmap);
    }
}
