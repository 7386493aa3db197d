using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.PixelRectangles;

namespace GlSoft.Windowing;

/// <summary>The display lists that GLX and WGL make from a font, one for each character.</summary>
internal static unsafe class GlyphLists
{
    /// <summary>As many as a font can have characters.</summary>
    public const int Most = 1 << 16;

    /// <summary>Programs pass 0 as the first list, although no list can have that name. That character is left out.</summary>
    public static void Make(Context gl, uint list, Action record)
    {
        if (list == 0)
            return;
        Guarded.NewList(gl, list, GL_COMPILE);
        try
        {
            record();
        }
        catch (OutOfMemoryException error)
        {
            Guards.Recover(error);
            throw;
        }
        finally
        {
            Guarded.EndList(gl);
        }
    }

    /// <summary>Puts a Bitmap command into the open list. Its rows are padded to bytes, whatever the program's storage modes are.</summary>
    public static void RecordBitmap(Context gl, (int Width, int Height) size, (int X, int Y) origin, int advance, byte[] bits)
    {
        using var tight = CapturedPixels.BeginReplay(gl);
        fixed (byte* rows = bits)
            Guarded.Bitmap(gl, size.Width, size.Height, origin.X, origin.Y, advance, 0, rows);
    }
}
