using System.Runtime.CompilerServices;
using GlSoft.Renderer.Clipping;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Primitives;

/// <summary>Clips and culls, applies the polygon modes, and hands what is left to the builders or to a sink.</summary>
internal sealed unsafe class PrimitiveProcessor(VertexScratch scratch, PrimitiveList list) : IDisposable
{
    private readonly Clipper clipper = new(scratch);
    private readonly TriangleBuilder triangles = new(list);
    private readonly LineBuilder lines = new(list);
    private readonly PointBuilder points = new(list);
    private DrawState* state;
    private SinkOutput sink;

    /// <summary>Whether a triangle that needs no clipping can go straight to its builder.</summary>
    private bool isPlain;

    public void Begin(DrawState* drawState, IPrimitiveSink? primitiveSink)
    {
        state = drawState;
        sink = new SinkOutput(primitiveSink, state);
        isPlain = !sink.Exists && state->FillsPolygons && !state->Raster->Polygons.Smooth && !state->Raster->Polygons.OffsetsFill;
        triangles.Begin(state);
    }

    /// <summary>Whether triangles with such codes are made of their positions alone, and note which vertices they use.</summary>
    public bool NeedsOnlyPositions(ClipCode any) => isPlain && (any & ~ClipCode.Sides) == 0;

    public void Point(uint index)
    {
        if (scratch.Codes[(nint)index] != ClipCode.None)
            return;
        if (!sink.Exists)
        {
            points.Add(state, scratch.VertexAt((nint)index), scratch.ObjectPositions.At((nint)index), default);
            return;
        }
        clipper.Begin(state);
        clipper.Add((nint)index);
        sink.Point(clipper[0], default);
    }

    public void Line(uint from, uint to, bool resetsStipple)
    {
        if (resetsStipple)
            ResetStipple();
        ClipCode first = scratch.Codes[(nint)from], second = scratch.Codes[(nint)to];
        if ((first & second & ~ClipCode.GuardBand) != 0)
            return;
        if ((first | second) == ClipCode.None && !sink.Exists && !state->Raster->FirstVertexProvokes)
        {
            lines.Add(state, scratch.VertexAt((nint)from), scratch.VertexAt((nint)to), default);
            return;
        }

        clipper.Begin(state);
        clipper.Add((nint)from);
        clipper.Add((nint)to);
        if (state->Raster->FlatShaded)
            clipper.SpreadColorsOf(state->Raster->FirstVertexProvokes ? 0 : 1);
        if (!clipper.Clip(first | second, toGuardBand: false))
            return;
        if (sink.Exists)
            sink.Line(clipper[0], clipper[1], default);
        else
            lines.Add(state, Keep(0), Keep(1), default);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Triangle(uint a, uint b, uint c, Edges edges)
    {
        var codes = scratch.Codes;
        ClipCode first = codes[(nint)a], second = codes[(nint)b], third = codes[(nint)c];
        if ((first & second & third & ~ClipCode.GuardBand) != 0)
            return;
        if (!isPlain || ((first | second | third) & ~ClipCode.Sides) != 0)
            Polygon((nint)a, (nint)b, (nint)c, edges, first | second | third);
        else if (triangles.AddPlain(scratch.VertexAt((nint)c), scratch.VertexAt((nint)a), scratch.VertexAt((nint)b)))
            scratch.Use(a, b, c);
    }

    public void Dispose() => clipper.Dispose();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Polygon(nint a, nint b, nint c, Edges edges, ClipCode code)
    {
        if ((edges & Edges.StartsPolygon) != 0)
            ResetStipple();
        if ((edges & Edges.Flagged) != 0 && state->Reads(VertexAttribute.EdgeFlag))
            edges &= Shown(a, Edges.AB) | Shown(b, Edges.BC) | Shown(c, Edges.CA);

        // The outline starts where it continues that of the triangle before, which a stipple shows.
        int provoking = 2;
        if ((edges & Edges.All) is (Edges.CA | Edges.AB) or Edges.CA)
            (a, b, c, edges, provoking) = (c, a, b, (Edges)((((int)edges & 3) << 1) | 1), 0);

        Vertex** vertices = stackalloc Vertex*[Clipper.MostVertices];
        bool toGuardBand = state->FillsPolygons && !sink.Exists;
        if ((toGuardBand ? code & ~ClipCode.Sides : code) == 0 && !sink.Exists && !state->Raster->FlatShaded && !HasPointMode)
        {
            vertices[0] = scratch.VertexAt(a);
            vertices[1] = scratch.VertexAt(b);
            vertices[2] = scratch.VertexAt(c);
            Draw(vertices, 3, (ulong)(edges & Edges.All));
            return;
        }

        clipper.Begin(state);
        clipper.Add(a, (edges & Edges.AB) != 0);
        clipper.Add(b, (edges & Edges.BC) != 0);
        clipper.Add(c, (edges & Edges.CA) != 0);
        if (state->Raster->FlatShaded)
            clipper.SpreadColorsOf(provoking);
        if (!clipper.Clip(code, toGuardBand))
            return;
        if (sink.Exists)
        {
            sink.Polygon(clipper);
            return;
        }

        ulong boundaries = 0;
        for (int i = 0; i < clipper.Count; i++)
        {
            vertices[i] = Keep(i);
            boundaries |= clipper[i]->StartsBoundary ? 1ul << i : 0;
        }
        Draw(vertices, clipper.Count, boundaries);

        Edges Shown(nint vertex, Edges edge) => scratch.EdgeFlags[vertex].X != 0 ? edge : 0;
    }

    /// <summary>Such points take their object positions from the clipper.</summary>
    private bool HasPointMode =>
        state->Raster->Polygons.FrontMode == PolygonMode.Point || state->Raster->Polygons.BackMode == PolygonMode.Point;

    /// <summary>Draws a convex polygon. Bit n of the boundaries is the edge that starts at vertex n.</summary>
    private void Draw(Vertex** vertices, int count, ulong boundaries)
    {
        long area = 0;
        for (int i = 2; i < count; i++)
            area += TriangleBuilder.DoubleArea(vertices[0], vertices[i - 1], vertices[i]);
        var side = new PolygonSide(state, isClockwise: area < 0);
        if (side.IsCulled)
            return;

        var style = new PrimitiveStyle(side.Traits, side.IsOffset ? TriangleBuilder.DepthOffset(state, vertices, count) : 0);
        if (side.Mode == PolygonMode.Fill)
        {
            triangles.AddFan(vertices, count, boundaries, style);
            return;
        }
        for (int i = 0; i < count; i++)
        {
            if ((boundaries & (1ul << i)) == 0)
                continue;
            if (side.Mode == PolygonMode.Line)
                lines.Add(state, vertices[i], vertices[i + 1 < count ? i + 1 : 0], style);
            else
                points.Add(state, vertices[i], &clipper[i]->Object, style);
        }
    }

    private Vertex* Keep(int corner) => list.Keep(&clipper[corner]->Window, scratch.Stride);

    private void ResetStipple()
    {
        lines.ResetStipple();
        sink.ResetsStipple = true;
    }
}
