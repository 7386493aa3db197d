using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Renderer.Colors;

/// <summary>The precision that serves every state, and that the fast one is tested against.</summary>
internal struct FloatColor : IColor<FloatColor>
{
    public Vector<float> Red, Green, Blue, Alpha;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FloatColor(Vector<float> red, Vector<float> green, Vector<float> blue, Vector<float> alpha)
    {
        Red = red;
        Green = green;
        Blue = blue;
        Alpha = alpha;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor Gray(Vector<float> value) => new(value, value, value, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor All(in Vector4 color) => new(Lane.All(color.X), Lane.All(color.Y), Lane.All(color.Z), Lane.All(color.W));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor FromBgra8(Vector<int> pixels) =>
        new(Unit(pixels >>> 16, 255), Unit(pixels >>> 8, 255), Unit(pixels, 255), Unit(pixels >>> 24, 255));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> ToBgra8(FloatColor color) =>
        Whole(color.Blue, 255) | (Whole(color.Green, 255) << 8) | (Whole(color.Red, 255) << 16) | (Whole(color.Alpha, 255) << 24);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor FromRgba16(Vector<int> redGreen, Vector<int> blueAlpha) =>
        new(Unit(redGreen, 65535), Unit(redGreen >>> 16, 65535), Unit(blueAlpha, 65535), Unit(blueAlpha >>> 16, 65535));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector<int> RedGreen, Vector<int> BlueAlpha) ToRgba16(FloatColor color) =>
        (Whole(color.Red, 65535) | (Whole(color.Green, 65535) << 16), Whole(color.Blue, 65535) | (Whole(color.Alpha, 65535) << 16));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor FromFloats(FloatColor color) => color;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor ToFloats(FloatColor color) => color;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> QuantizeAlpha(FloatColor color, float one) => Lane.Round(color.Alpha * one);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor operator +(FloatColor a, FloatColor b) =>
        new(a.Red + b.Red, a.Green + b.Green, a.Blue + b.Blue, a.Alpha + b.Alpha);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor operator -(FloatColor a, FloatColor b) =>
        new(a.Red - b.Red, a.Green - b.Green, a.Blue - b.Blue, a.Alpha - b.Alpha);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor operator *(FloatColor a, FloatColor b) =>
        new(a.Red * b.Red, a.Green * b.Green, a.Blue * b.Blue, a.Alpha * b.Alpha);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor Min(FloatColor a, FloatColor b) =>
        new(Lane.Min(a.Red, b.Red), Lane.Min(a.Green, b.Green), Lane.Min(a.Blue, b.Blue), Lane.Min(a.Alpha, b.Alpha));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor Max(FloatColor a, FloatColor b) =>
        new(Lane.Max(a.Red, b.Red), Lane.Max(a.Green, b.Green), Lane.Max(a.Blue, b.Blue), Lane.Max(a.Alpha, b.Alpha));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor Clamp(FloatColor color) => Min(Max(color, default), Gray(Vector<float>.One));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor Invert(FloatColor color) => Gray(Vector<float>.One) - color;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor SpreadAlpha(FloatColor color) => Gray(color.Alpha);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor WithAlpha(FloatColor color, FloatColor alpha) => new(color.Red, color.Green, color.Blue, alpha.Alpha);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor Mix(FloatColor from, FloatColor to, FloatColor weight) => new(
        Lane.MultiplyAdd(to.Red - from.Red, weight.Red, from.Red),
        Lane.MultiplyAdd(to.Green - from.Green, weight.Green, from.Green),
        Lane.MultiplyAdd(to.Blue - from.Blue, weight.Blue, from.Blue),
        Lane.MultiplyAdd(to.Alpha - from.Alpha, weight.Alpha, from.Alpha));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor Mix(FloatColor from, FloatColor to, Vector<float> weight) => Mix(from, to, Gray(weight));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor Scale(FloatColor color, Vector<float> factor) => color * Gray(factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor Select(Vector<int> mask, FloatColor whereSet, FloatColor whereClear) => new(
        Lane.Select(mask, whereSet.Red, whereClear.Red),
        Lane.Select(mask, whereSet.Green, whereClear.Green),
        Lane.Select(mask, whereSet.Blue, whereClear.Blue),
        Lane.Select(mask, whereSet.Alpha, whereClear.Alpha));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Unit(Vector<int> bits, int one) => Lane.ToFloat(bits & Lane.All(one)) * (1f / one);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Whole(Vector<float> channel, int one) => Lane.Round(Lane.Saturate(channel) * one);
}
