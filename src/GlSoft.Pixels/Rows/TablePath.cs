using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Transfer;

namespace GlSoft.Pixels.Rows;

/// <summary>
/// The fast path for large images of one byte a pixel, such as colour indices: the general path runs once for each value.
/// </summary>
[SkipLocalsInit]
internal static unsafe class TablePath
{
    private const int Values = 256;

    public static bool TryConvert(in PixelView source, in PixelView destination, PixelTransfer? transfer)
    {
        if (source.PixelStride != 1 || destination.PixelStride != sizeof(uint) || (long)source.Width * source.Height < 2 * Values
            || transfer is { GathersStatistics: true })
        {
            return false;
        }

        byte* values = stackalloc byte[Values];
        uint* results = stackalloc uint[Values];
        for (int i = 0; i < Values; i++)
            values[i] = (byte)i;
        PixelPipeline.MoveColorsAsFloats(source.RowLike(values, Values), destination.RowLike(results, Values), transfer);

        foreach (RowSpan span in RowSpan.Over(source, RowSpan.Long))
            LookUp(span.In(source), results, MemoryMarshal.Cast<byte, uint>(span.In(destination)));
        return true;
    }

    private static void LookUp(ReadOnlySpan<byte> values, uint* results, Span<uint> pixels)
    {
        for (int i = 0; i < values.Length; i++)
            pixels[i] = results[values[i]];
    }
}
