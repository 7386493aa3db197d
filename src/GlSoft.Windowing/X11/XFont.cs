using System.Runtime.InteropServices;
using static GlSoft.Windowing.X11.Xcb;

namespace GlSoft.Windowing.X11;

/// <summary>A character's picture. Rows run from the bottom, padded to bytes, with the leftmost pixel in the highest bit.</summary>
internal readonly record struct Glyph(xcb_charinfo_t Metrics, byte[] Bits)
{
    public int Width => Metrics.right_side_bearing - Metrics.left_side_bearing;

    public int Height => Metrics.ascent + Metrics.descent;

    public int RowBytes => (Width + 7) / 8;
}

/// <summary>A font of the server. The protocol has no request for glyphs, so they are drawn to a pixmap and read back.</summary>
internal sealed unsafe class XFont : IDisposable
{
    /// <summary>The largest pixmap that is read at once.</summary>
    private const int MostRows = 4096;

    private readonly XServer server;
    private readonly uint id;
    private readonly xcb_query_font_reply_t* font;

    private XFont(XServer server, uint id, xcb_query_font_reply_t* font)
    {
        (this.server, this.id) = (server, id);
        this.font = font;
    }

    /// <summary>How many characters <see cref="Read"/> takes at once.</summary>
    public int MostAtOnce => Math.Max(1, MostRows / CellHeight);

    // A cell holds the ink of any character, and the background that is drawn with it.
    private int Ascent => Math.Max(font->max_bounds.ascent, font->font_ascent);

    private int CellHeight => Math.Max(1, Ascent + Math.Max(font->max_bounds.descent, font->font_descent));

    private int CellWidth => Math.Max(1, font->max_bounds.right_side_bearing - font->min_bounds.left_side_bearing);

    public static XFont? Open(XServer server, nuint id)
    {
        xcb_query_font_reply_t* font = xcb_query_font_reply(server.Connection, xcb_query_font(server.Connection, (uint)id), null);
        return font == null ? null : new XFont(server, (uint)id, font);
    }

    /// <summary>The glyphs from a code on, with null for each that the font does not define.</summary>
    /// <exception cref="InsufficientMemoryException">The server has no room to draw them.</exception>
    public Glyph?[] Read(long first, int count)
    {
        xcb_get_image_reply_t* image = Draw(first, count);
        if (image == null)
            throw new InsufficientMemoryException();
        try
        {
            var pixels = new ReadOnlySpan<byte>(xcb_get_image_data(image), xcb_get_image_data_length(image));
            var glyphs = new Glyph?[count];
            int cellBytes = pixels.Length / count;
            for (int at = 0; at < count; at++)
                glyphs[at] = MetricsOf(first + at) is { } metrics ? Cut(metrics, pixels.Slice(at * cellBytes, cellBytes)) : null;
            return glyphs;
        }
        finally
        {
            NativeMemory.Free(image);
        }
    }

    public void Dispose() => NativeMemory.Free(font);

    private xcb_charinfo_t? MetricsOf(long code)
    {
        long row = font->max_byte1 == 0 ? 0 : code >> 8, column = font->max_byte1 == 0 ? code : code & 0xFF;
        if (row < font->min_byte1 || row > font->max_byte1 || column < font->min_char_or_byte2 || column > font->max_char_or_byte2)
            return null;
        long at = ((row - font->min_byte1) * (font->max_char_or_byte2 - font->min_char_or_byte2 + 1)) + column - font->min_char_or_byte2;
        xcb_charinfo_t metrics = at < font->char_infos_len ? xcb_query_font_char_infos(font)[at] : font->max_bounds;
        return metrics is { left_side_bearing: 0, right_side_bearing: 0, character_width: 0, ascent: 0, descent: 0 } ? null : metrics;
    }

    /// <summary>Draws a column of cells, with all bits set for ink. The width is whole words, so that rows have no padding.</summary>
    private xcb_get_image_reply_t* Draw(long first, int count)
    {
        nint connection = server.Connection;
        XScreen screen = server.Screens[0];
        uint pixmap = server.NewId(), gc = server.NewId();
        var all = new xcb_rectangle_t { width = (ushort)((CellWidth + 31) & ~31), height = (ushort)(CellHeight * count) };
        xcb_create_pixmap(connection, (byte)screen.Visuals[0].Depth, pixmap, screen.Root, all.width, all.height);
        uint* values = stackalloc uint[] { 0, 0, id };
        xcb_create_gc(connection, gc, pixmap, XCB_GC_FOREGROUND | XCB_GC_BACKGROUND | XCB_GC_FONT, values);
        xcb_poly_fill_rectangle(connection, pixmap, gc, 1, &all);
        values[0] = uint.MaxValue;
        xcb_change_gc(connection, gc, XCB_GC_FOREGROUND, values);
        for (int at = 0; at < count; at++)
        {
            var code = new xcb_char2b_t { byte1 = (byte)((first + at) >> 8), byte2 = (byte)(first + at) };
            if (MetricsOf(first + at) is { } metrics)
                xcb_image_text_16(connection, 1, pixmap, gc, (short)-metrics.left_side_bearing, (short)((at * CellHeight) + Ascent), &code);
        }
        xcb_get_image_cookie_t asked =
            xcb_get_image(connection, XCB_IMAGE_FORMAT_Z_PIXMAP, pixmap, 0, 0, all.width, all.height, uint.MaxValue);
        xcb_free_gc(connection, gc);
        xcb_free_pixmap(connection, pixmap);
        return xcb_get_image_reply(connection, asked, null);
    }

    private Glyph Cut(xcb_charinfo_t metrics, ReadOnlySpan<byte> cell)
    {
        var glyph = new Glyph(metrics, []);
        if (glyph.Width <= 0 || glyph.Height <= 0)
            return glyph;
        byte[] bits = new byte[glyph.RowBytes * glyph.Height];
        int rowBytes = cell.Length / CellHeight, pixelBytes = rowBytes / ((CellWidth + 31) & ~31);
        for (int y = 0; y < glyph.Height; y++)
        {
            ReadOnlySpan<byte> row = cell[((Ascent + metrics.descent - 1 - y) * rowBytes)..];
            for (int x = 0; x < glyph.Width; x++)
            {
                // A pixel's middle byte is in use at every depth and in either byte order.
                if (row[(x * pixelBytes) + (pixelBytes / 2)] != 0)
                    bits[(y * glyph.RowBytes) + (x / 8)] |= (byte)(0x80 >> (x % 8));
            }
        }
        return glyph with { Bits = bits };
    }
}
