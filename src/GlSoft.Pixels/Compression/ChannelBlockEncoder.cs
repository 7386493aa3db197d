using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Pixels.Compression;

/// <summary>
/// Finds the 64 bits that hold one channel of a block: the alpha of DXT3 and DXT5, and each channel of RGTC. It is given the
/// sixteen values as whole numbers, with a block in each lane.
/// </summary>
[SkipLocalsInit]
internal static class ChannelBlockEncoder
{
    private const int Codes = 8, CodeBits = 3;

    /// <summary>Rounds each value from 0 to 255 to four bits, as DXT3 does.</summary>
    public static BlockHalf Explicit(ReadOnlySpan<Vector<float>> values)
    {
        Vector<int> low = default, high = default;
        for (int i = 0; i < 8; i++)
        {
            low |= Lane.Round(values[i] * (1f / 17)) << (4 * i);
            high |= Lane.Round(values[i + 8] * (1f / 17)) << (4 * i);
        }
        return new BlockHalf(low, high);
    }

    /// <summary>
    /// Tries eight steps over the whole of the values' range, and then six steps over those values that are not exactly
    /// <paramref name="lowest"/> or <paramref name="highest"/>, which have codes of their own in that mode.
    /// </summary>
    public static BlockHalf Interpolated(ReadOnlySpan<Vector<float>> values, float lowest, float highest)
    {
        Vector<float> bottom = Lane.All(lowest), top = Lane.All(highest);
        Vector<float> least = top, most = bottom, leastBetween = top, mostBetween = bottom;
        foreach (Vector<float> value in values)
        {
            least = Lane.Min(least, value);
            most = Lane.Max(most, value);
            leastBetween = Lane.Min(leastBetween, Lane.Select(Vector.Equals(value, bottom), top, value));
            mostBetween = Lane.Max(mostBetween, Lane.Select(Vector.Equals(value, top), bottom, value));
        }

        (BlockHalf eight, Vector<int> error) = Fit(values, most, least, bottom, top);
        Vector<int> hasExtremes = Vector.Equals(least, bottom) | Vector.Equals(most, top);
        if (!Lane.Any(hasExtremes & Vector.GreaterThan(error, Vector<int>.Zero)))
            return eight;
        (BlockHalf six, Vector<int> otherError) = Fit(values, leastBetween, mostBetween, bottom, top);
        Vector<int> isBetter = hasExtremes & Vector.LessThan(otherError, error);
        return new BlockHalf(Lane.Select(isBetter, six.Low, eight.Low), Lane.Select(isBetter, six.High, eight.High));
    }

    /// <summary>Gives each value its nearest code. The order of the two ends tells a decoder whether there are eight steps.</summary>
    private static (BlockHalf Bits, Vector<int> Error) Fit(
        ReadOnlySpan<Vector<float>> values, Vector<float> first, Vector<float> second, Vector<float> bottom, Vector<float> top)
    {
        Vector<int> hasEight = Vector.GreaterThan(first, second);
        Vector<float> step = (second - first) / Lane.Select(hasEight, Lane.All(7f), Lane.All(5f));
        Span<Vector<float>> palette = stackalloc Vector<float>[Codes];
        palette[0] = first;
        palette[1] = second;
        for (int code = 2; code < Codes; code++)
            palette[code] = Lane.ToFloat(Lane.Round(first + (step * (code - 1))));
        palette[6] = Lane.Select(hasEight, palette[6], bottom);
        palette[7] = Lane.Select(hasEight, palette[7], top);

        Vector<int> lowCodes = default, highCodes = default, error = default;
        for (int i = 0; i < values.Length; i++)
        {
            Vector<int> nearest = FindNearest(palette, values[i]);
            Vector<int> placedCode = (nearest & Lane.All(Codes - 1)) << (CodeBits * (i % 8));
            if (i < 8)
                lowCodes |= placedCode;
            else
                highCodes |= placedCode;
            error += nearest >> CodeBits;
        }
        Vector<int> lowByte = Lane.All(0xFF);
        Vector<int> ends = (Lane.Truncate(first) & lowByte) | ((Lane.Truncate(second) & lowByte) << 8);
        return (new BlockHalf(ends | (lowCodes << 16), (lowCodes >> 16) | (highCodes << 8)), error);
    }

    /// <summary>Returns the squared distance to the nearest entry, above the three bits of that entry's code.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> FindNearest(ReadOnlySpan<Vector<float>> palette, Vector<float> value)
    {
        // The code is added to the distance as a fraction, so that one minimum finds both. Floats hold these sums exactly.
        Vector<float> nearest = Lane.All(float.MaxValue), fraction = default;
        foreach (Vector<float> entry in palette)
        {
            nearest = Lane.Min(nearest, Lane.MultiplyAdd(entry - value, entry - value, fraction));
            fraction += Lane.All(1f / Codes);
        }
        return Lane.Truncate(nearest * Codes);
    }
}
