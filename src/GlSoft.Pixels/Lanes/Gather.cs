using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace GlSoft.Pixels.Lanes;

/// <summary>An address for each lane. <see cref="Gather"/> asks with constant lane numbers, so the choice by lane compiles away.</summary>
public unsafe interface ILaneAddresses
{
    byte* At(int lane);
}

/// <summary>Elements of one array for each quad of a <see cref="PixelBlock"/>. The indices are not negative.</summary>
public readonly unsafe struct QuadAddresses<TElement>(void* firstQuad, void* lastQuad, int* indices) : ILaneAddresses
    where TElement : unmanaged
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte* At(int lane) => (byte*)((TElement*)((lane & 2) == 0 ? firstQuad : lastQuad) + (uint)indices[lane]);
}

/// <summary>Loads from an address for each lane, at any alignment. Scalar loads are quicker than the gather instruction.</summary>
public static unsafe class Gather
{
    /// <summary>Loads 32 bits for each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Words<T>(T source)
        where T : struct, ILaneAddresses
    {
        if (!Avx2.IsSupported)
            return Vector128.Create(*(int*)source.At(0), *(int*)source.At(1), *(int*)source.At(2), *(int*)source.At(3)).AsVector();

        // A broadcast from memory is only a load, and a blend runs on any port. The set bits name the lanes of the second operand.
        Vector256<int> first = Avx2.Blend(Broadcast32(source.At(0)), Broadcast32(source.At(1)), 0b00000010);
        Vector256<int> second = Avx2.Blend(Broadcast32(source.At(2)), Broadcast32(source.At(3)), 0b00001000);
        Vector256<int> third = Avx2.Blend(Broadcast32(source.At(4)), Broadcast32(source.At(5)), 0b00100000);
        Vector256<int> fourth = Avx2.Blend(Broadcast32(source.At(6)), Broadcast32(source.At(7)), 0b10000000);
        return Avx2.Blend(Avx2.Blend(first, second, 0b00001100), Avx2.Blend(third, fourth, 0b11000000), 0b11110000).AsVector();
    }

    /// <summary>Loads an element of one table for each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> FromTable(int* table, int* indices) => Words(new TableAddresses(table, indices));

    /// <summary>Loads 64 bits for a lane and the next, and in a wide vector for the two lanes four above them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Pairs<T>(T source, int lane)
        where T : struct, ILaneAddresses
    {
        if (!Avx2.IsSupported)
            return Simd128.LoadHalves(source.At(lane), source.At(lane + 1)).AsVector();
        Vector256<double> low = Avx.Blend(Broadcast64(source.At(lane)), Broadcast64(source.At(lane + 1)), 0b0010);
        Vector256<double> high = Avx.Blend(Broadcast64(source.At(lane + 4)), Broadcast64(source.At(lane + 5)), 0b1000);
        return Avx.Blend(low, high, 0b1100).AsInt32().AsVector();
    }

    /// <summary>Loads 128 bits for a lane, and in a wide vector for the lane four above it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Fours<T>(T source, int lane)
        where T : struct, ILaneAddresses
    {
        Vector128<int> low = Vector128.Load((int*)source.At(lane));
        return Avx2.IsSupported ? Vector256.Create(low, Vector128.Load((int*)source.At(lane + 4))).AsVector() : low.AsVector();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> Broadcast32(byte* address) => Avx.BroadcastScalarToVector256((float*)address).AsInt32();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Broadcast64(byte* address) => Avx.BroadcastScalarToVector256((double*)address);

    private readonly struct TableAddresses(int* table, int* indices) : ILaneAddresses
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public byte* At(int lane) => (byte*)(table + indices[lane]);
    }
}
