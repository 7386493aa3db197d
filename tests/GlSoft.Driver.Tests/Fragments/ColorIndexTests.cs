using System.Numerics;

namespace GlSoft.Driver.Tests.Fragments;

/// <summary>Drawing in colour-index mode, with a buffer of 8 bits.</summary>
public sealed unsafe class ColorIndexTests() : GeometryTest(colorIndexed: true)
{
    [Fact]
    public void The_context_says_that_it_is_indexed() =>
        Assert.Equal([1, 0, 8, 0, 1, 1], ((GLEnum[])[GL_INDEX_MODE, GL_RGBA_MODE, GL_INDEX_BITS, GL_RED_BITS, GL_CURRENT_INDEX,
            GL_CURRENT_RASTER_INDEX]).Select(Integer));

    [Theory]
    [InlineData(0, 0)]
    [InlineData(37, 37)]
    [InlineData(255, 255)]
    [InlineData(256 + 9, 9)]
    [InlineData(-2, 254)]
    public void An_index_is_masked_to_the_buffer_and_the_colour_is_ignored(int index, int stored)
    {
        gl.ClearIndex(100);
        gl.Clear(GL_COLOR_BUFFER_BIT);
        gl.Indexi(index);
        gl.Color3f(0.5f, 0.5f, 0.5f);
        gl.Rectf(-1, -1, 0, 1);
        Assert.Equal((stored, 100), (IndexAt(3), IndexAt(20)));
        Assert.Equal((index, new Vector4(0.5f, 0.5f, 0.5f, 1)), (Integer(GL_CURRENT_INDEX), Vector(GL_CURRENT_COLOR)));
    }

    [Fact]
    public void Indices_from_an_array_are_interpolated()
    {
        gl.VertexPointer(2, GL_INT, 0, Native(-1, -1, 1, -1, 1, 1, -1, 1));
        gl.IndexPointer(GL_SHORT, 0, Native<short>(10, 74, 74, 10));
        gl.EnableClientState(GL_VERTEX_ARRAY);
        gl.EnableClientState(GL_INDEX_ARRAY);
        gl.DrawArrays(GL_QUADS, 0, 4);
        Assert.Equal(Enumerable.Range(0, 32).Select(x => 11 + (2 * x)), Enumerable.Range(0, 32).Select(IndexAt));
    }

    [Fact]
    public void The_index_logic_operation_and_mask_apply_and_those_of_colours_do_not()
    {
        gl.ClearIndex(0b1010_1010);
        gl.Clear(GL_COLOR_BUFFER_BIT);
        gl.Enable(GL_BLEND);
        gl.BlendFunc(GL_ZERO, GL_ZERO);
        gl.Enable(GL_ALPHA_TEST);
        gl.AlphaFunc(GL_NEVER, 0);
        gl.ColorMask(false, false, false, false);
        gl.LogicOp(GL_XOR);
        gl.IndexMask(0x0F);
        gl.Indexi(0b1100_1100);
        gl.Enable(GL_COLOR_LOGIC_OP);
        gl.Rectf(-1, -1, 0, 1);
        gl.Enable(GL_INDEX_LOGIC_OP);
        gl.Rectf(0, -1, 1, 1);
        Assert.Equal((0b1010_1100, 0b1010_0110), (IndexAt(3), IndexAt(20)));
    }

    [Fact]
    public void Lighting_follows_section_2_14_5()
    {
        gl.Enable(GL_LIGHTING);
        gl.Enable(GL_LIGHT0);
        gl.Lightfv(GL_LIGHT0, GL_DIFFUSE, Native<float>(0, 1, 0, 1));
        gl.Lightfv(GL_LIGHT0, GL_SPECULAR, Native<float>(1, 0, 0, 1));
        gl.Materialfv(GL_FRONT, GL_COLOR_INDEXES, Native<float>(10, 110, 210));
        gl.Materialf(GL_FRONT, GL_SHININESS, 2);
        gl.Normal3f(0.6f, 0, 0.8f);
        const double D = 0.59 * 0.8, S = 0.30 * 0.8 * 0.8, Expected = 10 + (D * (1 - S) * 100) + (S * 200);
        Assert.Equal(Expected, FeedbackOf(GL_3D_COLOR, () => Draw(GL_POINTS, Vector3.Zero))[^1], 0.05);
        gl.Rectf(-1, -1, 1, 1);
        Assert.Equal(Expected, IndexAt(3), 1.0);
    }

    [Fact]
    public void Fog_adds_a_share_of_its_index()
    {
        gl.Enable(GL_FOG);
        gl.Fogi(GL_FOG_MODE, GL_LINEAR);
        gl.Fogi(GL_FOG_INDEX, 40);
        gl.Translatef(0, 0, -0.25f);
        gl.Indexi(100);
        gl.Rectf(-1, -1, 1, 1);
        Assert.Equal(110, IndexAt(3));
    }

    [Fact]
    public void A_bitmap_takes_the_raster_index()
    {
        gl.Indexi(77);
        gl.RasterPos2f(-1, -1);
        gl.Indexi(5);
        gl.Bitmap(2, 1, 0, 0, 0, 0, Native<byte>(0x40));
        Assert.Equal((77, 0, 77), (Integer(GL_CURRENT_RASTER_INDEX), IndexAt(0), IndexAt(1)));
        Assert.Equal(Vector4.One, Vector(GL_CURRENT_RASTER_COLOR));
    }

    [Fact]
    public void An_evaluator_gives_indices_and_feedback_reports_one_value()
    {
        gl.Map1f(GL_MAP1_INDEX, 0, 1, 1, 2, Native<float>(20, 30));
        gl.Enable(GL_MAP1_INDEX);
        gl.Enable(GL_MAP1_VERTEX_3);
        gl.MapGrid1f(4, 0, 1);
        Assert.Equal([(int)GL_POINT_TOKEN, 16, 16, 0.5f, 22.5f], FeedbackOf(GL_3D_COLOR, () => gl.EvalMesh1(GL_POINT, 1, 1)));
    }

    private static int IndexAt(int x)
    {
        int index = -1;
        gl.ReadPixels(x, 0, 1, 1, GL_COLOR_INDEX, GL_INT, &index);
        return index;
    }
}
