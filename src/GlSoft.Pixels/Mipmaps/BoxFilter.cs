using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Threading;

namespace GlSoft.Pixels.Mipmaps;

/// <summary>What the words or bytes of an image's texels mean, where its format does not say.</summary>
public enum TexelMeaning : byte
{
    Plain,

    /// <summary>Colours that are averaged as light, not as codes.</summary>
    Srgb,

    /// <summary>Palette indices in a depth format's words, which have no average: the first of each box stands for it.</summary>
    Indices,
}

/// <summary>
/// Makes a mipmap level from the one above it. Each texel is the mean of the area that it covers, which along an odd side is
/// parts of three texels. A border is reduced along its length only.
/// </summary>
/// <param name="source">The level above.</param>
/// <param name="destination">Of the same format. Each side is half of the source's, rounded down, or 1; borders apart.</param>
/// <param name="border">The width of the border along each of the first <paramref name="dimensions"/> axes.</param>
/// <param name="dimensions">1, 2 or 3.</param>
/// <param name="meaning">How texels are averaged.</param>
public readonly struct BoxFilter(Image source, Image destination, int border, int dimensions, TexelMeaning meaning)
{
    /// <summary>Of a texel of the destination, in the terms of <see cref="Bands"/>.</summary>
    private const int QuarteringCost = 4, GeneralCost = 8;

    private bool IsQuartering => source.Format == TexelFormat.Bgra8 && meaning == TexelMeaning.Plain && border == 0 && source.Depth == 1
        && source.Width == 2 * destination.Width && source.Height == 2 * destination.Height;

    /// <summary>The part of the destination that depends on a part of the source, where there is no border.</summary>
    public static PixelBox Affected(PixelBox changed, Image destination) =>
        new PixelBox((changed.Left - 1) / 2, (changed.Bottom - 1) / 2, (changed.Right + 1) / 2, (changed.Top + 1) / 2)
            .Intersect(destination.Bounds);

    /// <summary>Writes a box of each of the destination's slices.</summary>
    public void Reduce(PixelBox box)
    {
        if (!box.IsEmpty)
            Bands.Run(new Work(this, box), box.Height, (long)box.Width * destination.Depth * (IsQuartering ? QuarteringCost : GeneralCost));
    }

    private void ReduceBand(PixelBox box)
    {
        if (IsQuartering)
        {
            for (int y = box.Bottom; y < box.Top; y++)
                QuarterRow(box.Left, box.Width, y);
            return;
        }
        for (int z = 0; z < destination.Depth; z++)
        {
            if (source.Format.IsDepth())
                ReduceWords(box, z);
            else
                ReduceColors(box, z);
        }
    }

    private void QuarterRow(int left, int width, int y)
    {
        ReadOnlySpan<ulong> lower = source.Row<ulong>(2 * y).Slice(left, width), upper = source.Row<ulong>((2 * y) + 1).Slice(left, width);
        Span<uint> row = destination.Row<uint>(y).Slice(left, width);
        int x = 0;
        for (; x + Vector<uint>.Count <= width; x += Vector<uint>.Count)
        {
            int half = x + Vector<ulong>.Count;
            Vector.Narrow(Quarter(new(lower[x..]), new(upper[x..])), Quarter(new(lower[half..]), new(upper[half..]))).CopyTo(row[x..]);
        }
        for (; x < width; x++)
            row[x] = (uint)Quarter(new(lower[x]), new(upper[x]))[0];
    }

    /// <summary>Each lane holds two texels side by side; the low half of the result's is the mean of all four.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> Quarter(Vector<ulong> lower, Vector<ulong> upper)
    {
        Vector<ulong> everyOther = new(0x00FF00FF00FF00FF), halves = new(0x00020002);
        Vector<ulong> even = (lower & everyOther) + (upper & everyOther), odd = ((lower >> 8) & everyOther) + ((upper >> 8) & everyOther);
        return (((even + (even >> 32) + halves) >> 2) & everyOther) | ((((odd + (odd >> 32) + halves) >> 2) & everyOther) << 8);
    }

    private void ReduceColors(PixelBox box, int z)
    {
        Span<ColorStrip.Column> columns = stackalloc ColorStrip.Column[Math.Min(box.Width, ColorStrip.MostColumns)];
        for (int x = box.Left; x < box.Right; x += columns.Length)
        {
            var strip = new ColorStrip(source, meaning == TexelMeaning.Srgb, border, x, columns[..Math.Min(columns.Length, box.Right - x)]);
            for (int y = box.Bottom; y < box.Top; y++)
            {
                if (source.Format == TexelFormat.Rgba16)
                    strip.Reduce(RowsOf(y), SlicesOf(z), destination.Row<ulong>(y, z)[x..]);
                else
                    strip.Reduce(RowsOf(y), SlicesOf(z), destination.Row<uint>(y, z)[x..]);
            }
        }
    }

    private void ReduceWords(PixelBox box, int z)
    {
        for (int y = box.Bottom; y < box.Top; y++)
        {
            (Taps rows, Taps slices) = (RowsOf(y), SlicesOf(z));
            for (int x = box.Left; x < box.Right; x++)
            {
                var columns = new Taps(x, source.Width, border);
                destination.Row<uint>(y, z)[x] = meaning == TexelMeaning.Indices
                    ? source.Row<uint>(rows.First, slices.First)[columns.First]
                    : MeanDepth(columns, rows, slices);
            }
        }
    }

    private Taps RowsOf(int y) => new(y, source.Height, dimensions > 1 ? border : 0);

    private Taps SlicesOf(int z) => new(z, source.Depth, dimensions > 2 ? border : 0);

    /// <summary>Stencil indices have no average either.</summary>
    private uint MeanDepth(in Taps columns, in Taps rows, in Taps slices)
    {
        int stencilBits = source.Format == TexelFormat.Depth24Stencil8 ? 8 : 0;
        double sum = 0;
        for (int k = 0; k < slices.Count; k++)
        {
            for (int j = 0; j < rows.Count; j++)
            {
                Span<uint> row = source.Row<uint>(rows.First + j, slices.First + k);
                for (int i = 0; i < columns.Count; i++)
                    sum += (row[columns.First + i] >> stencilBits) * columns[i] * rows[j] * slices[k];
            }
        }
        uint stencil = source.Row<uint>(rows.First, slices.First)[columns.First] & ((1u << stencilBits) - 1);
        return ((uint)(sum + 0.5) << stencilBits) | stencil;
    }

    private readonly struct Work(BoxFilter filter, PixelBox box) : IRowWork
    {
        public void Run(int firstRow, int count) => filter.ReduceBand(PixelBox.FromSize(box.Left, box.Bottom + firstRow, box.Width, count));
    }
}
