using System.Runtime.Intrinsics;

namespace GlSoft.Pixels.Lanes;

/// <summary>The portable forms of those operations of <see cref="Simd128"/> that take several steps.</summary>
internal static class Portable128
{
    public static Vector128<int> Truncate(Vector128<float> value)
    {
        // NaN fails the comparison too.
        Vector128<int> fits = Vector128.LessThan(Vector128.Abs(value), Vector128.Create(-(float)int.MinValue)).AsInt32();
        return Vector128.ConditionalSelect(fits, Vector128.ConvertToInt32(value), Vector128.Create(int.MinValue));
    }

    public static Vector128<byte> PackToBytes(Vector128<short> lower, Vector128<short> upper) => Vector128.NarrowWithSaturation(
        Vector128.Max(lower, Vector128<short>.Zero).AsUInt16(), Vector128.Max(upper, Vector128<short>.Zero).AsUInt16());

    public static Vector128<short> MultiplyHigh(Vector128<short> a, Vector128<short> b)
    {
        Vector128<int> lower = Vector128.WidenLower(a) * Vector128.WidenLower(b);
        Vector128<int> upper = Vector128.WidenUpper(a) * Vector128.WidenUpper(b);
        return Vector128.Narrow(lower >> 16, upper >> 16);
    }

    public static Vector128<ushort> MultiplyHigh(Vector128<ushort> a, Vector128<ushort> b)
    {
        Vector128<uint> lower = Vector128.WidenLower(a) * Vector128.WidenLower(b);
        Vector128<uint> upper = Vector128.WidenUpper(a) * Vector128.WidenUpper(b);
        return Vector128.Narrow(lower >> 16, upper >> 16);
    }

    public static Vector128<int> MultiplyAddPairs(Vector128<short> a, Vector128<short> b) =>
        (EvenShorts(a) * EvenShorts(b)) + (OddShorts(a) * OddShorts(b));

    private static Vector128<int> EvenShorts(Vector128<short> shorts) => (shorts.AsInt32() << 16) >> 16;

    private static Vector128<int> OddShorts(Vector128<short> shorts) => shorts.AsInt32() >> 16;
}
