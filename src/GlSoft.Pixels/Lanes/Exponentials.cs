using System.Numerics;
using System.Runtime.CompilerServices;

namespace GlSoft.Pixels.Lanes;

/// <summary>Powers and logarithms in lanes, to about six digits.</summary>
public static class Exponentials
{
    /// <summary>For positive values. Zero gives -127, and powers of two are exact.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Log2(Vector<float> value)
    {
        // The mantissa is taken between the roots of 1/2 and 2, where the series of atanh converges quickly.
        Vector<int> bits = Vector.AsVectorInt32(value), exponent = (bits - Lane.All(0x3F3504F3)) >> 23;
        Vector<float> mantissa = Vector.AsVectorSingle(bits - (exponent << 23));
        Vector<float> t = (mantissa - Vector<float>.One) / (mantissa + Vector<float>.One), square = t * t;
        Vector<float> series = Lane.MultiplyAdd(square, Lane.All(0.4121986f), Lane.All(0.5770780f));
        series = Lane.MultiplyAdd(square, Lane.MultiplyAdd(square, series, Lane.All(0.9617967f)), Lane.All(2.8853901f));
        return Lane.MultiplyAdd(t, series, Lane.ToFloat(exponent));
    }

    /// <summary>The power is held within ±100, so that no result is denormal or infinite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Exp2(Vector<float> power)
    {
        power = Lane.Clamp(power, Lane.All(-100f), Lane.All(100f));
        Vector<int> whole = Lane.Round(power);
        Vector<float> rest = power - Lane.ToFloat(whole);
        Vector<float> series = Lane.MultiplyAdd(rest, Lane.All(0.0013333558f), Lane.All(0.0096181291f));
        series = Lane.MultiplyAdd(rest, Lane.MultiplyAdd(rest, series, Lane.All(0.0555041087f)), Lane.All(0.2402265070f));
        series = Lane.MultiplyAdd(rest, Lane.MultiplyAdd(rest, series, Lane.All(0.6931471806f)), Vector<float>.One);
        return Vector.AsVectorSingle(Vector.AsVectorInt32(series) + (whole << 23));
    }

    /// <summary>A base below zero counts as zero, and zero to the power of zero is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Power(Vector<float> value, Vector<float> exponent) => Lane.Where(
        Vector.GreaterThan(value, Vector<float>.Zero) | Vector.Equals(exponent, Vector<float>.Zero),
        Exp2(exponent * Log2(Lane.Max(value, Vector<float>.Zero))));
}
