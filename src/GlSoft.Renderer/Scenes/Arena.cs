using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Memory;

namespace GlSoft.Renderer.Scenes;

/// <summary>One thread's slice of a scene's memory, from which allocating is an addition.</summary>
internal unsafe struct Arena(SceneMemory memory)
{
    private const int SliceBytes = 8 << 10;
    private const int Alignment = 16;

    private byte* next, end;

    /// <summary>Old memory, aligned for a <see cref="Vector4"/>.</summary>
    /// <exception cref="OutOfMemoryException">There is no such memory.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T* Allocate<T>(nint count = 1)
        where T : unmanaged
    {
        nint bytes = ((count * sizeof(T)) + Alignment - 1) & -Alignment;
        if (bytes > (nint)end - (nint)next)
            return (T*)TakeMore(bytes);
        next += bytes;
        return (T*)(next - bytes);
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

    [MethodImpl(MethodImplOptions.NoInlining)]
    private byte* TakeMore(nint bytes)
    {
        if (bytes > SliceBytes / 4)
            return memory.Take((bytes + NativeHeap.Alignment - 1) & -NativeHeap.Alignment);
        byte* slice = memory.Take(SliceBytes);
        next = slice + bytes;
        end = slice + SliceBytes;
        return slice;
    }
}
