using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;

namespace GlSoft.Renderer.Sampling;

/// <summary>
/// Filters texels of one <see cref="NarrowKind"/>. Each lane of a row holds a footprint's left texel in its lowest bytes, and the
/// right one after it. Only the channels that are stored are filtered, and the colour is filled in afterwards.
/// </summary>
internal unsafe interface INarrowTexels
{
    static abstract ByteColor Nearest(NarrowLayout* layout, Vector<int> row);

    static abstract ByteColor Bilinear(NarrowLayout* layout, Vector<int> lower, Vector<int> upper, Vector<short> across, Vector<short> up);
}

internal readonly unsafe struct OneByteTexels : INarrowTexels
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Nearest(NarrowLayout* layout, Vector<int> row) => layout->Arrange(Words.SpreadLow(row));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Bilinear(NarrowLayout* layout, Vector<int> lower, Vector<int> upper, Vector<short> across, Vector<short> up)
    {
        Vector<short> left = Words.Mix(TexelPairs.EvenBytes(lower), TexelPairs.EvenBytes(upper), up);
        Vector<short> right = Words.Mix(TexelPairs.OddBytes(lower), TexelPairs.OddBytes(upper), up);
        return layout->Arrange(Words.SpreadLow(Vector.AsVectorInt32(Words.Mix(left, right, across))));
    }
}

internal readonly unsafe struct TwoByteTexels : INarrowTexels
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Nearest(NarrowLayout* layout, Vector<int> row)
    {
        Vector<short> texel = Words.SpreadLow(row);
        return layout->Arrange(texel, texel >>> 8);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Bilinear(NarrowLayout* layout, Vector<int> lower, Vector<int> upper, Vector<short> across, Vector<short> up)
    {
        Vector<short> firsts = Words.Mix(TexelPairs.EvenBytes(lower), TexelPairs.EvenBytes(upper), up);
        Vector<short> seconds = Words.Mix(TexelPairs.OddBytes(lower), TexelPairs.OddBytes(upper), up);
        Vector<short> both = TexelPairs.MixAcross(firsts, seconds, across);
        return layout->Arrange(Words.SpreadLow(Vector.AsVectorInt32(both)), Words.SpreadHigh(both));
    }
}

internal readonly unsafe struct PackedTexels : INarrowTexels
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Nearest(NarrowLayout* layout, Vector<int> row) => new(
        TexelPairs.Lefts(Expand(layout->Blue, row), Expand(layout->Red, row)),
        TexelPairs.Lefts(Expand(layout->Green, row), Expand(layout->Alpha, row)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Bilinear(NarrowLayout* layout, Vector<int> lower, Vector<int> upper, Vector<short> across, Vector<short> up) => new(
        TexelPairs.MixAcross(MixUp(layout->Blue, lower, upper, up), MixUp(layout->Red, lower, upper, up), across),
        TexelPairs.MixAcross(MixUp(layout->Green, lower, upper, up), MixUp(layout->Alpha, lower, upper, up), across));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<short> MixUp(in ShortField field, Vector<int> lower, Vector<int> upper, Vector<short> up) =>
        Words.Mix(Expand(field, lower), Expand(field, upper), up);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<short> Expand(in ShortField field, Vector<int> row) => Vector.AsVectorInt16(field.Expand(Vector.AsVectorUInt16(row)));
}

/// <summary>Works on lanes that hold one channel of a left texel in their low 16 bits, and of a right texel in their high 16.</summary>
internal static class TexelPairs
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<short> EvenBytes(Vector<int> row) => Vector.AsVectorInt16(row) & Words.All(0xFF);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<short> OddBytes(Vector<int> row) => Vector.AsVectorInt16(row) >>> 8;

    /// <summary>Puts two channels of the left texel side by side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<short> Lefts(Vector<short> first, Vector<short> second) =>
        Words.Join(first, Vector.AsVectorInt16(Vector.AsVectorInt32(second) << 16));

    /// <summary>Filters two channels from left to right at once, and returns them side by side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<short> MixAcross(Vector<short> first, Vector<short> second, Vector<short> fraction)
    {
        Vector<short> rights = Words.Join(Vector.AsVectorInt16(Vector.AsVectorInt32(first) >>> 16), second);
        return Words.Mix(Lefts(first, second), rights, fraction);
    }
}
