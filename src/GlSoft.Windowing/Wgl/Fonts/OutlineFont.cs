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

        List<List<Vector2>> contours = [];
        fixed (byte* start = outline)
        {
            for (byte* next = start; next < start + size; next += ((TTPOLYGONHEADER*)next)->cb)
                contours.Add(ReadContour((TTPOLYGONHEADER*)next, Math.Max(deviation, 1f / Em)));
        }
        contours.RemoveAll(static contour => contour.Count < 3);
        if (Area(contours) < 0)
            contours.ForEach(static contour => contour.Reverse());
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

    private static Vector2 Point(POINTFX point) => new Vector2(Number(point.x), Number(point.y)) / Em;

    private static float Number(FIXED number) => number.value + (number.fract / 65536f);

    /// <summary>Positive where the outer contours run counter-clockwise.</summary>
    private static float Area(List<List<Vector2>> contours)
    {
        float twice = 0;
        foreach (List<Vector2> contour in contours)
        {
            for (int i = 0; i < contour.Count; i++)
                twice += Vector2.Cross(contour[i], contour[(i + 1) % contour.Count]);
        }
        return twice / 2;
    }

    private static List<Vector2> ReadContour(TTPOLYGONHEADER* header, float deviation)
    {
        List<Vector2> contour = [Point(header->pfxStart)];
        for (var curve = (TTPOLYCURVE*)(header + 1); curve < (byte*)header + header->cb;)
        {
            var points = (POINTFX*)(curve + 1);
            int count = curve->cpfx;
            for (int i = 0; i < count; i++)
            {
                // A spline's points are off the curve, but for the last; the curve passes midway between each two.
                if (curve->wType == TT_PRIM_LINE)
                    Extend(contour, Point(points[i]));
                else if (i < count - 1)
                    Flatten(contour, Point(points[i]), (Point(points[i + 1]) + Point(points[i + 2 == count ? i + 1 : i])) / 2, deviation);
            }
            curve = (TTPOLYCURVE*)(points + count);
        }
        if (contour[^1] == contour[0])
            contour.RemoveAt(contour.Count - 1);
        return contour;
    }

    private static void Extend(List<Vector2> contour, Vector2 point)
    {
        if (point != contour[^1])
            contour.Add(point);
    }

    /// <summary>A quadratic curve strays from each of n equal chords by 1 / n^2 of what it strays from one.</summary>
    private static void Flatten(List<Vector2> contour, Vector2 control, Vector2 end, float deviation)
    {
        Vector2 start = contour[^1];
        int chords = (int)MathF.Ceiling(MathF.Sqrt((start - (2 * control) + end).Length() / 4 / deviation));
        for (int chord = 1; chord < chords; chord++)
        {
            float t = (float)chord / chords;
            Extend(contour, Vector2.Lerp(Vector2.Lerp(start, control, t), Vector2.Lerp(control, end, t), t));
        }
        Extend(contour, end);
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
