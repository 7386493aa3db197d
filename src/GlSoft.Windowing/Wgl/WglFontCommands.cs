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
            return LastError.Refuse(ERROR_INVALID_PARAMETER);
        using var font = new OutlineFont(dc, isWide);
        for (uint i = 0; i < count; i++)
        {
            if (font.Read(first + i, style.Deviation) is not { } glyph)
                return LastError.Refuse(ERROR_NOT_SUPPORTED);
            GlyphLists.Make(gl, list + i, () => style.Record(gl, glyph));
            if (metrics != null)
                metrics[i] = glyph.Metrics;
        }
        return true;
    }

    private static Context? Check(nint dc, uint first, uint count)
    {
        Context? gl = Context.Current;
        int error = !WglDrawable.IsDC(dc) ? ERROR_INVALID_HANDLE
            : gl == null || (gl.Gate & (Gate.InsideBeginEnd | Gate.Compiling)) != 0 ? ERROR_INVALID_OPERATION
            : first > GlyphLists.Most || count > GlyphLists.Most - first ? ERROR_INVALID_PARAMETER
            : 0;
        return error == 0 ? gl : LastError.Refuse<Context>(error);
    }
}
