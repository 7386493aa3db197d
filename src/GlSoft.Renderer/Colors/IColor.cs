using System.Numerics;

namespace GlSoft.Renderer.Colors;

/// <summary>
/// The colours of a block of pixels, in one of two precisions. Stages are written once over this interface, and compiled for each.
/// Byte colours lie in [0, 1], except for a sum or a difference that has yet to be clamped. Float colours can have any value.
/// </summary>
internal interface IColor<T>
    where T : unmanaged, IColor<T>
{
    /// <summary>One in every channel.</summary>
    static abstract T One { get; }

    static abstract T All(in Vector4 color);

    static abstract T FromBgra8(Vector<int> pixels);

    static abstract T FromFloats(FloatColor color);

    static abstract FloatColor ToFloats(T color);

    /// <summary>Alpha as an integer from 0 to <paramref name="one"/>, which is 255 for bytes.</summary>
    static abstract Vector<int> QuantizeAlpha(T color, float one);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T Min(T a, T b);

    static abstract T Max(T a, T b);

    static abstract T Clamp(T color);

    /// <summary>One minus the colour.</summary>
    static abstract T Invert(T color);

    /// <summary>Alpha in every channel.</summary>
    static abstract T SpreadAlpha(T color);

    /// <summary>The red, green and blue of the first colour, with the alpha of the second.</summary>
    static abstract T WithAlpha(T color, T alpha);

    /// <summary>Linear interpolation of each channel: a weight of 0 gives the first colour, and 1 the second.</summary>
    static abstract T Mix(T from, T to, T weight);

    static abstract T Mix(T from, T to, Vector<float> weight);

    /// <summary>The colour, which may be a sum of up to 16, times a factor in [0, 1].</summary>
    static abstract T Scale(T color, Vector<float> factor);

    static abstract T Select(Vector<int> mask, T whereSet, T whereClear);
}
