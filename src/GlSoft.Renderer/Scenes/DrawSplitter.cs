using System.Numerics;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Fragments;

namespace GlSoft.Renderer.Scenes;

/// <summary>Cuts draws into segments, so that any draw is shaded in the cache, by all cores, and in bounded memory.</summary>
internal static unsafe class DrawSplitter
{
    public static void Draw(Recorder recorder, in VertexInputs inputs, ReadOnlySpan<PrimitiveRun> runs)
    {
        while (!runs.IsEmpty)
        {
            int first = runs[0].First, taken = 0, end = first;
            uint sources = 0;
            for (; taken < runs.Length && (long)runs[taken].First + runs[taken].Count - first <= Segment.MostElements; taken++)
            {
                sources |= SourceOf(runs[taken].Topology);
                end = Math.Max(end, runs[taken].First + runs[taken].Count);
            }

            if (taken == 0)
            {
                Split(recorder, inputs, runs[taken++].Topology, new ElementList(IndexType.None, null, (uint)first), runs[0].Count);
            }
            else if (end > first)
            {
                Segment* segment = recorder.BeginSegment(sources, end - first, taken);
                for (int i = 0; i < taken; i++)
                    segment->Runs[i] = runs[i] with { First = runs[i].First - first };
                (segment->Lowest, segment->Spread) = ((uint)first, (uint)(end - first - 1));
                recorder.EndSegment(segment, inputs);
            }
            runs = runs[taken..];
        }
    }

    public static void DrawIndexed(Recorder recorder, in VertexInputs inputs, Topology topology, IndexType type, void* indices, int count)
    {
        if (count > 0)
            Split(recorder, inputs, topology, new ElementList(type, indices, 0), count);
    }

    private static void Split(Recorder recorder, in VertexInputs inputs, Topology topology, ElementList elements, int count)
    {
        // A piece repeats the end of the one before. A fan's also starts with its hub, and a loop's last ends with its start.
        int overlap = topology switch
        {
            Topology.LineLoop or Topology.LineStrip or Topology.TriangleFan or Topology.Polygon => 1,
            Topology.TriangleStrip or Topology.QuadStrip => 2,
            _ => 0,
        };
        for (int start = 0; ; start += Segment.MostElements - overlap)
        {
            int length = Math.Min(count - start, Segment.MostElements);
            bool isFirst = start == 0, isLast = start + length == count;
            int hub = !isFirst && topology is Topology.TriangleFan or Topology.Polygon ? 1 : 0;
            int closing = !isFirst && isLast && topology == Topology.LineLoop ? 1 : 0;
            Segment* segment = recorder.BeginSegment(SourceOf(topology), hub + length + closing, runs: 1);
            segment->Runs[0] =
                new PrimitiveRun(topology == Topology.LineLoop && length < count ? Topology.LineStrip : topology, 0, segment->Count);
            (segment->Continues, segment->IsContinued) = (!isFirst, !isLast);
            if (elements.Type == IndexType.None && hub + closing == 0)
            {
                (segment->Lowest, segment->Spread) = (elements.First + (uint)start, (uint)length - 1);
            }
            else
            {
                var indices = new Span<uint>(segment->Indices = recorder.Arena.Allocate<uint>(segment->Count), segment->Count);
                elements.CopyTo(indices.Slice(hub, length), start);
                if (hub + closing != 0)
                    elements.CopyTo(indices.Slice(closing * length, 1), 0);
                (segment->Lowest, segment->Spread) = RangeOf(indices);
            }
            recorder.EndSegment(segment, inputs, isOneWithNext: !isLast && overlap == 1);
            if (isLast)
                return;
        }
    }

    private static uint SourceOf(Topology topology) => 1u << (int)(topology switch
    {
        Topology.Points => FragmentSource.Points,
        < Topology.Triangles => FragmentSource.Lines,
        _ => FragmentSource.Polygons,
    });

    private static (uint Lowest, uint Spread) RangeOf(ReadOnlySpan<uint> indices)
    {
        Vector<uint> low = new(indices[0]), high = low;
        if (indices.Length >= Lane.Count)
        {
            for (int i = 0; i < indices.Length; i += Lane.Count)
            {
                var some = new Vector<uint>(indices[Math.Min(i, indices.Length - Lane.Count)..]);
                (low, high) = (Vector.Min(low, some), Vector.Max(high, some));
            }
        }

        bool isShort = indices.Length < Lane.Count;
        uint lowest = uint.MaxValue, highest = 0;
        for (int i = 0; i < Math.Min(indices.Length, Lane.Count); i++)
            (lowest, highest) = (Math.Min(lowest, isShort ? indices[i] : low[i]), Math.Max(highest, isShort ? indices[i] : high[i]));
        return (lowest, highest - lowest);
    }

    /// <summary>A run's vertex numbers: listed, or ascending from the first.</summary>
    private readonly struct ElementList(IndexType type, void* indices, uint first)
    {
        public IndexType Type => type;

        public uint First => first;

        public void CopyTo(Span<uint> destination, int start)
        {
            if (type == IndexType.Int)
            {
                new ReadOnlySpan<uint>((uint*)indices + start, destination.Length).CopyTo(destination);
                return;
            }

            int i = 0;
            for (; type == IndexType.Short && i <= destination.Length - Vector<ushort>.Count; i += Vector<ushort>.Count)
            {
                Vector.Widen(Vector.Load((ushort*)indices + start + i), out Vector<uint> low, out Vector<uint> high);
                low.CopyTo(destination[i..]);
                high.CopyTo(destination[(i + Lane.Count)..]);
            }
            for (; i < destination.Length; i++)
            {
                destination[i] = type == IndexType.Short ? ((ushort*)indices)[start + i]
                    : type == IndexType.Byte ? ((byte*)indices)[start + i] : first + (uint)(start + i);
            }
        }
    }
}
