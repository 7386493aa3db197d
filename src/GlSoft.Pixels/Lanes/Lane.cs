using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace GlSoft.Pixels.Lanes;

/// <summary>
/// Arithmetic on 32-bit lanes that <see cref="Vector"/> lacks, or makes slow for the sake of corner cases.
/// A vector is 256 bits wide where there is AVX2, and else 128 bits with no more than SSE2.
/// </summary>
public static unsafe class Lane
{
    public static int Count
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector<float>.Count;
    }

    /// <summary>Tells whether a vector has eight lanes, and not four.</summary>
    public static bool IsWide => Avx2.IsSupported;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> All(float value) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> All(int value) => new(value);

    /// <summary>a b + c, fused where the processor can.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> MultiplyAdd(Vector<float> a, Vector<float> b, Vector<float> c) =>
        Fma.IsSupported && Avx2.IsSupported ? Fma.MultiplyAdd(a.AsVector256(), b.AsVector256(), c.AsVector256()).AsVector() : (a * b) + c;

    /// <summary>The second value where either is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Min(Vector<float> a, Vector<float> b) =>
        Avx2.IsSupported ? Avx.Min(a.AsVector256(), b.AsVector256()).AsVector() : Simd128.Min(a.AsVector128(), b.AsVector128()).AsVector();

    /// <summary>The second value where either is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Max(Vector<float> a, Vector<float> b) =>
        Avx2.IsSupported ? Avx.Max(a.AsVector256(), b.AsVector256()).AsVector() : Simd128.Max(a.AsVector128(), b.AsVector128()).AsVector();

    /// <summary>NaN becomes the lower limit, so the result is always safe to make an address from.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Clamp(Vector<float> value, Vector<float> low, Vector<float> high) => Min(Max(value, low), high);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Saturate(Vector<float> value) => Clamp(value, Vector<float>.Zero, Vector<float>.One);

    /// <summary>To the nearest integer; <see cref="int.MinValue"/> where that does not fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Round(Vector<float> value) => Avx2.IsSupported
        ? Avx.ConvertToVector256Int32(value.AsVector256()).AsVector()
        : Simd128.Round(value.AsVector128()).AsVector();

    /// <summary>Towards zero; <see cref="int.MinValue"/> where that does not fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Truncate(Vector<float> value) => Avx2.IsSupported
        ? Avx.ConvertToVector256Int32WithTruncation(value.AsVector256()).AsVector()
        : Simd128.Truncate(value.AsVector128()).AsVector();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> ToFloat(Vector<int> value) => Vector.ConvertToSingle(value);

    /// <summary>Right for values that fit an integer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Floor(Vector<float> value)
    {
        if (Avx2.IsSupported)
            return Vector.Floor(value);
        Vector<float> whole = ToFloat(Truncate(value));
        return whole - (Vector.AsVectorSingle(Vector.GreaterThan(whole, value)) & Vector<float>.One);
    }

    /// <summary>Rounds down any float, however large.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> FloorOfAny(Vector<float> value)
    {
        if (Avx2.IsSupported)
            return Vector.Floor(value);

        // A float of 2^23 or more has no fraction, and may not fit the integer that Floor goes through.
        const float LeastWithoutFraction = 1 << 23;
        return Select(Vector.LessThan(Vector.Abs(value), All(LeastWithoutFraction)), Floor(value), value);
    }

    /// <summary>Each lane of the mask is all ones or all zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Select(Vector<int> mask, Vector<float> whereSet, Vector<float> whereClear) => Avx2.IsSupported
        ? Avx.BlendVariable(whereClear.AsVector256(), whereSet.AsVector256(), mask.AsVector256().AsSingle()).AsVector()
        : Vector.ConditionalSelect(mask, whereSet, whereClear);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Select(Vector<int> mask, Vector<int> whereSet, Vector<int> whereClear) =>
        Vector.AsVectorInt32(Select(mask, Vector.AsVectorSingle(whereSet), Vector.AsVectorSingle(whereClear)));

    /// <summary>The value where the mask is set, and else zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Where(Vector<int> mask, Vector<float> value) => Vector.AsVectorSingle(mask) & value;

    /// <summary>Bit n is the sign of lane n.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Signs(Vector<int> mask) =>
        Avx2.IsSupported ? Avx.MoveMask(mask.AsVector256().AsSingle()) : (int)mask.AsVector128().ExtractMostSignificantBits();

    /// <summary>Bit n of the result is the sign of byte n.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Signs(Vector<byte> mask) =>
        Avx2.IsSupported ? mask.AsVector256().ExtractMostSignificantBits() : mask.AsVector128().ExtractMostSignificantBits();

    /// <summary>The mask whose lane n is bit n. Higher bits are ignored.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> FromSigns(int bits)
    {
        Vector<int> each = Avx2.IsSupported
            ? Vector256.Create(1, 2, 4, 8, 16, 32, 64, 128).AsVector()
            : Vector128.Create(1, 2, 4, 8).AsVector();
        return Vector.Equals(All(bits) & each, each);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Any(Vector<int> mask) => Signs(mask) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Every(Vector<int> mask) => Signs(mask) == (1 << Count) - 1;

    /// <summary>Loads one value for each lane. Scalar loads are quicker than the gather instruction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Gather(int* table, int* indices)
    {
        if (!Avx2.IsSupported)
            return Vector128.Create(table[indices[0]], table[indices[1]], table[indices[2]], table[indices[3]]).AsVector();

        // A broadcast from memory is only a load, and a blend runs on any port.
        Vector256<int> first = Avx2.Blend(Each(table, indices[0]), Each(table, indices[1]), 0b00000010);
        Vector256<int> second = Avx2.Blend(Each(table, indices[2]), Each(table, indices[3]), 0b00001000);
        Vector256<int> third = Avx2.Blend(Each(table, indices[4]), Each(table, indices[5]), 0b00100000);
        Vector256<int> fourth = Avx2.Blend(Each(table, indices[6]), Each(table, indices[7]), 0b10000000);
        return Avx2.Blend(Avx2.Blend(first, second, 0b00001100), Avx2.Blend(third, fourth, 0b11000000), 0b11110000).AsVector();
    }

    /// <summary>The same, with a table for each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Gather(int** tables, int* indices)
    {
        var low = Vector128.Create(tables[0][indices[0]], tables[1][indices[1]], tables[2][indices[2]], tables[3][indices[3]]);
        if (!Avx2.IsSupported)
            return low.AsVector();
        var high = Vector128.Create(tables[4][indices[4]], tables[5][indices[5]], tables[6][indices[6]], tables[7][indices[7]]);
        return Vector256.Create(low, high).AsVector();
    }

    /// <summary>In each 128 bits, lanes 0 and 2 of the first vector and then of the second.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Evens(Vector<int> a, Vector<int> b) => Avx2.IsSupported
        ? Avx.Shuffle(a.AsVector256().AsSingle(), b.AsVector256().AsSingle(), ShuffleOrder.Evens).AsInt32().AsVector()
        : Simd128.Evens(a.AsVector128(), b.AsVector128()).AsVector();

    /// <summary>In each 128 bits, lanes 1 and 3 of the first vector and then of the second.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Odds(Vector<int> a, Vector<int> b) => Avx2.IsSupported
        ? Avx.Shuffle(a.AsVector256().AsSingle(), b.AsVector256().AsSingle(), ShuffleOrder.Odds).AsInt32().AsVector()
        : Simd128.Odds(a.AsVector128(), b.AsVector128()).AsVector();

    /// <summary>In each 128 bits, the lower halves interleaved: what undoes <see cref="Evens"/> and <see cref="Odds"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> ZipLow(Vector<int> a, Vector<int> b) => Avx2.IsSupported
        ? Avx2.UnpackLow(a.AsVector256(), b.AsVector256()).AsVector()
        : Simd128.ZipLow(a.AsVector128(), b.AsVector128()).AsVector();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> ZipHigh(Vector<int> a, Vector<int> b) => Avx2.IsSupported
        ? Avx2.UnpackHigh(a.AsVector256(), b.AsVector256()).AsVector()
        : Simd128.ZipHigh(a.AsVector128(), b.AsVector128()).AsVector();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> Each(int* table, nint index) => Avx.BroadcastScalarToVector256((float*)(table + index)).AsInt32();
}
