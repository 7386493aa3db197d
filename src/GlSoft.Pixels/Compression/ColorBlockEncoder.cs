using System.Numerics;

namespace GlSoft.Pixels.Compression;

/// <summary>
/// Finds the 64 bits of colour of an S3TC block. The end colours start at the extremes of the texels' principal axis, and
/// move by least squares for as long as that lowers the error.
/// </summary>
internal static class ColorBlockEncoder
{
    private const int Refinements = 2;
    private const int PowerIterations = 4;
    private const int TransparentCode = 3;

    private static Vector3 Levels => new(31, 63, 31);

    /// <param name="texels">Sixteen Bgra8 texels.</param>
    /// <param name="hasCutouts">Whether texels whose alpha is below one half become transparent.</param>
    public static ulong Encode(ReadOnlySpan<uint> texels, bool hasCutouts)
    {
        Span<Vector3> colors = stackalloc Vector3[BlockFormats.Texels];
        int count = 0, transparent = 0;
        for (int i = 0; i < texels.Length; i++)
        {
            if (hasCutouts && texels[i] < 0x80000000)
                transparent |= 1 << i;
            else
                colors[count++] = ToVector(texels[i]);
        }
        Fit fit = count == 0 ? default : BestFit(colors[..count], hasFour: transparent == 0);

        ulong bits = fit.First | ((ulong)fit.Second << 16);
        for (int i = 0, next = 0; i < texels.Length; i++)
            bits |= (ulong)((transparent & (1 << i)) != 0 ? TransparentCode : fit.Code(next++)) << (32 + (2 * i));
        return bits;
    }

    private static Fit BestFit(ReadOnlySpan<Vector3> colors, bool hasFour)
    {
        (Vector3 low, Vector3 high) = Extremes(colors);
        Fit best = Match(colors, Quantize(high), Quantize(low), hasFour);
        for (int i = 0; i < Refinements && best.Error > 0; i++)
        {
            (ushort first, ushort second) = Refine(colors, best, hasFour);
            Fit refined = Match(colors, first, second, hasFour);
            if (refined.Error >= best.Error)
                break;
            best = refined;
        }
        return best;
    }

    private static (Vector3 Low, Vector3 High) Extremes(ReadOnlySpan<Vector3> colors)
    {
        Vector3 axis = PrincipalAxis(colors), low = colors[0], high = low;
        float least = float.MaxValue, most = float.MinValue;
        foreach (Vector3 color in colors)
        {
            float along = Vector3.Dot(color, axis);
            if (along < least)
                (least, low) = (along, color);
            if (along > most)
                (most, high) = (along, color);
        }
        return (low, high);
    }

    private static Vector3 PrincipalAxis(ReadOnlySpan<Vector3> colors)
    {
        Vector3 mean = Mean(colors), red = default, green = default, blue = default;
        foreach (Vector3 color in colors)
        {
            Vector3 offset = color - mean;
            red += offset * offset.X;
            green += offset * offset.Y;
            blue += offset * offset.Z;
        }

        // The covariance's row of most variance cannot be zero unless all are, as a fixed first guess can become.
        Vector3 axis = red.X >= green.Y && red.X >= blue.Z ? red : green.Y >= blue.Z ? green : blue;
        for (int i = 0; i < PowerIterations && axis != Vector3.Zero; i++)
        {
            axis = Vector3.Normalize(axis);
            axis = (red * axis.X) + (green * axis.Y) + (blue * axis.Z);
        }
        return axis;
    }

    private static Vector3 Mean(ReadOnlySpan<Vector3> colors)
    {
        Vector3 sum = default;
        foreach (Vector3 color in colors)
            sum += color;
        return sum / colors.Length;
    }

    /// <summary>Gives each colour its nearest code. The order of the ends tells a decoder whether there are four colours.</summary>
    private static Fit Match(ReadOnlySpan<Vector3> colors, ushort first, ushort second, bool hasFour)
    {
        if ((first > second) != hasFour)
            (first, second) = (second, first);
        Span<uint> palette = stackalloc uint[4];
        BlockPalettes.Colors(first, second, hasFour, palette);
        if (first <= second)
            palette[3] = palette[2];
        Vector4 reds = Channel(palette, 16), greens = Channel(palette, 8), blues = Channel(palette, 0);

        uint codes = 0;
        int error = 0;
        for (int i = 0; i < colors.Length; i++)
        {
            Vector4 red = reds - new Vector4(colors[i].X), green = greens - new Vector4(colors[i].Y),
                blue = blues - new Vector4(colors[i].Z);

            // The code rides in the low bits of the squared distance, so that a minimum finds both. Floats hold these exactly.
            Vector4 keys = (((red * red) + (green * green) + (blue * blue)) * 4) + new Vector4(0, 1, 2, 3);
            int best = (int)float.MinNative(float.MinNative(keys.X, keys.Y), float.MinNative(keys.Z, keys.W));
            codes |= (uint)(best & 3) << (2 * i);
            error += best >> 2;
        }
        return new Fit(first, second, codes, error);
    }

    /// <summary>The ends that best reproduce the colours, given their codes.</summary>
    private static (ushort First, ushort Second) Refine(ReadOnlySpan<Vector3> colors, Fit fit, bool hasFour)
    {
        ReadOnlySpan<float> sharesOfFirst = hasFour ? [1, 0, 2 / 3f, 1 / 3f] : [1, 0, 0.5f, 0];
        float aa = 0, ab = 0, bb = 0;
        Vector3 towardFirst = default, towardSecond = default;
        for (int i = 0; i < colors.Length; i++)
        {
            float a = sharesOfFirst[fit.Code(i)], b = 1 - a;
            (aa, ab, bb) = (aa + (a * a), ab + (a * b), bb + (b * b));
            towardFirst += colors[i] * a;
            towardSecond += colors[i] * b;
        }
        float determinant = (aa * bb) - (ab * ab);
        if (determinant < 0.01f)
            return hasFour ? Straddle(Mean(colors)) : (fit.First, fit.Second);
        return (Quantize(((towardFirst * bb) - (towardSecond * ab)) / determinant),
            Quantize(((towardSecond * aa) - (towardFirst * ab)) / determinant));
    }

    /// <summary>Ends for a block of one colour, which the point a third of the way between them hits more finely than 5:6:5 can.</summary>
    private static (ushort First, ushort Second) Straddle(Vector3 color)
    {
        Vector3 thirds = Vector3.Round(color * Levels * (3 / 255f));
        Vector3 first = Vector3.Round(thirds / 3);
        return (Pack(first), Pack(thirds - (2 * first)));
    }

    private static ushort Quantize(Vector3 color) => Pack(Vector3.Round(color * Levels / 255));

    private static ushort Pack(Vector3 levels)
    {
        levels = Vector3.Clamp(levels, Vector3.Zero, Levels);
        return (ushort)(((int)levels.X << 11) | ((int)levels.Y << 5) | (int)levels.Z);
    }

    private static Vector3 ToVector(uint texel) => new((byte)(texel >> 16), (byte)(texel >> 8), (byte)texel);

    private static Vector4 Channel(ReadOnlySpan<uint> palette, int shift) =>
        new((byte)(palette[0] >> shift), (byte)(palette[1] >> shift), (byte)(palette[2] >> shift), (byte)(palette[3] >> shift));

    private readonly record struct Fit(ushort First, ushort Second, uint Codes, int Error)
    {
        public int Code(int index) => (int)(Codes >> (2 * index)) & 3;
    }
}
