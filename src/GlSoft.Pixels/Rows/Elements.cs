using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Formats;

namespace GlSoft.Pixels.Rows;

/// <summary>
/// Moves a run's elements between memory, at any alignment and in either byte order, and a 32-bit word for each. Signed
/// elements keep their sign, a half float becomes a 32-bit one, and a packed pixel is one element.
/// </summary>
internal static class Elements
{
    /// <summary>A buffer of words has room for this many more than it holds, so that it can be worked on in whole vectors.</summary>
    public const int Spare = 16;

    /// <summary>The vectors that hold a buffer's first words.</summary>
    public static Span<Vector<uint>> Vectors(Span<uint> words, int count) =>
        MemoryMarshal.Cast<uint, Vector<uint>>(words)[..((count + Vector<uint>.Count - 1) / Vector<uint>.Count)];

    public static int CountIn(in PixelView view, RowSpan span) =>
        span.Count * (view.Format.Type.IsPacked() ? 1 : view.Format.Layout.ElementCount());

    public static void Load(in PixelView view, RowSpan span, Span<uint> words)
    {
        ReadOnlySpan<byte> bytes = span.In(view);
        int count = CountIn(view, span), size = view.Format.Type.Size();
        if (view.Format.Type == ElementType.Bit)
            BitRows.Load(view, span, words);
        else if (view.PixelStride != view.PixelBytes)
            LoadApart(bytes, view.PixelStride, size, words[..count]);
        else if (size == 4)
            MemoryMarshal.Cast<byte, uint>(bytes).CopyTo(words);
        else if (size == 2)
            Widen(MemoryMarshal.Cast<byte, ushort>(bytes), words);
        else
            Widen(bytes, words);

        if (view.SwapsBytes)
            Swap(words, count, size);
        if (view.Format.Type is ElementType.SignedByte or ElementType.SignedShort)
        {
            int unusedBits = 32 - (8 * size);
            foreach (ref Vector<uint> vector in Vectors(words, count))
                vector = ((vector << unusedBits).As<uint, int>() >> unusedBits).As<int, uint>();
        }
        else if (view.Format.Type == ElementType.Half)
        {
            foreach (ref Vector<uint> vector in Vectors(words, count))
                vector = SmallFloats.FromHalf(vector.As<uint, int>()).As<float, uint>();
        }
    }

    /// <summary>Stores each word's low bits, and may overwrite the words.</summary>
    public static void Store(in PixelView view, RowSpan span, Span<uint> words)
    {
        Span<byte> bytes = span.In(view);
        int count = CountIn(view, span), size = view.Format.Type.Size();
        if (view.Format.Type == ElementType.Half)
        {
            foreach (ref Vector<uint> vector in Vectors(words, count))
                vector = SmallFloats.ToHalf(vector.As<uint, float>()).As<int, uint>();
        }
        if (view.SwapsBytes)
            Swap(words, count, size);

        if (view.Format.Type == ElementType.Bit)
            BitRows.Store(view, span, words);
        else if (view.PixelStride != view.PixelBytes)
            StoreApart(words[..count], view.PixelStride, size, bytes);
        else if (size == 4)
            MemoryMarshal.AsBytes(words[..count]).CopyTo(bytes);
        else if (size == 2)
            Narrow(words, MemoryMarshal.Cast<byte, ushort>(bytes));
        else
            Narrow(words, bytes);
    }

    /// <summary>Copies bytes that lie a word apart, as a buffer's stencil indices do, to consecutive ones.</summary>
    public static bool TryGatherBytes(in PixelView source, in PixelView destination, RowSpan span)
    {
        if ((source.Format.Type, source.PixelStride) != (ElementType.UnsignedByte, sizeof(uint))
            || (destination.Format.Type, destination.PixelStride) != (ElementType.UnsignedByte, 1))
        {
            return false;
        }

        // The last pixel's word reaches beyond the run. The last vector before it overlaps the others.
        ReadOnlySpan<byte> from = span.In(source);
        Span<byte> to = span.In(destination);
        ReadOnlySpan<uint> words = MemoryMarshal.Cast<byte, uint>(from);
        int most = to.Length - 1, lastVector = Math.Max(most - Vector<byte>.Count, 0);
        Narrow(words, to[..(most - (most % Vector<byte>.Count))]);
        Narrow(words[lastVector..], to[lastVector..most]);
        to[most] = from[most * sizeof(uint)];
        return true;
    }

    private static void Swap(Span<uint> words, int count, int size)
    {
        // Reversing a whole word leaves a shorter element in its high bytes.
        BinaryPrimitives.ReverseEndianness(words[..count], words);
        foreach (ref Vector<uint> vector in Vectors(words, count))
            vector >>= 32 - (8 * size);
    }

    /// <summary>Loads elements that are one part of larger pixels, as stencil indices are.</summary>
    private static void LoadApart(ReadOnlySpan<byte> bytes, int stride, int size, Span<uint> words)
    {
        int i = 0;
        if (stride == sizeof(uint))
        {
            // The last pixel's word reaches beyond the run.
            MemoryMarshal.Cast<byte, uint>(bytes).CopyTo(words);
            for (; i < words.Length - Vector<uint>.Count; i += Vector<uint>.Count)
                (new Vector<uint>(words[i..]) & new Vector<uint>(uint.MaxValue >> (32 - (8 * size)))).CopyTo(words[i..]);
        }
        for (; i < words.Length; i++)
        {
            ReadOnlySpan<byte> element = bytes[(i * stride)..];
            words[i] = size == 1 ? element[0] : size == 2 ? MemoryMarshal.Read<ushort>(element) : MemoryMarshal.Read<uint>(element);
        }
    }

    private static void StoreApart(ReadOnlySpan<uint> words, int stride, int size, Span<byte> bytes)
    {
        for (int i = 0; i < words.Length; i++)
        {
            if (size == 1)
                bytes[i * stride] = (byte)words[i];
            else if (size == 2)
                MemoryMarshal.Write(bytes[(i * stride)..], (ushort)words[i]);
            else
                MemoryMarshal.Write(bytes[(i * stride)..], words[i]);
        }
    }

    private static void Widen(ReadOnlySpan<byte> source, Span<uint> words)
    {
        ReadOnlySpan<Vector<byte>> from = MemoryMarshal.Cast<byte, Vector<byte>>(source);
        Span<Vector<uint>> to = MemoryMarshal.Cast<uint, Vector<uint>>(words);
        for (int i = 0; i < from.Length; i++)
        {
            Vector.Widen(from[i], out Vector<ushort> low, out Vector<ushort> high);
            Vector.Widen(low, out to[4 * i], out to[(4 * i) + 1]);
            Vector.Widen(high, out to[(4 * i) + 2], out to[(4 * i) + 3]);
        }
        for (int i = from.Length * Vector<byte>.Count; i < source.Length; i++)
            words[i] = source[i];
    }

    private static void Widen(ReadOnlySpan<ushort> source, Span<uint> words)
    {
        ReadOnlySpan<Vector<ushort>> from = MemoryMarshal.Cast<ushort, Vector<ushort>>(source);
        Span<Vector<uint>> to = MemoryMarshal.Cast<uint, Vector<uint>>(words);
        for (int i = 0; i < from.Length; i++)
            Vector.Widen(from[i], out to[2 * i], out to[(2 * i) + 1]);
        for (int i = from.Length * Vector<ushort>.Count; i < source.Length; i++)
            words[i] = source[i];
    }

    private static void Narrow(ReadOnlySpan<uint> words, Span<byte> destination)
    {
        ReadOnlySpan<Vector<uint>> from = MemoryMarshal.Cast<uint, Vector<uint>>(words);
        Span<Vector<byte>> to = MemoryMarshal.Cast<byte, Vector<byte>>(destination);
        for (int i = 0; i < to.Length; i++)
            to[i] = Vector.Narrow(Vector.Narrow(from[4 * i], from[(4 * i) + 1]), Vector.Narrow(from[(4 * i) + 2], from[(4 * i) + 3]));
        for (int i = to.Length * Vector<byte>.Count; i < destination.Length; i++)
            destination[i] = (byte)words[i];
    }

    private static void Narrow(ReadOnlySpan<uint> words, Span<ushort> destination)
    {
        ReadOnlySpan<Vector<uint>> from = MemoryMarshal.Cast<uint, Vector<uint>>(words);
        Span<Vector<ushort>> to = MemoryMarshal.Cast<ushort, Vector<ushort>>(destination);
        for (int i = 0; i < to.Length; i++)
            to[i] = Vector.Narrow(from[2 * i], from[(2 * i) + 1]);
        for (int i = to.Length * Vector<ushort>.Count; i < destination.Length; i++)
            destination[i] = (ushort)words[i];
    }
}
