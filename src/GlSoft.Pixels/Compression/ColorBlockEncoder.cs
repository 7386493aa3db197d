using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Pixels.Compression;

/// <summary>
/// Finds the 64 bits of colour of S3TC blocks, one in each lane. The end colours start at the extremes of the texels' principal
/// axis, and move by least squares for as long as that lowers the error. Sums are fused only where they are exact, so that
/// every processor finds the same blocks.
/// </summary>
[SkipLocalsInit]
internal readonly ref struct ColorBlockEncoder
{
    private const int Refinements = 2;
    private const int PowerIterations = 4;

    /// <summary>The colour of each texel, and whether it is opaque. A transparent texel is black.</summary>
    private readonly ReadOnlySpan<Wide3> colors;
    private readonly ReadOnlySpan<Vector<int>> opaque;

    /// <summary>The blocks without a transparent texel, which needs the fourth code.</summary>
    private readonly Vector<int> hasFour = Vector<int>.AllBitsSet;
    private readonly Wide3 mean;

    private ColorBlockEncoder(ReadOnlySpan<Wide3> colors, ReadOnlySpan<Vector<int>> opaque)
    {
        this.colors = colors;
        this.opaque = opaque;

        // A true mask is -1, so subtracting it counts.
        Wide3 sum = default;
        Vector<int> count = default;
        for (int i = 0; i < colors.Length; i++)
        {
            sum += colors[i];
            count -= opaque[i];
            hasFour &= opaque[i];
        }
        mean = sum * (Vector<float>.One / Lane.Max(Lane.ToFloat(count), Vector<float>.One));
    }

    private static Wide3 Levels => new(Lane.All(31f), Lane.All(63f), Lane.All(31f));

    /// <param name="texels">Sixteen Bgra8 texels.</param>
    /// <param name="hasCutouts">Whether texels whose alpha is below one half become transparent.</param>
    public static BlockHalf Encode(ReadOnlySpan<Vector<int>> texels, bool hasCutouts)
    {
        Span<Wide3> colors = stackalloc Wide3[BlockFormats.Texels];
        Span<Vector<int>> opaque = stackalloc Vector<int>[BlockFormats.Texels];
        for (int i = 0; i < texels.Length; i++)
        {
            opaque[i] = hasCutouts ? texels[i] >> 31 : Vector<int>.AllBitsSet;
            Vector<int> texel = texels[i] & opaque[i];
            colors[i] = new Wide3(Field(texel, 16, 255), Field(texel, 8, 255), Field(texel, 0, 255));
        }
        return new ColorBlockEncoder(colors, opaque).BestFit();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Field(Vector<int> bits, int shift, int mask) => Lane.ToFloat((bits >> shift) & Lane.All(mask));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> UnfusedDot(Wide3 a, Wide3 b) => (a.X * b.X) + (a.Y * b.Y) + (a.Z * b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide3 Round(Wide3 value) =>
        new(Lane.ToFloat(Lane.Round(value.X)), Lane.ToFloat(Lane.Round(value.Y)), Lane.ToFloat(Lane.Round(value.Z)));

    private static Vector<int> Quantize(Wide3 color) => Pack(color * Levels * Lane.All(1f / 255));

    private static Vector<int> Pack(Wide3 levels) => (Lane.Round(Lane.Clamp(levels.X, default, Levels.X)) << 11)
        | (Lane.Round(Lane.Clamp(levels.Y, default, Levels.Y)) << 5) | Lane.Round(Lane.Clamp(levels.Z, default, Levels.Z));

    private static Wide3 Expand(Vector<int> packed) =>
        Round(new Wide3(Field(packed, 11, 31) * (255f / 31), Field(packed, 5, 63) * (255f / 63), Field(packed, 0, 31) * (255f / 31)));

    /// <summary>Ends for a block of one colour, which the point a third of the way between them hits more finely than 5:6:5 can.</summary>
    private static (Vector<int> First, Vector<int> Second) Straddle(Wide3 color)
    {
        Wide3 thirds = Round(color * Levels * Lane.All(3f / 255)), first = Round(thirds * Lane.All(1f / 3));
        return (Pack(first), Pack(thirds - first - first));
    }

    private BlockHalf BestFit()
    {
        (Wide3 low, Wide3 high) = Extremes();
        (BlockHalf best, Vector<int> leastError) = Match(Quantize(high), Quantize(low));
        Vector<int> isImproving = Vector.GreaterThan(leastError, Vector<int>.Zero);
        for (int i = 0; i < Refinements && Lane.Any(isImproving); i++)
        {
            (Vector<int> first, Vector<int> second) = Refine(best);
            (BlockHalf refined, Vector<int> error) = Match(first, second);
            isImproving = Vector.LessThan(error, leastError);
            best = new BlockHalf(Lane.Select(isImproving, refined.Low, best.Low), Lane.Select(isImproving, refined.High, best.High));
            leastError = Vector.Min(error, leastError);
        }
        return best;
    }

    private (Wide3 Low, Wide3 High) Extremes()
    {
        Wide3 axis = PrincipalAxis(), low = default, high = default;
        Vector<float> least = Lane.All(float.MaxValue), most = -least;
        for (int i = 0; i < colors.Length; i++)
        {
            Vector<float> along = UnfusedDot(colors[i], axis);
            Vector<int> isLower = opaque[i] & Vector.LessThan(along, least), isHigher = opaque[i] & Vector.GreaterThan(along, most);
            least = Lane.Select(isLower, along, least);
            low = Wide3.Select(isLower, colors[i], low);
            most = Lane.Select(isHigher, along, most);
            high = Wide3.Select(isHigher, colors[i], high);
        }
        return (low, high);
    }

    private Wide3 PrincipalAxis()
    {
        Wide3 red = default, green = default, blue = default;
        for (int i = 0; i < colors.Length; i++)
        {
            Wide3 offset = (colors[i] - mean) * Lane.Where(opaque[i], Vector<float>.One);
            red += offset * offset.X;
            green += offset * offset.Y;
            blue += offset * offset.Z;
        }

        // The covariance's row of most variance cannot be zero unless all are, as a fixed first guess can become.
        Wide3 greenOrBlue = Wide3.Select(Vector.GreaterThanOrEqual(green.Y, blue.Z), green, blue);
        Wide3 axis = Wide3.Select(Vector.GreaterThanOrEqual(red.X, Lane.Max(green.Y, blue.Z)), red, greenOrBlue);

        // No eigenvalue exceeds the trace, and the largest is at least a third of it, so the axis stays within range.
        Vector<float> scale = Vector<float>.One / Lane.Max(red.X + green.Y + blue.Z, Vector<float>.One);
        for (int i = 0; i < PowerIterations; i++)
            axis = ((red * axis.X) + (green * axis.Y) + (blue * axis.Z)) * scale;
        return axis;
    }

    /// <summary>Gives each colour its nearest code. The order of the ends tells a decoder whether there are four colours.</summary>
    private (BlockHalf Bits, Vector<int> Error) Match(Vector<int> one, Vector<int> other)
    {
        Vector<int> first = Lane.Select(hasFour, Vector.Max(one, other), Vector.Min(one, other)), second = one + other - first;
        Wide3 a = Expand(first), b = Expand(second), half = Round(((a + b) * Lane.All(0.5f)) + Wide3.All(new Vector4(0.25f)));
        Wide3 c = Wide3.Select(hasFour, Round((a + a + b) * Lane.All(1f / 3)), half);
        Wide3 d = Wide3.Select(hasFour, Round((a + b + b) * Lane.All(1f / 3)), half);

        Vector<int> codes = default, error = default;
        for (int i = colors.Length - 1; i >= 0; i--)
        {
            Wide3 color = colors[i];
            Vector<float> nearerEnd = Lane.Min(Key(a - color, 0), Key(b - color, 1));
            Vector<float> nearest = Lane.Min(nearerEnd, Lane.Min(Key(c - color, 2), Key(d - color, 3)));
            Vector<int> key = Lane.Truncate(nearest * 4);
            codes = (codes << 2) | ((key | ~opaque[i]) & Lane.All(3));
            error += (key >> 2) & opaque[i];
        }
        return (new BlockHalf(first | (second << 16), codes), error);

        // The code is the fraction of the squared distance, so that a minimum finds both. Floats hold these exactly.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Vector<float> Key(Wide3 offset, int code) => Wide3.Dot(offset, offset) + Lane.All(code / 4f);
    }

    /// <summary>The ends that best reproduce the colours, given their codes.</summary>
    private (Vector<int> First, Vector<int> Second) Refine(in BlockHalf fit)
    {
        // The shares of the ends in each code are counted in sixths, so that the sums are exact.
        Vector<float> six = Lane.All(6f), third = Lane.Select(hasFour, Lane.All(4f), Lane.All(3f));
        Vector<float> aa = default, ab = default, bb = default;
        Wide3 towardFirst = default, towardSecond = default;
        Vector<int> codes = fit.High;
        for (int i = 0; i < colors.Length; i++, codes >>= 2)
        {
            // A code's high bit says that it lies between the ends, and its low bit that it is nearer the second.
            Vector<int> isBetween = (codes << 30) >> 31, isNearSecond = (codes << 31) >> 31;
            Vector<float> nearerShare = Lane.Select(isBetween, third, six);
            Vector<float> share = Lane.Select(isNearSecond, six - nearerShare, nearerShare);
            Vector<float> a = Lane.Where(opaque[i], share), b = Lane.Where(opaque[i], six - share);
            aa = Lane.MultiplyAdd(a, a, aa);
            ab = Lane.MultiplyAdd(a, b, ab);
            bb = Lane.MultiplyAdd(b, b, bb);
            towardFirst = Wide3.MultiplyAdd(colors[i], a, towardFirst);
            towardSecond = Wide3.MultiplyAdd(colors[i], b, towardSecond);
        }

        // The determinant is zero where all the texels have one code.
        Vector<float> determinant = (aa * bb) - (ab * ab), scale = six / Lane.Max(determinant, Vector<float>.One);
        Vector<int> isFlat = Vector.Equals(determinant, Vector<float>.Zero);
        (Vector<int> first, Vector<int> second) = Straddle(mean);
        return (Lane.Select(isFlat, first, Quantize(((towardFirst * bb) - (towardSecond * ab)) * scale)),
            Lane.Select(isFlat, second, Quantize(((towardSecond * aa) - (towardFirst * ab)) * scale)));
    }
}
