using System.Runtime.CompilerServices;
using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Dispatch;

/// <summary>
/// Refuses what the driver implements and the context's API lacks. The generated guards call these for the function and for each of
/// its enum arguments, but only in a context with <see cref="Gate.Restricted"/>.
/// </summary>
public static class ApiGuards
{
    /// <summary>OpenGL 1.0 had a number of components where later versions have an internal format.</summary>
    private const GLenum MostComponents = (GLenum)4;

    /// <summary>The specifications leave such a call undefined. Mesa's error for it is this one too.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool CheckFunction(Context gl) => gl.Capabilities.Has(gl.Function)
        || gl.Refuse(GL_INVALID_OPERATION, $"it is not in {gl.Capabilities.Description} or its extensions");

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool CheckEnum(Context gl, GLenum constant) => gl.Capabilities.Has(constant)
        || gl.Refuse(GL_INVALID_ENUM, $"{constant} is not in {gl.Capabilities.Description} or its extensions");

    /// <summary>For the internal format of TexImage, which is declared as an integer and so has the error of a number.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool CheckInternalFormat(Context gl, GLenum format)
    {
        if (format > MostComponents)
        {
            return gl.Capabilities.Has(format)
                || gl.Refuse(GL_INVALID_VALUE, $"internalformat {format} is not in {gl.Capabilities.Description} or its extensions");
        }
        return gl.Capabilities.Api == Api.Compatibility
            || gl.Refuse(GL_INVALID_VALUE, $"internalformat {(int)format} is a count, which {gl.Capabilities.Description} does not take");
    }

    /// <summary>For a command to call on an enum that the guards cannot see: a parameter's value, or an element of an array.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool CheckValue(Context gl, GLenum constant) => (gl.Gate & Gate.Restricted) == 0 || CheckEnum(gl, constant);
}
