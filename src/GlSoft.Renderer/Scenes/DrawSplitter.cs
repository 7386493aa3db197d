using System.Numerics;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Draws;

namespace GlSoft.Renderer.Scenes;

/// <summary>Cuts draws into segments, so that a draw of any size is shaded in the cache, by all cores, and in bounded memory.</summary>
internal static unsafe class DrawSplitter
{
    /// <summary>Short runs share a segment, and a long one is split over several.</summary>
    public static void Draw(Recorder recorder, in VertexInputs inputs, ReadOnlySpan<PrimitiveRun> runs)
    {
        while (!runs.IsEmpty)
        {
            int taken = RecordRunsThatFit(recorder, inputs, runs);
            if (taken == 0)
            {
                SplitRun(recorder, inputs, runs[0].Topology, ElementList.Sequential(runs[0].First), runs[0].Count);
                taken = 1;
            }
            runs = runs[taken..];
        }
    }

    public static void DrawIndexed(Recorder recorder, in VertexInputs inputs, Topology topology, IndexType type, void* indices, int count)
    {
        if (count > 0)
            SplitRun(recorder, inputs, topology, ElementList.Listed(type, indices), count);
    }

    /// <summary>Records as many of the first runs as fit into one segment, and returns how many that is.</summary>
    private static int RecordRunsThatFit(Recorder recorder, in VertexInputs inputs, ReadOnlySpan<PrimitiveRun> runs)
    {
        int first = runs[0].First;
        int vertexCount = 0, runCount = 0;
        SourceSet sources = SourceSet.None;
        foreach (PrimitiveRun run in runs)
        {
            long end = (long)run.First + run.Count - first;
            if (end > Segment.MostElements)
                break;
            vertexCount = Math.Max(vertexCount, (int)end);
            sources |= SourceOf(run.Topology);
            runCount++;
        }
        if (vertexCount == 0)
            return runCount;

        Segment* segment = recorder.BeginSegment(sources, vertexCount, runCount);
        for (int i = 0; i < runCount; i++)
            segment->Runs[i] = runs[i] with { First = runs[i].First - first };
        segment->LowestIndex = (uint)first;
        segment->IndexSpread = (uint)vertexCount - 1;
        recorder.EndSegment(segment, inputs);
        return runCount;
    }

    private static void SplitRun(Recorder recorder, in VertexInputs inputs, Topology topology, ElementList elements, int count)
    {
        int overlap = SharedVertices(topology);
        bool hasHub = topology is Topology.TriangleFan or Topology.Polygon;

        // The pieces of a loop are strips, and the last one is closed by repeating the first element.
        bool isSplitLoop = topology == Topology.LineLoop && count > Segment.MostElements;
        for (int start = 0; ; start += Segment.MostElements - overlap)
        {
            int length = Math.Min(count - start, Segment.MostElements);
            bool isFirst = start == 0, isLast = start + length == count;
            bool prependsFirst = hasHub && !isFirst;
            bool appendsFirst = isSplitLoop && isLast;
            int elementCount = prependsFirst || appendsFirst ? length + 1 : length;

            Segment* segment = recorder.BeginSegment(SourceOf(topology), elementCount, runCount: 1);
            segment->Runs[0] = new PrimitiveRun(isSplitLoop ? Topology.LineStrip : topology, First: 0, elementCount);
            segment->ContinuesPrevious = !isFirst;
            segment->ContinuesInNext = !isLast;
            if (elements.IsSequential && elementCount == length)
            {
                segment->LowestIndex = elements.First + (uint)start;
                segment->IndexSpread = (uint)length - 1;
            }
            else
            {
                segment->Indices = recorder.SegmentMemory.Allocate<uint>(elementCount);
                var indices = new Span<uint>(segment->Indices, elementCount);
                elements.CopyTo(indices.Slice(prependsFirst ? 1 : 0, length), start);
                if (prependsFirst || appendsFirst)
                    elements.CopyTo(prependsFirst ? indices[..1] : indices[^1..], start: 0);
                var (lowest, highest) = RangeOf(indices);
                segment->LowestIndex = lowest;
                segment->IndexSpread = highest - lowest;
            }
            recorder.EndSegment(segment, inputs, mayContinueStipple: !isLast && overlap == 1);
            if (isLast)
                return;
        }
    }

    /// <summary>Returns how many elements at the end of one piece the next piece must start with.</summary>
    private static int SharedVertices(Topology topology) => topology switch
    {
        Topology.LineLoop or Topology.LineStrip or Topology.TriangleFan or Topology.Polygon => 1,
        Topology.TriangleStrip or Topology.QuadStrip => 2,
        _ => 0,
    };

    private static SourceSet SourceOf(Topology topology) => topology switch
    {
        Topology.Points => SourceSet.Points,
        Topology.Lines or Topology.LineLoop or Topology.LineStrip => SourceSet.Lines,
        _ => SourceSet.Polygons,
    };

    private static (uint Lowest, uint Highest) RangeOf(ReadOnlySpan<uint> indices)
    {
        uint lowest = uint.MaxValue, highest = 0;
        if (indices.Length < Lane.Count)
        {
            foreach (uint index in indices)
            {
                lowest = Math.Min(lowest, index);
                highest = Math.Max(highest, index);
            }
            return (lowest, highest);
        }

        // Starting with the last vector, which may overlap another, leaves no remainder to deal with.
        Vector<uint> lowestInLane = new(indices[^Lane.Count..]), highestInLane = lowestInLane;
        for (int i = 0; i < indices.Length - Lane.Count; i += Lane.Count)
        {
            var group = new Vector<uint>(indices[i..]);
            lowestInLane = Vector.Min(lowestInLane, group);
            highestInLane = Vector.Max(highestInLane, group);
        }
        for (int lane = 0; lane < Lane.Count; lane++)
        {
            lowest = Math.Min(lowest, lowestInLane[lane]);
            highest = Math.Max(highest, highestInLane[lane]);
        }
        return (lowest, highest);
    }
}
