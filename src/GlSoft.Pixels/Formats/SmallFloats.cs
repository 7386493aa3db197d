using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Pixels.Formats;

/// <summary>
/// Converts the floats of 16, 11 and 10 bits, which all have a 5-bit exponent (OpenGL 3.0, sections 2.1.2 to 2.1.4). Results
/// are rounded to the nearest, and no step computes with a denormal 32-bit float, which many processors do very slowly.
/// </summary>
public static class SmallFloats
{
    public const int ExponentBits = 5;

    private const int HalfMantissaBits = 10, FloatMantissaBits = 23;
    private const int Bias = 15, FloatBias = 127;
    private const int HalfSign = 0x8000;

    // These are bit patterns of 32-bit floats. SmallestNormal is 2^-14 and FirstTooLarge is 2^16, which bound a small float's normal
    // range. Adding BiasDifference turns a small float's exponent into a 32-bit float's.
    private const int Infinity = 0xFF << FloatMantissaBits;
    private const int ExponentMask = Infinity;
    private const int BiasDifference = (FloatBias - Bias) << FloatMantissaBits;
    private const int SmallestNormal = (FloatBias + 1 - Bias) << FloatMantissaBits;
    private const int FirstTooLarge = (FloatBias + 1 + Bias) << FloatMantissaBits;

    /// <summary>Each lane holds a half in its low 16 bits. Higher bits are ignored.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> FromHalf(Vector<int> halves)
    {
        Vector<int> sign = (halves & Lane.All(HalfSign)) << 16;
        return FromUnsigned(halves & Lane.All(HalfSign - 1), HalfMantissaBits) | Vector.AsVectorSingle(sign);
    }

    /// <summary>A value that is too large becomes an infinity, as in IEEE 754.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> ToHalf(Vector<float> values)
    {
        Vector<int> sign = (Vector.AsVectorInt32(values) >>> 16) & Lane.All(HalfSign);
        Vector<float> magnitude = Lane.Min(Vector.Abs(values), FloatOf(FirstTooLarge));
        return Round(magnitude, HalfMantissaBits) | NotANumberWhere(values, HalfMantissaBits) | sign;
    }

    /// <summary>Each lane holds an exponent above a mantissa, and no other bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> FromUnsigned(Vector<int> bits, int mantissaBits)
    {
        Vector<int> normal = (bits << (FloatMantissaBits - mantissaBits)) + Lane.All(BiasDifference);
        Vector<int> isInfiniteOrNaN = Vector.GreaterThan(normal, Lane.All(FirstTooLarge - 1));
        Vector<int> isDenormal = Vector.LessThan(normal, Lane.All(SmallestNormal));

        // A denormal counts steps of 2^-14 / 2^mantissaBits. Subtracting from the exponent does that division.
        Vector<float> denormalStep = FloatOf(SmallestNormal - (mantissaBits << FloatMantissaBits));
        Vector<float> denormal = Lane.ToFloat(bits) * denormalStep;

        // An infinity or a NaN keeps its mantissa, and gets an exponent of all ones.
        Vector<int> notDenormal = normal | (isInfiniteOrNaN & Lane.All(ExponentMask));
        return Lane.Select(isDenormal, denormal, Vector.AsVectorSingle(notDenormal));
    }

    /// <summary>Negative values become zero, and finite values stay finite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> ToUnsigned(Vector<float> values, int mantissaBits)
    {
        Vector<float> largestFinite = FloatOf(FirstTooLarge - (1 << (FloatMantissaBits - mantissaBits)));
        Vector<float> limit = Lane.Select(Vector.Equals(values, FloatOf(Infinity)), FloatOf(FirstTooLarge), largestFinite);
        Vector<float> magnitude = Lane.Clamp(values, Vector<float>.Zero, limit);
        return Round(magnitude, mantissaBits) | NotANumberWhere(values, mantissaBits);
    }

    /// <summary>Returns the bits of the nearest small float. The value must be from zero to 65536, which becomes infinity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Round(Vector<float> magnitude, int mantissaBits)
    {
        // Adding a power of two that is large enough pushes the unwanted bits out of the mantissa, and so the processor rounds
        // them. Denormals all take the power of the smallest normal number, which gives them their fixed step.
        int droppedBits = FloatMantissaBits - mantissaBits;
        Vector<int> exponent = Vector.AsVectorInt32(Lane.Max(magnitude, FloatOf(SmallestNormal))) & Lane.All(ExponentMask);
        Vector<int> power = exponent + Lane.All(droppedBits << FloatMantissaBits);
        Vector<int> significand = Vector.AsVectorInt32(magnitude + Vector.AsVectorSingle(power)) - power;

        // The exponent is counted from the smallest normal number's, and so is one too low. A normal significand's leading one lands in
        // the exponent's lowest bit and makes up for that.
        return ((exponent - Lane.All(SmallestNormal)) >> droppedBits) + significand;
    }

    /// <summary>A quiet NaN's bits where a value is not a number, and else zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> NotANumberWhere(Vector<float> values, int mantissaBits)
    {
        const int ExponentAndQuietBit = (1 << (ExponentBits + 1)) - 1;
        return Vector.AsVectorInt32(Vector.IsNaN(values)) & Lane.All(ExponentAndQuietBit << (mantissaBits - 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> FloatOf(int bits) => Vector.AsVectorSingle(Lane.All(bits));
}
