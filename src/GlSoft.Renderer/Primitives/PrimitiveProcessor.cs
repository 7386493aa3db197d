using System.Runtime.CompilerServices;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Clipping;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Primitives;

/// <summary>
/// Clips and culls assembled primitives, applies the polygon modes, and hands what is left to the builders or to a sink.
/// Each kind of primitive has a fast path, which uses the shaded vertices where they lie, and a general path through the clipper.
/// </summary>
internal sealed unsafe class PrimitiveProcessor(VertexScratch scratch, UsedGroups usedGroups, PrimitiveList list) : IDisposable
{
    private readonly Clipper clipper = new(scratch);
    private readonly TriangleBuilder triangles = new(list);
    private readonly LineBuilder lines = new(list);
    private readonly PointBuilder points = new(list);
    private DrawState* state;
    private SinkOutput sink;

    /// <summary>Plain triangles are filled, without antialiasing or depth offset, and do not go to a sink.</summary>
    private bool areTrianglesPlain;

    private bool DrawsPolygonsAsPoints =>
        state->Raster->Polygons.FrontMode == PolygonMode.Point || state->Raster->Polygons.BackMode == PolygonMode.Point;

    public void Begin(DrawState* drawState, IPrimitiveSink? primitiveSink)
    {
        state = drawState;
        sink = new SinkOutput(primitiveSink, state);
        areTrianglesPlain = !sink.Exists && state->FillsPolygons && !state->Raster->Polygons.Smooth && !state->Raster->Polygons.OffsetsFill;
        triangles.Begin(state);
    }

    /// <summary>
    /// Tells whether triangles whose vertices have no other clip codes than these take the fast path. That path reads only
    /// positions, and marks the vertices of the triangles that it does not cull in <see cref="UsedGroups"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TrianglesTakeFastPath(ClipCode anyCode) => areTrianglesPlain && !ClipCodes.CutsFilledTriangle(anyCode);

    public void Point(uint index)
    {
        var vertex = (nint)index;
        if (scratch.ClipCodes[vertex] != ClipCode.None)
            return;
        if (!sink.Exists)
        {
            points.Add(state, scratch.VertexAt(vertex), scratch.ObjectPositions.At(vertex), style: default);
            return;
        }
        clipper.Begin(state);
        clipper.Add(vertex);
        sink.Point(clipper[0], PrimitiveTraits.None);
    }

    public void Line(uint from, uint to, bool resetsStipple)
    {
        if (resetsStipple)
            ResetStipple();
        ClipCode fromCode = scratch.ClipCodes[(nint)from], toCode = scratch.ClipCodes[(nint)to];
        if ((fromCode & toCode & ClipCode.AnyPlane) != ClipCode.None)
            return;
        ClipCode anyCode = fromCode | toCode;
        if (anyCode == ClipCode.None && !sink.Exists && !state->Raster->FirstVertexProvokes)
        {
            lines.Add(state, scratch.VertexAt((nint)from), scratch.VertexAt((nint)to), style: default);
            return;
        }

        clipper.Begin(state);
        clipper.Add((nint)from);
        clipper.Add((nint)to);
        if (state->Raster->FlatShaded)
            clipper.FlatShade(provoking: state->Raster->FirstVertexProvokes ? 0 : 1);
        if (!clipper.Clip(anyCode, toGuardBand: false))
            return;
        if (sink.Exists)
            sink.Line(clipper[0], clipper[1], PrimitiveTraits.None);
        else
            lines.Add(state, CopyCornerToScene(0), CopyCornerToScene(1), style: default);
    }

    /// <summary>The last vertex provokes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Triangle(uint a, uint b, uint c, TriangleEdges edges)
    {
        NativeSpan<ClipCode> codes = scratch.ClipCodes;
        ClipCode codeA = codes[(nint)a], codeB = codes[(nint)b], codeC = codes[(nint)c];
        if ((codeA & codeB & codeC & ClipCode.AnyPlane) != ClipCode.None)
            return;
        ClipCode anyCode = codeA | codeB | codeC;
        if (!TrianglesTakeFastPath(anyCode))
        {
            GeneralTriangle((nint)a, (nint)b, (nint)c, edges, anyCode);
            return;
        }
        if (triangles.TryAddPlain(provoking: scratch.VertexAt((nint)c), scratch.VertexAt((nint)a), scratch.VertexAt((nint)b)))
            usedGroups.MarkTriangle(a, b, c);
    }

    public void Dispose() => clipper.Dispose();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void GeneralTriangle(nint a, nint b, nint c, TriangleEdges edges, ClipCode anyCode)
    {
        if ((edges & TriangleEdges.StartsPolygon) != 0)
            ResetStipple();
        if ((edges & TriangleEdges.UsesEdgeFlags) != 0 && state->Reads(VertexAttribute.EdgeFlag))
            edges &= EdgeIfFlagged(a, TriangleEdges.AB) | EdgeIfFlagged(b, TriangleEdges.BC) | EdgeIfFlagged(c, TriangleEdges.CA);
        edges &= TriangleEdges.All;

        // A stipple runs along the outline in the order of drawing. So where the outline begins at C, the triangle is rotated.
        int provoking = 2;
        if (edges is TriangleEdges.CA or (TriangleEdges.CA | TriangleEdges.AB))
        {
            (a, b, c) = (c, a, b);
            edges = edges == TriangleEdges.CA ? TriangleEdges.AB : TriangleEdges.AB | TriangleEdges.BC;
            provoking = 0;
        }

        // Besides cutting, the clipper makes the copies that flat shading changes, and has the positions that sinks and points need.
        bool toGuardBand = state->FillsPolygons && !sink.Exists;
        bool needsCutting = toGuardBand ? ClipCodes.CutsFilledTriangle(anyCode) : anyCode != ClipCode.None;
        if (!needsCutting && !sink.Exists && !state->Raster->FlatShaded && !DrawsPolygonsAsPoints)
        {
            Vertex** vertices = stackalloc Vertex*[] { scratch.VertexAt(a), scratch.VertexAt(b), scratch.VertexAt(c) };
            DrawPolygon(new ConvexPolygon(vertices, count: 3, boundaryEdges: (ulong)edges));
            return;
        }

        clipper.Begin(state);
        clipper.Add(a, startsBoundary: (edges & TriangleEdges.AB) != 0);
        clipper.Add(b, startsBoundary: (edges & TriangleEdges.BC) != 0);
        clipper.Add(c, startsBoundary: (edges & TriangleEdges.CA) != 0);
        if (state->Raster->FlatShaded)
            clipper.FlatShade(provoking);
        if (!clipper.Clip(anyCode, toGuardBand))
            return;
        if (sink.Exists)
            sink.Polygon(clipper);
        else
            DrawClippedPolygon();
    }

    private TriangleEdges EdgeIfFlagged(nint start, TriangleEdges edge) => scratch.EdgeFlags[start].X != 0 ? edge : TriangleEdges.None;

    private void DrawClippedPolygon()
    {
        Vertex** vertices = stackalloc Vertex*[Clipper.MostVertices];
        ulong boundaryEdges = 0;
        for (int i = 0; i < clipper.Count; i++)
        {
            vertices[i] = CopyCornerToScene(i);
            boundaryEdges |= clipper[i]->StartsBoundary ? 1ul << i : 0;
        }
        DrawPolygon(new ConvexPolygon(vertices, clipper.Count, boundaryEdges));
    }

    /// <summary>Culls a polygon, or draws it in the mode of the side that faces the viewer (OpenGL 2.1, section 3.5.4).</summary>
    private void DrawPolygon(in ConvexPolygon polygon)
    {
        var side = new PolygonSide(state, isClockwise: polygon.DoubleArea() < 0);
        if (side.IsCulled)
            return;

        var style = new PrimitiveStyle(side.Traits, side.HasDepthOffset ? PolygonOffset.Of(state, polygon) : 0);
        if (side.Mode == PolygonMode.Fill)
        {
            triangles.AddFan(polygon, style);
            return;
        }
        for (int i = 0; i < polygon.Count; i++)
        {
            if (!polygon.StartsBoundary(i))
                continue;
            if (side.Mode == PolygonMode.Line)
                lines.Add(state, polygon[i], polygon[i + 1 < polygon.Count ? i + 1 : 0], style);
            else
                points.Add(state, polygon[i], &clipper[i]->ObjectPosition, style);
        }
    }

    private Vertex* CopyCornerToScene(int corner) => list.CopyToScene(&clipper[corner]->Shaded, scratch.Stride);

    private void ResetStipple()
    {
        lines.ResetStipple();
        sink.ResetsStipple = true;
    }
}
