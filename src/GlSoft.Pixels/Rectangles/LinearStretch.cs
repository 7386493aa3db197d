using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Rows;

namespace GlSoft.Pixels.Rectangles;

/// <summary>
/// Stretches a strip of colours of any format with a bilinear filter. The filter is separable, so a source row is stretched
/// along its length once, and then serves all the destination rows beside it.
/// </summary>
[SkipLocalsInit]
internal readonly unsafe ref struct LinearStretch
{
    /// <summary>Each column of a strip reads two texels, and all of those must fit in one short run.</summary>
    private const int StripWidth = RowSpan.Short / 2;
    private const int LargestTexelBytes = 16;

    private readonly ref readonly PixelView source;

    /// <summary>For each column, the source columns to its left and to its right.</summary>
    private readonly ReadOnlySpan<int> neighbours;

    /// <summary>For each column, the weight of the right neighbour.</summary>
    private readonly ReadOnlySpan<float> weights;

    private LinearStretch(ref readonly PixelView source, ReadOnlySpan<int> neighbours, ReadOnlySpan<float> weights)
    {
        this.source = ref source;
        this.neighbours = neighbours;
        this.weights = weights;
    }

    public static void Run(PixelView source, PixelView destination, AxisMap columns, AxisMap rows, PixelBox written)
    {
        Span<int> neighbours = stackalloc int[2 * StripWidth];
        Span<float> weights = stackalloc float[StripWidth];
        for (int x = written.Left; x < written.Right; x += StripWidth)
        {
            int count = Math.Min(StripWidth, written.Right - x);
            for (int i = 0; i < count; i++)
                (neighbours[2 * i], neighbours[(2 * i) + 1], weights[i]) = columns.Neighbours(x + i);
            var strip = new LinearStretch(in source, neighbours[..(2 * count)], weights[..count]);
            strip.Write(destination, rows, written with { Left = x, Right = x + count });
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector4 Mix(Vector4 from, Vector4 to, float weight) => from + ((to - from) * weight);

    private void Write(in PixelView destination, AxisMap rows, PixelBox strip)
    {
        Span<Vector4> lower = stackalloc Vector4[strip.Width], upper = stackalloc Vector4[strip.Width];
        Span<Vector4> colors = stackalloc Vector4[strip.Width];
        int lowerRow = -1, upperRow = -1;
        for (int y = strip.Bottom; y < strip.Top; y++)
        {
            (int below, int above, float weight) = rows.Neighbours(y);
            if (below != lowerRow && (below == upperRow || above == lowerRow))
            {
                Span<Vector4> formerLower = lower;
                lower = upper;
                upper = formerLower;
                (lowerRow, upperRow) = (upperRow, lowerRow);
            }
            if (below != lowerRow)
                StretchRow(below, lower);
            if (above != upperRow)
                StretchRow(above, upper);
            (lowerRow, upperRow) = (below, above);

            for (int i = 0; i < colors.Length; i++)
                colors[i] = Mix(lower[i], upper[i], weight);
            ColorRows.Write(destination, new RowSpan(strip.Left, y, 0, strip.Width), colors);
        }
    }

    private void StretchRow(int row, Span<Vector4> results)
    {
        byte* texels = stackalloc byte[2 * StripWidth * LargestTexelBytes];
        PixelView picked = source.RowLike(texels, neighbours.Length);
        TexelRuns.Gather(source.Row(row), picked.PixelStride, neighbours, picked.Row(0));

        Span<Vector4> pairs = stackalloc Vector4[2 * StripWidth];
        ColorRows.Read(picked, new RowSpan(0, 0, 0, neighbours.Length), pairs);
        for (int i = 0; i < results.Length; i++)
            results[i] = Mix(pairs[2 * i], pairs[(2 * i) + 1], weights[i]);
    }
}
