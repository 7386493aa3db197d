using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Formats;

namespace GlSoft.Pixels.Rows;

/// <summary>
/// The fast path for colours that need no arithmetic: from or to a format of bytes, in which the elements are rearranged.
/// </summary>
[SkipLocalsInit]
internal static class BytePath
{
    /// <summary>Converts the pixels, unless one of the formats needs the general path.</summary>
    /// <param name="source">Colours.</param>
    /// <param name="destination">At least as large.</param>
    /// <param name="sumsLuminance">Whether the destination's luminance is R + G + B, and not just R.</param>
    public static bool TryConvert(in PixelView source, in PixelView destination, bool sumsLuminance)
    {
        Swizzle toColor = source.ToColor, fromColor = destination.FromColor;
        bool readsBytes = TryByteOrder(source, out Swizzle sourceOrder);
        bool writesBytes = TryByteOrder(destination, out Swizzle destinationOrder);
        Swizzle whole = sourceOrder.Then(toColor).Then(fromColor).Then(destinationOrder);
        if (readsBytes && writesBytes && sumsLuminance)
            SumLuminance(source, destination, sourceOrder.Then(toColor), fromColor);
        else if (readsBytes && writesBytes)
            Shuffle(source, destination, whole);
        else if (writesBytes && ShortPixels.Handles(source) && !sumsLuminance)
            Expand(source, destination, whole);
        else if (readsBytes && ShortPixels.Handles(destination))
            Pack(source, destination, whole);
        else if (ShortPixels.Handles(source) && ShortPixels.Handles(destination) && KeepsWidths(source, destination, whole))
            Repack(source, destination, whole);
        else if (writesBytes && WideElements.Handles(source) && !sumsLuminance)
            Narrow(source, destination, whole);
        else if (readsBytes && WideElements.Handles(destination) && !sumsLuminance)
            Widen(source, destination, whole);
        else
            return false;
        return true;
    }

    /// <summary>Whether each element is a byte. The order takes bytes to elements, and also elements to bytes.</summary>
    private static bool TryByteOrder(in PixelView view, out Swizzle order)
    {
        ElementType type = view.Format.Type;
        bool isWord = type is ElementType.Packed8888 or ElementType.Packed8888Reversed;
        bool isHighByteFirst = view.SwapsBytes != (type == ElementType.Packed8888);
        order = isWord && isHighByteFirst ? new Swizzle(3, 2, 1, 0) : Swizzle.Identity;
        return isWord || type == ElementType.UnsignedByte;
    }

    private static void Shuffle(in PixelView source, in PixelView destination, Swizzle swizzle)
    {
        var shuffle = new ByteShuffle(source.PixelStride, destination.PixelStride, swizzle);
        if (shuffle.TryRunOverWords(source, destination))
            return;
        foreach (RowSpan span in RowSpan.Over(source, RowSpan.Long))
            shuffle.Run(span.In(source), span.In(destination), span.Count);
    }

    private static void Expand(in PixelView source, in PixelView destination, Swizzle swizzle)
    {
        var shorts = new ShortPixels(source.Format.Type, swizzle);
        var shuffle = new ByteShuffle(4, destination.PixelStride, Swizzle.Identity);
        Span<byte> packed = stackalloc byte[2 * RowSpan.Short], bytes = stackalloc byte[4 * RowSpan.Short];
        foreach (RowSpan span in RowSpan.Over(source, RowSpan.Short))
        {
            if (shuffle.IsCopy && span.Count % Vector<ushort>.Count == 0)
            {
                shorts.Expand(span.In(source), span.In(destination), span.Count);
                continue;
            }
            span.In(source).CopyTo(packed);
            shorts.Expand(packed, bytes, span.Count);
            shuffle.Run(bytes[..(4 * span.Count)], span.In(destination), span.Count);
        }
    }

    private static void Pack(in PixelView source, in PixelView destination, Swizzle swizzle)
    {
        var shuffle = new ByteShuffle(source.PixelStride, 4, swizzle);
        var shorts = new ShortPixels(destination.Format.Type, Swizzle.Identity);
        Span<byte> bytes = stackalloc byte[4 * RowSpan.Short], packed = stackalloc byte[2 * RowSpan.Short];
        foreach (RowSpan span in RowSpan.Over(source, RowSpan.Short))
        {
            shuffle.Run(span.In(source), bytes[..(4 * span.Count)], span.Count);
            shorts.Pack(bytes, packed, span.Count);
            packed[..(2 * span.Count)].CopyTo(span.In(destination));
        }
    }

    /// <summary>Whether each field goes to one of the same width, so that passing through bytes loses nothing.</summary>
    private static bool KeepsWidths(in PixelView source, in PixelView destination, Swizzle swizzle)
    {
        for (int element = 0; element < destination.Format.Type.FieldCount(); element++)
        {
            int input = swizzle[element];
            if (input < Swizzle.Zero && source.Format.Type.Field(input).Width != destination.Format.Type.Field(element).Width)
                return false;
        }
        return true;
    }

    private static void Repack(in PixelView source, in PixelView destination, Swizzle swizzle)
    {
        if (CopyPath.TryCopy(source, destination))
            return;
        var reader = new ShortPixels(source.Format.Type, swizzle);
        var writer = new ShortPixels(destination.Format.Type, Swizzle.Identity);
        Span<byte> packed = stackalloc byte[2 * RowSpan.Short], bytes = stackalloc byte[4 * RowSpan.Short];
        foreach (RowSpan span in RowSpan.Over(source, RowSpan.Short))
        {
            span.In(source).CopyTo(packed);
            reader.Expand(packed, bytes, span.Count);
            writer.Pack(bytes, packed, span.Count);
            packed[..(2 * span.Count)].CopyTo(span.In(destination));
        }
    }

    private static void Narrow(in PixelView source, in PixelView destination, Swizzle swizzle)
    {
        int elements = source.Format.Layout.ElementCount();
        var shuffle = new ByteShuffle(elements, destination.PixelStride, swizzle);
        Span<byte> bytes = stackalloc byte[4 * RowSpan.Short];
        foreach (RowSpan span in RowSpan.Over(source, RowSpan.Short))
        {
            WideElements.ToBytes(source.Format.Type, span.In(source), bytes);
            shuffle.Run(bytes[..(elements * span.Count)], span.In(destination), span.Count);
        }
    }

    private static void Widen(in PixelView source, in PixelView destination, Swizzle swizzle)
    {
        int elements = destination.Format.Layout.ElementCount();
        var shuffle = new ByteShuffle(source.PixelStride, elements, swizzle);
        Span<byte> bytes = stackalloc byte[4 * RowSpan.Short];
        foreach (RowSpan span in RowSpan.Over(source, RowSpan.Short))
        {
            shuffle.Run(span.In(source), bytes[..(elements * span.Count)], span.Count);
            WideElements.FromBytes(destination.Format.Type, bytes, span.In(destination));
        }
    }

    private static void SumLuminance(in PixelView source, in PixelView destination, Swizzle toColor, Swizzle fromColor)
    {
        var read = new ByteShuffle(source.PixelStride, 4, toColor);
        var write = new ByteShuffle(4, destination.PixelStride, fromColor);
        Span<byte> bytes = stackalloc byte[4 * RowSpan.Short];
        Span<Vector<uint>> vectors = MemoryMarshal.Cast<byte, Vector<uint>>(bytes);
        var lowByte = new Vector<uint>(0xFF);
        foreach (RowSpan span in RowSpan.Over(source, RowSpan.Short))
        {
            read.Run(span.In(source), bytes[..(4 * span.Count)], span.Count);
            foreach (ref Vector<uint> colors in vectors[..((span.Count + Vector<uint>.Count - 1) / Vector<uint>.Count)])
            {
                Vector<uint> sum = (colors & lowByte) + ((colors >> 8) & lowByte) + ((colors >> 16) & lowByte);

                // The minimum is taken in 16 bits, because SSE2 has none for 32.
                Vector<uint> luminance = Vector.Min(sum.As<uint, short>(), lowByte.As<uint, short>()).As<short, uint>();
                colors = Vector.AndNot(colors, lowByte) | luminance;
            }
            write.Run(bytes[..(4 * span.Count)], span.In(destination), span.Count);
        }
    }
}
