using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Formats;

namespace GlSoft.Pixels.Rows;

/// <summary>
/// The fast path for 24-bit depths that need no arithmetic: into a depth texture, and out as floats or unsigned integers.
/// </summary>
internal static class DepthWords
{
    /// <summary>The bits of a word that hold the depth. The others are a stencil index.</summary>
    public const uint DepthBits = 0xFFFFFF00;

    private const uint LargestDepth = DepthBits >> 8;

    /// <summary>The biases that make a division by <see cref="LargestDepth"/> round in these ways.</summary>
    private const uint RoundsToNearest = LargestDepth / 2, RoundsUp = LargestDepth - 1;

    public static bool TryConvert(in PixelView source, in PixelView destination)
    {
        ElementType type = destination.Format.Type;
        if (source.Format.Type != ElementType.Packed248 || source.SwapsBytes || destination.SwapsBytes
            || destination.PixelStride != destination.PixelBytes
            || type is not (ElementType.Packed248 or ElementType.Float or ElementType.UnsignedInt or ElementType.UnsignedShort))
        {
            return false;
        }

        foreach (RowSpan span in RowSpan.Over(source, RowSpan.Long))
        {
            ReadOnlySpan<uint> words = MemoryMarshal.Cast<byte, uint>(span.In(source));
            if (type == ElementType.Float)
                ToFloats(words, MemoryMarshal.Cast<byte, float>(span.In(destination)));
            else if (type == ElementType.UnsignedInt)
                ToInts(words, MemoryMarshal.Cast<byte, uint>(span.In(destination)));
            else if (type == ElementType.UnsignedShort)
                ToShorts(words, MemoryMarshal.Cast<byte, ushort>(span.In(destination)));
            else
                Merge(words, MemoryMarshal.Cast<byte, uint>(span.In(destination)), DepthBits);
        }
        return true;
    }

    /// <summary>Copies the bits in the mask.</summary>
    public static void Merge(ReadOnlySpan<uint> source, Span<uint> destination, uint mask)
    {
        ReadOnlySpan<Vector<uint>> from = MemoryMarshal.Cast<uint, Vector<uint>>(source);
        Span<Vector<uint>> to = MemoryMarshal.Cast<uint, Vector<uint>>(destination[..source.Length]);
        for (int i = 0; i < to.Length; i++)
            to[i] = Vector.ConditionalSelect(new Vector<uint>(mask), from[i], to[i]);
        for (int i = to.Length * Vector<uint>.Count; i < source.Length; i++)
            destination[i] = (source[i] & mask) | (destination[i] & ~mask);
    }

    private static void ToInts(ReadOnlySpan<uint> words, Span<uint> depths)
    {
        ReadOnlySpan<Vector<uint>> from = MemoryMarshal.Cast<uint, Vector<uint>>(words);
        Span<Vector<uint>> to = MemoryMarshal.Cast<uint, Vector<uint>>(depths);
        for (int i = 0; i < to.Length; i++)
            to[i] = To32Bits(from[i]);
        for (int i = to.Length * Vector<uint>.Count; i < depths.Length; i++)
            depths[i] = To32Bits(new Vector<uint>(words[i]))[0];
    }

    private static void ToShorts(ReadOnlySpan<uint> words, Span<ushort> depths)
    {
        ReadOnlySpan<Vector<uint>> from = MemoryMarshal.Cast<uint, Vector<uint>>(words);
        Span<Vector<ushort>> to = MemoryMarshal.Cast<ushort, Vector<ushort>>(depths);
        for (int i = 0; i < to.Length; i++)
            to[i] = Vector.Narrow(To16Bits(from[2 * i]), To16Bits(from[(2 * i) + 1]));
        for (int i = to.Length * Vector<ushort>.Count; i < depths.Length; i++)
            depths[i] = (ushort)To16Bits(new Vector<uint>(words[i]))[0];
    }

    /// <summary>A depth d becomes 256 d + 255 d / (2^24 - 1), rounded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<uint> To32Bits(Vector<uint> words) => (words & new Vector<uint>(DepthBits)) + To8Bits(words, RoundsToNearest);

    /// <summary>A depth d becomes (d - 255 d / (2^24 - 1)) / 256, rounded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<uint> To16Bits(Vector<uint> words)
    {
        Vector<uint> in256ths = (words >> 8) - To8Bits(words, RoundsUp);
        return (in256ths + new Vector<uint>(128)) >> 8;
    }

    /// <summary>The floor of (255 d + bias) / (2^24 - 1), without a division.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<uint> To8Bits(Vector<uint> words, uint bias)
    {
        Vector<uint> times256 = words & new Vector<uint>(DepthBits), depths = words >> 8;
        Vector<uint> dividend = times256 - depths + new Vector<uint>(bias);

        // Dividing by 2^24 - 1 is multiplying by 2^-24 + 2^-48 + ..., of which two terms are exact here.
        return (dividend + (dividend >> 24) + Vector<uint>.One) >> 24;
    }

    private static void ToFloats(ReadOnlySpan<uint> words, Span<float> depths)
    {
        const float Largest = LargestDepth;
        int i = 0;
        for (; i <= words.Length - Vector<uint>.Count; i += Vector<uint>.Count)
            (Vector.ConvertToSingle((new Vector<uint>(words[i..]) >> 8).As<uint, int>()) / Largest).CopyTo(depths[i..]);
        for (; i < words.Length; i++)
            depths[i] = (int)(words[i] >> 8) / Largest;
    }
}
