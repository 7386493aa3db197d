using GlSoft.Pixels.Formats;

namespace GlSoft.Pixels.Rows;

/// <summary>Converts depths and indices to and from doubles, which hold every 32-bit value exactly.</summary>
internal static class ScalarRows
{
    private const double LargestDepth24 = 0xFFFFFF;

    public static void ReadDepths(in PixelView view, RowSpan span, Span<double> depths)
    {
        ReadOnlySpan<byte> bytes = span.In(view);
        var elements = new Elements(view);
        bool packed = view.Format.Type.IsPacked();
        for (int i = 0, stride = view.PixelStride; i < span.Count; i++)
        {
            ReadOnlySpan<byte> pixel = bytes[(i * stride)..];
            depths[i] = packed ? (elements.LoadBits(pixel) >> 8) / LargestDepth24 : elements.LoadComponent(pixel);
        }
    }

    /// <summary>A stencil index in the same word stays as it is.</summary>
    public static void WriteDepths(in PixelView view, RowSpan span, ReadOnlySpan<double> depths)
    {
        Span<byte> bytes = span.In(view);
        var elements = new Elements(view);
        bool packed = view.Format.Type.IsPacked();
        for (int i = 0, stride = view.PixelStride; i < span.Count; i++)
        {
            Span<byte> pixel = bytes[(i * stride)..];
            double depth = Elements.Saturate(depths[i]);
            if (packed)
                elements.StoreBits(pixel, ((uint)(int)((depth * LargestDepth24) + 0.5) << 8) | (elements.LoadBits(pixel) & 0xFF));
            else
                elements.StoreComponent(pixel, depth);
        }
    }

    public static void ReadIndices(in PixelView view, RowSpan span, Span<double> indices)
    {
        ReadOnlySpan<byte> bytes = span.In(view);
        var elements = new Elements(view);
        int stride = view.PixelStride, firstBit = BitRows.FirstBit(view, span);
        for (int i = 0; i < span.Count; i++)
        {
            if (stride != 0)
                indices[i] = elements.LoadNumber(bytes[(i * stride)..]);
            else
                indices[i] = (bytes[(firstBit + i) / 8] & BitRows.Mask(view, firstBit + i)) != 0 ? 1 : 0;
        }
    }

    /// <summary>Integers take the low bits of each index's whole part (table 4.6).</summary>
    public static void WriteIndices(in PixelView view, RowSpan span, ReadOnlySpan<double> indices)
    {
        Span<byte> bytes = span.In(view);
        var elements = new Elements(view);
        int stride = view.PixelStride, firstBit = BitRows.FirstBit(view, span);
        for (int i = 0; i < span.Count; i++)
        {
            if (elements.AreFloats)
                elements.StoreComponent(bytes[(i * stride)..], indices[i]);
            else if (stride != 0)
                elements.StoreBits(bytes[(i * stride)..], WholePart(indices[i]) & elements.Largest);
            else if ((WholePart(indices[i]) & 1) != 0)
                bytes[(firstBit + i) / 8] |= BitRows.Mask(view, firstBit + i);
            else
                bytes[(firstBit + i) / 8] &= (byte)~BitRows.Mask(view, firstBit + i);
        }
    }

    /// <summary>The low 32 bits to the left of the binary point, in two's complement.</summary>
    public static uint WholePart(double index) => (uint)(long)Math.Floor(index);
}
