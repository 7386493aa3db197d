using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Scenes;

namespace GlSoft.Renderer.Primitives;

/// <summary>What a triangle is to the polygon that it is part of.</summary>
[Flags]
internal enum Edges
{
    None = 0,

    // The edges that are the polygon's own.
    AB = 1,
    BC = 2,
    CA = 4,
    All = AB | BC | CA,

    /// <summary>The vertices' edge flags may hide more.</summary>
    Flagged = 8,
    StartsPolygon = 16,
}

/// <summary>Takes runs of elements apart into points, lines and triangles, each with its provoking vertex last (table 2.12).</summary>
internal static unsafe class Assembly
{
    public static void Run(Segment* segment, NativeSpan<uint> elements, PrimitiveProcessor output)
    {
        foreach (PrimitiveRun run in new ReadOnlySpan<PrimitiveRun>(segment->Runs, segment->RunCount))
        {
            uint* first = elements.At(run.First, run.Count);
            if (run.Topology == Topology.Points)
            {
                for (int i = 0; i < run.Count; i++)
                    output.Point(first[i]);
            }
            else if (run.Topology < Topology.Triangles)
            {
                Lines(run.Topology, first, run.Count, segment->Continues, output);
            }
            else if (segment->State->Raster->FirstVertexProvokes && run.Topology < Topology.Quads)
            {
                TurnedTriangles(run.Topology, first, run.Count, output);
            }
            else
            {
                Triangles(run.Topology, first, run.Count, segment, output);
            }
        }
    }

    private static void Lines(Topology topology, uint* at, int count, bool continues, PrimitiveProcessor output)
    {
        bool separate = topology == Topology.Lines;
        for (int i = 1; i < count; i += separate ? 2 : 1)
            output.Line(at[i - 1], at[i], resetsStipple: separate || (i == 1 && !continues));
        if (topology == Topology.LineLoop && count > 1)
            output.Line(at[count - 1], at[0], resetsStipple: false);
    }

    /// <summary>Turns each triangle so that the vertex which provokes under ARB_provoking_vertex's other convention comes last.</summary>
    private static void TurnedTriangles(Topology topology, uint* at, int count, PrimitiveProcessor output)
    {
        const Edges Whole = Edges.All | Edges.StartsPolygon;
        for (int i = 2; i < count; i += topology == Topology.Triangles ? 3 : 1)
        {
            if (topology == Topology.Triangles)
                output.Triangle(at[i - 1], at[i], at[i - 2], Whole | Edges.Flagged);
            else if (topology == Topology.TriangleStrip)
                output.Triangle(at[i - 1 + (i & 1)], at[i - (i & 1)], at[i - 2], Whole);
            else
                output.Triangle(at[i], at[0], at[i - 1], Whole);
        }
    }

    private static void Triangles(Topology topology, uint* at, int count, Segment* segment, PrimitiveProcessor output)
    {
        const Edges Whole = Edges.All | Edges.StartsPolygon;
        switch (topology)
        {
            case Topology.Triangles:
                for (int i = 2; i < count; i += 3)
                    output.Triangle(at[i - 2], at[i - 1], at[i], Whole | Edges.Flagged);
                break;
            case Topology.TriangleStrip:
                for (int i = 2; i < count; i++)
                    output.Triangle(at[i - 2 + (i & 1)], at[i - 1 - (i & 1)], at[i], Whole);
                break;
            case Topology.TriangleFan:
                for (int i = 2; i < count; i++)
                    output.Triangle(at[0], at[i - 1], at[i], Whole);
                break;
            case Topology.Quads:
                for (int i = 3; i < count; i += 4)
                {
                    output.Triangle(at[i - 3], at[i - 2], at[i], Edges.AB | Edges.CA | Edges.Flagged | Edges.StartsPolygon);
                    output.Triangle(at[i - 2], at[i - 1], at[i], Edges.AB | Edges.BC | Edges.Flagged);
                }
                break;
            case Topology.QuadStrip:
                for (int i = 3; i < count; i += 2)
                {
                    output.Triangle(at[i - 3], at[i - 2], at[i], Edges.AB | Edges.BC | Edges.StartsPolygon);
                    output.Triangle(at[i - 1], at[i - 3], at[i], Edges.AB | Edges.CA);
                }
                break;
            default:
                for (int i = 2; i < count; i++)
                {
                    Edges opening = i == 2 && !segment->Continues ? Edges.CA | Edges.StartsPolygon : 0;
                    Edges closing = i == count - 1 && !segment->IsContinued ? Edges.BC : 0;
                    output.Triangle(at[i - 1], at[i], at[0], opening | Edges.AB | closing | Edges.Flagged);
                }
                break;
        }
    }
}
