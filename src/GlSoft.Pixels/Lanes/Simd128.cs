using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace GlSoft.Pixels.Lanes;

/// <summary>
/// Operations on exactly 128 bits that <see cref="Vector128"/> lacks, or defines differently on each processor. Each is one or two
/// instructions on x86, and has a portable form with the same results.
/// </summary>
public static unsafe class Simd128
{
    /// <summary>As an index of <see cref="ShuffleBytes"/>, this gives a byte of zero.</summary>
    public const byte ZeroByte = 0x80;

    /// <summary>Returns the second value where either is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Min(Vector128<float> a, Vector128<float> b) =>
        Sse.IsSupported ? Sse.Min(a, b) : Vector128.ConditionalSelect(Vector128.LessThan(a, b), a, b);

    /// <summary>Returns the second value where either is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Max(Vector128<float> a, Vector128<float> b) =>
        Sse.IsSupported ? Sse.Max(a, b) : Vector128.ConditionalSelect(Vector128.GreaterThan(a, b), a, b);

    /// <summary>Clamps to [0, 1]. NaN becomes 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector4 Saturate(Vector4 value) => Min(Max(value.AsVector128(), Vector128<float>.Zero), Vector128<float>.One).AsVector4();

    /// <summary>Rounds to the nearest integer, and to even at a tie. A value that does not fit gives <see cref="int.MinValue"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> Round(Vector128<float> value) =>
        Sse2.IsSupported ? Sse2.ConvertToVector128Int32(value) : Truncate(Vector128.Round(value));

    /// <summary>Rounds towards zero. A value that does not fit gives <see cref="int.MinValue"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> Truncate(Vector128<float> value) =>
        Sse2.IsSupported ? Sse2.ConvertToVector128Int32WithTruncation(value) : Portable128.Truncate(value);

    /// <summary>Narrows the lanes of both vectors to 16 bits, clamping those that do not fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<short> PackToShorts(Vector128<int> lower, Vector128<int> upper) =>
        Sse2.IsSupported ? Sse2.PackSignedSaturate(lower, upper) : Vector128.NarrowWithSaturation(lower, upper);

    /// <summary>Narrows the lanes of both vectors to bytes, clamping them to [0, 255].</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> PackToBytes(Vector128<short> lower, Vector128<short> upper) =>
        Sse2.IsSupported ? Sse2.PackUnsignedSaturate(lower, upper) : Portable128.PackToBytes(lower, upper);

    /// <summary>Returns the high 16 bits of each product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<short> MultiplyHigh(Vector128<short> a, Vector128<short> b) =>
        Sse2.IsSupported ? Sse2.MultiplyHigh(a, b) : Portable128.MultiplyHigh(a, b);

    /// <summary>Returns the high 16 bits of each product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<ushort> MultiplyHigh(Vector128<ushort> a, Vector128<ushort> b) =>
        Sse2.IsSupported ? Sse2.MultiplyHigh(a, b) : Portable128.MultiplyHigh(a, b);

    /// <summary>Multiplies the 16-bit lanes, and adds the two products that lie in each 32-bit lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> MultiplyAddPairs(Vector128<short> a, Vector128<short> b) =>
        Sse2.IsSupported ? Sse2.MultiplyAddAdjacent(a, b) : Portable128.MultiplyAddPairs(a, b);

    /// <summary>Returns (a0, a2, b0, b2).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> Evens(Vector128<int> a, Vector128<int> b) =>
        Sse.IsSupported ? Sse.Shuffle(a.AsSingle(), b.AsSingle(), ShuffleOrder.Evens).AsInt32() : Vector128.Create(a[0], a[2], b[0], b[2]);

    /// <summary>Returns (a1, a3, b1, b3).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> Odds(Vector128<int> a, Vector128<int> b) =>
        Sse.IsSupported ? Sse.Shuffle(a.AsSingle(), b.AsSingle(), ShuffleOrder.Odds).AsInt32() : Vector128.Create(a[1], a[3], b[1], b[3]);

    /// <summary>Interleaves the lower halves: (a0, b0, a1, b1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> ZipLow(Vector128<int> a, Vector128<int> b) =>
        Sse2.IsSupported ? Sse2.UnpackLow(a, b) : Vector128.Create(a[0], b[0], a[1], b[1]);

    /// <summary>Interleaves the upper halves: (a2, b2, a3, b3).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> ZipHigh(Vector128<int> a, Vector128<int> b) =>
        Sse2.IsSupported ? Sse2.UnpackHigh(a, b) : Vector128.Create(a[2], b[2], a[3], b[3]);

    /// <summary>Interleaves the lower halves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<short> ZipLow(Vector128<short> a, Vector128<short> b) =>
        Sse2.IsSupported ? Sse2.UnpackLow(a, b) : Vector128.Create(a[0], b[0], a[1], b[1], a[2], b[2], a[3], b[3]);

    /// <summary>Interleaves the upper halves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<short> ZipHigh(Vector128<short> a, Vector128<short> b) =>
        Sse2.IsSupported ? Sse2.UnpackHigh(a, b) : Vector128.Create(a[4], b[4], a[5], b[5], a[6], b[6], a[7], b[7]);

    /// <summary>Returns (a0, a1, b0, b1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> JoinLowHalves(Vector128<int> a, Vector128<int> b) =>
        Sse2.IsSupported ? Sse2.UnpackLow(a.AsInt64(), b.AsInt64()).AsInt32() : Vector128.Create(a[0], a[1], b[0], b[1]);

    /// <summary>Exchanges the two 16-bit halves of each 32-bit lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<ushort> SwapShortPairs(Vector128<ushort> shorts) => Sse2.IsSupported
        ? Sse2.ShuffleHigh(Sse2.ShuffleLow(shorts, ShuffleOrder.SwappedPairs), ShuffleOrder.SwappedPairs)
        : Vector128.Shuffle(shorts, Vector128.Create((ushort)1, 0, 3, 2, 5, 4, 7, 6));

    /// <summary>Copies the low 16 bits of each 32-bit lane into its high 16 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<short> DuplicateEvenShorts(Vector128<short> shorts) => Sse2.IsSupported
        ? Sse2.ShuffleHigh(Sse2.ShuffleLow(shorts, ShuffleOrder.EvensTwice), ShuffleOrder.EvensTwice)
        : Vector128.Shuffle(shorts, Vector128.Create((short)0, 0, 2, 2, 4, 4, 6, 6));

    /// <summary>Copies the high 16 bits of each 32-bit lane into its low 16 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<short> DuplicateOddShorts(Vector128<short> shorts) => Sse2.IsSupported
        ? Sse2.ShuffleHigh(Sse2.ShuffleLow(shorts, ShuffleOrder.OddsTwice), ShuffleOrder.OddsTwice)
        : Vector128.Shuffle(shorts, Vector128.Create((short)1, 1, 3, 3, 5, 5, 7, 7));

    /// <summary>Picks a byte for each index from 0 to 15. An index with the bit <see cref="ZeroByte"/> set gives zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> ShuffleBytes(Vector128<byte> bytes, Vector128<byte> indices) =>
        Avx2.IsSupported ? Ssse3.Shuffle(bytes, indices) : Vector128.Shuffle(bytes, indices & Vector128.Create((byte)(ZeroByte | 15)));

    /// <summary>Picks a lane by the low two bits of each index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Permute(Vector128<float> values, Vector128<int> indices)
    {
        if (Avx2.IsSupported)
            return Avx.PermuteVar(values, indices);

        // Without a variable shuffle, each lane in turn is broadcast and kept where the index names it.
        indices &= Vector128.Create(3);
        Vector128<float> x = Vector128.Shuffle(values, Vector128.Create(0)) & Vector128.Equals(indices, Vector128.Create(0)).AsSingle();
        Vector128<float> y = Vector128.Shuffle(values, Vector128.Create(1)) & Vector128.Equals(indices, Vector128.Create(1)).AsSingle();
        Vector128<float> z = Vector128.Shuffle(values, Vector128.Create(2)) & Vector128.Equals(indices, Vector128.Create(2)).AsSingle();
        Vector128<float> w = Vector128.Shuffle(values, Vector128.Create(3)) & Vector128.Equals(indices, Vector128.Create(3)).AsSingle();
        return x | y | z | w;
    }

    /// <summary>Loads 64 bits into the lower half, and takes the upper half from <paramref name="rest"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> LoadLowHalf(float* address, Vector128<float> rest) =>
        Sse.IsSupported ? Sse.LoadLow(rest, address) : rest.AsInt64().WithElement(0, Unsafe.ReadUnaligned<long>(address)).AsSingle();

    /// <summary>Loads 64 bits into the lower half, and clears the upper half.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> LoadLowHalf(float* address) => Sse2.IsSupported
        ? Sse2.LoadScalarVector128((double*)address).AsSingle()
        : Vector128.CreateScalar(Unsafe.ReadUnaligned<long>(address)).AsSingle();

    /// <summary>Loads each half from an address of its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> LoadHalves(void* lower, void* upper) => Sse2.IsSupported
        ? Sse2.LoadHigh(Sse2.LoadScalarVector128((double*)lower), (double*)upper).AsInt32()
        : Vector128.Create(Unsafe.ReadUnaligned<long>(lower), Unsafe.ReadUnaligned<long>(upper)).AsInt32();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StoreLowHalf<T>(void* address, Vector128<T> value)
    {
        if (Sse2.IsSupported)
            Sse2.StoreScalar((double*)address, value.AsDouble());
        else
            Unsafe.WriteUnaligned(address, value.AsInt64()[0]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StoreHighHalf<T>(void* address, Vector128<T> value)
    {
        if (Sse2.IsSupported)
            Sse2.StoreHigh((double*)address, value.AsDouble());
        else
            Unsafe.WriteUnaligned(address, value.AsInt64()[1]);
    }

    /// <summary>Converts two doubles to floats in the lower half, and clears the upper half.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> ToFloats(Vector128<double> values) =>
        Sse2.IsSupported ? Sse2.ConvertToVector128Single(values) : Vector128.Narrow(values, Vector128<double>.Zero);
}
