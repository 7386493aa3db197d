using System.Diagnostics;
using System.Runtime.CompilerServices;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Diagnostics;

namespace GlSoft.OpenGL.Dispatch;

/// <summary>The checks that generated code makes around every command.</summary>
public static unsafe class Guards
{
    internal const string InsideBeginEnd = "it is not allowed between Begin and End";

    /// <summary>Whether a command that is illegal between Begin and End may run (section 2.6.3).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Admit(Context gl) => !gl.IsInsideBeginEnd || RefuseInsideBeginEnd(gl);

    /// <summary>The same for a command that batched vertices must not be affected by.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AdmitAndFlush(Context gl) => (gl.Gate & (Gate.InsideBeginEnd | Gate.VerticesPending)) == 0 || FlushIfAdmitted(gl);

    /// <summary>Says whether the pointer is null, which the specification leaves undefined and is an error here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool RefuseNull(Context gl, void* values) => values == null && !gl.Refuse(GL_INVALID_VALUE, "the pointer is null");

    /// <summary>A command on such a target runs at once, and is not compiled into a display list (section 5.4).</summary>
    public static bool IsProxy(GLenum target) => target is GL_PROXY_TEXTURE_1D or GL_PROXY_TEXTURE_2D or GL_PROXY_TEXTURE_3D
        or GL_PROXY_TEXTURE_CUBE_MAP or GL_PROXY_TEXTURE_RECTANGLE or GL_PROXY_HISTOGRAM or GL_PROXY_COLOR_TABLE
        or GL_PROXY_POST_CONVOLUTION_COLOR_TABLE or GL_PROXY_POST_COLOR_MATRIX_COLOR_TABLE;

    /// <summary>Turns an exception into OUT_OF_MEMORY, the one error after which state may be undefined (section 2.5).</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Recover(Exception error)
    {
        if (Context.Current is not { } gl)
            return;
        bool isShortage = error is OutOfMemoryException or OverflowException;
        if (!isShortage)
            Report(gl.Command, error);
        gl.Lists.AbandonOpenList();
        gl.Errors.Record(GL_OUT_OF_MEMORY, isShortage ? "there is not enough memory" : "the driver failed");
    }

    /// <summary>Logs an exception.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Report(string command, Exception error)
    {
        Debug.Fail(command + " failed: " + error);
        try
        {
            if (Log.IsOn)
                Log.Write(command + " failed: " + error);
        }
        catch (OutOfMemoryException)
        {
            // Even the words did not fit.
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool RefuseInsideBeginEnd(Context gl) => gl.Refuse(GL_INVALID_OPERATION, InsideBeginEnd);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool FlushIfAdmitted(Context gl)
    {
        if (!Admit(gl))
            return false;
        gl.FlushVertices();
        return true;
    }
}
