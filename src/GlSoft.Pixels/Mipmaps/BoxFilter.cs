using System.Runtime.InteropServices;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Threading;

namespace GlSoft.Pixels.Mipmaps;

/// <summary>What an image's texels mean, where its format does not say.</summary>
public enum TexelMeaning : byte
{
    Plain,

    /// <summary>The texels are sRGB codes, whose linear intensities are averaged.</summary>
    Srgb,

    /// <summary>The texels are palette indices, which have no average: the first of each box stands for it.</summary>
    Indices,
}

/// <summary>
/// Makes a mipmap level from the one above it. Each texel is the mean of the area that it covers, which along an odd side is
/// parts of three texels. A border is reduced along its length only.
/// </summary>
/// <param name="source">The level above.</param>
/// <param name="destination">Of the same format. Without the border, each side is half of the source's, rounded down, or 1.</param>
/// <param name="border">The width of the border along each of the first <paramref name="dimensions"/> axes.</param>
/// <param name="dimensions">1, 2 or 3.</param>
/// <param name="meaning">How texels are averaged.</param>
public readonly unsafe struct BoxFilter(Image source, Image destination, int border, int dimensions, TexelMeaning meaning)
{
    /// <summary>The cost of a texel of the destination, in the terms of <see cref="Bands"/>.</summary>
    private const int QuarteringCost = 4, GeneralCost = 8;

    /// <summary>Whether <see cref="ByteQuarters"/> can make the level.</summary>
    private bool IsQuartering =>
        source.Format.Info().Pixel.Type == ElementType.UnsignedByte && meaning == TexelMeaning.Plain && border == 0 && source.Depth == 1
        && source.Width == 2 * destination.Width && source.Height == 2 * destination.Height;

    /// <summary>The part of the destination that depends on a part of the source, where there is no border.</summary>
    public static PixelBox Affected(PixelBox changed, Image destination) =>
        new PixelBox((changed.Left - 1) / 2, (changed.Bottom - 1) / 2, (changed.Right + 1) / 2, (changed.Top + 1) / 2)
            .Intersect(destination.Bounds);

    /// <summary>Writes a box of each of the destination's slices.</summary>
    public void Reduce(PixelBox box)
    {
        long costOfRow = (long)box.Width * destination.Depth * (IsQuartering ? QuarteringCost : GeneralCost);
        if (!box.IsEmpty)
            Bands.Run(new Work(this, box), box.Height, costOfRow);
    }

    private void ReduceBand(PixelBox box)
    {
        if (IsQuartering)
        {
            Quarter(box);
            return;
        }
        for (int z = 0; z < destination.Depth; z++)
        {
            if (meaning == TexelMeaning.Indices || source.Format.IsDepth())
                ReduceDepthsAndIndices(box, z);
            else
                ReduceColors(box, z);
        }
    }

    private void Quarter(PixelBox box)
    {
        int size = source.BytesPerTexel, start = box.Left * size;
        for (int y = box.Bottom; y < box.Top; y++)
        {
            Span<byte> lower = source.Row<byte>(2 * y)[(2 * start)..], upper = source.Row<byte>((2 * y) + 1)[(2 * start)..];
            ByteQuarters.Reduce(lower, upper, destination.Row<byte>(y).Slice(start, box.Width * size), size);
        }
    }

    private void ReduceColors(PixelBox box, int z)
    {
        TexelCodec* codec = TexelCodec.For(meaning == TexelMeaning.Srgb ? source.Format.AsSrgb() : source.Format);
        Span<ColorStrip.Column> columns = stackalloc ColorStrip.Column[Math.Min(box.Width, ColorStrip.MostColumns)];
        for (int x = box.Left; x < box.Right; x += columns.Length)
        {
            var strip = new ColorStrip(source, codec, border, x, columns[..Math.Min(columns.Length, box.Right - x)]);
            for (int y = box.Bottom; y < box.Top; y++)
                strip.Reduce(RowsOf(y), SlicesOf(z), destination.Row<byte>(y, z)[(x * source.BytesPerTexel)..]);
        }
    }

    /// <summary>A palette or stencil index is that of the box's first texel, and a depth is the mean.</summary>
    private void ReduceDepthsAndIndices(PixelBox box, int z)
    {
        int size = source.BytesPerTexel;
        Taps slices = SlicesOf(z);
        for (int y = box.Bottom; y < box.Top; y++)
        {
            Taps rows = RowsOf(y);
            for (int x = box.Left; x < box.Right; x++)
            {
                var columns = new Taps(x, source.Width, border);
                ulong texel = SourceTexel(columns.First, rows.First, slices.First);
                if (meaning != TexelMeaning.Indices)
                    texel = WithMeanDepth(texel, columns, rows, slices);
                new Span<byte>(&texel, size).CopyTo(destination.Row<byte>(y, z)[(x * size)..]);
            }
        }
    }

    private ulong WithMeanDepth(ulong texel, in Taps columns, in Taps rows, in Taps slices)
    {
        ElementType type = source.Format.Info().Pixel.Type;
        BitField field = type.Field(0);
        bool isFloat = type.IsFloat();
        double mean = 0;
        for (int k = 0; k < slices.Count; k++)
        {
            for (int j = 0; j < rows.Count; j++)
            {
                for (int i = 0; i < columns.Count; i++)
                {
                    uint depth = ((uint)SourceTexel(columns.First + i, rows.First + j, slices.First + k) & field.Mask) >> field.Shift;
                    mean += (isFloat ? BitConverter.UInt32BitsToSingle(depth) : (double)depth) * columns[i] * rows[j] * slices[k];
                }
            }
        }
        uint bits = isFloat ? BitConverter.SingleToUInt32Bits((float)mean) : (uint)(mean + 0.5);
        return (texel & ~(ulong)field.Mask) | (bits << field.Shift);
    }

    private ulong SourceTexel(int x, int y, int z)
    {
        Span<byte> texel = source.Row<byte>(y, z)[(x * source.BytesPerTexel)..];
        return source.BytesPerTexel switch
        {
            1 => texel[0],
            2 => MemoryMarshal.Read<ushort>(texel),
            4 => MemoryMarshal.Read<uint>(texel),
            _ => MemoryMarshal.Read<ulong>(texel),
        };
    }

    private Taps RowsOf(int y) => new(y, source.Height, dimensions > 1 ? border : 0);

    private Taps SlicesOf(int z) => new(z, source.Depth, dimensions > 2 ? border : 0);

    private readonly struct Work(BoxFilter filter, PixelBox box) : IRowWork
    {
        public void Run(int firstRow, int count) => filter.ReduceBand(PixelBox.FromSize(box.Left, box.Bottom + firstRow, box.Width, count));
    }
}
