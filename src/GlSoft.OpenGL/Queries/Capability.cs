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

    private Capability(ref byte flags, Dirty dirties)
    {
        bits = ref flags;
        mask = byte.MaxValue;
        Dirties = dirties;
    }

    public bool Exists => mask != 0;

    public Dirty Dirties { get; }

    /// <summary>Where there are several switches, the first one answers.</summary>
    public bool IsEnabled => (bits & mask & -mask) != 0;

    /// <summary>Eight switches, one for each index, which Enable and Disable set all at once.</summary>
    public static Capability ForEveryIndex(ref byte flags, Dirty dirties) => new(ref flags, dirties);

    public void Toggle() => bits ^= mask;

    /// <summary>Works as <see cref="Context.Change"/> does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(Context gl, bool enabled)
    {
        int wanted = enabled ? mask : 0;
        if ((bits & mask) == wanted)
            return;
        gl.FlushVertices();
        bits = (byte)((bits & ~mask) | wanted);
        gl.Dirty |= Dirties;
    }
}
