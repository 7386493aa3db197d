using System.Numerics;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Formats;

namespace GlSoft.Pixels.Rows;

/// <summary>The fast path for 24-bit depths that need no arithmetic: into a depth texture, and out as floats.</summary>
internal static class DepthWords
{
    private const uint DepthBits = 0xFFFFFF00;

    public static bool TryConvert(in PixelView source, in PixelView destination)
    {
        ElementType type = destination.Format.Type;
        if (source.Format.Type != ElementType.Packed248 || source.SwapsBytes || destination.SwapsBytes
            || type is not (ElementType.Packed248 or ElementType.Float))
        {
            return false;
        }

        foreach (RowSpan span in RowSpan.Over(source, RowSpan.Long))
        {
            ReadOnlySpan<uint> words = MemoryMarshal.Cast<byte, uint>(span.In(source));
            if (type == ElementType.Float)
                ToFloats(words, MemoryMarshal.Cast<byte, float>(span.In(destination)));
            else
                Merge(words, MemoryMarshal.Cast<byte, uint>(span.In(destination)), DepthBits);
        }
        return true;
    }

    /// <summary>Copies the bits in the mask.</summary>
    public static void Merge(ReadOnlySpan<uint> source, Span<uint> destination, uint mask)
    {
        int i = 0;
        for (; i <= source.Length - Vector<uint>.Count; i += Vector<uint>.Count)
            Vector.ConditionalSelect(new Vector<uint>(mask), new Vector<uint>(source[i..]), new Vector<uint>(destination[i..]))
                .CopyTo(destination[i..]);
        for (; i < source.Length; i++)
            destination[i] = (source[i] & mask) | (destination[i] & ~mask);
    }

    private static void ToFloats(ReadOnlySpan<uint> words, Span<float> depths)
    {
        const float Largest = DepthBits >> 8;
        int i = 0;
        for (; i <= words.Length - Vector<uint>.Count; i += Vector<uint>.Count)
            (Vector.ConvertToSingle((new Vector<uint>(words[i..]) >> 8).As<uint, int>()) / Largest).CopyTo(depths[i..]);
        for (; i < words.Length; i++)
            depths[i] = (int)(words[i] >> 8) / Largest;
    }
}
