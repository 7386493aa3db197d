using System.Buffers.Binary;
using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Images;
using GlSoft.Windowing.Wgl.Gdi;
using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl.Fonts;

/// <summary>
/// A DC's font as bitmaps. GDI draws each character for us to read, which works for raster, vector and outline fonts alike.
/// </summary>
internal sealed unsafe class BitmapFont : IDisposable
{
    /// <summary>A larger font is cut off, which bounds the canvas.</summary>
    private const int LargestCell = 1024;

    private readonly bool isWide;
    private readonly Canvas canvas;

    /// <summary>Where the text is drawn: a DC of only two colours, so that GDI does not smooth it.</summary>
    private readonly nint plain, plainBitmap;

    /// <summary>How far a character's origin is from the canvas's left and bottom, and half as far as from its right.</summary>
    private readonly int margin;

    public BitmapFont(nint dc, bool isWide)
    {
        this.isWide = isWide;
        SIZE widest = Measure(dc, 'W');
        margin = Math.Clamp(Math.Max(widest.cx, widest.cy), 1, LargestCell) + 2;
        canvas = new Canvas(3 * margin, 2 * margin);
        (plain, plainBitmap) = (CreateCompatibleDC(0), CreateBitmap(canvas.Width, canvas.Height, 1, 1, null));
        SelectObject(plain, plainBitmap);
        SelectObject(plain, GetCurrentObject(dc, OBJ_FONT));
        _ = SetTextAlign(plain, TA_BASELINE);
        _ = SetTextColor(plain, 0xFFFFFF);
        _ = SetBkMode(plain, TRANSPARENT);
    }

    /// <summary>Puts the character's Bitmap command into the open list.</summary>
    public void Record(Context gl, char code)
    {
        ushort text = Text(code, out int length);
        _ = BitBlt(plain, 0, 0, canvas.Width, canvas.Height, 0, 0, 0, BLACKNESS);
        _ = isWide ? TextOutW(plain, margin, margin, &text, length) : TextOutA(plain, margin, margin, (byte*)&text, length);
        _ = BitBlt(canvas.DC, 0, 0, canvas.Width, canvas.Height, plain, 0, 0, SRCCOPY);

        ReadOnlySpan<uint> pixels = canvas.Pixels;
        PixelBox ink = FindInk(pixels);
        int rowBytes = (ink.Width + 7) / 8;
        byte[] bits = new byte[rowBytes * ink.Height];
        for (int y = 0; y < ink.Height; y++)
        {
            ReadOnlySpan<uint> row = pixels.Slice(((ink.Bottom + y) * canvas.Width) + ink.Left, ink.Width);
            for (int x = 0; x < row.Length; x++)
                bits[(y * rowBytes) + (x / 8)] |= (byte)(row[x] != 0 ? 0x80 >> (x % 8) : 0);
        }

        GlyphLists.RecordBitmap(gl, (ink.Width, ink.Height), (margin - ink.Left, margin - ink.Bottom), Measure(plain, code).cx, bits);
    }

    public void Dispose()
    {
        canvas.Dispose();
        _ = DeleteDC(plain);
        _ = DeleteObject(plainBitmap);
    }

    /// <summary>A double-byte code has its lead byte first.</summary>
    private ushort Text(char code, out int length)
    {
        length = !isWide && code > byte.MaxValue ? 2 : 1;
        return length == 2 ? BinaryPrimitives.ReverseEndianness((ushort)code) : code;
    }

    private SIZE Measure(nint dc, char code)
    {
        SIZE size = default;
        ushort text = Text(code, out int length);
        _ = isWide ? GetTextExtentPoint32W(dc, &text, length, &size) : GetTextExtentPoint32A(dc, (byte*)&text, length, &size);
        return size;
    }

    private PixelBox FindInk(ReadOnlySpan<uint> pixels)
    {
        PixelBox ink = default;
        for (int y = 0; y < canvas.Height; y++)
        {
            ReadOnlySpan<uint> row = pixels.Slice(y * canvas.Width, canvas.Width);
            if (row.IndexOfAnyExcept(0u) is >= 0 and var left)
                ink = ink.Union(new PixelBox(left, y, row.LastIndexOfAnyExcept(0u) + 1, y + 1));
        }
        return ink;
    }
}
