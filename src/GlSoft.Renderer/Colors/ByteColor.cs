using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Renderer.Colors;

/// <summary>
/// The fast precision. Channels run from 0 to 255 in 16-bit lanes, which leaves room for products. Each pixel has blue and red in one
/// vector, and green and alpha in the other, because a mask and a shift split a Bgra8 texel that way.
/// </summary>
internal struct ByteColor : IColor<ByteColor>
{
    public const short ChannelOne = byte.MaxValue;

    /// <summary>The bits of alpha in a Bgra8 texel.</summary>
    public const int Bgra8Alpha = ChannelOne << 24;

    public Vector<short> BlueRed, GreenAlpha;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ByteColor(Vector<short> blueRed, Vector<short> greenAlpha)
    {
        BlueRed = blueRed;
        GreenAlpha = greenAlpha;
    }

    public static ByteColor One
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Ones, Ones);
    }

    private static Vector<short> Ones
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Shorts.All(ChannelOne);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor All(in Vector4 color) => FromBgra8(Lane.All(Pack(color)));

    /// <summary>One colour as a Bgra8 texel. Packing saturates, which clamps negative channels to zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Pack(Vector4 color)
    {
        Vector128<float> ordered = Vector128.Shuffle(color.AsVector128(), Vector128.Create(2, 1, 0, 3));
        Vector128<int> whole = Simd128.Round(Simd128.Min(Vector128<float>.One, ordered) * ChannelOne);
        Vector128<short> words = Simd128.PackToShorts(whole, whole);
        return Simd128.PackToBytes(words, words).AsInt32().ToScalar();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor FromBgra8(Vector<int> pixels) => new(Vector.AsVectorInt16(pixels) & Ones, Vector.AsVectorInt16(pixels) >>> 8);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> ToBgra8(ByteColor color) => Vector.AsVectorInt32(color.BlueRed | (color.GreenAlpha << 8));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor FromFloats(FloatColor color)
    {
        var (blueRed, greenAlpha) = Shorts.PairSaturated(
            ToInteger(color.Blue), ToInteger(color.Green), ToInteger(color.Red), ToInteger(color.Alpha));
        return Max(new(blueRed, greenAlpha), default);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor ToFloats(ByteColor color)
    {
        Vector<int> blueRed = Vector.AsVectorInt32(color.BlueRed), greenAlpha = Vector.AsVectorInt32(color.GreenAlpha);
        Vector<int> lowByte = Lane.All(byte.MaxValue);
        return new(ToFloat(blueRed >>> 16), ToFloat(greenAlpha & lowByte), ToFloat(blueRed & lowByte), ToFloat(greenAlpha >>> 16));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> QuantizeAlpha(ByteColor color, float one) => Vector.AsVectorInt32(color.GreenAlpha) >>> 16;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor operator +(ByteColor a, ByteColor b) => new(a.BlueRed + b.BlueRed, a.GreenAlpha + b.GreenAlpha);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor operator -(ByteColor a, ByteColor b) => new(a.BlueRed - b.BlueRed, a.GreenAlpha - b.GreenAlpha);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor operator *(ByteColor a, ByteColor b) =>
        new(Shorts.DivideBy255(a.BlueRed * b.BlueRed), Shorts.DivideBy255(a.GreenAlpha * b.GreenAlpha));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Min(ByteColor a, ByteColor b) => new(Vector.Min(a.BlueRed, b.BlueRed), Vector.Min(a.GreenAlpha, b.GreenAlpha));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Max(ByteColor a, ByteColor b) => new(Vector.Max(a.BlueRed, b.BlueRed), Vector.Max(a.GreenAlpha, b.GreenAlpha));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Clamp(ByteColor color) => Min(Max(color, default), One);

    /// <summary>For a channel from 0 to 255, flipping its eight bits subtracts it from 255.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Invert(ByteColor color) => new(color.BlueRed ^ Ones, color.GreenAlpha ^ Ones);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor SpreadAlpha(ByteColor color)
    {
        Vector<short> alpha = Shorts.SpreadHigh(color.GreenAlpha);
        return new(alpha, alpha);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor WithAlpha(ByteColor color, ByteColor alpha) =>
        new(color.BlueRed, Shorts.Join(color.GreenAlpha, alpha.GreenAlpha));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Mix(ByteColor from, ByteColor to, ByteColor weight)
    {
        ByteColor rest = Invert(weight);
        return new(
            Shorts.DivideBy255((from.BlueRed * rest.BlueRed) + (to.BlueRed * weight.BlueRed)),
            Shorts.DivideBy255((from.GreenAlpha * rest.GreenAlpha) + (to.GreenAlpha * weight.GreenAlpha)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Mix(ByteColor from, ByteColor to, Vector<float> weight) => Mix(from, to, ToFraction(weight));

    /// <summary>The weight is a fixed-point fraction in which 32768 would be one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Mix(ByteColor from, ByteColor to, Vector<short> fraction) =>
        new(Shorts.Mix(from.BlueRed, to.BlueRed, fraction), Shorts.Mix(from.GreenAlpha, to.GreenAlpha, fraction));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Scale(ByteColor color, Vector<float> factor)
    {
        Vector<short> fraction = ToFraction(factor);
        return new(Shorts.Scale(color.BlueRed, fraction), Shorts.Scale(color.GreenAlpha, fraction));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Select(Vector<int> mask, ByteColor whereSet, ByteColor whereClear) => new(
        Vector.ConditionalSelect(Vector.AsVectorInt16(mask), whereSet.BlueRed, whereClear.BlueRed),
        Vector.ConditionalSelect(Vector.AsVectorInt16(mask), whereSet.GreenAlpha, whereClear.GreenAlpha));

    /// <summary>The result is at most 255. It is negative for a negative channel and for NaN, and the caller clamps it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> ToInteger(Vector<float> channel) => Lane.Round(Lane.Min(Vector<float>.One, channel) * ChannelOne);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> ToFloat(Vector<int> channel) => Lane.ToFloat(channel) * (1f / ChannelOne);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<short> ToFraction(Vector<float> weight) => Shorts.SpreadLow(Lane.Round(weight * short.MaxValue));
}
