using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Pixels.Rows;

/// <summary>The fast path for colours of unsigned shorts at both ends, as a deep texture's are: the elements are rearranged.</summary>
internal static unsafe class ShortPath
{
    private const int VectorElements = 8;

    public static bool TryConvert(in PixelView source, in PixelView destination)
    {
        if (!Handles(source) || !Handles(destination))
            return false;
        Swizzle swizzle = source.ToColor.Then(destination.FromColor);
        int from = source.Format.Layout.ElementCount();
        int to = destination.Format.Layout.ElementCount();
        (Vector128<byte> control, Vector128<byte> ones) = ShuffleOfTwoPixels(swizzle, from, to);
        foreach (RowSpan span in RowSpan.Over(source, RowSpan.Long))
        {
            ReadOnlySpan<ushort> elements = MemoryMarshal.Cast<byte, ushort>(span.In(source));
            Span<ushort> results = MemoryMarshal.Cast<byte, ushort>(span.In(destination));

            // Whole vectors are loaded and stored, so the loop stops where either run has less than one left.
            int done = 0, lastStart = span.Count - ((VectorElements + Math.Min(from, to) - 1) / Math.Min(from, to));
            fixed (ushort* first = elements, firstResult = results)
            {
                ushort* at = first, result = firstResult;
                for (; Cpu.HasByteShuffle && done <= lastStart; done += 2, at += 2 * from, result += 2 * to)
                    (Simd128.ShuffleBytes(Vector128.Load((byte*)at), control) | ones).Store((byte*)result);
            }
            for (int output = 0; output < to; output++)
                CopyElement(elements, from, swizzle[output], results[output..], to, done..span.Count);
        }
        return true;
    }

    private static bool Handles(in PixelView view) => view.Format.Type == ElementType.UnsignedShort && !view.SwapsBytes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyElement(ReadOnlySpan<ushort> elements, int from, int input, Span<ushort> results, int to, Range pixels)
    {
        ushort constant = input == Swizzle.One ? ushort.MaxValue : ushort.MinValue;
        for (int i = pixels.Start.Value; i < pixels.End.Value; i++)
            results[i * to] = input < Swizzle.Zero ? elements[(i * from) + input] : constant;
    }

    private static (Vector128<byte> Control, Vector128<byte> Ones) ShuffleOfTwoPixels(Swizzle swizzle, int from, int to)
    {
        const ushort Cleared = 0x8080;
        Span<ushort> control = stackalloc ushort[VectorElements], ones = stackalloc ushort[VectorElements];
        for (int i = 0; i < 2 * to; i++)
        {
            int input = swizzle[i % to], firstByte = 2 * ((i / to * from) + input);
            control[i] = input < Swizzle.Zero ? (ushort)(firstByte | ((firstByte + 1) << 8)) : Cleared;
            ones[i] = input == Swizzle.One ? ushort.MaxValue : ushort.MinValue;
        }
        return (Vector128.Create<ushort>(control).AsByte(), Vector128.Create<ushort>(ones).AsByte());
    }
}
