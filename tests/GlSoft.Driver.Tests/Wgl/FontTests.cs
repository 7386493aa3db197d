using static GlSoft.Driver.Tests.Win32;

namespace GlSoft.Driver.Tests.Wgl;

public sealed unsafe class FontTests : WglTest
{
    private const uint Base = 1000;

    [Theory]
    [InlineData(false, "Agj,")]
    [InlineData(true, "Agj,")]
    [InlineData(true, "ЖA")]
    public void Bitmap_lists_draw_the_very_pixels_that_GDI_draws(bool isTrueType, string text)
    {
        nint dc = Use(NewWindowDC()), reference = NewReference();
        nint font = isTrueType ? NewFont(-20) : GetStockObject(SYSTEM_FONT);
        SelectObject(dc, font);
        SelectObject(reference, font);
        gl.PixelStorei(GL_UNPACK_SKIP_PIXELS, 3);
        foreach (char code in text)
            Succeeds(code < 128 ? wglUseFontBitmapsA(dc, code, 1, Base + code) : wglUseFontBitmapsW(dc, code, 1, Base + code));

        Clear(Rgba.Black);
        gl.WindowPos2i(4, 24);
        gl.ListBase(Base);
        fixed (char* codes = text)
        {
            gl.CallLists(text.Length, GL_UNSIGNED_SHORT, codes);
            for (int i = 0; i < text.Length; i++)
            {
                SIZE before;
                Succeeds(GetTextExtentPoint32W(reference, (ushort*)codes, i, &before));
                Succeeds(TextOutW(reference, 4 + before.cx, Size - 24, (ushort*)codes + i, 1));
            }
        }
        Assert.InRange(Read().Count(Rgba.White), 30, 1000);
        Assert.Equal(Inked(reference), Read().Pixels.Select(pixel => pixel == Rgba.White));
        Assert.Equal(3, gl.GetInteger(GL_UNPACK_SKIP_PIXELS));
    }

    [Theory]
    [InlineData('B')]
    [InlineData('%')]
    [InlineData('Ж')]
    public void Polygons_cover_what_GDI_fills_and_leave_its_holes(char code)
    {
        nint dc = Use(NewWindowDC()), reference = NewReference();
        SelectObject(dc, NewFont(-12));
        SelectObject(reference, NewFont(-56));
        Succeeds(TextOutW(reference, 0, Size - 8, (ushort*)&code, 1));
        Succeeds(wglUseFontOutlinesW(dc, code, 1, 1, 0, 0, WGL_FONT_POLYGONS, null));

        gl.Enable(GL_CULL_FACE);
        Picture drawn = DrawGlyph();
        bool[] inked = Inked(reference);

        // GDI moves edges onto the pixel grid, so only pixels whose neighbours agree with them count.
        int[] sure = [.. Enumerable.Range(Size + 1, Size * (Size - 2) - 2)
            .Where(at => ((int[])[-Size, -1, 1, Size]).All(step => inked[at + step] == inked[at]))];
        Assert.True(sure.Count(at => inked[at]) > 100);
        Assert.InRange(sure.Count(at => inked[at] != (drawn.Pixels[at] == Rgba.White)), 0, 10);
    }

    [Fact]
    public void Lines_trace_the_black_box_and_the_list_advances_by_the_metrics()
    {
        nint dc = Use(NewWindowDC());
        SelectObject(dc, NewFont(-12));
        GLYPHMETRICSFLOAT* metrics = stackalloc GLYPHMETRICSFLOAT['O' - ' ' + 1];
        Succeeds(wglUseFontOutlinesA(dc, ' ', 'O' - ' ' + 1, ' ', 0.01f, 0, WGL_FONT_LINES, metrics));
        GLYPHMETRICSFLOAT letter = metrics['O' - ' '];
        Assert.InRange(metrics[0].gmfCellIncX, 0.1f, letter.gmfCellIncX);

        Picture drawn = DrawGlyph('O');
        int[] ink = [.. drawn.Pixels.Index().Where(pixel => pixel.Item == Rgba.White).Select(pixel => pixel.Index)];
        Assert.Equal(letter.gmfptGlyphOrigin.x * 56, ink.Min(at => at % Size), 1.5);
        Assert.Equal(letter.gmfptGlyphOrigin.y * 56, ink.Max(at => at / Size) - 8, 1.5);
        Assert.Equal(letter.gmfBlackBoxX * 56, ink.Max(at => at % Size) - ink.Min(at => at % Size), 1.5);
        Assert.Equal(Rgba.Black, drawn[ink.Min(at => at % Size) + 2, 8 + (int)(letter.gmfBlackBoxY * 28)]);

        float* matrix = stackalloc float[16];
        gl.GetFloat(GL_MODELVIEW_MATRIX, matrix);
        Assert.Equal(letter.gmfCellIncX, matrix[12]);
    }

    /// <summary>Seen from any side, a closed solid with outward faces shows as many front faces as back faces at each pixel.</summary>
    [Fact]
    public void An_extruded_glyph_is_a_closed_solid_whose_normals_point_out()
    {
        nint dc = Use(WithFormat(GetDC(NewWindow()), Descriptor(Doubled) with { cStencilBits = 8 }));
        SelectObject(dc, NewFont(-12));
        Succeeds(wglUseFontOutlinesW(dc, 'B', 1, 1, 0.002f, 0.3f, WGL_FONT_POLYGONS, null));
        gl.Enable(GL_CULL_FACE);
        Picture flat = DrawGlyph(), front = DrawGlyph(turn: 40);
        gl.CullFace(GL_FRONT);
        Assert.Equal(front.Pixels, DrawGlyph(turn: 40).Pixels);
        Assert.True(front.Count(Rgba.White) > flat.Count(Rgba.White));

        // A light at the eye reaches every face that the eye sees.
        gl.CullFace(GL_BACK);
        gl.Enable(GL_LIGHTING);
        gl.Enable(GL_LIGHT0);
        gl.Enable(GL_DEPTH_TEST);
        Picture lit = DrawGlyph(turn: 40);
        Assert.True(lit.Pixels.Count(pixel => pixel.R > 20) > front.Count(Rgba.White) * 0.95);
    }

    [Fact]
    public void Fonts_need_a_context_and_good_arguments()
    {
        nint dc = NewWindowDC();
        Fails(ERROR_INVALID_OPERATION, () => wglUseFontBitmapsA(dc, 0, 1, 1));
        Use(dc);
        Fails(ERROR_INVALID_HANDLE, () => wglUseFontBitmapsA(0, 0, 1, 1));
        Fails(ERROR_INVALID_PARAMETER, () => wglUseFontBitmapsW(dc, 1, uint.MaxValue, 1));
        Fails(ERROR_INVALID_PARAMETER, () => wglUseFontOutlinesA(dc, 0, 1, 1, -1, 0, WGL_FONT_LINES, null));
        Fails(ERROR_INVALID_PARAMETER, () => wglUseFontOutlinesA(dc, 0, 1, 1, 0, 0, 2, null));
    }

    /// <summary>At 56 pixels to the em, with the base line 8 above the bottom.</summary>
    private static Picture DrawGlyph(uint list = 1, float turn = 0)
    {
        Clear(Rgba.Black);
        gl.Clear(GL_DEPTH_BUFFER_BIT);
        gl.MatrixMode(GL_PROJECTION);
        gl.LoadIdentity();
        gl.Ortho(0, Size / 56.0, -8 / 56.0, 1, -2, 2);
        gl.MatrixMode(GL_MODELVIEW);
        gl.LoadIdentity();
        gl.Rotatef(turn, 0.3f, -1, 0);
        gl.CallList(list);
        return Read();
    }

    /// <summary>From the bottom row up.</summary>
    private static bool[] Inked(nint dc) =>
        [.. Enumerable.Range(0, Size * Size).Select(at => GetPixel(dc, at % Size, Size - 1 - (at / Size)) != 0)];

    /// <summary>A DC for white text on black. It has only those two colours, so GDI does not smooth.</summary>
    private nint NewReference()
    {
        byte* black = stackalloc byte[Size * Size / 8];
        nint dc = CreateCompatibleDC(0), bitmap = CreateBitmap(Size, Size, 1, 1, black);
        Later(() => _ = DeleteDC(dc) & DeleteObject(bitmap));
        SelectObject(dc, bitmap);
        _ = SetTextAlign(dc, TA_BASELINE) + SetTextColor(dc, 0xFFFFFF) + SetBkMode(dc, TRANSPARENT);
        return dc;
    }

    private nint NewFont(int height)
    {
        var description = new LOGFONTW { lfHeight = height, lfCharSet = 1 };
        "Tahoma".CopyTo(new Span<char>(description.lfFaceName, 32));
        nint font = CreateFontIndirectW(&description);
        Later(() => _ = DeleteObject(font));
        return font;
    }
}
