namespace GlSoft.Shaders.Ir;

/// <summary>The layout of an IEEE 754 single-precision float.</summary>
internal static class FloatBits
{
    public const int MantissaBits = 23, MantissaMask = (1 << MantissaBits) - 1, ExponentBias = 127, SignPosition = 31;

    /// <summary>The bits of 1.0.</summary>
    public const int One = ExponentBias << MantissaBits;

    /// <summary>From this magnitude on, every float is a whole number.</summary>
    public const float LeastWithoutFraction = 1 << MantissaBits;

    /// <summary>2^31, the least float that is too large for an int.</summary>
    public const float IntRangeEnd = 1u << 31;
}
