using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Renderer.Colors;

/// <summary>The fast precision: channels from 0 to 255 in 16-bit lanes, which leaves room for products.</summary>
internal struct ByteColor : IColor<ByteColor>
{
    public Vector<short> BlueRed, GreenAlpha;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ByteColor(Vector<short> blueRed, Vector<short> greenAlpha)
    {
        BlueRed = blueRed;
        GreenAlpha = greenAlpha;
    }

    private static Vector<short> One
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Words.All(255);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor All(in Vector4 color) => FromBgra8(Lane.All(Pack(color)));

    /// <summary>One colour as a Bgra8 texel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Pack(Vector4 color)
    {
        Vector128<float> ordered = Vector128.Shuffle(color.AsVector128(), Vector128.Create(2, 1, 0, 3));
        Vector128<int> whole = Simd128.Round(Simd128.Min(Vector128<float>.One, ordered) * 255f);
        Vector128<short> words = Simd128.PackToShorts(whole, whole);
        return Simd128.PackToBytes(words, words).AsInt32().ToScalar();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor FromBgra8(Vector<int> pixels) => new(Vector.AsVectorInt16(pixels) & One, Vector.AsVectorInt16(pixels) >>> 8);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> ToBgra8(ByteColor color) => Vector.AsVectorInt32(color.BlueRed | (color.GreenAlpha << 8));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor FromFloats(FloatColor color)
    {
        var (blueRed, greenAlpha) = Words.PairSaturated(Whole(color.Blue), Whole(color.Green), Whole(color.Red), Whole(color.Alpha));
        return Max(new(blueRed, greenAlpha), default);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor ToFloats(ByteColor color)
    {
        Vector<int> blueRed = Vector.AsVectorInt32(color.BlueRed), greenAlpha = Vector.AsVectorInt32(color.GreenAlpha), low = Lane.All(255);
        return new(Unit(blueRed >>> 16), Unit(greenAlpha & low), Unit(blueRed & low), Unit(greenAlpha >>> 16));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> QuantizeAlpha(ByteColor color, float one) => Vector.AsVectorInt32(color.GreenAlpha) >>> 16;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor operator +(ByteColor a, ByteColor b) => new(a.BlueRed + b.BlueRed, a.GreenAlpha + b.GreenAlpha);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor operator -(ByteColor a, ByteColor b) => new(a.BlueRed - b.BlueRed, a.GreenAlpha - b.GreenAlpha);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor operator *(ByteColor a, ByteColor b) =>
        new(Words.DivideBy255(a.BlueRed * b.BlueRed), Words.DivideBy255(a.GreenAlpha * b.GreenAlpha));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Min(ByteColor a, ByteColor b) => new(Vector.Min(a.BlueRed, b.BlueRed), Vector.Min(a.GreenAlpha, b.GreenAlpha));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Max(ByteColor a, ByteColor b) => new(Vector.Max(a.BlueRed, b.BlueRed), Vector.Max(a.GreenAlpha, b.GreenAlpha));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Clamp(ByteColor color) => Min(Max(color, default), new(One, One));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Invert(ByteColor color) => new(color.BlueRed ^ One, color.GreenAlpha ^ One);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor SpreadAlpha(ByteColor color)
    {
        Vector<short> alpha = Words.SpreadHigh(color.GreenAlpha);
        return new(alpha, alpha);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor WithAlpha(ByteColor color, ByteColor alpha) =>
        new(color.BlueRed, Words.Join(color.GreenAlpha, alpha.GreenAlpha));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Mix(ByteColor from, ByteColor to, ByteColor weight) => new(
        Words.DivideBy255((from.BlueRed * (weight.BlueRed ^ One)) + (to.BlueRed * weight.BlueRed)),
        Words.DivideBy255((from.GreenAlpha * (weight.GreenAlpha ^ One)) + (to.GreenAlpha * weight.GreenAlpha)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Mix(ByteColor from, ByteColor to, Vector<float> weight) => Mix(from, to, Fraction(weight));

    /// <summary>Mixes by a fraction of 32768.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Mix(ByteColor from, ByteColor to, Vector<short> fraction) =>
        new(Words.Mix(from.BlueRed, to.BlueRed, fraction), Words.Mix(from.GreenAlpha, to.GreenAlpha, fraction));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Scale(ByteColor color, Vector<float> factor)
    {
        Vector<short> fraction = Fraction(factor);
        return new(Words.Scale(color.BlueRed, fraction), Words.Scale(color.GreenAlpha, fraction));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Select(Vector<int> mask, ByteColor whereSet, ByteColor whereClear) => new(
        Vector.ConditionalSelect(Vector.AsVectorInt16(mask), whereSet.BlueRed, whereClear.BlueRed),
        Vector.ConditionalSelect(Vector.AsVectorInt16(mask), whereSet.GreenAlpha, whereClear.GreenAlpha));

    /// <summary>Negative for NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Whole(Vector<float> channel) => Lane.Round(Lane.Min(Vector<float>.One, channel) * 255f);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Unit(Vector<int> channel) => Lane.ToFloat(channel) * (1f / 255);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<short> Fraction(Vector<float> weight) => Words.SpreadLow(Lane.Round(weight * 32767f));
}
