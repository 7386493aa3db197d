using System.Runtime.CompilerServices;
using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Queries;

/// <summary>Where the switch behind an Enable name is kept, and what changing it makes dirty. The default is no such name.</summary>
public readonly ref struct Capability
{
    private readonly ref byte bits;
    private readonly byte mask;

    public Capability(ref bool flag, Dirty dirties = Dirty.None)
        : this(ref Unsafe.As<bool, byte>(ref flag), 0, dirties)
    {
    }

    public Capability(ref uint flags, int bit, Dirty dirties = Dirty.None)
        : this(ref Unsafe.Add(ref Unsafe.As<uint, byte>(ref flags), bit / 8), bit % 8, dirties)
    {
    }

    public Capability(ref byte flags, int bit, Dirty dirties = Dirty.None)
    {
        bits = ref flags;
        mask = (byte)(1 << bit);
        Dirties = dirties;
    }

    public bool Exists => mask != 0;

    public Dirty Dirties { get; }

    public bool IsEnabled => (bits & mask) != 0;

    public void Toggle() => bits ^= mask;

    /// <summary>Works as <see cref="Context.Change"/> does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(Context gl, bool enabled)
    {
        if (IsEnabled == enabled)
            return;
        gl.FlushVertices();
        Toggle();
        gl.Dirty |= Dirties;
    }
}
