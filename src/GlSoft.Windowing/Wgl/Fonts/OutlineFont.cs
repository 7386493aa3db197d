using System.Numerics;
using GlSoft.Windowing.Wgl.Gdi;
using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl.Fonts;

/// <summary>A character in units of the em square. Each contour is closed, and has the inside on its left.</summary>
internal sealed record OutlineGlyph(List<List<Vector2>> Contours, GLYPHMETRICSFLOAT Metrics);

/// <summary>A DC's font as outlines, whatever size it was selected at.</summary>
internal sealed unsafe class OutlineFont : IDisposable
{
    /// <summary>The size that the font is read at: that of most fonts' own grid.</summary>
    private const int Em = 2048;

    private readonly Canvas canvas = new(1, 1);
    private readonly bool isWide;
    private readonly nint font;

    public OutlineFont(nint dc, bool isWide)
    {
        this.isWide = isWide;
        LOGFONTW description = default;
        _ = GetObjectW(GetCurrentObject(dc, OBJ_FONT), sizeof(LOGFONTW), &description);
        (description.lfHeight, description.lfWidth, description.lfEscapement, description.lfOrientation) = (-Em, 0, 0, 0);
        font = CreateFontIndirectW(&description);
        SelectObject(canvas.DC, font);
    }

    /// <summary>Null where the font has no outlines.</summary>
    /// <param name="code">The character.</param>
    /// <param name="deviation">How far a chord may stray from its curve. Less than a unit of the font's grid means that much.</param>
    public OutlineGlyph? Read(uint code, float deviation)
    {
        GLYPHMETRICS metrics = default;
        uint size = GetOutline(code, &metrics, []);
        byte[] outline = new byte[size == uint.MaxValue ? 0 : size];
        if (size == uint.MaxValue || (size > 0 && GetOutline(code, &metrics, outline) != size))
            return null;

        List<List<Vector2>> contours = Contours.Read(outline, Math.Max(deviation * Em, 1));
        foreach (List<Vector2> contour in contours)
        {
            for (int i = 0; i < contour.Count; i++)
                contour[i] /= Em;
        }
        return new OutlineGlyph(contours, new GLYPHMETRICSFLOAT
        {
            gmfBlackBoxX = (float)metrics.gmBlackBoxX / Em,
            gmfBlackBoxY = (float)metrics.gmBlackBoxY / Em,
            gmfptGlyphOrigin = new POINTFLOAT { x = (float)metrics.gmptGlyphOrigin.x / Em, y = (float)metrics.gmptGlyphOrigin.y / Em },
            gmfCellIncX = (float)metrics.gmCellIncX / Em,
            gmfCellIncY = (float)metrics.gmCellIncY / Em,
        });
    }

    public void Dispose()
    {
        canvas.Dispose();
        _ = DeleteObject(font);
    }

    private uint GetOutline(uint code, GLYPHMETRICS* metrics, Span<byte> outline)
    {
        const uint Format = GGO_NATIVE | GGO_UNHINTED;
        MAT2 identity = default;
        identity.eM11.value = identity.eM22.value = 1;
        fixed (byte* bytes = outline)
        {
            return isWide
                ? GetGlyphOutlineW(canvas.DC, code, Format, metrics, (uint)outline.Length, bytes, &identity)
                : GetGlyphOutlineA(canvas.DC, code, Format, metrics, (uint)outline.Length, bytes, &identity);
        }
    }
}
