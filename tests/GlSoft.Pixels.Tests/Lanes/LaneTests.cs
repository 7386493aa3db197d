using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Pixels.Tests.Lanes;

/// <summary>
/// Holds the operations to scalar definitions. The tests are run with AVX2, with SSE2 and with no intrinsics, so all forms must agree.
/// </summary>
public sealed unsafe class LaneTests
{
    private const int Rounds = 500;

    private static readonly float[] AwkwardFloats =
    [
        0, -0f, 0.5f, -0.5f, 1.5f, 2.5f, -2.5f, 0.49999997f, 8388607.5f, -8388607.5f, 2147483520f, 2147483648f, -2147483648f, 3e9f, -3e9f,
        float.Epsilon, float.MaxValue, float.PositiveInfinity, float.NegativeInfinity, float.NaN,
    ];

    private readonly Random random = new(1);

    [Fact]
    public void Min_and_max_give_the_second_value_unless_the_first_is_beyond_it()
    {
        foreach (float a in AwkwardFloats)
        {
            foreach (float b in AwkwardFloats)
            {
                AssertSameBits(a < b ? a : b, Lane.Min(Lane.All(a), Lane.All(b))[0]);
                AssertSameBits(a > b ? a : b, Lane.Max(Lane.All(a), Lane.All(b))[0]);
            }
        }
    }

    [Fact]
    public void A_float_that_fits_no_integer_converts_to_the_least_one()
    {
        foreach (float value in AwkwardFloats)
        {
            bool fits = Math.Abs(value) < 2147483648f;
            Assert.Equal(fits ? (int)value : int.MinValue, Lane.Truncate(Lane.All(value))[0]);
            Assert.Equal(fits ? (int)MathF.Round(value, MidpointRounding.ToEven) : int.MinValue, Lane.Round(Lane.All(value))[0]);
            Assert.Equal(MathF.Floor(value), Lane.FloorOfAny(Lane.All(value))[0]);
        }
    }

    [Fact]
    public void Products_of_shorts_are_exact()
    {
        for (int round = 0; round < Rounds; round++)
        {
            Vector<short> a = Next<Vector<short>>(), b = Next<Vector<short>>(), small = a >> 3;
            Vector<ushort> unsignedA = Vector.AsVectorUInt16(a), unsignedB = Vector.AsVectorUInt16(b);
            Vector<int> sums = Shorts.Dot(Vector.AsVectorInt32(a), Vector.AsVectorInt32(b));
            for (int i = 0; i < Vector<short>.Count; i++)
            {
                Assert.Equal((a[i] * b[i]) >> 16, Shorts.MultiplyHigh(a, b)[i]);
                Assert.Equal(((uint)unsignedA[i] * unsignedB[i]) >> 16, Shorts.MultiplyHigh(unsignedA, unsignedB)[i]);
                Assert.Equal(((small[i] * b[i]) + (1 << 14)) >> 15, Shorts.Scale(small, b)[i]);
                Assert.Equal((a[i] * b[i]) + (a[i ^ 1] * b[i ^ 1]), sums[i / 2]);
            }
        }
    }

    [Fact]
    public void Division_by_255_rounds_to_nearest()
    {
        for (int value = 0; value <= 255 * 255; value++)
            Assert.Equal((value + 127) / 255, Shorts.DivideBy255(Shorts.All((short)value))[0]);
    }

    [Fact]
    public void Packing_clamps()
    {
        for (int round = 0; round < Rounds; round++)
        {
            Vector128<int> lower = Next<Vector128<int>>() >> 14, upper = Next<Vector128<int>>() >> 14;
            Vector128<short> first = Next<Vector128<short>>() >> 6, second = Next<Vector128<short>>() >> 6;
            Vector128<short> shorts = Simd128.PackToShorts(lower, upper);
            Vector128<byte> bytes = Simd128.PackToBytes(first, second);
            for (int i = 0; i < 8; i++)
                Assert.Equal(short.CreateSaturating(i < 4 ? lower[i] : upper[i - 4]), shorts[i]);
            for (int i = 0; i < 16; i++)
                Assert.Equal(byte.CreateSaturating(i < 8 ? first[i] : second[i - 8]), bytes[i]);
        }
    }

    [Fact]
    public void Fixed_shuffles_take_the_lanes_that_they_name()
    {
        Vector128<int> a = Vector128.Create(0, 1, 2, 3), b = Vector128.Create(4, 5, 6, 7);
        Assert.Equal(Vector128.Create(0, 2, 4, 6), Simd128.Evens(a, b));
        Assert.Equal(Vector128.Create(1, 3, 5, 7), Simd128.Odds(a, b));
        Assert.Equal(Vector128.Create(0, 4, 1, 5), Simd128.ZipLow(a, b));
        Assert.Equal(Vector128.Create(2, 6, 3, 7), Simd128.ZipHigh(a, b));
        Assert.Equal(Vector128.Create(0, 1, 4, 5), Simd128.JoinLowHalves(a, b));

        Vector128<short> shorts = Vector128<short>.Indices, others = shorts + Vector128.Create((short)8);
        Assert.Equal(Vector128.Create((short)0, 8, 1, 9, 2, 10, 3, 11), Simd128.ZipLow(shorts, others));
        Assert.Equal(Vector128.Create((short)4, 12, 5, 13, 6, 14, 7, 15), Simd128.ZipHigh(shorts, others));
        Assert.Equal(Vector128.Create((short)0, 0, 2, 2, 4, 4, 6, 6), Simd128.DuplicateEvenShorts(shorts));
        Assert.Equal(Vector128.Create((short)1, 1, 3, 3, 5, 5, 7, 7), Simd128.DuplicateOddShorts(shorts));
        Assert.Equal(Vector128.Create((ushort)1, 0, 3, 2, 5, 4, 7, 6), Simd128.SwapShortPairs(shorts.AsUInt16()));
    }

    [Fact]
    public void Variable_shuffles_and_shifts_read_only_the_bits_that_they_name()
    {
        for (int round = 0; round < Rounds; round++)
        {
            Vector256<uint> values = Next<Vector256<uint>>(), indices = Next<Vector256<uint>>(), counts = indices >> 26;
            Vector256<byte> bytes = Simd256.ShuffleBytesInHalves(values.AsByte(), indices.AsByte());
            for (int i = 0; i < 32; i++)
            {
                byte index = indices.AsByte()[i];
                Assert.Equal(index >= Simd128.ZeroByte ? 0 : values.AsByte()[(i & 16) + (index & 15)], bytes[i]);
            }
            Vector128<uint> lower = Simd128.Permute(values.GetLower().AsSingle(), indices.GetLower().AsInt32()).AsUInt32();
            for (int i = 0; i < 8; i++)
            {
                Assert.Equal(values[(int)(indices[i % 4] & 3)], lower[i % 4]);
                Assert.Equal(values[(int)(indices[i] & 7)], Simd256.Permute(values, indices)[i]);
                Assert.Equal((uint)((ulong)values[i] >> (int)counts[i]), Simd256.ShiftRightEach(values, counts)[i]);
                Assert.Equal(values.AsUInt16()[i], Simd256.Widen(values.GetLower().AsUInt16())[i]);
            }
        }
    }

    [Fact]
    public void A_block_is_two_rows_and_its_derivatives_stay_within_a_quad()
    {
        const int RowLength = 5;
        int* squares = stackalloc int[2 * RowLength], stored = stackalloc int[2 * RowLength];
        for (int i = 0; i < 2 * RowLength; i++)
            (squares[i], stored[i]) = (i * i, -1);

        Vector<int> block = PixelBlock.Load((byte*)squares, RowLength * sizeof(int));
        PixelBlock.Store((byte*)stored, RowLength * sizeof(int), block);
        for (int i = 0; i < 2 * RowLength; i++)
            Assert.Equal(i % RowLength < PixelBlock.Width ? i * i : -1, stored[i]);
        for (int lane = 0; lane < Lane.Count; lane++)
        {
            (int x, int rowStart) = (PixelBlock.Columns[lane], PixelBlock.Rows[lane] * RowLength);
            Assert.Equal(squares[rowStart + x], block[lane]);
            Assert.Equal(squares[rowStart + (x | 1)] - squares[rowStart + (x & ~1)], PixelBlock.DerivativeX(Lane.ToFloat(block))[lane]);
            Assert.Equal(squares[RowLength + x] - squares[x], PixelBlock.DerivativeY(Lane.ToFloat(block))[lane]);
        }
    }

    private static void AssertSameBits(float expected, float actual) =>
        Assert.Equal(BitConverter.SingleToInt32Bits(expected), BitConverter.SingleToInt32Bits(actual));

    private T Next<T>()
        where T : unmanaged
    {
        T value = default;
        random.NextBytes(MemoryMarshal.AsBytes(new Span<T>(ref value)));
        return value;
    }
}
