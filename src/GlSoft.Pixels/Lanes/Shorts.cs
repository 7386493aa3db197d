using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace GlSoft.Pixels.Lanes;

/// <summary>Arithmetic on 16-bit lanes. Each pixel still has 32 bits of a vector, which hold a low and a high short.</summary>
public static class Shorts
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<short> All(short value) => new(value);

    /// <summary>Returns the high 16 bits of each product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<short> MultiplyHigh(Vector<short> a, Vector<short> b) => Avx2.IsSupported
        ? Avx2.MultiplyHigh(a.AsVector256(), b.AsVector256()).AsVector()
        : Simd128.MultiplyHigh(a.AsVector128(), b.AsVector128()).AsVector();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<ushort> MultiplyHigh(Vector<ushort> a, Vector<ushort> b) => Avx2.IsSupported
        ? Avx2.MultiplyHigh(a.AsVector256(), b.AsVector256()).AsVector()
        : Simd128.MultiplyHigh(a.AsVector128(), b.AsVector128()).AsVector();

    /// <summary>Returns value * fraction / 32768, rounded. The value must be within ±8191.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<short> Scale(Vector<short> value, Vector<short> fraction)
    {
        if (Avx2.IsSupported)
            return Avx2.MultiplyHighRoundScale(value.AsVector256(), fraction.AsVector256()).AsVector();

        // The high half of a product is divided by 65536. Starting with four times the value leaves one extra bit to round with.
        Vector<short> doubled = MultiplyHigh(value << 2, fraction);
        return (doubled + Vector<short>.One) >> 1;
    }

    /// <summary>Interpolates linearly, by a fraction of 32768.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<short> Mix(Vector<short> from, Vector<short> to, Vector<short> fraction) => from + Scale(to - from, fraction);

    /// <summary>Divides an unsigned value of at most 255 squared by 255, and rounds it to nearest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<short> DivideBy255(Vector<short> value)
    {
        // 257 / 65536 is so close to 1 / 255 that, with the half added for rounding, every value in the range comes out exact.
        Vector<ushort> biased = Vector.AsVectorUInt16(value + All(128));
        return Vector.AsVectorInt16(MultiplyHigh(biased, new Vector<ushort>(257)));
    }

    /// <summary>Returns low * low + high * high for each pixel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Dot(Vector<int> a, Vector<int> b) => Avx2.IsSupported
        ? Avx2.MultiplyAddAdjacent(a.AsVector256().AsInt16(), b.AsVector256().AsInt16()).AsVector()
        : Simd128.MultiplyAddPairs(a.AsVector128().AsInt16(), b.AsVector128().AsInt16()).AsVector();

    /// <summary>Copies each pixel's low short into both of its shorts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<short> SpreadLow(Vector<int> pixels) => Avx2.IsSupported
        ? ShuffleBytes(pixels, Vector128.Create((byte)0, 1, 0, 1, 4, 5, 4, 5, 8, 9, 8, 9, 12, 13, 12, 13))
        : Simd128.DuplicateEvenShorts(pixels.AsVector128().AsInt16()).AsVector();

    /// <summary>Copies each pixel's high short into both of its shorts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<short> SpreadHigh(Vector<short> pixels) => Avx2.IsSupported
        ? ShuffleBytes(Vector.AsVectorInt32(pixels), Vector128.Create((byte)2, 3, 2, 3, 6, 7, 6, 7, 10, 11, 10, 11, 14, 15, 14, 15))
        : Simd128.DuplicateOddShorts(pixels.AsVector128()).AsVector();

    /// <summary>Clamps each integer of two vectors to a short, and puts that in both shorts of its pixel.</summary>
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

    /// <summary>Clamps the integers to shorts. Each pixel of the first result is (a, c), and each of the second is (b, d).</summary>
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

    /// <summary>Takes each pixel's low short from the first vector, and its high short from the second.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<short> Join(Vector<short> low, Vector<short> high)
    {
        const byte OddLanes = 0b1010_1010;
        return Avx2.IsSupported
            ? Avx2.Blend(low.AsVector256(), high.AsVector256(), OddLanes).AsVector()
            : Vector.ConditionalSelect(Vector.AsVectorInt16(Lane.All(ushort.MaxValue)), low, high);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<short> ShuffleBytes(Vector<int> pixels, Vector128<byte> order) =>
        Avx2.Shuffle(pixels.AsVector256().AsByte(), Vector256.Create(order, order)).AsInt16().AsVector();
}
