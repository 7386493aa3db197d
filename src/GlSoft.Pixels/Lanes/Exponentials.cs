using System.Numerics;
using System.Runtime.CompilerServices;

namespace GlSoft.Pixels.Lanes;

/// <summary>
/// Powers and logarithms in lanes, to about six digits. The integer part of a base-2 logarithm is a float's exponent field,
/// and a short polynomial does the rest.
/// </summary>
public static class Exponentials
{
    private const int MantissaBits = 23;

    /// <summary>The bits of the float that is nearest to the square root of one half.</summary>
    private const int BitsOfRootOfHalf = 0x3F3504F3;

    /// <summary>Powers of two within this limit are neither denormal nor infinite, with room to spare.</summary>
    private const float LargestPower = 100;

    /// <summary>The value must not be negative. Zero gives -127, and powers of two give exact results.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Log2(Vector<float> value)
    {
        // The value is split into a power of two and a mantissa between the square roots of 1/2 and 2.
        Vector<int> bits = Vector.AsVectorInt32(value);
        Vector<int> exponent = (bits - Lane.All(BitsOfRootOfHalf)) >> MantissaBits;
        Vector<float> mantissa = Vector.AsVectorSingle(bits - (exponent << MantissaBits));

        // With t = (m - 1) / (m + 1), log2 m is (2 / ln 2) (t + t^3 / 3 + t^5 / 5 + t^7 / 7 + ...), which converges quickly there.
        Vector<float> t = (mantissa - Vector<float>.One) / (mantissa + Vector<float>.One);
        Vector<float> square = t * t;
        Vector<float> series = Lane.MultiplyAdd(square, Lane.All(0.4121986f), Lane.All(0.5770780f));
        series = Lane.MultiplyAdd(square, series, Lane.All(0.9617967f));
        series = Lane.MultiplyAdd(square, series, Lane.All(2.8853901f));
        return Lane.MultiplyAdd(t, series, Lane.ToFloat(exponent));
    }

    /// <summary>The power is clamped to [-100, 100].</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Exp2(Vector<float> power)
    {
        power = Lane.Clamp(power, Lane.All(-LargestPower), Lane.All(LargestPower));
        Vector<int> whole = Lane.Round(power);
        Vector<float> fraction = power - Lane.ToFloat(whole);

        // This is the Taylor series of 2^x, whose coefficients are (ln 2)^n / n!.
        Vector<float> series = Lane.MultiplyAdd(fraction, Lane.All(0.0013333558f), Lane.All(0.0096181291f));
        series = Lane.MultiplyAdd(fraction, series, Lane.All(0.0555041087f));
        series = Lane.MultiplyAdd(fraction, series, Lane.All(0.2402265070f));
        series = Lane.MultiplyAdd(fraction, series, Lane.All(0.6931471806f));
        series = Lane.MultiplyAdd(fraction, series, Vector<float>.One);

        // Adding to the exponent field multiplies by a power of two.
        return Vector.AsVectorSingle(Vector.AsVectorInt32(series) + (whole << MantissaBits));
    }

    /// <summary>A base below zero counts as zero, and zero to the power of zero is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Power(Vector<float> value, Vector<float> exponent)
    {
        Vector<int> isResultPositive = Vector.GreaterThan(value, Vector<float>.Zero) | Vector.Equals(exponent, Vector<float>.Zero);
        return Lane.Where(isResultPositive, Exp2(exponent * Log2(Lane.Max(value, Vector<float>.Zero))));
    }
}
