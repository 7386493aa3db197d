using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Memory;

namespace GlSoft.Renderer.Scenes;

/// <summary>
/// One thread's slice of a scene's memory. Allocating from it takes an addition and no lock, and nothing is freed singly.
/// </summary>
internal unsafe struct Arena(SceneMemory memory)
{
    private const int SliceBytes = 8 << 10;

    /// <summary>A larger request that does not fit is served apart, so that the rest of the slice is not thrown away.</summary>
    private const int LargestRequestInNewSlice = SliceBytes / 4;
    private const int Alignment = 16;

    private byte* next, end;

    /// <summary>Returns uninitialised memory that is aligned for a <see cref="Vector4"/>.</summary>
    /// <exception cref="OutOfMemoryException">There is no such memory.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T* Allocate<T>(nint count = 1)
        where T : unmanaged
    {
        nint bytes = RoundUp(count * sizeof(T), Alignment);
        byte* start = next;
        if (bytes > (nint)end - (nint)start)
            return (T*)AllocateOutsideSlice(bytes);
        next = start + bytes;
        return (T*)start;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T* Copy<T>(in T value)
        where T : unmanaged
    {
        T* copy = Allocate<T>();
        *copy = value;
        return copy;
    }

    public T* Copy<T>(ReadOnlySpan<T> values)
        where T : unmanaged
    {
        T* copy = Allocate<T>(values.Length);
        values.CopyTo(new Span<T>(copy, values.Length));
        return copy;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint RoundUp(nint bytes, int powerOfTwo) => (bytes + powerOfTwo - 1) & -powerOfTwo;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private byte* AllocateOutsideSlice(nint bytes)
    {
        if (bytes > LargestRequestInNewSlice)
            return memory.Take(RoundUp(bytes, NativeHeap.Alignment));
        byte* slice = memory.Take(SliceBytes);
        next = slice + bytes;
        end = slice + SliceBytes;
        return slice;
    }
}
