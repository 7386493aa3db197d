using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace GlSoft.Pixels.Lanes;

/// <summary>
/// The pixels that one vector holds: two rows, the lower one first, of four pixels with AVX2 and of two without.
/// A quad is a 2x2 part of a block; its pixels share a level of detail.
/// </summary>
public static unsafe class PixelBlock
{
    public const int Height = 2;

    public static int Width
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Lane.Count / Height;
    }

    public static int Quads
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Lane.Count / 4;
    }

    /// <summary>Each lane's x within the block.</summary>
    public static Vector<int> Columns
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Avx2.IsSupported ? Vector256.Create(0, 1, 2, 3, 0, 1, 2, 3).AsVector() : Vector128.Create(0, 1, 0, 1).AsVector();
    }

    /// <summary>Each lane's y within the block.</summary>
    public static Vector<int> Rows
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Avx2.IsSupported ? Vector256.Create(0, 0, 0, 0, 1, 1, 1, 1).AsVector() : Vector128.Create(0, 0, 1, 1).AsVector();
    }

    /// <summary>A linear function's offset at each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Ramp(int perColumn, int perRow) => Avx2.IsSupported
        ? (Lane.All(perColumn) * Columns) + (Lane.All(perRow) & Vector256.Create(0, 0, 0, 0, -1, -1, -1, -1).AsVector())
        : Vector128.Create(0, perColumn, perRow, perColumn + perRow).AsVector();

    /// <summary>Loads a block of 32-bit pixels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Load(byte* pixels, nint pitch) => Avx2.IsSupported
        ? Avx2.InsertVector128(Vector128.Load((int*)pixels).ToVector256Unsafe(), Vector128.Load((int*)(pixels + pitch)), 1).AsVector()
        : Simd128.LoadHalves(pixels, pixels + pitch).AsVector();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(byte* pixels, nint pitch, Vector<int> block)
    {
        if (Avx2.IsSupported)
        {
            block.AsVector256().GetLower().Store((int*)pixels);
            block.AsVector256().GetUpper().Store((int*)(pixels + pitch));
        }
        else
        {
            Simd128.StoreLowHalf(pixels, block.AsVector128());
            Simd128.StoreHighHalf(pixels + pitch, block.AsVector128());
        }
    }

    /// <summary>Loads a block of 64-bit pixels, as their low and high halves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector<int> Low, Vector<int> High) LoadWide(byte* pixels, nint pitch)
    {
        Vector<int> first = Avx2.IsSupported ? Load(pixels, pitch) : Vector.Load((int*)pixels);
        Vector<int> second = Avx2.IsSupported ? Load(pixels + 16, pitch) : Vector.Load((int*)(pixels + pitch));
        return (Lane.Evens(first, second), Lane.Odds(first, second));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StoreWide(byte* pixels, nint pitch, Vector<int> low, Vector<int> high)
    {
        if (Avx2.IsSupported)
        {
            Store(pixels, pitch, Lane.ZipLow(low, high));
            Store(pixels + 16, pitch, Lane.ZipHigh(low, high));
        }
        else
        {
            Lane.ZipLow(low, high).Store((int*)pixels);
            Lane.ZipHigh(low, high).Store((int*)(pixels + pitch));
        }
    }

    /// <summary>Gives each pixel the difference between the right and the left pixel of its row of its quad.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> DerivativeX(Vector<float> values)
    {
        if (Avx2.IsSupported)
        {
            Vector256<float> wide = values.AsVector256();
            return (Avx.Permute(wide, ShuffleOrder.OddsTwice) - Avx.Permute(wide, ShuffleOrder.EvensTwice)).AsVector();
        }
        Vector128<float> right = Vector128.Shuffle(values.AsVector128(), Vector128.Create(1, 1, 3, 3));
        Vector128<float> left = Vector128.Shuffle(values.AsVector128(), Vector128.Create(0, 0, 2, 2));
        return (right - left).AsVector();
    }

    /// <summary>Gives each pixel the difference between the upper and the lower pixel of its column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> DerivativeY(Vector<float> values)
    {
        if (Avx2.IsSupported)
            return Vector256.Create(values.AsVector256().GetUpper() - values.AsVector256().GetLower()).AsVector();
        Vector128<float> upper = Vector128.Shuffle(values.AsVector128(), Vector128.Create(2, 3, 2, 3));
        Vector128<float> lower = Vector128.Shuffle(values.AsVector128(), Vector128.Create(0, 1, 0, 1));
        return (upper - lower).AsVector();
    }

    /// <summary>Gives each pixel the value of its quad.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> SpreadQuads(float* values) => Avx2.IsSupported
        ? Avx.Permute(Avx.BroadcastScalarToVector256((double*)values).AsSingle(), ShuffleOrder.LowerTwice).AsVector()
        : Lane.All(*values);

    /// <summary>Gives each pixel a value of the first quad or of the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> JoinQuads(float first, float last) =>
        Avx2.IsSupported ? Avx.Blend(Vector256.Create(first), Vector256.Create(last), 0b11001100).AsVector() : Lane.All(first);

    /// <summary>From four blocks, a lane for each quad: the value at its first pixel, to the right of that, and above it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector<float> Origin, Vector<float> Right, Vector<float> Above) QuadCorners(Vector<float>* blocks)
    {
        var bytes = (byte*)blocks;
        int size = sizeof(Vector<float>), second = Avx2.IsSupported ? size : 2 * size, apart = Avx2.IsSupported ? 2 * size : size;
        Vector<int> lowerA = Load(bytes, apart), lowerB = Load(bytes + second, apart);
        Vector<int> upperA = Load(bytes + (size / 2), apart), upperB = Load(bytes + second + (size / 2), apart);
        return (
            Vector.AsVectorSingle(Lane.Evens(lowerA, lowerB)),
            Vector.AsVectorSingle(Lane.Odds(lowerA, lowerB)),
            Vector.AsVectorSingle(Lane.Evens(upperA, upperB)));
    }

    /// <summary>Loads 64 bits for lanes 0 and 1 and, with AVX2, for lanes 4 and 5, at offsets in 32-bit units.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> LoadPairs(int* start, nint lane0, nint lane1, nint lane4, nint lane5)
    {
        if (!Avx2.IsSupported)
            return Simd128.LoadHalves(start + lane0, start + lane1).AsVector();

        // A broadcast from memory is only a load, and a blend runs on any port.
        Vector256<double> low = Avx.Blend(
            Avx.BroadcastScalarToVector256((double*)(start + lane0)), Avx.BroadcastScalarToVector256((double*)(start + lane1)), 0b0010);
        Vector256<double> high = Avx.Blend(
            Avx.BroadcastScalarToVector256((double*)(start + lane4)), Avx.BroadcastScalarToVector256((double*)(start + lane5)), 0b1000);
        return Avx.Blend(low, high, 0b1100).AsInt32().AsVector();
    }
}
