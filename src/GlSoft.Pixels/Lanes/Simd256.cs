using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace GlSoft.Pixels.Lanes;

/// <summary>
/// Operations on exactly 256 bits. Each has a portable form with the same results, but is quick only where <see cref="Lane.IsWide"/>.
/// </summary>
public static class Simd256
{
    /// <summary>Does <see cref="Simd128.ShuffleBytes"/> in each half. No byte moves from one half to the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<byte> ShuffleBytesInHalves(Vector256<byte> bytes, Vector256<byte> indices) => Avx2.IsSupported
        ? Avx2.Shuffle(bytes, indices)
        : Vector256.Create(
            Simd128.ShuffleBytes(bytes.GetLower(), indices.GetLower()), Simd128.ShuffleBytes(bytes.GetUpper(), indices.GetUpper()));

    /// <summary>Picks a lane by the low three bits of each index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<uint> Permute(Vector256<uint> values, Vector256<uint> indices) =>
        Avx2.IsSupported ? Avx2.PermuteVar8x32(values, indices) : Vector256.Shuffle(values, indices & Vector256.Create(7u));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<uint> Widen(Vector128<ushort> shorts) => Avx2.IsSupported
        ? Avx2.ConvertToVector256Int32(shorts).AsUInt32()
        : Vector256.Create(Vector128.WidenLower(shorts), Vector128.WidenUpper(shorts));

    /// <summary>Shifts each lane by a count of its own. A count of 32 or more gives zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<uint> ShiftRightEach(Vector256<uint> values, Vector256<uint> counts) =>
        Avx2.IsSupported ? Avx2.ShiftRightLogicalVariable(values, counts) : ShiftRightOneByOne(values, counts);

    private static Vector256<uint> ShiftRightOneByOne(Vector256<uint> values, Vector256<uint> counts)
    {
        for (int lane = 0; lane < Vector256<uint>.Count; lane++)
            values = values.WithElement(lane, counts[lane] < 32 ? values[lane] >> (int)counts[lane] : 0);
        return values;
    }
}
