using System.Numerics;
using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl.Fonts;

/// <summary>Turns the lines and curves that GetGlyphOutline gives into polygons.</summary>
internal static unsafe class Contours
{
    /// <summary>Each is closed, and has the inside on its left. No chord strays from its curve by more than the deviation.</summary>
    public static List<List<Vector2>> Read(ReadOnlySpan<byte> outline, float deviation)
    {
        List<List<Vector2>> contours = [];
        fixed (byte* start = outline)
        {
            for (byte* next = start; next < start + outline.Length; next += ((TTPOLYGONHEADER*)next)->cb)
                contours.Add(ReadContour((TTPOLYGONHEADER*)next, deviation));
        }
        contours.RemoveAll(static contour => contour.Count < 3);
        if (Area(contours) < 0)
            contours.ForEach(static contour => contour.Reverse());
        return contours;
    }

    private static Vector2 Point(POINTFX point) => new(Number(point.x), Number(point.y));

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
            AddCurve(contour, curve->wType, new ReadOnlySpan<POINTFX>(points, curve->cpfx), deviation);
            curve = (TTPOLYCURVE*)(points + curve->cpfx);
        }
        if (contour[^1] == contour[0])
            contour.RemoveAt(contour.Count - 1);
        return contour;
    }

    private static void AddCurve(List<Vector2> contour, int kind, ReadOnlySpan<POINTFX> points, float deviation)
    {
        switch (kind)
        {
            // TrueType's points are off the curve, but for the last; the curve passes midway between each two.
            case TT_PRIM_QSPLINE:
                for (; points.Length >= 2; points = points[1..])
                {
                    Vector2 control = Point(points[0]), end = points.Length == 2 ? Point(points[1]) : (control + Point(points[1])) / 2;
                    AddCubic(contour, Vector2.Lerp(contour[^1], control, 2f / 3), Vector2.Lerp(end, control, 2f / 3), end, deviation);
                }
                break;
            case TT_PRIM_CSPLINE:
                for (; points.Length >= 3; points = points[3..])
                    AddCubic(contour, Point(points[0]), Point(points[1]), Point(points[2]), deviation);
                break;
            default:
                foreach (POINTFX point in points)
                    Extend(contour, Point(point));
                break;
        }
    }

    /// <summary>A curve strays from each of n equal chords by at most its largest second derivative over 8 n^2.</summary>
    private static void AddCubic(List<Vector2> contour, Vector2 first, Vector2 second, Vector2 end, float deviation)
    {
        Vector2 start = contour[^1];
        float bend = 6 * Math.Max((start - (2 * first) + second).Length(), (first - (2 * second) + end).Length());
        int chords = (int)MathF.Ceiling(MathF.Sqrt(bend / 8 / deviation));
        for (int chord = 1; chord < chords; chord++)
        {
            float t = (float)chord / chords, s = 1 - t;
            Extend(contour, (s * s * ((s * start) + (3 * t * first))) + (t * t * ((3 * s * second) + (t * end))));
        }
        Extend(contour, end);
    }

    private static void Extend(List<Vector2> contour, Vector2 point)
    {
        if (point != contour[^1])
            contour.Add(point);
    }
}
