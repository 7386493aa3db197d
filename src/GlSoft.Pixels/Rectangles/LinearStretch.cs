using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Pixels.Rectangles;

/// <summary>
/// Stretches a strip of an image of any colour format with a bilinear filter. The filter is separable, so a source row is
/// stretched along its length once, and then serves all the destination rows beside it.
/// </summary>
[SkipLocalsInit]
internal readonly unsafe ref struct LinearStretch
{
    private const int StripWidth = 128;

    private readonly ref readonly PixelView source;

    /// <summary>For each column, the offsets in bytes of the source texels on either side of its centre.</summary>
    private readonly int* lefts, rights;

    /// <summary>For each column, the weight of the right texel.</summary>
    private readonly float* weights;
    private readonly int vectors;

    private LinearStretch(ref readonly PixelView source, int* lefts, int* rights, float* weights, int vectors)
    {
        this.source = ref source;
        this.lefts = lefts;
        this.rights = rights;
        this.weights = weights;
        this.vectors = vectors;
    }

    public static void Run(PixelView source, PixelView destination, AxisMap columns, AxisMap rows, PixelBox written)
    {
        int* lefts = stackalloc int[StripWidth], rights = stackalloc int[StripWidth];
        float* weights = stackalloc float[StripWidth];
        for (int x = written.Left; x < written.Right; x += StripWidth)
        {
            // The map clamps to the source, so the lanes past the strip's end have texels to read too.
            int count = Math.Min(StripWidth, written.Right - x), vectors = TexelRuns.VectorsFor(count);
            for (int i = 0; i < vectors * Lane.Count; i++)
            {
                (int left, int right, weights[i]) = columns.Neighbours(x + i);
                lefts[i] = left * source.PixelStride;
                rights[i] = right * source.PixelStride;
            }
            var strip = new LinearStretch(in source, lefts, rights, weights, vectors);
            strip.Write(destination, rows, written with { Left = x, Right = x + count });
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Mix(Wide4* from, Wide4* to, Vector<float> weight, Wide4* result)
    {
        result->X = Lane.MultiplyAdd(to->X - from->X, weight, from->X);
        result->Y = Lane.MultiplyAdd(to->Y - from->Y, weight, from->Y);
        result->Z = Lane.MultiplyAdd(to->Z - from->Z, weight, from->Z);
        result->W = Lane.MultiplyAdd(to->W - from->W, weight, from->W);
    }

    private void Write(in PixelView destination, AxisMap rows, PixelBox strip)
    {
        Wide4* lower = stackalloc Wide4[vectors], upper = stackalloc Wide4[vectors], colors = stackalloc Wide4[vectors];
        Swizzle toDestination = source.Content.Returned().Then(destination.Content.Stored());
        TexelCodec* codec = destination.Codec;
        int lowerRow = -1, upperRow = -1;
        for (int y = strip.Bottom; y < strip.Top; y++)
        {
            (int below, int above, float weight) = rows.Neighbours(y);
            bool hasMovedByOne = below != lowerRow && (below == upperRow || above == lowerRow);
            if (hasMovedByOne)
            {
                Wide4* formerLower = lower;
                lower = upper;
                upper = formerLower;
                (lowerRow, upperRow) = (upperRow, lowerRow);
            }
            if (below != lowerRow)
                StretchRow(below, lower);
            if (above != upperRow)
                StretchRow(above, upper);
            lowerRow = below;
            upperRow = above;

            for (int i = 0; i < vectors; i++)
                Mix(lower + i, upper + i, Lane.All(weight), colors + i);
            toDestination.Apply(new Span<Wide4>(colors, vectors));
            TexelRuns.Encode(codec, new Span<Wide4>(colors, vectors), destination.Bytes(strip.Left, y, 0, strip.Width));
        }
    }

    private void StretchRow(int row, Wide4* results)
    {
        TexelBits* bits = stackalloc TexelBits[2 * vectors];
        Wide4* pairs = stackalloc Wide4[2 * vectors];
        int size = source.PixelStride;
        fixed (byte* texels = source.Row(row))
        {
            for (int i = 0; i < 2 * vectors; i++)
            {
                int* offsets = (i % 2 == 0 ? lefts : rights) + (i / 2 * Lane.Count);
                bits[i].Load(new QuadAddresses<byte>(texels, texels, offsets), size);
            }
        }
        source.Codec->Decode(bits, pairs, 2 * vectors);
        for (int i = 0; i < vectors; i++)
            Mix(pairs + (2 * i), pairs + (2 * i) + 1, Vector.Load(weights + (i * Lane.Count)), results + i);
    }
}
