using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace GlSoft.Pixels.Lanes;

/// <summary>Arithmetic on 16-bit lanes, two to a pixel.</summary>
public static class Words
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<short> All(short value) => new(value);

    /// <summary>The high half of each signed product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<short> MultiplyHigh(Vector<short> a, Vector<short> b) => Avx2.IsSupported
        ? Avx2.MultiplyHigh(a.AsVector256(), b.AsVector256()).AsVector()
        : Simd128.MultiplyHigh(a.AsVector128(), b.AsVector128()).AsVector();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<ushort> MultiplyHigh(Vector<ushort> a, Vector<ushort> b) => Avx2.IsSupported
        ? Avx2.MultiplyHigh(a.AsVector256(), b.AsVector256()).AsVector()
        : Simd128.MultiplyHigh(a.AsVector128(), b.AsVector128()).AsVector();

    /// <summary>A value within ±8191, times a fraction of 32768, rounded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<short> Scale(Vector<short> value, Vector<short> fraction) => Avx2.IsSupported
        ? Avx2.MultiplyHighRoundScale(value.AsVector256(), fraction.AsVector256()).AsVector()
        : (MultiplyHigh(value << 2, fraction) + Vector<short>.One) >> 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<short> Mix(Vector<short> from, Vector<short> to, Vector<short> fraction) => from + Scale(to - from, fraction);

    /// <summary>An unsigned value up to 255 squared, divided by 255 and rounded exactly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<short> DivideBy255(Vector<short> value)
    {
        Vector<ushort> biased = Vector.AsVectorUInt16(value + All(128));
        return Avx2.IsSupported
            ? Avx2.MultiplyHigh(biased.AsVector256(), Vector256.Create((ushort)257)).AsInt16().AsVector()
            : Simd128.MultiplyHigh(biased.AsVector128(), Vector128.Create((ushort)257)).AsInt16().AsVector();
    }

    /// <summary>For each pixel, the sum of its two signed products.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Dot(Vector<int> a, Vector<int> b) => Avx2.IsSupported
        ? Avx2.MultiplyAddAdjacent(a.AsVector256().AsInt16(), b.AsVector256().AsInt16()).AsVector()
        : Simd128.MultiplyAddPairs(a.AsVector128().AsInt16(), b.AsVector128().AsInt16()).AsVector();

    /// <summary>Each pixel's low word in both of its words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<short> SpreadLow(Vector<int> pixels) => Avx2.IsSupported
        ? Shuffle(pixels, Vector128.Create((byte)0, 1, 0, 1, 4, 5, 4, 5, 8, 9, 8, 9, 12, 13, 12, 13))
        : Simd128.DuplicateEvenWords(pixels.AsVector128().AsInt16()).AsVector();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<short> SpreadHigh(Vector<short> words) => Avx2.IsSupported
        ? Shuffle(Vector.AsVectorInt32(words), Vector128.Create((byte)2, 3, 2, 3, 6, 7, 6, 7, 10, 11, 10, 11, 14, 15, 14, 15))
        : Simd128.DuplicateOddWords(words.AsVector128()).AsVector();

    /// <summary>Two vectors of integers, saturated to words, each in both words of its pixel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector<short> First, Vector<short> Second) SpreadSaturated(Vector<int> first, Vector<int> second)
    {
        if (Avx2.IsSupported)
        {
            Vector256<short> wide = Avx2.PackSignedSaturate(first.AsVector256(), second.AsVector256());
            return (Avx2.UnpackLow(wide, wide).AsVector(), Avx2.UnpackHigh(wide, wide).AsVector());
        }
        Vector128<short> both = Simd128.PackToShorts(first.AsVector128(), second.AsVector128());
        return (Simd128.ZipLow(both, both).AsVector(), Simd128.ZipHigh(both, both).AsVector());
    }

    /// <summary>
    /// Four vectors of integers, saturated to words: the first with the third in each pixel, and the second with the fourth.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector<short> First, Vector<short> Second) PairSaturated(Vector<int> a, Vector<int> b, Vector<int> c, Vector<int> d)
    {
        if (Avx2.IsSupported)
        {
            Vector256<short> wideLow = Avx2.PackSignedSaturate(a.AsVector256(), b.AsVector256());
            Vector256<short> wideHigh = Avx2.PackSignedSaturate(c.AsVector256(), d.AsVector256());
            return (Avx2.UnpackLow(wideLow, wideHigh).AsVector(), Avx2.UnpackHigh(wideLow, wideHigh).AsVector());
        }
        Vector128<short> low = Simd128.PackToShorts(a.AsVector128(), b.AsVector128());
        Vector128<short> high = Simd128.PackToShorts(c.AsVector128(), d.AsVector128());
        return (Simd128.ZipLow(low, high).AsVector(), Simd128.ZipHigh(low, high).AsVector());
    }

    /// <summary>Each pixel's low word from the first vector, and its high word from the second.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<short> Join(Vector<short> low, Vector<short> high) => Avx2.IsSupported
        ? Avx2.Blend(low.AsVector256(), high.AsVector256(), 0b10101010).AsVector()
        : Vector.ConditionalSelect(Vector.AsVectorInt16(Lane.All(0xFFFF)), low, high);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<short> Shuffle(Vector<int> pixels, Vector128<byte> order) =>
        Avx2.Shuffle(pixels.AsVector256().AsByte(), Vector256.Create(order, order)).AsInt16().AsVector();
}
