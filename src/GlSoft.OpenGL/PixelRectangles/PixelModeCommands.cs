using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.OpenGL.PixelRectangles;

/// <summary>Pixel storage modes, transfer modes and zoom (sections 3.6.1, 3.6.3 and 3.6.4).</summary>
public static class PixelModeCommands
{
    public static void PixelStore(Context gl, GLenum pname, Parameters value)
    {
        Mode mode = PixelModes.Storage(gl.Pixels, pname);
        if (!mode.Exists)
            gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a pixel storage mode");
        else if (mode.IsInteger && value.Int() < 0)
            gl.Fail(GL_INVALID_VALUE, $"the value {value.Int()} for {pname} is negative");
        else if (pname is GL_PACK_ALIGNMENT or GL_UNPACK_ALIGNMENT && (value.Int() > 8 || !BitOperations.IsPow2(value.Int())))
            gl.Fail(GL_INVALID_VALUE, $"the alignment {value.Int()} is not 1, 2, 4 or 8");
        else
            mode.Set(value);
    }

    public static void PixelTransfer(Context gl, GLenum pname, Parameters value)
    {
        if (PixelModes.Transfer(ref gl.Pixels.Modes, pname) is { Exists: true } mode)
            mode.Set(value);
        else
            gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a pixel transfer mode");
    }

    public static void PixelZoom(Context gl, float x, float y) => (gl.Pixels.ZoomX, gl.Pixels.ZoomY) = (x, y);
}
