using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Pixels.Compression;

/// <summary>Finds the 64 bits of alpha of S3TC blocks, given each of their sixteen Bgra8 texels with a block in each lane.</summary>
[SkipLocalsInit]
internal static class AlphaBlockEncoder
{
    /// <summary>DXT3's, which has four bits for each texel.</summary>
    public static BlockHalf Explicit(ReadOnlySpan<Vector<int>> texels)
    {
        Vector<int> low = default, high = default;
        for (int i = 0; i < 8; i++)
        {
            low |= Lane.Round(AlphaOf(texels[i]) * (1f / 17)) << (4 * i);
            high |= Lane.Round(AlphaOf(texels[i + 8]) * (1f / 17)) << (4 * i);
        }
        return new BlockHalf(low, high);
    }

    /// <summary>DXT5's. It tries eight steps over the whole range, and six over what lies between the exact 0 and 255.</summary>
    public static BlockHalf Interpolated(ReadOnlySpan<Vector<int>> texels)
    {
        Vector<float> opaque = Lane.All(255f), least = opaque, most = default, leastBetween = opaque, mostBetween = default;
        foreach (Vector<int> texel in texels)
        {
            Vector<float> alpha = AlphaOf(texel);
            (least, most) = (Lane.Min(least, alpha), Lane.Max(most, alpha));
            leastBetween = Lane.Min(leastBetween, Lane.Select(Vector.Equals(alpha, Vector<float>.Zero), opaque, alpha));
            mostBetween = Lane.Max(mostBetween, Lane.Where(Vector.LessThan(alpha, opaque), alpha));
        }

        (BlockHalf eight, Vector<int> error) = Fit(texels, most, least);
        Vector<int> hasExtremes = Vector.Equals(least, Vector<float>.Zero) | Vector.Equals(most, opaque);
        if (!Lane.Any(hasExtremes & Vector.GreaterThan(error, Vector<int>.Zero)))
            return eight;
        (BlockHalf six, Vector<int> otherError) = Fit(texels, leastBetween, mostBetween);
        Vector<int> isBetter = hasExtremes & Vector.LessThan(otherError, error);
        return new BlockHalf(Lane.Select(isBetter, six.Low, eight.Low), Lane.Select(isBetter, six.High, eight.High));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> AlphaOf(Vector<int> texels) => Lane.ToFloat(texels >>> 24);

    /// <summary>Gives each alpha its nearest code. The order of the ends tells a decoder whether there are eight steps.</summary>
    private static (BlockHalf Bits, Vector<int> Error) Fit(ReadOnlySpan<Vector<int>> texels, Vector<float> first, Vector<float> second)
    {
        Vector<int> hasEight = Vector.GreaterThan(first, second);
        Vector<float> step = (second - first) / Lane.Select(hasEight, Lane.All(7f), Lane.All(5f));
        Span<Vector<float>> palette = stackalloc Vector<float>[8];
        (palette[0], palette[1]) = (first, second);
        for (int code = 2; code < palette.Length; code++)
            palette[code] = Lane.ToFloat(Lane.Round(first + (step * (code - 1))));
        (palette[6], palette[7]) = (Lane.Where(hasEight, palette[6]), Lane.Select(hasEight, palette[7], Lane.All(255f)));

        Vector<int> lowCodes = default, highCodes = default, error = default;
        for (int i = 0; i < texels.Length; i++)
        {
            // The code is the fraction of the squared distance, so that a minimum finds both. Floats hold these exactly.
            Vector<float> alpha = AlphaOf(texels[i]), nearest = Lane.All(float.MaxValue), eighths = default;
            foreach (Vector<float> entry in palette)
            {
                nearest = Lane.Min(nearest, Lane.MultiplyAdd(entry - alpha, entry - alpha, eighths));
                eighths += Lane.All(0.125f);
            }
            Vector<int> key = Lane.Truncate(nearest * 8), code = (key & Lane.All(7)) << (3 * (i % 8));
            (lowCodes, highCodes) = i < 8 ? (lowCodes | code, highCodes) : (lowCodes, highCodes | code);
            error += key >> 3;
        }
        Vector<int> ends = Lane.Truncate(first) | (Lane.Truncate(second) << 8);
        return (new BlockHalf(ends | (lowCodes << 16), (lowCodes >> 16) | (highCodes << 8)), error);
    }
}
