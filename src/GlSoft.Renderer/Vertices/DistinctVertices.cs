using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Scenes;

namespace GlSoft.Renderer.Vertices;

/// <summary>
/// Finds the vertices that a segment's elements name, so that a vertex which several elements share is shaded once.
/// It does the job of the post-transform cache of a GPU, but for a whole segment before any shading begins.
/// </summary>
internal sealed unsafe class DistinctVertices : IDisposable
{
    private const int Capacity = VertexScratch.Capacity;
    private const int CacheEntries = 2048;
    private const int Bytes = (3 * Capacity * sizeof(uint)) + (CacheEntries * sizeof(ushort));

    private readonly uint* memory = (uint*)NativeHeap.Allocate(Bytes, zeroed: true);

    /// <summary>The numbers 0, 1, 2 and so on, which serve as either result wherever nothing has to be rearranged.</summary>
    private readonly NativeSpan<uint> identity;
    private readonly NativeSpan<uint> foundVertices, foundElements;

    /// <summary>A direct-mapped cache from a vertex's index in the sources to its place among the found vertices.</summary>
    private readonly NativeSpan<ushort> cache;

    public DistinctVertices()
    {
        identity = new(memory, Capacity);
        foundVertices = new(memory + Capacity, Capacity);
        foundElements = new(memory + (2 * Capacity), Capacity);
        cache = new(memory + (3 * Capacity), CacheEntries);
        for (int i = 0; i < Capacity; i++)
            identity[i] = (uint)i;
    }

    public int Count { get; private set; }

    /// <summary>For each vertex to shade, its index in the segment's sources.</summary>
    public NativeSpan<uint> SourceIndices { get; private set; }

    /// <summary>For each element of the segment, which of the vertices to shade it is.</summary>
    public NativeSpan<uint> Elements { get; private set; }

    public void Find(Segment* segment)
    {
        if (segment->Indices == null)
        {
            SourceIndices = identity;
            Elements = identity;
            Count = segment->ElementCount;
        }
        else if (segment->IndexSpread < segment->ElementCount / 2)
        {
            TakeWholeRange(segment);
        }
        else
        {
            RemoveDuplicates(segment);
        }
    }

    public void Dispose() => NativeHeap.Free(memory, Bytes);

    /// <summary>Where many elements share a short range of indices, shading all of the range is cheaper than searching it.</summary>
    private void TakeWholeRange(Segment* segment)
    {
        NativeSpan<uint> elements = foundElements;
        uint* indices = segment->Indices;
        uint lowest = segment->LowestIndex;
        for (nint i = 0, end = segment->ElementCount; i < end; i++)
            elements[i] = indices[i] - lowest;
        SourceIndices = identity;
        Elements = elements;
        Count = (int)segment->IndexSpread + 1;
    }

    private void RemoveDuplicates(Segment* segment)
    {
        NativeSpan<uint> elements = foundElements, vertices = foundVertices;
        NativeSpan<ushort> places = cache;
        uint* indices = segment->Indices;
        uint lowest = segment->LowestIndex;
        uint count = 0;
        for (nint i = 0, end = segment->ElementCount; i < end; i++)
        {
            uint index = indices[i] - lowest;
            nint entry = (nint)(index % CacheEntries);
            uint place = places[entry];

            // The cache is never cleared, because a stale entry fails this check just as a collision does.
            if (place >= count || vertices[(nint)place] != index)
            {
                place = count++;
                vertices[(nint)place] = index;
                places[entry] = (ushort)place;
            }
            elements[i] = place;
        }
        SourceIndices = vertices;
        Elements = elements;
        Count = (int)count;
    }
}
