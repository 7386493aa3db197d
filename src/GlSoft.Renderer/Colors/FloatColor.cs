using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Renderer.Colors;

/// <summary>A float for each channel. This precision serves every state, and the byte colours are tested against it.</summary>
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

    public static FloatColor One
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Gray(Vector<float>.One);
    }

    /// <summary>The value in all four channels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor Gray(Vector<float> value) => new(value, value, value, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor All(in Vector4 color) => new(Lane.All(color.X), Lane.All(color.Y), Lane.All(color.Z), Lane.All(color.W));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor FromBgra8(Vector<int> pixels) =>
        new(FromLowByte(pixels >>> 16), FromLowByte(pixels >>> 8), FromLowByte(pixels), FromLowByte(pixels >>> 24));

    /// <summary>The two types have the same layout, so arrays of them can be passed for each other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor FromWide4(Wide4 color) => new(color.X, color.Y, color.Z, color.W);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide4 ToWide4(FloatColor color) => new(color.Red, color.Green, color.Blue, color.Alpha);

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
    public static FloatColor Clamp(FloatColor color) => Min(Max(color, default), One);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FloatColor Invert(FloatColor color) => One - color;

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
    private static Vector<float> FromLowByte(Vector<int> bits) => Lane.ToFloat(bits & Lane.All(byte.MaxValue)) * (1f / byte.MaxValue);
}
