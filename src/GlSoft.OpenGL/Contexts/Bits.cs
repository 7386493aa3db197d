using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GlSoft.OpenGL.Contexts;

public static class Bits
{
    /// <summary>Whether two values hold the same bits. Padding may make equal values differ, so use it only to save work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreSame<T>(in T left, in T right)
        where T : unmanaged => Unsafe.SizeOf<T>() switch
        {
            1 => Unsafe.BitCast<T, byte>(left) == Unsafe.BitCast<T, byte>(right),
            2 => Unsafe.BitCast<T, short>(left) == Unsafe.BitCast<T, short>(right),
            4 => Unsafe.BitCast<T, int>(left) == Unsafe.BitCast<T, int>(right),
            8 => Unsafe.BitCast<T, long>(left) == Unsafe.BitCast<T, long>(right),
            16 => Unsafe.BitCast<T, Vector128<int>>(left) == Unsafe.BitCast<T, Vector128<int>>(right),
            _ => MemoryMarshal.AsBytes(new ReadOnlySpan<T>(in left)).SequenceEqual(MemoryMarshal.AsBytes(new ReadOnlySpan<T>(in right))),
        };
}
