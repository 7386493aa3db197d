using System.Numerics;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Scenes;

/// <summary>
/// Gives a segment vertex sources that outlast the draw call. A stream in a shared block is pinned where it lies. One in the caller's
/// memory is copied, because the caller may change or free that as soon as the call returns.
/// </summary>
internal static unsafe class StreamCapture
{
    /// <summary>Past this stride, copying a stream element by element moves much less than copying it whole.</summary>
    private const int WidestStrideCopiedWhole = 128;

    private const ulong MaterialAttributes = (1ul << (int)VertexAttribute.Count) - (1ul << (int)VertexAttribute.FrontAmbient);

    /// <summary>Captures the vertices from the lowest index to the highest. Returns false where a block does not have them all.</summary>
    public static bool TryCapture(Scene scene, Segment* segment, in VertexInputs inputs)
    {
        ulong attributes = segment->State->Attributes;
        if (segment->State->Lighting != null)
            attributes |= inputs.Streamed & MaterialAttributes;
        segment->Attributes = attributes;
        segment->Sources = scene.Recorded.Allocate<VertexSource>(BitOperations.Log2(attributes) + 1);

        ulong streamed = attributes & (inputs.Streamed | VertexAttribute.Position.Bit());
        foreach (int attribute in SetBits.In(attributes & ~streamed))
        {
            Vector4* constant = scene.Recorded.Copy(inputs.Constants[attribute]);
            segment->Sources[attribute] = new VertexSource { Data = (byte*)constant, Type = ComponentType.Float, Components = 4 };
        }

        ulong inCallersMemory = 0;
        foreach (int attribute in SetBits.In(streamed))
        {
            ref readonly VertexStream stream = ref inputs.Streams[attribute];
            segment->Sources[attribute] = new VertexSource
            {
                Data = stream.Data + (segment->LowestIndex * (nuint)(uint)stream.Stride),
                Stride = stream.Stride,
                Type = stream.Type,
                Components = stream.Components,
                Normalized = stream.Normalized,
                Bgra = stream.Bgra,
            };
            if (!stream.Owner.Exists)
                inCallersMemory |= 1ul << attribute;
            else if (OwnerHasVertex(stream, segment->LowestIndex + segment->IndexSpread))
                scene.Hold(stream.Owner);
            else
                return false;
        }

        if (inCallersMemory == 0)
            return true;
        bool areIndicesSparse = segment->IndexSpread > 2 * segment->ElementCount;
        if (areIndicesSparse)
            CopyEachElement(ref scene.Captured, segment, streamed);
        else
            CopyRanges(ref scene.Captured, segment, inCallersMemory);
        return true;
    }

    private static bool OwnerHasVertex(in VertexStream stream, uint index)
    {
        ulong length = stream.Owner.Length;
        ulong start = (nuint)stream.Data - (nuint)stream.Owner.Data;
        ulong bytesNeeded = (index * (ulong)(uint)stream.Stride) + (ulong)stream.ElementSize;
        return start <= length && bytesNeeded <= length - start;
    }

    /// <summary>Copies all vertices from the lowest index to the highest.</summary>
    private static void CopyRanges(ref Arena arena, Segment* segment, ulong attributes)
    {
        while (attributes != 0)
        {
            int attribute = BitOperations.TrailingZeroCount(attributes);
            VertexSource* source = segment->Sources + attribute;
            if (source->Stride > WidestStrideCopiedWhole)
            {
                CopyPacked(ref arena, source, indices: null, lowestIndex: 0, count: (int)segment->IndexSpread + 1);
                attributes &= ~(1ul << attribute);
            }
            else
            {
                attributes &= ~CopyInterleaved(ref arena, segment, source, attributes);
            }
        }
    }

    /// <summary>
    /// Copies one stream together with those of the candidates that are interleaved with it, and returns which it copied.
    /// </summary>
    private static ulong CopyInterleaved(ref Arena arena, Segment* segment, VertexSource* leader, ulong candidates)
    {
        int stride = leader->Stride;
        byte* start = leader->Data, end = start;
        ulong interleaved = 0;
        foreach (int attribute in SetBits.In(candidates))
        {
            VertexSource* source = segment->Sources + attribute;
            long distance = source->Data - leader->Data;
            if (source->Stride != stride || distance < -stride || distance > stride)
                continue;
            interleaved |= 1ul << attribute;
            byte* endOfSource = source->Data + source->ElementSize;
            start = source->Data < start ? source->Data : start;
            end = endOfSource > end ? endOfSource : end;
        }

        // So far the range covers the first vertex of each stream.
        int length = (int)(end - start) + ((int)segment->IndexSpread * stride);
        byte* copy = arena.Copy(new ReadOnlySpan<byte>(start, length));
        foreach (int attribute in SetBits.In(interleaved))
            segment->Sources[attribute].Data = copy + (segment->Sources[attribute].Data - start);
        return interleaved;
    }

    /// <summary>
    /// Copies a vertex for each element, and drops the indices. This is for indices that are so far apart that copying everything
    /// between them would cost more than the draw.
    /// </summary>
    private static void CopyEachElement(ref Arena arena, Segment* segment, ulong attributes)
    {
        foreach (int attribute in SetBits.In(attributes))
            CopyPacked(ref arena, segment->Sources + attribute, segment->Indices, segment->LowestIndex, segment->ElementCount);
        segment->Indices = null;
    }

    /// <summary>Replaces a source by a copy without gaps, of the listed vertices or, where there is no list, of the first ones.</summary>
    private static void CopyPacked(ref Arena arena, VertexSource* source, uint* indices, uint lowestIndex, int count)
    {
        int size = source->ElementSize;
        byte* copy = arena.Allocate<byte>(size * count);
        for (int i = 0; i < count; i++)
        {
            uint vertex = indices == null ? (uint)i : indices[i] - lowestIndex;
            byte* from = source->Data + (vertex * (nuint)(uint)source->Stride);
            byte* to = copy + (i * size);

            // An element is too short to pay for a call of memmove.
            int done = 0;
            for (; done + sizeof(uint) <= size; done += sizeof(uint))
                *(uint*)(to + done) = *(uint*)(from + done);
            for (; done < size; done++)
                to[done] = from[done];
        }
        source->Data = copy;
        source->Stride = size;
    }
}
