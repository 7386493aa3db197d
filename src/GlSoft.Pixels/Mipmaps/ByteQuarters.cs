using System.Numerics;
using System.Runtime.CompilerServices;

namespace GlSoft.Pixels.Mipmaps;

/// <summary>The fast path of the mipmap filter: the rounded mean of each 2x2 texels, where every channel is an unsigned byte.</summary>
internal static class ByteQuarters
{
    /// <summary>The two source rows are twice as long as the result. A texel has 1, 2 or 4 bytes.</summary>
    public static void Reduce(ReadOnlySpan<byte> lower, ReadOnlySpan<byte> upper, Span<byte> result, int bytesPerTexel)
    {
        int size = Vector<byte>.Count, done = 0;
        for (; done + size <= result.Length; done += size)
        {
            Vector<ushort> left = Means(new(lower[(2 * done)..]), new(upper[(2 * done)..]), bytesPerTexel);
            Vector<ushort> right = Means(new(lower[((2 * done) + size)..]), new(upper[((2 * done) + size)..]), bytesPerTexel);
            KeepLeftTexels(left, right, bytesPerTexel).CopyTo(result[done..]);
        }
        for (; done < result.Length; done++)
        {
            int left = (2 * done) - (done & (bytesPerTexel - 1)), right = left + bytesPerTexel;
            result[done] = (byte)((lower[left] + lower[right] + upper[left] + upper[right] + 2) / 4);
        }
    }

    /// <summary>Leaves each mean in the place of the left texel of its pair.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ushort> Means(Vector<byte> lower, Vector<byte> upper, int bytesPerTexel)
    {
        // Even and odd bytes are summed apart, each in 16 bits, so that no sum overflows.
        Vector<ushort> lowByte = new(0xFF), rounding = new(2);
        Vector<ushort> even = (Vector.AsVectorUInt16(lower) & lowByte) + (Vector.AsVectorUInt16(upper) & lowByte);
        Vector<ushort> odd = (Vector.AsVectorUInt16(lower) >> 8) + (Vector.AsVectorUInt16(upper) >> 8);
        if (bytesPerTexel == 1)
            return (even + odd + rounding) >> 2;

        even += Vector.AsVectorUInt16(Vector.AsVectorUInt64(even) >> (8 * bytesPerTexel));
        odd += Vector.AsVectorUInt16(Vector.AsVectorUInt64(odd) >> (8 * bytesPerTexel));
        return ((even + rounding) >> 2) | (((odd + rounding) >> 2) << 8);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> KeepLeftTexels(Vector<ushort> left, Vector<ushort> right, int bytesPerTexel) => bytesPerTexel switch
    {
        1 => Vector.Narrow(left, right),
        2 => Vector.AsVectorByte(Vector.Narrow(Vector.AsVectorUInt32(left), Vector.AsVectorUInt32(right))),
        _ => Vector.AsVectorByte(Vector.Narrow(Vector.AsVectorUInt64(left), Vector.AsVectorUInt64(right))),
    };
}
