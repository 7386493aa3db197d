using System.Runtime.CompilerServices;

namespace GlSoft.OpenGL.Contexts;

public enum ObjectKind
{
    DisplayList,
    Texture,
    Sampler,
    Buffer,
    Renderbuffer,
    Framebuffer,
    Sync,

    /// <summary>Shader and program objects.</summary>
    Glsl,
    AssemblyProgram,
    Count,
}

/// <summary>The objects that contexts share. They live until the last of those contexts is destroyed.</summary>
public sealed class ShareGroup
{
    private readonly NameTable?[] tables = new NameTable?[(int)ObjectKind.Count];
    private int contexts;
    private int generation;

    /// <summary>
    /// Guards the name tables, which take it themselves, and any change to a shared object. It is also held while textures and
    /// framebuffers are applied to a device. A thread may take it again.
    /// </summary>
    public Lock Lock { get; } = new();

    /// <summary>Moves at each <see cref="NoteChange"/>.</summary>
    internal int Generation => Volatile.Read(ref generation);

    /// <summary>Whether it has one context and no object, so that nothing is lost if that context leaves.</summary>
    internal bool IsUnused => contexts == 1 && Array.TrueForAll(tables, static table => table == null || !table.HasObjects);

    /// <summary>The table of a kind, which is always asked for with the same type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NameTable<T> Names<T>(ObjectKind kind)
        where T : NamedObject => Unsafe.As<NameTable<T>?>(tables[(int)kind]) ?? CreateNames<T>(kind);

    public NamedObject? Find(ObjectKind kind, uint name) => tables[(int)kind]?.FindObject(name);

    /// <summary>Has every context of the group apply its textures, programs and framebuffer again before it next draws.</summary>
    public void NoteChange() => Interlocked.Increment(ref generation);

    internal void Join() => Interlocked.Increment(ref contexts);

    internal void Leave()
    {
        if (Interlocked.Decrement(ref contexts) > 0)
            return;
        foreach (NameTable? table in tables)
            table?.DeleteAll();
    }

    private NameTable<T> CreateNames<T>(ObjectKind kind)
        where T : NamedObject
    {
        lock (Lock)
            return (NameTable<T>)(tables[(int)kind] ??= new NameTable<T>(Lock));
    }
}
