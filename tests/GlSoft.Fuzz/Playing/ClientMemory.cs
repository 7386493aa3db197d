using System.Runtime.InteropServices;
using GlSoft.Fuzz.Calls;
using GlSoft.Fuzz.Catalog;

namespace GlSoft.Fuzz.Playing;

/// <summary>
/// The memory behind one call's pointers. Each piece has exactly the bytes that the call may touch and lies against a page without
/// access; it is unmapped after the call, unless the context is meant to keep it.
/// </summary>
internal sealed unsafe class ClientMemory(Call call, GlContext context, Extents extents) : IDisposable
{
    private readonly List<GuardedMemory> pieces = [];
    private int[] counts = [];

    private ClientState Client => context.Client!;

    /// <summary>Null where the call would need too much memory.</summary>
    public long? AddressFor(Parameter parameter, long argument)
    {
        bool isOffset = Extents.IsArray(call, parameter) ? Client.HasArrayBuffer
            : ImageExtents.IsPixels(call, parameter) ? (parameter.IsConst ? Client.Unpack : Client.Pack).HasBuffer
            : parameter is { Name: "indices", Indirections: 1 } && Client.HasElementBuffer;
        if (isOffset || parameter.Name is "userParam" or "ptr" || (argument == 0 && !parameter.IsVector))
            return argument;

        bool isText = parameter is { IsConst: true, Indirections: 1 }
            && (parameter.Type.StartsWith("GLchar", StringComparison.Ordinal) || parameter.Name == "string");
        int stated = isText ? call.ValueOr("length", call.ValueOr("len", -1)) : 0;
        double bytes = !isText ? extents.BytesOf(call, parameter, Client) : stated < 0 ? Contents.Text(argument).Length + 1 : stated;
        if (bytes > Fairness.MostBytes || (parameter.Indirections > 1 && bytes > 100 * sizeof(long)))
            return null;

        var memory = new GuardedMemory((int)bytes, guardsStart: argument % 8 == 7);
        if (Extents.IsArray(call, parameter) || call.Name is "glFeedbackBuffer" or "glSelectBuffer")
            context.Keep(memory);
        else
            pieces.Add(memory);
        if (isText)
            Contents.FillWithText(memory.Span, argument, isTerminated: stated < 0);
        else if (parameter.IsConst)
            Fill(memory.Span, parameter, argument);
        return (long)memory.Data;
    }

    public void Dispose() => pieces.ForEach(piece => piece.Dispose());

    private void Fill(Span<byte> memory, Parameter parameter, long argument)
    {
        if (parameter.Indirections > 1)
        {
            Span<long> pointers = MemoryMarshal.Cast<byte, long>(memory);
            for (int i = 0; i < pointers.Length; i++)
                pointers[i] = parameter.Name == "indices" ? Indices(i, argument + i) : Source(argument + i);
        }
        else if (parameter.Name is "first" or "count" or "length")
        {
            // Two of these add up to no more than an array's length. A length is of a text that may be empty.
            var random = new Random((int)argument);
            int limit = parameter.Name == "length" ? 1 : (Extents.ArrayLength / 2) + 1;
            counts = [.. Enumerable.Range(0, memory.Length / sizeof(int)).Select(_ => random.Next(-1, limit))];
            MemoryMarshal.AsBytes(counts.AsSpan()).CopyTo(memory);
        }
        else if (parameter.Name == "indices" && Client.HasClientArrays)
        {
            Contents.FillWithIndices(memory, extents.Images.TypeBytes(call["type"]), Extents.ArrayLength, argument);
        }
        else
        {
            Contents.Fill(memory, parameter, argument);
        }
    }

    private long Indices(int draw, long argument)
    {
        if (Client.HasElementBuffer)
            return argument;
        int size = extents.Images.TypeBytes(call["type"]);
        pieces.Add(new GuardedMemory(size * Math.Max(0, counts.ElementAtOrDefault(draw))));
        Contents.FillWithIndices(pieces[^1].Span, size, Extents.ArrayLength, argument);
        return (long)pieces[^1].Data;
    }

    private long Source(long argument)
    {
        pieces.Add(GuardedMemory.Of<byte>([.. Contents.Text(argument), 0]));
        return (long)pieces[^1].Data;
    }
}
