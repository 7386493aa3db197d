using System.Numerics;

namespace GlSoft.Driver.Tests.Programs;

/// <summary>A shader on one stage, with the fixed function around it (OpenGL 2.1, sections 2.15.4 and 3.11.2).</summary>
public sealed unsafe class FixedFunctionTests : ProgramTest
{
    /// <summary>Brings a vertex into view that fixed function would clip.</summary>
    private const string FromAfar = "void main() { gl_Position = gl_Vertex - vec4(10.0, 0.0, 0.0, 0.0); gl_FrontColor = gl_Color.bgra; }";

    [Fact]
    public void A_vertex_shader_feeds_texturing_the_colour_sum_and_fog_and_replaces_lighting()
    {
        Use("""
            void main()
            {
                gl_Position = gl_Vertex;
                gl_FrontColor = vec4(1.0);
                gl_FrontSecondaryColor = vec4(0.0, 1.0, 0.0, 0.0);
                gl_TexCoord[0] = vec4(0.5, 0.5, 0.0, 1.0);
                gl_FogFragCoord = 0.5;
            }
            """, null);
        BindTexel(0, 1, Rgba.Red);
        gl.Enable(GL_TEXTURE_2D);
        gl.Enable(GL_LIGHTING);
        gl.LightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, (int)GL_SEPARATE_SPECULAR_COLOR);
        Cover();
        AssertAll(Rgba.Red);
        gl.Enable(GL_COLOR_SUM);
        gl.Enable(GL_FOG);
        gl.Fogi(GL_FOG_MODE, (int)GL_LINEAR);
        Cover();
        AssertAll(new Rgba(128, 128, 0), 1);
    }

    [Fact]
    public void A_fragment_shader_reads_lit_colours_generated_coordinates_and_fog_and_replaces_their_use()
    {
        Use(null, "void main() { gl_FragColor = vec4(gl_Color.r, gl_TexCoord[3].s, gl_FogFragCoord, 1.0); }");
        gl.Enable(GL_LIGHTING);
        gl.Materialfv(GL_FRONT, GL_AMBIENT, Native(1f, 1, 1, 1));
        gl.ActiveTexture(GL_TEXTURE3);
        gl.TexGenfv(GL_S, GL_EYE_PLANE, Native(0f, 0, 0, 0.4f));
        gl.Enable(GL_TEXTURE_GEN_S);
        gl.Enable(GL_FOG);
        gl.Translatef(0, 0, -0.6f);
        Cover();
        AssertAll(new Rgba(51, 102, 153), 1);
    }

    [Fact]
    public void A_list_is_not_culled_by_where_fixed_function_would_put_it()
    {
        gl.NewList(1, GL_COMPILE);
        gl.Color3f(0, 0, 1);
        for (int time = 0; time < 8; time++)
            gl.Rectf(9, -1, 11, 1);
        gl.EndList();
        gl.CallList(1);
        AssertAll(Rgba.Transparent);
        Use(FromAfar, null);
        gl.CallList(1);
        AssertAll(Rgba.Red);
    }

    [Fact]
    public void Selection_sees_the_shaders_positions()
    {
        Use(FromAfar, "void main() { discard; }");
        uint* hits = Native<uint>(new uint[8]);
        gl.SelectBuffer(8, hits);
        gl.RenderMode(GL_SELECT);
        gl.PushName(1);
        Cover();
        gl.LoadName(2);
        gl.Rectf(9, -1, 11, 1);
        Assert.Equal((1, 2u), (gl.RenderMode(GL_RENDER), hits[3]));
    }

    [Fact]
    public void The_raster_position_goes_through_the_vertex_shader_and_the_window_position_does_not()
    {
        Use(FromAfar.Replace("}", "gl_TexCoord[0] = vec4(1.0, 2.0, 3.0, 4.0); gl_FogFragCoord = 7.0; }", StringComparison.Ordinal), null);
        gl.Color3f(0, 0, 1);
        gl.RasterPos2f(10.5f, 0);
        AssertNear(new Vector4(12, 8, 0.5f, 1), Vector(GL_CURRENT_RASTER_POSITION));
        AssertNear(new Vector4(1, 0, 0, 1), Vector(GL_CURRENT_RASTER_COLOR));
        AssertNear(new Vector4(1, 2, 3, 4), Vector(GL_CURRENT_RASTER_TEXTURE_COORDS));
        Assert.Equal(7, Float(GL_CURRENT_RASTER_DISTANCE));
        gl.WindowPos2i(3, 4);
        AssertNear(new Vector4(3, 4, 0, 1), Vector(GL_CURRENT_RASTER_POSITION));
        AssertNear(new Vector4(0, 0, 1, 1), Vector(GL_CURRENT_RASTER_COLOR));
    }

    [Fact]
    public void Pixel_rectangles_and_bitmaps_go_through_the_fragment_shader_and_clears_do_not()
    {
        Use(FromAfar, "void main() { gl_FragColor = gl_Color.brga + gl_TexCoord[0]; }");
        gl.ClearColor(1, 0, 0, 1);
        gl.Clear(GL_COLOR_BUFFER_BIT);
        gl.TexCoord4f(0, 0, 0.2f, 0);
        gl.Color3f(0, 0, 1);
        gl.WindowPos2i(1, 0);
        gl.DrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, Native(Rgba.Red));
        gl.WindowPos2i(2, 0);
        gl.Bitmap(1, 1, 0, 0, 1, 0, Native<byte>(0x80));
        gl.CopyPixels(0, 0, 1, 1, GL_COLOR);
        Assert.Equal([Rgba.Red, new Rgba(0, 255, 51), new Rgba(255, 0, 51), new Rgba(0, 255, 51)], Pixels().Pixels[..4]);
    }

    [Fact]
    public void Clip_planes_cut_the_clip_vertex()
    {
        Use("void main() { gl_Position = gl_Vertex; gl_ClipVertex = gl_Vertex.yxzw; }", GreenFragments);
        gl.ClipPlane(GL_CLIP_PLANE0, Native(1.0, 0, 0, 0));
        gl.Enable(GL_CLIP_PLANE0);
        Cover();
        Assert.Equal((Rgba.Transparent, Rgba.Green), (Pixel(15, 7), Pixel(0, 8)));
    }

    [Theory]
    [InlineData(false, 4)]
    [InlineData(true, 64)]
    public void The_shaders_point_size_is_used_only_where_that_is_enabled(bool isEnabled, int area)
    {
        Use("void main() { gl_Position = gl_Vertex; gl_PointSize = 8.0; }", GreenFragments);
        gl.PointSize(2);
        Draw(GL_POINTS, Vector3.Zero);
        if (isEnabled)
            gl.Enable(GL_VERTEX_PROGRAM_POINT_SIZE);
        Draw(GL_POINTS, Vector3.Zero);
        Assert.Equal(area, Pixels().Pixels.Count(pixel => pixel == Rgba.Green));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_sprite_has_point_coordinates_and_replaced_texture_coordinates(bool fromBottom)
    {
        Use(PlainVertices, "#version 120\nvoid main() { gl_FragColor = vec4(gl_PointCoord, gl_TexCoord[0].t, 1); }");
        gl.Enable(GL_POINT_SPRITE);
        gl.TexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, 1);
        gl.PointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, (int)(fromBottom ? GL_LOWER_LEFT : GL_UPPER_LEFT));
        gl.PointSize(16);
        Draw(GL_POINTS, Vector3.Zero);
        AssertPixel(0, 0, fromBottom ? new Rgba(8, 8, 8) : new Rgba(8, 247, 247), 1);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Back_colours_are_used_only_in_two_sided_mode(bool isEnabled)
    {
        Use("void main() { gl_Position = gl_Vertex; gl_FrontColor = vec4(1, 0, 0, 1); gl_BackColor = vec4(0, 0, 1, 1); }", null);
        gl.LightModeli(GL_LIGHT_MODEL_TWO_SIDE, isEnabled ? 0 : 1);
        gl.Enable(GL_LIGHTING);
        if (isEnabled)
            gl.Enable(GL_VERTEX_PROGRAM_TWO_SIDE);
        gl.FrontFace(GL_CW);
        Cover();
        AssertAll(isEnabled ? Rgba.Blue : Rgba.Red);
    }

    [Fact]
    public void An_evaluated_normal_keeps_its_length()
    {
        Show("vec4(gl_Normal, 0)");
        gl.Map2f(GL_MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, 6, 2, Native(0f, 0, 0, 2, 0, 0, 0, 3, 0, 2, 3, 0));
        gl.Enable(GL_MAP2_VERTEX_3);
        gl.Enable(GL_AUTO_NORMAL);
        AssertNear(new Vector4(0, 0, 6, 0), Assert.Single(Shown(() =>
        {
            gl.Begin(GL_POINTS);
            gl.EvalCoord2f(0.5f, 0.5f);
            gl.End();
        })));
    }

    [Fact]
    public void Each_face_has_its_own_stencil_test_operations_and_mask()
    {
        gl.Enable(GL_STENCIL_TEST);
        gl.StencilFuncSeparate(GL_FRONT, GL_ALWAYS, 0x33, 0xFF);
        gl.StencilFuncSeparate(GL_BACK, GL_NEVER, 0x55, 0xFF);
        gl.StencilOpSeparate(GL_FRONT, GL_KEEP, GL_KEEP, GL_REPLACE);
        gl.StencilOpSeparate(GL_BACK, GL_REPLACE, GL_KEEP, GL_KEEP);
        gl.Clear(GL_STENCIL_BUFFER_BIT);
        gl.StencilMaskSeparate(GL_BACK, 0x0F);
        gl.Rectf(-1, -1, 0, 1);
        gl.Rectf(1, -1, 0, 1);
        Assert.Equal((0x33, 0x05), (Stencil(0, 0), Stencil(15, 0)));
        gl.StencilMaskSeparate(GL_LEFT, 0);
        AssertError(GL_INVALID_ENUM);
    }
}
