using System.Numerics;

namespace GlSoft.Driver.Tests.Feedback;

/// <summary>Section 5.2.</summary>
public sealed unsafe class SelectionTests : GeometryTest
{
    private const uint Half = 1u << 31;

    [Fact]
    public void A_record_has_the_names_and_depths_since_the_stack_last_changed()
    {
        var (count, values) = Select(11, () =>
        {
            Draw(GL_POINTS, Vector3.Zero);
            gl.PushName(7);
            gl.PushName(8);
            Draw(GL_POINTS, new Vector3(5, 0, 0));
            gl.LoadName(9);
            Draw(GL_POINTS, -Vector3.UnitZ);
            Draw(GL_LINES, Vector3.Zero, Vector3.UnitZ);
            gl.PopName();
            gl.InitNames();
            Draw(GL_POINTS, Vector3.UnitZ);
        });
        Assert.Equal(3, count);
        Assert.Equal([0, Half, Half, 2, 0, uint.MaxValue, 7, 9, 0, uint.MaxValue, uint.MaxValue], values);
        AssertAll(Rgba.Transparent);
    }

    [Fact]
    public void Depths_are_those_after_clipping()
    {
        uint[] values = Select(3, () => Draw(GL_LINES, Vector3.Zero, new Vector3(2, 0, 1))).Values;
        Assert.Equal(0.75, values[2] / (double)uint.MaxValue, 1e-6);
    }

    [Fact]
    public void A_polygon_around_the_view_hits_in_any_mode_unless_it_is_culled()
    {
        gl.PolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        Assert.Equal(1, Select(3, () => gl.Rectf(-5, -5, 5, 5)).Count);
        gl.Enable(GL_CULL_FACE);
        Assert.Equal(0, Select(3, () => gl.Rectf(5, -5, -5, 5)).Count);
    }

    [Fact]
    public void What_only_passes_near_the_view_or_is_clipped_away_does_not_hit()
    {
        Assert.Equal(0, Select(3, () => Draw(GL_TRIANGLES, new(0.5f, 3, 0), new(3, 0.5f, 0), new(3, 3, 0))).Count);
        gl.ClipPlane(GL_CLIP_PLANE2, Native(1, 0, 0, -0.75));
        gl.Enable(GL_CLIP_PLANE2);
        Assert.Equal(0, Select(3, () => gl.Rectf(0, 0, 0.5f, 0.5f)).Count);
    }

    [Fact]
    public void A_primitive_that_covers_no_pixel_hits() => Assert.Equal(1, Select(3, () => gl.Rectf(0.001f, 0.001f, 0.002f, 0.002f)).Count);

    [Fact]
    public void Valid_raster_positions_hit()
    {
        Assert.Equal(1, Select(3, () => gl.RasterPos2f(0, 0)).Count);
        Assert.Equal(0, Select(3, () => gl.RasterPos2f(2, 0)).Count);
        Assert.Equal(1, Select(3, () => gl.WindowPos2i(-100, 0)).Count);
    }

    [Fact]
    public void A_full_buffer_gets_what_fits()
    {
        var (count, values) = Select(2, () => Draw(GL_POINTS, Vector3.Zero));
        Assert.Equal(-1, count);
        Assert.Equal([0, Half], values);
    }

    [Fact]
    public void The_name_stack_has_its_limits_and_is_emptied_by_RenderMode()
    {
        Select(1, () =>
        {
            gl.PopName();
            AssertError(GL_STACK_UNDERFLOW);
            gl.LoadName(1);
            AssertError(GL_INVALID_OPERATION);
            for (uint name = 0; name <= Integer(GL_MAX_NAME_STACK_DEPTH); name++)
                gl.PushName(name);
            AssertError(GL_STACK_OVERFLOW);
            Assert.Equal(Integer(GL_MAX_NAME_STACK_DEPTH), Integer(GL_NAME_STACK_DEPTH));
        });
        Assert.Equal(0, Integer(GL_NAME_STACK_DEPTH));
    }

    [Fact]
    public void Names_are_ignored_outside_selection()
    {
        gl.PopName();
        gl.LoadName(1);
        gl.PushName(1);
        Assert.Equal(0, Integer(GL_NAME_STACK_DEPTH));
    }

    private (int Count, uint[] Values) Select(int room, Action draw)
    {
        uint* buffer = Native<uint>(new uint[room]);
        gl.SelectBuffer(room, buffer);
        gl.RenderMode(GL_SELECT);
        draw();
        return (gl.RenderMode(GL_RENDER), new Span<uint>(buffer, room).ToArray());
    }
}
