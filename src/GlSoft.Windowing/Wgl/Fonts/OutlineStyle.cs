using System.Numerics;
using GlSoft.OpenGL;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl.Fonts;

/// <summary>
/// How wglUseFontOutlines draws a glyph. Its face is at z = 0 and its back at -extrusion; polygons face out counter-clockwise.
/// </summary>
internal readonly struct OutlineStyle(float deviation, float extrusion, int format)
{
    /// <summary>The cosine of the sharpest turn of a contour that is lit as a curve, and not as a corner.</summary>
    private const float SmoothTurn = 0.85f;

    public float Deviation => deviation;

    public int Format => format;

    public bool IsValid => deviation >= 0 && extrusion >= 0 && format is WGL_FONT_LINES or WGL_FONT_POLYGONS;

    /// <summary>Puts the glyph, and the move to the next, into the open list.</summary>
    public void Record(Context gl, OutlineGlyph glyph)
    {
        if (format == WGL_FONT_POLYGONS)
            RecordFaces(gl, Tessellator.Triangulate(glyph.Contours));
        foreach (List<Vector2> contour in glyph.Contours)
        {
            if (format == WGL_FONT_LINES)
                RecordLines(gl, contour);
            else if (extrusion > 0)
                RecordWall(gl, contour);
        }
        Guarded.Translate(gl, glyph.Metrics.gmfCellIncX, glyph.Metrics.gmfCellIncY, 0);
    }

    private static void Vertex(Context gl, Vector2 point, float depth) => Guarded.Vertex(gl, new Vector4(point, -depth, 1));

    private static void RecordFlat(Context gl, GLenum mode, List<Vector2> points, float depth)
    {
        Guarded.Begin(gl, mode);
        foreach (Vector2 point in points)
            Vertex(gl, point, depth);
        Guarded.End(gl);
    }

    private static Vector2 Outward(List<Vector2> contour, int edge)
    {
        Vector2 along = contour[(edge + 1 + contour.Count) % contour.Count] - contour[(edge + contour.Count) % contour.Count];
        return Vector2.Normalize(new Vector2(along.Y, -along.X));
    }

    private static void Normal(Context gl, Vector2 own, Vector2 neighbour) =>
        Guarded.Normal(gl, new Vector4(Vector2.Dot(own, neighbour) > SmoothTurn ? Vector2.Normalize(own + neighbour) : own, 0, 1));

    private void RecordFaces(Context gl, List<Vector2> triangles)
    {
        Guarded.Normal(gl, new Vector4(0, 0, 1, 1));
        RecordFlat(gl, GL_TRIANGLES, triangles, 0);
        if (extrusion == 0)
            return;
        triangles.Reverse();
        Guarded.Normal(gl, new Vector4(0, 0, -1, 1));
        RecordFlat(gl, GL_TRIANGLES, triangles, extrusion);
    }

    private void RecordWall(Context gl, List<Vector2> contour)
    {
        Guarded.Begin(gl, GL_QUADS);
        for (int edge = 0; edge < contour.Count; edge++)
        {
            Vector2 from = contour[edge], to = contour[(edge + 1) % contour.Count], outward = Outward(contour, edge);
            Normal(gl, outward, Outward(contour, edge - 1));
            Vertex(gl, from, 0);
            Vertex(gl, from, extrusion);
            Normal(gl, outward, Outward(contour, edge + 1));
            Vertex(gl, to, extrusion);
            Vertex(gl, to, 0);
        }
        Guarded.End(gl);
    }

    private void RecordLines(Context gl, List<Vector2> contour)
    {
        RecordFlat(gl, GL_LINE_LOOP, contour, 0);
        if (extrusion == 0)
            return;
        RecordFlat(gl, GL_LINE_LOOP, contour, extrusion);
        Guarded.Begin(gl, GL_LINES);
        foreach (Vector2 point in contour)
        {
            Vertex(gl, point, 0);
            Vertex(gl, point, extrusion);
        }
        Guarded.End(gl);
    }
}
