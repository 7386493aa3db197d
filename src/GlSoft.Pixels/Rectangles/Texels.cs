using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Pixels.Rectangles;

/// <summary>A texel's four channels as floats, in the order of memory and not scaled. A uint has bytes, and a ulong 16-bit words.</summary>
internal static class Texels
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> ToFloats<T>(T texel)
        where T : unmanaged
    {
        Vector128<ushort> words = typeof(T) == typeof(uint)
            ? Vector128.WidenLower(Vector128.CreateScalarUnsafe(Unsafe.BitCast<T, uint>(texel)).AsByte())
            : Vector128.CreateScalarUnsafe(Unsafe.BitCast<T, ulong>(texel)).AsUInt16();
        return Vector128.ConvertToSingle(Vector128.WidenLower(words).AsInt32());
    }

    /// <summary>Rounds channels that are within their range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T FromFloats<T>(Vector128<float> channels)
        where T : unmanaged
    {
        Vector128<int> rounded = Simd128.Truncate(channels + Vector128.Create(0.5f));
        if (typeof(T) != typeof(uint))
            return Unsafe.BitCast<ulong, T>(Vector128.Narrow(rounded, rounded).AsUInt64().ToScalar());
        Vector128<short> words = Simd128.PackToShorts(rounded, rounded);
        return Unsafe.BitCast<uint, T>(Simd128.PackToBytes(words, words).AsUInt32().ToScalar());
    }
}
