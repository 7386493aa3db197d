using System.Numerics;
using GlSoft.Pixels.Rows;

namespace GlSoft.Pixels.Transfer;

/// <summary>In the order of OpenGL 1.5, table 3.3.</summary>
public enum PixelMap : byte
{
    IndexToIndex,
    StencilToStencil,
    IndexToRed,
    IndexToGreen,
    IndexToBlue,
    IndexToAlpha,
    RedToRed,
    GreenToGreen,
    BlueToBlue,
    AlphaToAlpha,
}

/// <summary>The ten lookup tables of OpenGL 1.5, section 3.6.3. Entries are doubles, which hold any 32-bit index.</summary>
public sealed class PixelMaps
{
    public const int LargestSize = 65536;

    private readonly double[]?[] maps = new double[10][];

    private static ReadOnlySpan<double> InitialMap => [0];

    public ReadOnlySpan<double> this[PixelMap map] => maps[(int)map] is { } entries ? entries : InitialMap;

    public static bool TakesIndices(PixelMap map) => map < PixelMap.RedToRed;

    public static bool GivesIndices(PixelMap map) => map < PixelMap.IndexToRed;

    /// <summary>Returns the entries to fill in. A map that takes indices needs a power of two.</summary>
    public Span<double> Resize(PixelMap map, int size) =>
        maps[(int)map]?.Length == size ? maps[(int)map] : maps[(int)map] = new double[size];

    internal void MapColors(Span<Vector4> colors)
    {
        ReadOnlySpan<double> red = this[PixelMap.RedToRed], green = this[PixelMap.GreenToGreen];
        ReadOnlySpan<double> blue = this[PixelMap.BlueToBlue], alpha = this[PixelMap.AlphaToAlpha];
        Vector4 last = new Vector4(red.Length, green.Length, blue.Length, alpha.Length) - Vector4.One;
        foreach (ref Vector4 color in colors)
        {
            var at = ColorRows.NearestEntries(color, last);
            color = new Vector4((float)red[at[0]], (float)green[at[1]], (float)blue[at[2]], (float)alpha[at[3]]);
        }
    }

    internal void MapIndices(PixelMap map, Span<double> indices)
    {
        ReadOnlySpan<double> entries = this[map];
        foreach (ref double index in indices)
            index = At(entries, Nearest(index));
    }

    internal void MapIndicesToColors(ReadOnlySpan<double> indices, Span<Vector4> colors)
    {
        ReadOnlySpan<double> red = this[PixelMap.IndexToRed], green = this[PixelMap.IndexToGreen];
        ReadOnlySpan<double> blue = this[PixelMap.IndexToBlue], alpha = this[PixelMap.IndexToAlpha];
        for (int i = 0; i < indices.Length; i++)
        {
            int index = Nearest(indices[i]);
            colors[i] = new Vector4((float)At(red, index), (float)At(green, index), (float)At(blue, index), (float)At(alpha, index));
        }
    }

    private static int Nearest(double index) => (int)ScalarRows.WholePart(index + 0.5);

    private static double At(ReadOnlySpan<double> entries, int index) => entries[index & (entries.Length - 1)];
}
