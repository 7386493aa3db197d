using System.Runtime.CompilerServices;

namespace GlSoft.Pixels.Memory;

/// <summary>A growing list in native memory. It keeps its memory when cleared. The default value is empty.</summary>
public unsafe struct NativeList<T> : IDisposable
    where T : unmanaged
{
    private const int SmallestCapacity = 64;

    private T* items;
    private int capacity;

    public int Count { readonly get; set; }

    public readonly NativeSpan<T> Items => new(items, Count);

    public readonly Span<T> AsSpan() => new(items, Count);

    /// <summary>Appends an uninitialized element. Its address is valid until the list next grows.</summary>
    /// <exception cref="OutOfMemoryException">There is no such memory.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T* Append()
    {
        if (Count == capacity)
            Reserve(Count + 1);
        return items + Count++;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Reserve(int count)
    {
        if (count <= capacity)
            return;
        int larger = Math.Max(Math.Max(count, SmallestCapacity), capacity * 2);
        var moved = (T*)NativeHeap.Allocate((nuint)larger * (nuint)sizeof(T));
        AsSpan().CopyTo(new Span<T>(moved, larger));
        NativeHeap.Free(items, (nuint)capacity * (nuint)sizeof(T));
        items = moved;
        capacity = larger;
    }

    public void Dispose()
    {
        NativeHeap.Free(items, (nuint)capacity * (nuint)sizeof(T));
        this = default;
    }
}
