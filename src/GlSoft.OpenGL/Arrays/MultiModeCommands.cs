using System.Runtime.CompilerServices;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.OpenGL.Arrays;

/// <summary>IBM_multimode_draw_arrays, which is defined as loops of the plain commands. After an error, none of them runs.</summary>
public static unsafe class MultiModeCommands
{
    public static void MultiModeDrawArraysIBM(Context gl, GLenum* mode, int* first, int* count, int primcount, int modestride)
    {
        if (!DrawChecks.CheckDrawCount(gl, primcount) || mode == null || first == null || count == null)
            return;
        for (nint i = 0; i < primcount; i++)
        {
            if (count[i] > 0 && !DrawChecks.CheckArrays(gl, ModeAt(mode, i * modestride), first + i, count + i, 1))
                return;
        }
        for (nint i = 0; i < primcount; i++)
        {
            if (count[i] > 0)
                Guarded.DrawArrays(gl, ModeAt(mode, i * modestride), first[i], count[i]);
        }
    }

    public static void MultiModeDrawElementsIBM(
        Context gl, GLenum* mode, int* count, GLenum type, void** indices, int primcount, int modestride)
    {
        if (!DrawChecks.CheckDrawCount(gl, primcount) || mode == null || count == null || indices == null)
            return;
        for (nint i = 0; i < primcount; i++)
        {
            if (count[i] > 0 && !DrawChecks.CheckElements(gl, ModeAt(mode, i * modestride), count + i, type, indices + i, 1))
                return;
        }
        for (nint i = 0; i < primcount; i++)
        {
            if (count[i] > 0)
                Guarded.DrawElements(gl, ModeAt(mode, i * modestride), count[i], type, indices[i]);
        }
    }

    private static GLenum ModeAt(GLenum* modes, nint offset) => Unsafe.ReadUnaligned<GLenum>((byte*)modes + offset);
}
