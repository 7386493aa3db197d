using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace GlSoft.Pixels.Lanes;

/// <summary>
/// A block is the pixels that one vector holds: 4x2 in a wide vector and 2x2 in a narrow one, with the lower row in the lower lanes.
/// A quad is a 2x2 part of a block. Its pixels take derivatives from each other and share a level of detail.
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

    /// <summary>Returns column * perColumn + row * perRow for each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Ramp(int perColumn, int perRow)
    {
        if (!Avx2.IsSupported)
            return Vector128.Create(0, perColumn, perRow, perColumn + perRow).AsVector();
        Vector<int> isUpperRow = Vector256.Create(0, 0, 0, 0, -1, -1, -1, -1).AsVector();
        return (Lane.All(perColumn) * Columns) + (Lane.All(perRow) & isUpperRow);
    }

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

    /// <summary>Loads a block of 64-bit pixels, and returns their low and their high halves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector<int> Low, Vector<int> High) Load64(byte* pixels, nint pitch)
    {
        // The pixels fill two vectors. Wide ones take the left and the right quad, and narrow ones the lower and the upper row.
        Vector<int> first = Avx2.IsSupported ? Load(pixels, pitch) : Vector.Load((int*)pixels);
        Vector<int> second = Avx2.IsSupported ? Load(pixels + Vector128<byte>.Count, pitch) : Vector.Load((int*)(pixels + pitch));
        return (Lane.Evens(first, second), Lane.Odds(first, second));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store64(byte* pixels, nint pitch, Vector<int> low, Vector<int> high)
    {
        if (Avx2.IsSupported)
        {
            Store(pixels, pitch, Lane.ZipLow(low, high));
            Store(pixels + Vector128<byte>.Count, pitch, Lane.ZipHigh(low, high));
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

    /// <summary>Gives each pixel the value of its quad, from an array with a value for each quad.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> SpreadQuads(float* values) => Avx2.IsSupported
        ? Avx.Permute(Avx.BroadcastScalarToVector256((double*)values).AsSingle(), ShuffleOrder.LowerTwice).AsVector()
        : Lane.All(*values);

    /// <summary>Gives each pixel the value of its quad. A narrow block has only a first quad.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> JoinQuads(float first, float last)
    {
        const byte LanesOfLastQuad = 0b1100_1100;
        return Avx2.IsSupported ? Avx.Blend(Vector256.Create(first), Vector256.Create(last), LanesOfLastQuad).AsVector() : Lane.All(first);
    }

    /// <summary>
    /// Regroups four blocks so that each quad has a lane, and returns the values at three of its pixels. Origin is the lower left one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector<float> Origin, Vector<float> Right, Vector<float> Above) QuadCorners(Vector<float>* blocks)
    {
        // Each load takes the same row from two blocks. Evens and Odds work within 128 bits, so to keep the quads in order,
        // wide vectors pair blocks 0 with 2 and 1 with 3, while narrow ones pair 0 with 1 and 2 with 3.
        int blockBytes = sizeof(Vector<float>), rowBytes = blockBytes / Height;
        int toPartner = Avx2.IsSupported ? 2 * blockBytes : blockBytes;
        var pairA = (byte*)blocks;
        byte* pairB = pairA + (Avx2.IsSupported ? blockBytes : 2 * blockBytes);
        Vector<int> lowerA = Load(pairA, toPartner), upperA = Load(pairA + rowBytes, toPartner);
        Vector<int> lowerB = Load(pairB, toPartner), upperB = Load(pairB + rowBytes, toPartner);
        return (
            Vector.AsVectorSingle(Lane.Evens(lowerA, lowerB)),
            Vector.AsVectorSingle(Lane.Odds(lowerA, lowerB)),
            Vector.AsVectorSingle(Lane.Evens(upperA, upperB)));
    }
}
