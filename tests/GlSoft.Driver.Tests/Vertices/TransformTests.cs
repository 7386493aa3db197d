using System.Numerics;

namespace GlSoft.Driver.Tests.Vertices;

/// <summary>Matrices, clip planes, the state of lighting and the raster position (sections 2.11 to 2.14).</summary>
public sealed unsafe class TransformTests : GeometryTest
{
    [Fact]
    public void The_last_matrix_given_is_the_first_to_act()
    {
        UsePixelCoordinates();
        gl.Translatef(16, 8, 0);
        gl.Rotatef(90, 0, 0, 5);
        gl.PushMatrix();
        gl.Scalef(4, 2, 1);
        AssertNear(new Vector4(14, 12, 0.5f, 1), WindowOf(1, 1, 0));
        gl.PopMatrix();
        AssertNear(new Vector4(15, 9, 0.5f, 1), WindowOf(1, 1, 0));
    }

    [Fact]
    public void A_frustum_maps_its_corners_to_those_of_the_viewport_and_the_depth_range()
    {
        gl.MatrixMode(GL_PROJECTION);
        gl.Frustum(-1, 3, -2, 2, 2, 6);
        gl.Viewport(4, 8, 16, 8);
        gl.DepthRange(0.75, 0.25);
        AssertNear(new Vector4(4, 8, 0.75f, 2), WindowOf(-1, -2, -2));
        AssertNear(new Vector4(20, 16, 0.25f, 6), WindowOf(9, 6, -6));
    }

    [Fact]
    public void Matrices_are_column_major_unless_transposed()
    {
        float[] values = [.. Enumerable.Range(0, 16).Select(i => (float)i)];
        gl.LoadTransposeMatrixf(Native<float>(values));
        Assert.Equal(values, Floats(GL_TRANSPOSE_MODELVIEW_MATRIX, 16));
        Assert.Equal([0, 4, 8, 12], Floats(GL_MODELVIEW_MATRIX, 16)[..4]);
    }

    [Fact]
    public void Planes_and_lights_are_fixed_in_eye_space_when_they_are_given()
    {
        gl.Translatef(2, 0, 0);
        gl.Rotatef(90, 0, 0, 1);
        gl.ClipPlane(GL_CLIP_PLANE1, Native<double>(0, 1, 0, 0));
        gl.Lightfv(GL_LIGHT1, GL_POSITION, Native<float>(1, 0, 0, 1));
        gl.Lightfv(GL_LIGHT1, GL_SPOT_DIRECTION, Native<float>(1, 0, 0));
        gl.LoadIdentity();

        double* plane = Native<double>(9, 9, 9, 9);
        float* light = Native<float>(new float[7]);
        gl.GetClipPlane(GL_CLIP_PLANE1, plane);
        gl.GetLightfv(GL_LIGHT1, GL_POSITION, light);
        gl.GetLightfv(GL_LIGHT1, GL_SPOT_DIRECTION, light + 4);
        Assert.Equal([-1, 0, 0, 2], new Span<double>(plane, 4).ToArray());
        Assert.Equal([2, 1, 0, 1, 0, 1, 0], new Span<float>(light, 7).ToArray());
    }

    [Fact]
    public void Depth_clamping_keeps_what_the_far_plane_would_clip()
    {
        gl.Enable(GL_DEPTH_TEST);
        gl.DepthFunc(GL_ALWAYS);
        gl.DepthRange(0, 0.5);
        gl.Translatef(0, 0, 3);
        gl.Rectf(-1, -1, 1, 1);
        AssertAll(Rgba.Transparent);
        gl.Enable(GL_DEPTH_CLAMP);
        gl.Rectf(-1, -1, 1, 1);
        AssertAll(Rgba.White);
        Assert.Equal(0.5, Depth(3, 3), 1e-6);
    }

    [Fact]
    public void A_tracked_material_follows_the_colour_and_keeps_the_last_one()
    {
        gl.Color3f(0.25f, 0, 0);
        gl.ColorMaterial(GL_FRONT, GL_EMISSION);
        gl.Enable(GL_COLOR_MATERIAL);
        gl.Materialfv(GL_FRONT, GL_EMISSION, Native<float>(1, 1, 1, 1));
        Assert.Equal(0.25f, RedOf(GL_EMISSION));
        gl.Color3f(0.5f, 0, 0);
        gl.ColorMaterial(GL_FRONT, GL_SPECULAR);
        gl.Color3f(0.75f, 0, 0);
        gl.Disable(GL_COLOR_MATERIAL);
        gl.Color3f(1, 0, 0);
        Assert.Equal((0.5f, 0.75f), (RedOf(GL_EMISSION), RedOf(GL_SPECULAR)));

        gl.Enable(GL_LIGHTING);
        Assert.Equal(0.5f + (0.2f * 0.2f), VerticesOf(() => Draw(GL_POINTS, Vector3.Zero))[0].Color.X, 1e-3);
    }

    [Fact]
    public void The_raster_position_is_lit_and_transformed_as_a_vertex_is()
    {
        gl.Enable(GL_LIGHTING);
        gl.Enable(GL_LIGHT0);
        gl.Normal3f(0, 0.8f, 0.6f);
        gl.MultiTexCoord2f(GL_TEXTURE3, 1, 2);
        gl.ActiveTexture(GL_TEXTURE3);
        gl.MatrixMode(GL_TEXTURE);
        gl.Translatef(10, 0, 0);
        gl.RasterPos3f(0.3f, 0, -0.4f);
        AssertNear(new Vector4(20.8f, 16, 0.3f, 1), Vector(GL_CURRENT_RASTER_POSITION));
        AssertNear(new Vector4(0.52f, 0.52f, 0.52f, 1), Vector(GL_CURRENT_RASTER_COLOR));
        AssertNear(new Vector4(11, 2, 0, 1), Vector(GL_CURRENT_RASTER_TEXTURE_COORDS));
        Assert.Equal(0.5, Float(GL_CURRENT_RASTER_DISTANCE), 1e-6);
    }

    [Fact]
    public void A_clipped_raster_position_is_invalid()
    {
        gl.ClipPlane(GL_CLIP_PLANE0, Native<double>(1, 0, 0, 0));
        gl.Enable(GL_CLIP_PLANE0);
        Vector3[] positions =
            [new(0.5f, 0, 0), new(-0.5f, 0, 0), new(1, 1, 1), new(0.5f, 1.01f, 0), new(0.5f, 0, -1.01f), new(float.NaN, 0, 0)];
        Assert.Equal([1, 0, 1, 0, 0, 0], positions.Select(position =>
        {
            gl.RasterPos3f(position.X, position.Y, position.Z);
            return Integer(GL_CURRENT_RASTER_POSITION_VALID);
        }));
    }

    [Fact]
    public void A_window_position_is_neither_transformed_lit_nor_clipped()
    {
        gl.Enable(GL_LIGHTING);
        gl.Translatef(5, 5, 5);
        gl.DepthRange(0.25, 0.5);
        gl.Color4f(2, 0.5f, -1, 1);
        gl.Fogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
        gl.FogCoordf(6);
        gl.WindowPos3f(-7, 100, 3);
        Assert.Equal(new Vector4(-7, 100, 0.5f, 1), Vector(GL_CURRENT_RASTER_POSITION));
        Assert.Equal(new Vector4(1, 0.5f, 0, 1), Vector(GL_CURRENT_RASTER_COLOR));
        Assert.Equal((1, 6), (Integer(GL_CURRENT_RASTER_POSITION_VALID), Integer(GL_CURRENT_RASTER_DISTANCE)));
    }

    private static float RedOf(GLEnum property)
    {
        Vector4 color;
        gl.GetMaterialfv(GL_FRONT, property, &color.X);
        return color.X;
    }

    private Vector4 WindowOf(float x, float y, float z) => Assert.Single(VerticesOf(() => Draw(GL_POINTS, new Vector3(x, y, z)))).Position;
}
