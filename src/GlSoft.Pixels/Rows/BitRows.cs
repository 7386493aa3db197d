using System.Runtime.CompilerServices;
using GlSoft.Pixels.Formats;

namespace GlSoft.Pixels.Rows;

/// <summary>Rows of single bits, which start anywhere in a byte and run from either of its ends.</summary>
internal static class BitRows
{
    /// <summary>Whether rows start at a byte's highest bit, as <see cref="Align"/> writes them.</summary>
    public static bool IsAligned(in PixelView view) => view.FirstBit == 0 && !view.LowBitFirst;

    /// <summary>Copies a run a byte at a time, to start at the highest bit. The bits after it in the last byte stay.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Align(in PixelView source, RowSpan span, Span<byte> destination)
    {
        ReadOnlySpan<byte> bytes = span.In(source);
        int skipped = FirstBit(source, span);
        for (int i = 0; i < destination.Length; i++)
        {
            int first = bytes[i], next = i + 1 < bytes.Length ? bytes[i + 1] : 0;
            int pair = source.LowBitFirst ? (Reverse(first) << 8) | Reverse(next) : (first << 8) | next;
            int kept = 0xFF >> Math.Min(8, span.Count - (8 * i));
            destination[i] = (byte)(((pair >> (8 - skipped)) & ~kept) | (destination[i] & kept));
        }
    }

    public static void Load(in PixelView view, RowSpan span, Span<uint> words)
    {
        ReadOnlySpan<byte> bytes = span.In(view);
        for (int i = 0, bit = FirstBit(view, span); i < span.Count; i++, bit++)
            words[i] = (uint)(bytes[bit / 8] >> Place(view, bit)) & 1;
    }

    public static void Store(in PixelView view, RowSpan span, ReadOnlySpan<uint> words)
    {
        Span<byte> bytes = span.In(view);
        for (int i = 0, bit = FirstBit(view, span); i < span.Count; i++, bit++)
            bytes[bit / 8] = (byte)((bytes[bit / 8] & ~(1u << Place(view, bit))) | ((words[i] & 1) << Place(view, bit)));
    }

    /// <summary>How many bits of a run's first byte come before the run.</summary>
    private static int FirstBit(in PixelView view, RowSpan span) => (view.FirstBit + (span.X % 8)) % 8;

    private static int Place(in PixelView view, int bit) => view.LowBitFirst ? bit % 8 : 7 - (bit % 8);

    private static int Reverse(int bits)
    {
        bits = ((bits & 0x0F) << 4) | (bits >> 4);
        bits = ((bits & 0x33) << 2) | ((bits >> 2) & 0x33);
        return ((bits & 0x55) << 1) | ((bits >> 1) & 0x55);
    }
}
