using System.Numerics;

namespace GlSoft.Driver.Tests.Feedback;

/// <summary>Section 5.3. With identity matrices, -1 to 1 is 0 to 32 in the window.</summary>
public sealed unsafe class FeedbackTests : GeometryTest
{
    private static readonly Vector3[] Triangle = [new(-1, -1, 0), new(1, -1, 0), new(0, 1, 0)];

    [Theory]
    [InlineData(GL_2D, new[] { 24f, 8 })]
    [InlineData(GL_3D, new[] { 24, 8, 0.75f })]
    [InlineData(GL_3D_COLOR, new[] { 24, 8, 0.75f, 1, 0.5f, 0, 0.25f })]
    [InlineData(GL_3D_COLOR_TEXTURE, new[] { 24, 8, 0.75f, 1, 0.5f, 0, 0.25f, 5, 6, 7, 8 })]
    [InlineData(GL_4D_COLOR_TEXTURE, new[] { 24, 8, 0.75f, 2, 1, 0.5f, 0, 0.25f, 5, 6, 7, 8 })]
    public void Each_type_gives_its_values(GLEnum type, float[] vertex)
    {
        gl.Color4f(3, 0.5f, -1, 0.25f);
        gl.TexCoord4f(5, 6, 7, 8);
        Assert.Equal([(int)GL_POINT_TOKEN, .. vertex], FeedbackOf(type, () =>
        {
            gl.Begin(GL_POINTS);
            gl.Vertex4f(1, -1, 1, 2);
            gl.End();
        }));
    }

    [Fact]
    public void Markers_keep_their_place_among_primitives()
    {
        float[] expected = [(int)GL_POINT_TOKEN, 16, 16, (int)GL_PASS_THROUGH_TOKEN, 42, (int)GL_POLYGON_TOKEN, 3, 0, 0, 32, 0, 16, 32];
        Assert.Equal(expected, FeedbackOf(GL_2D, () =>
        {
            Draw(GL_POINTS, Vector3.Zero);
            gl.PassThrough(42);
            Draw(GL_TRIANGLES, Triangle);
        }));
    }

    [Fact]
    public void A_line_says_whether_it_restarts_the_stipple()
    {
        gl.Enable(GL_LINE_STIPPLE);
        Assert.Equal([GL_LINE_RESET_TOKEN, GL_LINE_TOKEN, GL_LINE_TOKEN], TokensOf(() => Draw(GL_LINE_LOOP, Triangle)));
        Assert.Equal([GL_LINE_RESET_TOKEN, GL_LINE_RESET_TOKEN], TokensOf(() => Draw(GL_LINES, [.. Triangle, Vector3.Zero])));
    }

    [Fact]
    public void Primitives_come_after_culling_and_the_polygon_mode()
    {
        gl.PolygonMode(GL_FRONT, GL_POINT);
        Assert.Equal([GL_POINT_TOKEN, GL_POINT_TOKEN, GL_POINT_TOKEN], TokensOf(() => Draw(GL_TRIANGLES, Triangle)));
        gl.PolygonMode(GL_FRONT, GL_LINE);
        Assert.Equal(4, TokensOf(() => gl.Rectf(0, 0, 0.5f, 0.5f)).Length);
        gl.Enable(GL_CULL_FACE);
        gl.CullFace(GL_FRONT);
        Assert.Empty(TokensOf(() => Draw(GL_TRIANGLES, Triangle)));
    }

    [Fact]
    public void Clipping_cuts_at_the_view_volume_and_interpolates_attributes()
    {
        FedVertex[] line = VerticesOf(() =>
        {
            gl.Begin(GL_LINES);
            gl.Color3f(0, 0, 0);
            gl.Vertex2f(0, 0);
            gl.Color3f(1, 1, 1);
            gl.TexCoord1f(8);
            gl.Vertex2f(4, 0);
            gl.End();
        });
        AssertNear(new Vector4(32, 16, 0.5f, 1), line[1].Position);
        AssertNear(new Vector4(0.25f, 0.25f, 0.25f, 1), line[1].Color);
        AssertNear(new Vector4(2, 0, 0, 1), line[1].TexCoord);
    }

    [Fact]
    public void Depth_is_not_offset()
    {
        gl.Enable(GL_POLYGON_OFFSET_FILL);
        gl.PolygonOffset(1, 1e6f);
        Assert.Equal([0.5f, 0.5f, 0.5f], VerticesOf(() => Draw(GL_TRIANGLES, Triangle)).Select(vertex => vertex.Position.Z));
    }

    [Fact]
    public void Images_report_a_valid_raster_position_and_nothing_is_drawn()
    {
        byte* white = Native<byte>(255, 255, 255, 255);
        float[] expected = [(int)GL_BITMAP_TOKEN, 3, 4, (int)GL_DRAW_PIXEL_TOKEN, 5, 4, (int)GL_COPY_PIXEL_TOKEN, 5, 4];
        gl.WindowPos2i(3, 4);
        gl.ClearColor(1, 0, 0, 1);
        Assert.Equal(expected, FeedbackOf(GL_2D, () =>
        {
            gl.Clear(GL_COLOR_BUFFER_BIT);
            gl.Bitmap(1, 1, 0, 0, 2, 0, white);
            gl.DrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, white);
            gl.CopyPixels(0, 0, 1, 1, GL_COLOR);
            gl.RasterPos2f(9, 9);
            gl.DrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, white);
        }));
        AssertAll(Rgba.Transparent);
    }

    [Fact]
    public void A_full_buffer_gets_what_fits_and_the_next_pass_starts_again()
    {
        float* buffer = Native<float>(new float[4]);
        gl.FeedbackBuffer(4, GL_2D, buffer);
        gl.RenderMode(GL_FEEDBACK);
        Draw(GL_TRIANGLES, Triangle);
        gl.FeedbackBuffer(4, GL_3D, buffer);
        AssertError(GL_INVALID_OPERATION);
        Assert.Equal(-1, gl.RenderMode(GL_FEEDBACK));
        Assert.Equal([(int)GL_POLYGON_TOKEN, 3, 0, 0], new Span<float>(buffer, 4).ToArray());
        Draw(GL_POINTS, Vector3.Zero);
        Assert.Equal(3, gl.RenderMode(GL_RENDER));
        AssertAll(Rgba.Transparent);
    }

    private GLEnum[] TokensOf(Action draw) => [.. PrimitivesOf(draw).Select(primitive => primitive.Token)];
}
