using System.Runtime.InteropServices;

namespace GlSoft.OpenGL.Dispatch;

/// <summary>The library's functions by name. A window-system command that has a parameter of this type is handed one.</summary>
public readonly unsafe struct EntryPoints(delegate*<ReadOnlySpan<byte>, nint> find)
{
    /// <summary>The function's address, or 0 for a name that the library lacks.</summary>
    public nint Find(ReadOnlySpan<byte> name) => find(name);

    public nint Find(byte* name) => Find(MemoryMarshal.CreateReadOnlySpanFromNullTerminated(name));
}
