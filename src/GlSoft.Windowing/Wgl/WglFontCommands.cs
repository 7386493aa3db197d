using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Windowing.Wgl.Fonts;
using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl;

/// <summary>Display lists from the font that is selected into a DC. The A forms take codes of the font's character set.</summary>
internal static unsafe class WglFontCommands
{
    public static bool UseFontBitmapsA(nint dc, uint first, uint count, uint list) => UseBitmaps(dc, first, count, list, isWide: false);

    public static bool UseFontBitmapsW(nint dc, uint first, uint count, uint list) => UseBitmaps(dc, first, count, list, isWide: true);

    public static bool UseFontOutlinesA(
        nint dc, uint first, uint count, uint list, float deviation, float extrusion, int format, GLYPHMETRICSFLOAT* metrics) =>
        UseOutlines(dc, first, count, list, new OutlineStyle(deviation, extrusion, format), metrics, isWide: false);

    public static bool UseFontOutlinesW(
        nint dc, uint first, uint count, uint list, float deviation, float extrusion, int format, GLYPHMETRICSFLOAT* metrics) =>
        UseOutlines(dc, first, count, list, new OutlineStyle(deviation, extrusion, format), metrics, isWide: true);

    private static bool UseBitmaps(nint dc, uint first, uint count, uint list, bool isWide)
    {
        if (Check(dc, first, count) is not { } gl)
            return false;
        using var font = new BitmapFont(dc, isWide);
        for (uint i = 0; i < count; i++)
            GlyphLists.Make(gl, list + i, () => font.Record(gl, (char)(first + i)));
        return true;
    }

    private static bool UseOutlines(nint dc, uint first, uint count, uint list, OutlineStyle style, GLYPHMETRICSFLOAT* metrics, bool isWide)
    {
        if (Check(dc, first, count) is not { } gl)
            return false;
        if (!style.IsValid)
            return LastError.Refuse(
                ERROR_INVALID_PARAMETER, $"format {style.Format} is unknown, or the deviation or extrusion is negative");
        using var font = new OutlineFont(dc, isWide);
        for (uint i = 0; i < count; i++)
        {
            if (font.Read(first + i, style.Deviation) is not { } glyph)
                return LastError.Refuse(ERROR_NOT_SUPPORTED, $"character {first + i} has no outline in the font");
            GlyphLists.Make(gl, list + i, () => style.Record(gl, glyph));
            if (metrics != null)
                metrics[i] = glyph.Metrics;
        }
        return true;
    }

    private static Context? Check(nint dc, uint first, uint count)
    {
        if (!WglDrawable.IsDC(dc))
            return LastError.Refuse<Context>(ERROR_INVALID_HANDLE, $"{dc:X} is not a DC");
        if (Context.Current is not { } gl || (gl.Gate & (Gate.InsideBeginEnd | Gate.Compiling)) != 0)
            return LastError.Refuse<Context>(ERROR_INVALID_OPERATION, "no context is current, or it is inside Begin or NewList");
        if (first > GlyphLists.Most || count > GlyphLists.Most - first)
            return LastError.Refuse<Context>(ERROR_INVALID_PARAMETER, $"{count} characters from {first} on are more than a font has");
        return gl;
    }
}
