using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace GlSoft.Pixels.Memory;

/// <summary>Elements in native memory: a bare pointer in release builds, and bounds-checked in debug builds.</summary>
public readonly unsafe struct NativeSpan<T>
    where T : unmanaged
{
#if DEBUG
    private readonly nint length;
#endif

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NativeSpan(void* start, nint length)
    {
        Debug.Assert(length >= 0);
        Start = (T*)start;
#if DEBUG
        this.length = length;
#endif
    }

    public T* Start { get; }

    public ref T this[nint index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref *At(index);
    }

    /// <summary>The address of <paramref name="count"/> elements.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T* At(nint index, nint count = 1)
    {
#if DEBUG
        Debug.Assert(index >= 0 && index + count <= length);
#endif
        return Start + index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NativeSpan<TOther> As<TOther>()
        where TOther : unmanaged
    {
#if DEBUG
        return new(Start, length * sizeof(T) / sizeof(TOther));
#else
        return new(Start, 0);
#endif
    }
}
