using System.Runtime.CompilerServices;

namespace GlSoft.OpenGL.Contexts;

public static unsafe class NameArguments
{
    /// <summary>The array of a Gen or Delete command. It is empty after an error, or where the pointer is null.</summary>
    public static Span<uint> Check(Context gl, int n, uint* names)
    {
        if (n < 0)
            gl.Fail(GL_INVALID_VALUE, $"n {n} is negative");
        return n < 0 || names == null ? [] : new Span<uint>(names, n);
    }

    /// <summary>In the core profile, only a name that a Gen command gave can be bound (OpenGL 3.3 core, section E.2.2).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool CheckGenerated(Context gl, NameTable names, uint name) =>
        gl.Capabilities.Api != Api.Core || CheckInUse(gl, names, name);

    private static bool CheckInUse(Context gl, NameTable names, uint name) =>
        name == 0 || names.IsInUse(name) || gl.Refuse(GL_INVALID_OPERATION, $"the name {name} does not come from a Gen command");
}
