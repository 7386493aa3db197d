using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;

namespace GlSoft.Renderer.Sampling;

/// <summary>
/// Filters texels of one size for <see cref="ByteFetching"/>. A row of a footprint is the 64 bits from each lane's left texel on.
/// Only the channels that are stored are filtered, and the colour is filled in afterwards.
/// </summary>
internal unsafe interface IByteTexels
{
    /// <summary>Takes the 32 bits from each lane's texel on.</summary>
    static abstract ByteColor Nearest(NarrowLayout* layout, Vector<int> texels);

    static abstract ByteColor Bilinear(NarrowLayout* layout, TexelRow lower, TexelRow upper, Vector<short> across, Vector<short> up);
}

/// <summary>64 bits for each lane, a quad in each vector, as <see cref="Gather.Pairs"/> loads them.</summary>
internal readonly struct TexelRow(Vector<int> firstQuad, Vector<int> lastQuad)
{
    /// <summary>This is the left texel where a texel has four bytes, and holds both where it has fewer.</summary>
    public Vector<int> FirstWord
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Lane.Evens(firstQuad, lastQuad);
    }

    public Vector<int> SecondWord
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Lane.Odds(firstQuad, lastQuad);
    }
}

internal readonly unsafe struct Bgra8Texels : IByteTexels
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Nearest(NarrowLayout* layout, Vector<int> texels) => ByteColor.FromBgra8(texels);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Bilinear(NarrowLayout* layout, TexelRow lower, TexelRow upper, Vector<short> across, Vector<short> up) =>
        ByteColor.Mix(MixAcross(lower, across), MixAcross(upper, across), up);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor MixAcross(TexelRow row, Vector<short> fraction) =>
        ByteColor.Mix(ByteColor.FromBgra8(row.FirstWord), ByteColor.FromBgra8(row.SecondWord), fraction);
}

internal readonly unsafe struct OneByteTexels : IByteTexels
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Nearest(NarrowLayout* layout, Vector<int> texels) => layout->Arrange(Shorts.SpreadLow(texels));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Bilinear(NarrowLayout* layout, TexelRow lowerRow, TexelRow upperRow, Vector<short> across, Vector<short> up)
    {
        Vector<int> lower = lowerRow.FirstWord, upper = upperRow.FirstWord;
        Vector<short> left = Shorts.Mix(TexelPairs.EvenBytes(lower), TexelPairs.EvenBytes(upper), up);
        Vector<short> right = Shorts.Mix(TexelPairs.OddBytes(lower), TexelPairs.OddBytes(upper), up);
        return layout->Arrange(Shorts.SpreadLow(Vector.AsVectorInt32(Shorts.Mix(left, right, across))));
    }
}

internal readonly unsafe struct TwoByteTexels : IByteTexels
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Nearest(NarrowLayout* layout, Vector<int> texels)
    {
        Vector<short> texel = Shorts.SpreadLow(texels);
        return layout->Arrange(texel, texel >>> 8);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Bilinear(NarrowLayout* layout, TexelRow lowerRow, TexelRow upperRow, Vector<short> across, Vector<short> up)
    {
        Vector<int> lower = lowerRow.FirstWord, upper = upperRow.FirstWord;
        Vector<short> firsts = Shorts.Mix(TexelPairs.EvenBytes(lower), TexelPairs.EvenBytes(upper), up);
        Vector<short> seconds = Shorts.Mix(TexelPairs.OddBytes(lower), TexelPairs.OddBytes(upper), up);
        Vector<short> both = TexelPairs.MixAcross(firsts, seconds, across);
        return layout->Arrange(Shorts.SpreadLow(Vector.AsVectorInt32(both)), Shorts.SpreadHigh(both));
    }
}

internal readonly unsafe struct PackedTexels : IByteTexels
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Nearest(NarrowLayout* layout, Vector<int> texels) => new(
        TexelPairs.Lefts(Expand(layout->Blue, texels), Expand(layout->Red, texels)),
        TexelPairs.Lefts(Expand(layout->Green, texels), Expand(layout->Alpha, texels)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Bilinear(NarrowLayout* layout, TexelRow lowerRow, TexelRow upperRow, Vector<short> across, Vector<short> up)
    {
        Vector<int> lower = lowerRow.FirstWord, upper = upperRow.FirstWord;
        Vector<short> blue = MixUp(layout->Blue, lower, upper, up), red = MixUp(layout->Red, lower, upper, up);
        Vector<short> green = MixUp(layout->Green, lower, upper, up), alpha = MixUp(layout->Alpha, lower, upper, up);
        return new(TexelPairs.MixAcross(blue, red, across), TexelPairs.MixAcross(green, alpha, across));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<short> MixUp(in ShortField field, Vector<int> lower, Vector<int> upper, Vector<short> up) =>
        Shorts.Mix(Expand(field, lower), Expand(field, upper), up);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<short> Expand(in ShortField field, Vector<int> texels) =>
        Vector.AsVectorInt16(field.Expand(Vector.AsVectorUInt16(texels)));
}

/// <summary>Works on lanes that hold one channel of a left texel in their low 16 bits, and of a right texel in their high 16.</summary>
internal static class TexelPairs
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<short> EvenBytes(Vector<int> row) => Vector.AsVectorInt16(row) & Shorts.All(0xFF);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<short> OddBytes(Vector<int> row) => Vector.AsVectorInt16(row) >>> 8;

    /// <summary>Puts two channels of the left texel side by side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<short> Lefts(Vector<short> first, Vector<short> second) =>
        Shorts.Join(first, Vector.AsVectorInt16(Vector.AsVectorInt32(second) << 16));

    /// <summary>Filters two channels from left to right at once, and returns them side by side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<short> MixAcross(Vector<short> first, Vector<short> second, Vector<short> fraction)
    {
        Vector<short> rights = Shorts.Join(Vector.AsVectorInt16(Vector.AsVectorInt32(first) >>> 16), second);
        return Shorts.Mix(Lefts(first, second), rights, fraction);
    }
}
