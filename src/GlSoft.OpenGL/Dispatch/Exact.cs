using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Lanes;

namespace GlSoft.OpenGL.Dispatch;

/// <summary>
/// Makes the floats that a cast or <see cref="Normalize"/> makes in the default floating-point mode, by steps that never round.
/// They can therefore neither trap nor differ in any other mode.
/// </summary>
public static class Exact
{
    /// <summary>The bits of a double's fraction that a float lacks.</summary>
    private const int ExtraBits = 52 - 23;

    /// <summary>The high words of 2^-126 and of 2^127.</summary>
    private const int Least = (1023 - 126) << 20, Limit = (1023 + 127) << 20;

    public static double Component(byte c) => c * (double)(1f / byte.MaxValue);

    /// <summary>Fails where a value is too small or too large for a normal float, or is not a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryNarrow(double x, double y, double z, double w, out Vector4 narrowed)
    {
        Vector128<int> first = Vector128.Create(x, y).AsInt32(), second = Vector128.Create(z, w).AsInt32();
        Vector128<int> low = Simd128.Evens(first, second);
        Vector128<int> high = Simd128.Odds(first, second) & Vector128.Create(int.MaxValue);
        Vector128<int> isNormal = Vector128.GreaterThan(high, Vector128.Create(Least - 1))
            & Vector128.LessThan(high, Vector128.Create(Limit));
        if ((isNormal | Vector128.Equals(high | low, Vector128<int>.Zero)).ExtractMostSignificantBits() != 0b1111)
        {
            narrowed = default;
            return false;
        }
        narrowed = Simd128.JoinLowHalves(Narrow(first.AsUInt64()).AsInt32(), Narrow(second.AsUInt64()).AsInt32()).AsSingle().AsVector4();
        return true;
    }

    /// <summary>Rounds to nearest, and to even at a tie, with integers. That leaves the conversion nothing to round.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> Narrow(Vector128<ulong> bits)
    {
        bits += Vector128.Create((1ul << (ExtraBits - 1)) - 1) + ((bits >> ExtraBits) & Vector128<ulong>.One);
        return Simd128.ToFloats((bits & Vector128.Create(ulong.MaxValue << ExtraBits)).AsDouble());
    }
}
