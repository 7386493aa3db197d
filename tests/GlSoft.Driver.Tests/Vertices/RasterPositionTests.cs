using System.Numerics;

namespace GlSoft.Driver.Tests.Vertices;

/// <summary>Section 2.13 and IBM_rasterpos_clip. A lit position takes another path than a plain one.</summary>
public sealed unsafe class RasterPositionTests : GeometryTest
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_raster_position_is_the_point_that_feedback_reports(bool clampsDepth)
    {
        var random = new Random(1);
        gl.Viewport(3, -2, 20, 30);
        gl.DepthRange(0.75, 0.25);
        gl.MatrixMode(GL_PROJECTION);
        gl.FrustumfOES(-1, 1, -1, 1, 1, 3);
        gl.MatrixMode(GL_TEXTURE);
        gl.Rotatef(30, 1, 2, 3);
        gl.MatrixMode(GL_MODELVIEW);
        gl.Translatef(0, 0, -2);
        gl.ClipPlanefOES(GL_CLIP_PLANE2, Native<float>(1, 1, 0, 1));
        gl.Enable(GL_CLIP_PLANE2);
        if (clampsDepth)
            gl.Enable(GL_DEPTH_CLAMP);

        int valid = 0;
        for (int round = 0; round < 200; round++)
        {
            var position = new Vector3(Next(), Next(), Next());
            gl.Color4f(Next(), Next(), Next(), Next());
            gl.TexCoord4f(Next(), Next(), Next(), Next());
            FedVertex[] points = VerticesOf(() => Draw(GL_POINTS, position), room: 16);
            gl.RasterPos3f(position.X, position.Y, position.Z);
            Assert.Equal(points.Length, Integer(GL_CURRENT_RASTER_POSITION_VALID));
            foreach (FedVertex point in points)
            {
                AssertNear(point.Position, Vector(GL_CURRENT_RASTER_POSITION), 1e-4f);
                AssertNear(point.Color, Vector(GL_CURRENT_RASTER_COLOR), 1e-6f);
                AssertNear(point.TexCoord, Vector(GL_CURRENT_RASTER_TEXTURE_COORDS), 1e-5f);
                valid++;
            }
        }
        Assert.InRange(valid, 20, 180);

        float Next() => (random.NextSingle() * 5) - 2.5f;
    }

    [Fact]
    public void Generated_texture_coordinates_reach_the_raster_position()
    {
        gl.TexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
        gl.Enable(GL_TEXTURE_GEN_S);
        gl.RasterPos2f(0.5f, 0);
        Assert.Equal(new Vector4(0.5f, 0, 0, 1), Vector(GL_CURRENT_RASTER_TEXTURE_COORDS));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_unclipped_position_may_lie_beside_the_view_but_not_beyond_it(bool isLit)
    {
        if (isLit)
            gl.Enable(GL_LIGHTING);
        gl.Enable(GL_RASTER_POSITION_UNCLIPPED_IBM);
        gl.RasterPos3f(0, 0, 2);
        Assert.Equal(0, Integer(GL_CURRENT_RASTER_POSITION_VALID));
        gl.RasterPos2f(float.NaN, 0);
        Assert.Equal(0, Integer(GL_CURRENT_RASTER_POSITION_VALID));
        gl.RasterPos2f(-2, 2000);
        Assert.Equal(1, Integer(GL_CURRENT_RASTER_POSITION_VALID));
        AssertNear(new Vector4(-16, 32016, 0.5f, 1), Vector(GL_CURRENT_RASTER_POSITION));
        Assert.Empty(VerticesOf(() => Draw(GL_POINTS, new Vector3(-2, 0, 0))));

        gl.SelectBuffer(8, Native<uint>(new uint[8]));
        gl.RenderMode(GL_SELECT);
        gl.RasterPos2f(-2, 0);
        Assert.Equal(0, gl.RenderMode(GL_SELECT));
        gl.RasterPos2f(0, 0);
        Assert.Equal(1, gl.RenderMode(GL_RENDER));
    }
}
