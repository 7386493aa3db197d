using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace GlSoft.Pixels.Lanes;

/// <summary>
/// The operations on 32-bit lanes that <see cref="Vector"/> lacks, or makes slow for the sake of corner cases. A vector has eight
/// lanes where there is AVX2. Elsewhere it has four, and the operations fall back on <see cref="Simd128"/>.
/// <para>A mask is a vector in which each lane has either all bits set or none, as comparisons return it.</para>
/// </summary>
public static class Lane
{
    public static int Count
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector<float>.Count;
    }

    /// <summary>Tells whether a vector has eight lanes, and not four.</summary>
    public static bool IsWide => Avx2.IsSupported;

    /// <summary>Broadcasts a value to all lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> All(float value) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> All(int value) => new(value);

    /// <summary>
    /// Returns a * b + c. This is the one operation whose result depends on the width: only a wide vector rounds just once.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> MultiplyAdd(Vector<float> a, Vector<float> b, Vector<float> c) =>
        Fma.IsSupported && Avx2.IsSupported ? Fma.MultiplyAdd(a.AsVector256(), b.AsVector256(), c.AsVector256()).AsVector() : (a * b) + c;

    /// <summary>Returns the second value where either is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Min(Vector<float> a, Vector<float> b) =>
        Avx2.IsSupported ? Avx.Min(a.AsVector256(), b.AsVector256()).AsVector() : Simd128.Min(a.AsVector128(), b.AsVector128()).AsVector();

    /// <summary>Returns the second value where either is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Max(Vector<float> a, Vector<float> b) =>
        Avx2.IsSupported ? Avx.Max(a.AsVector256(), b.AsVector256()).AsVector() : Simd128.Max(a.AsVector128(), b.AsVector128()).AsVector();

    /// <summary>NaN becomes the lower limit, so the result is always safe to make an address from.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Clamp(Vector<float> value, Vector<float> low, Vector<float> high) => Min(Max(value, low), high);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Saturate(Vector<float> value) => Clamp(value, Vector<float>.Zero, Vector<float>.One);

    /// <summary>Rounds to the nearest integer, and to even at a tie. A value that does not fit gives <see cref="int.MinValue"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Round(Vector<float> value) => Avx2.IsSupported
        ? Avx.ConvertToVector256Int32(value.AsVector256()).AsVector()
        : Simd128.Round(value.AsVector128()).AsVector();

    /// <summary>Rounds towards zero. A value that does not fit gives <see cref="int.MinValue"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Truncate(Vector<float> value) => Avx2.IsSupported
        ? Avx.ConvertToVector256Int32WithTruncation(value.AsVector256()).AsVector()
        : Simd128.Truncate(value.AsVector128()).AsVector();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> ToFloat(Vector<int> value) => Vector.ConvertToSingle(value);

    /// <summary>Rounds down a value that fits an integer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Floor(Vector<float> value)
    {
        if (Avx2.IsSupported)
            return Vector.Floor(value);

        // Truncating rounds a negative value up, which must be undone.
        Vector<float> truncated = ToFloat(Truncate(value));
        return truncated - Where(Vector.GreaterThan(truncated, value), Vector<float>.One);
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

    /// <summary>Takes each lane from one of two vectors, as the mask says.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Select(Vector<int> mask, Vector<float> whereSet, Vector<float> whereClear) => Avx2.IsSupported
        ? Avx.BlendVariable(whereClear.AsVector256(), whereSet.AsVector256(), mask.AsVector256().AsSingle()).AsVector()
        : Vector.ConditionalSelect(mask, whereSet, whereClear);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Select(Vector<int> mask, Vector<int> whereSet, Vector<int> whereClear) =>
        Vector.AsVectorInt32(Select(mask, Vector.AsVectorSingle(whereSet), Vector.AsVectorSingle(whereClear)));

    /// <summary>Returns the value where the mask is set, and zero elsewhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Where(Vector<int> mask, Vector<float> value) => Vector.AsVectorSingle(mask) & value;

    /// <summary>Bit n of the result is the sign of lane n.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Signs(Vector<int> mask) =>
        Avx2.IsSupported ? Avx.MoveMask(mask.AsVector256().AsSingle()) : (int)mask.AsVector128().ExtractMostSignificantBits();

    /// <summary>Bit n of the result is the sign of byte n.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Signs(Vector<byte> mask) =>
        Avx2.IsSupported ? mask.AsVector256().ExtractMostSignificantBits() : mask.AsVector128().ExtractMostSignificantBits();

    /// <summary>Returns the mask whose lane n is set where bit n is. Higher bits are ignored.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> FromSigns(int bits)
    {
        Vector<int> bitOfLane = Avx2.IsSupported
            ? Vector256.Create(1, 2, 4, 8, 16, 32, 64, 128).AsVector()
            : Vector128.Create(1, 2, 4, 8).AsVector();
        return Vector.Equals(All(bits) & bitOfLane, bitOfLane);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Any(Vector<int> mask) => Signs(mask) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Every(Vector<int> mask) => Signs(mask) == (1 << Count) - 1;

    /// <summary>Returns (a0, a2, b0, b2) in each 128 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Evens(Vector<int> a, Vector<int> b) => Avx2.IsSupported
        ? Avx.Shuffle(a.AsVector256().AsSingle(), b.AsVector256().AsSingle(), ShuffleOrder.Evens).AsInt32().AsVector()
        : Simd128.Evens(a.AsVector128(), b.AsVector128()).AsVector();

    /// <summary>Returns (a1, a3, b1, b3) in each 128 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Odds(Vector<int> a, Vector<int> b) => Avx2.IsSupported
        ? Avx.Shuffle(a.AsVector256().AsSingle(), b.AsVector256().AsSingle(), ShuffleOrder.Odds).AsInt32().AsVector()
        : Simd128.Odds(a.AsVector128(), b.AsVector128()).AsVector();

    /// <summary>Returns (a0, b0, a1, b1) in each 128 bits. Zipping undoes <see cref="Evens"/> and <see cref="Odds"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> ZipLow(Vector<int> a, Vector<int> b) => Avx2.IsSupported
        ? Avx2.UnpackLow(a.AsVector256(), b.AsVector256()).AsVector()
        : Simd128.ZipLow(a.AsVector128(), b.AsVector128()).AsVector();

    /// <summary>Returns (a2, b2, a3, b3) in each 128 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> ZipHigh(Vector<int> a, Vector<int> b) => Avx2.IsSupported
        ? Avx2.UnpackHigh(a.AsVector256(), b.AsVector256()).AsVector()
        : Simd128.ZipHigh(a.AsVector128(), b.AsVector128()).AsVector();
}
