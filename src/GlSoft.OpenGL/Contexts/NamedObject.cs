using System.Runtime.CompilerServices;

namespace GlSoft.OpenGL.Contexts;

/// <summary>
/// An object that a program knows by a name. Its table holds the first reference and each binding holds another, so it outlives
/// its name while any context uses it. Counting is safe across threads.
/// </summary>
public abstract class NamedObject
{
    private int references = 1;

    /// <exception cref="OutOfMemoryException">There are too many objects.</exception>
    protected NamedObject(uint name)
    {
        ObjectHeap.Admit();
        Name = name;
    }

    public uint Name { get; }

    /// <summary>Whether the name has been deleted, and so may now mean another object.</summary>
    public bool IsDeleted { get; internal set; }

    /// <summary>The text that ObjectLabel gave it.</summary>
    public byte[]? Label
    {
        get;
        set
        {
            if (value != null && field == null)
                ObjectHeap.Admit();
            field = value;
        }
    }

    /// <summary>Points a binding at another object, moving the binding's reference.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Assign<T>(ref T binding, T value)
        where T : NamedObject?
    {
        T old = binding;
        if (old == value)
            return;
        value?.Retain();
        binding = value;
        old?.Release();
    }

    public void Retain() => Interlocked.Increment(ref references);

    /// <summary>For a caller that holds no reference. It fails once the last one has gone.</summary>
    public bool TryRetain()
    {
        for (int seen = Volatile.Read(ref references); seen > 0; seen = Volatile.Read(ref references))
        {
            if (Interlocked.CompareExchange(ref references, seen + 1, seen) == seen)
                return true;
        }
        return false;
    }

    public void Release()
    {
        if (Interlocked.Decrement(ref references) != 0)
            return;
        Free();
        ObjectHeap.NoteFreed();
    }

    /// <summary>Gives up native memory and references to other objects, once the last reference has gone.</summary>
    protected abstract void Free();
}
