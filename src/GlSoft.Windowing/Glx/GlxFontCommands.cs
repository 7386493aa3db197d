using GlSoft.OpenGL;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Pixels.Formats;
using GlSoft.Windowing.X11;
using static GlSoft.Windowing.Glx.GlxTokens;

namespace GlSoft.Windowing.Glx;

/// <summary>Display lists from X fonts (GLX 1.4, section 3.3.11). They are made through the entry points, which record them.</summary>
public static unsafe class GlxFontCommands
{
    /// <summary>As many as a font can have characters.</summary>
    private const int MostLists = 1 << 16;

    public static void UseXFont(EntryPoints entryPoints, nuint font, int first, int count, int listBase)
    {
        if (!GlxCall.Begin(GlxCurrentCommands.GetCurrentDisplay(), X_GLXUseXFont, out GlxCall call) || !call.HasCurrentDrawable())
            return;
        GlxContext context = GlxContext.Current!;
        if (context.Gl.IsInsideBeginEnd)
            return;
        call.Display.X.Sync();
        using var opened = XFont.Open(call.Server.X, font);
        if (opened == null)
            call.Refuse(GlxError.BadFont, "no such font", font);
        else if ((context.Gl.Gate & Gate.Compiling) != 0)
            call.Refuse(GlxError.GlxBadContextState, "a display list is being made");
        else if (count > MostLists)
            call.Refuse(GlxError.BadValue, "count is more than a font has characters", (uint)count);
        else
            WithInitialUnpacking(context, () => MakeLists(entryPoints, opened, first, count, (uint)listBase));
    }

    private static void WithInitialUnpacking(GlxContext context, Action action)
    {
        context.Flush();
        Context gl = context.Gl;
        var saved = (gl.Pixels.Unpack, gl.Buffers.PixelUnpack);
        (gl.Pixels.Unpack, gl.Buffers.PixelUnpack) = (PixelStore.Initial, null);
        try
        {
            action();
        }
        finally
        {
            (gl.Pixels.Unpack, gl.Buffers.PixelUnpack) = saved;
        }
    }

    private static void MakeLists(EntryPoints entryPoints, XFont font, long first, int count, uint list)
    {
        var newList = (delegate* unmanaged<uint, GLenum, void>)entryPoints.Find("glNewList"u8);
        var endList = (delegate* unmanaged<void>)entryPoints.Find("glEndList"u8);
        var bitmap = (delegate* unmanaged<int, int, float, float, float, float, byte*, void>)entryPoints.Find("glBitmap"u8);
        for (int done = 0; done < count; done += font.MostAtOnce)
        {
            foreach (Glyph? found in font.Read(first + done, Math.Min(font.MostAtOnce, count - done)))
            {
                newList(list++, GL_COMPILE);
                if (found is { Metrics: var metrics } glyph)
                {
                    (int width, int height) = glyph.Bits.Length > 0 ? (glyph.Width, glyph.Height) : (0, 0);
                    fixed (byte* bits = glyph.Bits)
                        bitmap(width, height, -metrics.left_side_bearing, metrics.descent, metrics.character_width, 0, bits);
                }
                endList();
            }
        }
    }
}
