using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Scenes;
using static GlSoft.Renderer.Primitives.TriangleEdges;

namespace GlSoft.Renderer.Primitives;

/// <summary>
/// Takes runs of elements apart into points, lines and triangles (OpenGL 2.1, section 2.6.1). Each triangle keeps its winding,
/// and is rotated so that its provoking vertex (OpenGL 2.1, table 2.12) comes last.
/// </summary>
internal static unsafe class PrimitiveAssembly
{
    private const TriangleEdges WholePolygon = All | StartsPolygon;

    public static void Run(Segment* segment, NativeSpan<uint> elements, PrimitiveProcessor output)
    {
        foreach (PrimitiveRun run in new ReadOnlySpan<PrimitiveRun>(segment->Runs, segment->RunCount))
        {
            uint* vertices = elements.At(run.First, run.Count);
            switch (run.Topology)
            {
                case Topology.Points:
                    for (int i = 0; i < run.Count; i++)
                        output.Point(vertices[i]);
                    break;
                case Topology.Lines or Topology.LineLoop or Topology.LineStrip:
                    AssembleLines(run.Topology, vertices, run.Count, segment->ContinuesPrevious, output);
                    break;
                case Topology.Triangles or Topology.TriangleStrip or Topology.TriangleFan when segment->State->Raster->FirstVertexProvokes:
                    AssembleWithFirstVertexProvoking(run.Topology, vertices, run.Count, output);
                    break;
                default:
                    AssemblePolygons(run.Topology, vertices, run.Count, segment, output);
                    break;
            }
        }
    }

    private static void AssembleLines(Topology topology, uint* v, int count, bool continuesPrevious, PrimitiveProcessor output)
    {
        if (topology == Topology.Lines)
        {
            for (int i = 1; i < count; i += 2)
                output.Line(v[i - 1], v[i], resetsStipple: true);
            return;
        }
        for (int i = 1; i < count; i++)
            output.Line(v[i - 1], v[i], resetsStipple: i == 1 && !continuesPrevious);
        if (topology == Topology.LineLoop && count > 1)
            output.Line(v[count - 1], v[0], resetsStipple: false);
    }

    private static void AssemblePolygons(Topology topology, uint* v, int count, Segment* segment, PrimitiveProcessor output)
    {
        switch (topology)
        {
            case Topology.Triangles:
                for (int i = 2; i < count; i += 3)
                    output.Triangle(v[i - 2], v[i - 1], v[i], WholePolygon | UsesEdgeFlags);
                break;
            case Topology.TriangleStrip:
                for (int i = 2; i < count; i++)
                {
                    // Every other triangle of a strip has its first two vertices exchanged, so that all have the same winding.
                    int exchange = i & 1;
                    output.Triangle(v[i - 2 + exchange], v[i - 1 - exchange], v[i], WholePolygon);
                }
                break;
            case Topology.TriangleFan:
                for (int i = 2; i < count; i++)
                    output.Triangle(v[0], v[i - 1], v[i], WholePolygon);
                break;
            case Topology.Quads:
                for (int i = 3; i < count; i += 4)
                {
                    output.Triangle(v[i - 3], v[i - 2], v[i], AB | CA | UsesEdgeFlags | StartsPolygon);
                    output.Triangle(v[i - 2], v[i - 1], v[i], AB | BC | UsesEdgeFlags);
                }
                break;
            case Topology.QuadStrip:
                for (int i = 3; i < count; i += 2)
                {
                    output.Triangle(v[i - 3], v[i - 2], v[i], AB | BC | StartsPolygon);
                    output.Triangle(v[i - 1], v[i - 3], v[i], AB | CA);
                }
                break;
            default:
                // A polygon is a fan round its first vertex, which provokes. Only its first and last spokes are boundary edges.
                for (int i = 2; i < count; i++)
                {
                    TriangleEdges firstSpoke = i == 2 && !segment->ContinuesPrevious ? CA | StartsPolygon : None;
                    TriangleEdges lastSpoke = i == count - 1 && !segment->ContinuesInNext ? BC : None;
                    output.Triangle(v[i - 1], v[i], v[0], firstSpoke | AB | lastSpoke | UsesEdgeFlags);
                }
                break;
        }
    }

    /// <summary>The first-vertex convention of ARB_provoking_vertex. In a fan it is the first vertex after the hub that provokes.</summary>
    private static void AssembleWithFirstVertexProvoking(Topology topology, uint* v, int count, PrimitiveProcessor output)
    {
        switch (topology)
        {
            case Topology.Triangles:
                for (int i = 2; i < count; i += 3)
                    output.Triangle(v[i - 1], v[i], v[i - 2], WholePolygon | UsesEdgeFlags);
                break;
            case Topology.TriangleStrip:
                for (int i = 2; i < count; i++)
                {
                    int exchange = i & 1;
                    output.Triangle(v[i - 1 + exchange], v[i - exchange], v[i - 2], WholePolygon);
                }
                break;
            default:
                for (int i = 2; i < count; i++)
                    output.Triangle(v[i], v[0], v[i - 1], WholePolygon);
                break;
        }
    }
}
