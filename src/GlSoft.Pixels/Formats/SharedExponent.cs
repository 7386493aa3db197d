using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Pixels.Formats;

/// <summary>Converts three 9-bit mantissas below one 5-bit exponent (EXT_texture_shared_exponent, sections 3.6.4 and 3.8.1).</summary>
public static class SharedExponent
{
    public const int ExponentBits = 5;

    private const int MantissaBits = 9, Bias = 15;
    private const int FloatMantissaBits = 23, FloatBias = 127;
    private const int LargestMantissa = (1 << MantissaBits) - 1;
    private const float LargestValue = 65408;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide4 Decode(Vector<int> bits)
    {
        Vector<float> step = PowerOfTwo((bits >>> (3 * MantissaBits)) - Lane.All(Bias + MantissaBits));
        Vector<int> mask = Lane.All(LargestMantissa);
        return new(
            Lane.ToFloat(bits & mask) * step,
            Lane.ToFloat((bits >>> MantissaBits) & mask) * step,
            Lane.ToFloat((bits >>> (2 * MantissaBits)) & mask) * step,
            Vector<float>.One);
    }

    public static Vector<int> Encode(in Wide4 color)
    {
        Vector<float> red = Clamp(color.X), green = Clamp(color.Y), blue = Clamp(color.Z);
        Vector<float> brightest = Lane.Max(red, Lane.Max(green, blue));
        Vector<int> floorOfLog2 = (Vector.AsVectorInt32(brightest) >> FloatMantissaBits) - Lane.All(FloatBias);
        Vector<int> exponent = Vector.Max(floorOfLog2 + Lane.All(1 + Bias), Vector<int>.Zero);

        // The brightest channel may round up to a mantissa of 512, which needs the next exponent.
        exponent += Mantissa(brightest, exponent) >> MantissaBits;
        return Mantissa(red, exponent) | (Mantissa(green, exponent) << MantissaBits) | (Mantissa(blue, exponent) << (2 * MantissaBits))
            | (exponent << (3 * MantissaBits));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Clamp(Vector<float> channel) => Lane.Clamp(channel, Vector<float>.Zero, Lane.All(LargestValue));

    /// <summary>Rounds halves up. It counts half steps, because adding 0.5 to a float could itself round.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Mantissa(Vector<float> channel, Vector<int> exponent)
    {
        Vector<int> halfSteps = Lane.Truncate(channel * PowerOfTwo(Lane.All(Bias + MantissaBits + 1) - exponent));
        return (halfSteps + Vector<int>.One) >> 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> PowerOfTwo(Vector<int> power) => Vector.AsVectorSingle((power + Lane.All(FloatBias)) << FloatMantissaBits);
}
