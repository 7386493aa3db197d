using System.Runtime.InteropServices;

namespace GlSoft.OpenGL.Dispatch;

/// <summary>The library's functions by name. A window-system command that has a parameter of this type is handed one.</summary>
public readonly unsafe struct EntryPoints(delegate*<ReadOnlySpan<byte>, bool, nint> find)
{
    /// <summary>The function's address, or 0 for a name that the library lacks.</summary>
    public nint Find(ReadOnlySpan<byte> name) => find(name, false);

    public nint Find(byte* name) => Find(MemoryMarshal.CreateReadOnlySpanFromNullTerminated(name));

    /// <summary>
    /// Gives a harmless stub for any name that starts with gl and that the library lacks, as the libGL and libEGL of Linux do.
    /// Programs there look commands up before they know the version, and never check for null.
    /// </summary>
    public nint FindOrStub(byte* name) => find(MemoryMarshal.CreateReadOnlySpanFromNullTerminated(name), true);
}
