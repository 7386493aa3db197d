using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Windowing.X11;
using static GlSoft.Windowing.Glx.GlxTokens;

namespace GlSoft.Windowing.Glx;

/// <summary>Display lists from X fonts (GLX 1.4, section 3.3.11).</summary>
public static class GlxFontCommands
{
    public static void UseXFont(nuint font, int first, int count, int listBase)
    {
        if (!GlxCall.Begin(GlxCurrentCommands.GetCurrentDisplay(), X_GLXUseXFont, out GlxCall call) || !call.HasCurrentDrawable())
            return;
        Context gl = GlxContext.Current!.Gl;
        if (gl.IsInsideBeginEnd)
            return;
        call.Display.X.Sync();
        using var opened = XFont.Open(call.Server.X, font);
        if (opened == null)
            call.Refuse(GlxError.BadFont, $"there is no font {font:X}", font);
        else if ((gl.Gate & Gate.Compiling) != 0)
            call.Refuse(GlxError.GlxBadContextState, "a display list is being made");
        else if (count > GlyphLists.Most)
            call.Refuse(GlxError.BadValue, $"count {count} is more than a font has characters", (uint)count);
        else
            MakeLists(gl, opened, first, count, (uint)listBase);
    }

    private static void MakeLists(Context gl, XFont font, long first, int count, uint list)
    {
        gl.Command = "glXUseXFont";
        for (int done = 0; done < count; done += font.MostAtOnce)
        {
            foreach (Glyph? glyph in font.Read(first + done, Math.Min(font.MostAtOnce, count - done)))
                GlyphLists.Make(gl, list++, () => Record(gl, glyph));
        }
    }

    /// <summary>A character that the font does not define gets an empty list.</summary>
    private static void Record(Context gl, Glyph? found)
    {
        if (found is not { Metrics: var metrics } glyph)
            return;
        (int, int) size = glyph.Bits.Length > 0 ? (glyph.Width, glyph.Height) : (0, 0);
        GlyphLists.RecordBitmap(gl, size, (-metrics.left_side_bearing, metrics.descent), metrics.character_width, glyph.Bits);
    }
}
