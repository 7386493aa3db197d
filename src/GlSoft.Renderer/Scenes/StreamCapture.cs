using System.Numerics;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Scenes;

/// <summary>Gives a segment sources that outlast the call: copies of the caller's memory, and references to shared blocks.</summary>
internal static unsafe class StreamCapture
{
    /// <summary>Past this stride, copying a stream element by element moves much less than copying it whole.</summary>
    private const int WidestStrideCopiedWhole = 128;

    private const ulong Materials = (1ul << (int)VertexAttribute.Count) - (1ul << (int)VertexAttribute.FrontAmbient);

    /// <summary>Takes the vertices from the segment's lowest to its highest. Returns false where a block does not have them all.</summary>
    public static bool Run(Scene scene, Segment* segment, in VertexInputs inputs)
    {
        ulong attributes = segment->Attributes =
            segment->State->Attributes | (segment->State->Lighting != null ? inputs.Streamed & Materials : 0);
        ulong streamed = attributes & (inputs.Streamed | 1), copied = 0;
        segment->Sources = scene.Recorded.Allocate<VertexSource>(BitOperations.Log2(attributes) + 1);
        for (ulong left = attributes; left != 0; left &= left - 1)
        {
            int attribute = BitOperations.TrailingZeroCount(left);
            if ((streamed & (1ul << attribute)) == 0)
            {
                segment->Sources[attribute] =
                    new VertexSource { Data = (byte*)scene.Recorded.Copy(inputs.Constants[attribute]), Components = 4 };
                continue;
            }

            ref readonly VertexStream stream = ref inputs.Streams[attribute];
            segment->Sources[attribute] = new VertexSource
            {
                Data = stream.Data + (segment->Lowest * (nuint)(uint)stream.Stride),
                Stride = stream.Stride,
                Type = stream.Type,
                Components = stream.Components,
                Normalized = stream.Normalized,
                Bgra = stream.Bgra,
            };
            if (!stream.Owner.Exists)
                copied |= 1ul << attribute;
            else if (!Holds(stream, segment->Lowest + segment->Spread))
                return false;
            scene.Hold(stream.Owner);
        }

        if (copied != 0 && segment->Spread > 2 * segment->Count)
            GatherElements(ref scene.Captured, segment, streamed);
        else if (copied != 0)
            CopyRanges(ref scene.Captured, segment, copied);
        return true;
    }

    private static bool Holds(in VertexStream stream, uint highest)
    {
        ulong offset = (nuint)stream.Data - (nuint)stream.Owner.Data, length = stream.Owner.Length;
        return offset <= length
            && (highest * (ulong)(uint)stream.Stride) + (ulong)(stream.Components * VertexSource.SizeOf(stream.Type)) <= length - offset;
    }

    private static int SizeOf(VertexSource* source) => source->Components * VertexSource.SizeOf(source->Type);

    /// <summary>Interleaved streams are copied together.</summary>
    private static void CopyRanges(ref Arena arena, Segment* segment, ulong attributes)
    {
        while (attributes != 0)
        {
            VertexSource* first = segment->Sources + BitOperations.TrailingZeroCount(attributes);
            int stride = first->Stride;
            if (stride > WidestStrideCopiedWhole)
            {
                Gather(ref arena, first, null, 0, (int)segment->Spread + 1);
                attributes &= attributes - 1;
                continue;
            }

            byte* start = first->Data, end = start + SizeOf(first);
            ulong together = attributes & ~(attributes - 1);
            for (ulong others = attributes & ~together; others != 0; others &= others - 1)
            {
                VertexSource* other = segment->Sources + BitOperations.TrailingZeroCount(others);
                if (other->Stride != stride || (nuint)(other->Data - first->Data + stride) > (nuint)(2 * stride))
                    continue;
                together |= others & ~(others - 1);
                start = other->Data < start ? other->Data : start;
                end = other->Data + SizeOf(other) > end ? other->Data + SizeOf(other) : end;
            }

            byte* copy = arena.Copy(new ReadOnlySpan<byte>(start, (int)(end - start) + ((int)segment->Spread * stride)));
            for (attributes &= ~together; together != 0; together &= together - 1)
            {
                VertexSource* source = segment->Sources + BitOperations.TrailingZeroCount(together);
                source->Data = copy + (source->Data - start);
            }
        }
    }

    /// <summary>For indices that are far apart, where copying all between them would cost more than the draw.</summary>
    private static void GatherElements(ref Arena arena, Segment* segment, ulong attributes)
    {
        for (; attributes != 0; attributes &= attributes - 1)
            Gather(ref arena, segment->Sources + BitOperations.TrailingZeroCount(attributes),
                segment->Indices, segment->Lowest, segment->Count);
        segment->Indices = null;
    }

    private static void Gather(ref Arena arena, VertexSource* source, uint* indices, uint lowest, int count)
    {
        int size = SizeOf(source);
        byte* copy = arena.Allocate<byte>(size * count);
        for (int i = 0; i < count; i++)
        {
            byte* from = source->Data + ((indices == null ? (uint)i : indices[i] - lowest) * (nuint)(uint)source->Stride),
                to = copy + (i * size);
            int at = 0;
            for (; at + sizeof(uint) <= size; at += sizeof(uint))
                *(uint*)(to + at) = *(uint*)(from + at);
            for (; at < size; at++)
                to[at] = from[at];
        }
        source->Data = copy;
        source->Stride = size;
    }
}
