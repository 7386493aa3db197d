using System.Numerics;

namespace GlSoft.Renderer.Colors;

/// <summary>
/// The colours of a block of pixels, in one of two precisions. Stages are written once over this interface and compiled for
/// each. Channels run from zero to one; only sums and differences leave that range, until they are clamped.
/// </summary>
internal interface IColor<T>
    where T : unmanaged, IColor<T>
{
    static abstract T All(in Vector4 color);

    static abstract T FromBgra8(Vector<int> pixels);

    static abstract Vector<int> ToBgra8(T color);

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

    static abstract T WithAlpha(T color, T alpha);

    /// <summary>from (1 - weight) + to weight, channel by channel.</summary>
    static abstract T Mix(T from, T to, T weight);

    static abstract T Mix(T from, T to, Vector<float> weight);

    /// <summary>A sum of up to 16 colours, times a factor from zero to one.</summary>
    static abstract T Scale(T color, Vector<float> factor);

    static abstract T Select(Vector<int> mask, T whereSet, T whereClear);
}
