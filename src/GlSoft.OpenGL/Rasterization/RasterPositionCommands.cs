using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Rasterization;

/// <summary>The current raster position (section 2.13).</summary>
public static class RasterPositionCommands
{
    public static void RasterPos(Context gl, Vector4 position)
    {
        if (!gl.PrepareVertices())
            return;
        Vector4 eye = Vector4.Transform(position, gl.Matrices.ModelView.Top);
        if (PlainRasterPosition.Suffices(gl))
            PlainRasterPosition.Process(gl, position, eye);
        else
            gl.RasterSink.Process(position);
        if (!gl.Raster.IsValid)
            return;
        if (gl.Programs.ShadesVertices)
            gl.Raster.Distance = gl.Raster.Vertex.FogDistance;
        else
            SetDistances(gl, eye.AsVector3());
        Complete(gl, isInView: !gl.Transform.KeepsRasterPosition || IsInViewport(gl));
    }

    /// <summary>The position's W is the clip w, which only MESA_window_pos can set to anything but 1.</summary>
    public static void WindowPos(Context gl, Vector4 position)
    {
        float depth = (float)double.Lerp(gl.Viewport.Near, gl.Viewport.Far, Clamp.ToUnit(position.Z));
        gl.Raster.Vertex.Position = position with { Z = depth };
        PlainRasterPosition.TakeCurrentValues(gl);
        gl.Raster.IsValid = true;
        SetDistances(gl, Vector3.Zero);
        Complete(gl, isInView: true);
    }

    /// <summary>The distances are kept whether or not fog is on, for it may be by the time that an image is drawn.</summary>
    private static void SetDistances(Context gl, Vector3 eye)
    {
        ref RasterPosition raster = ref gl.Raster;
        raster.Distance = gl.Fog.UsesCoordinate ? gl.Batch[VertexAttribute.FogCoordinate].X : eye.Length();
        raster.Vertex.FogDistance = gl.Fog.Distance switch
        {
            FogDistance.EyePlaneAbsolute => Math.Abs(eye.Z),
            FogDistance.EyePlane => eye.Z,
            _ => raster.Distance,
        };
    }

    private static bool IsInViewport(Context gl)
    {
        var (x, y, width, height) = gl.Viewport.Rectangle;
        Vector4 position = gl.Raster.Vertex.Position;
        return position.X >= x && position.X - x <= width && position.Y >= y && position.Y - y <= height;
    }

    private static void Complete(Context gl, bool isInView)
    {
        ref RasterPosition raster = ref gl.Raster;
        if (gl.IsColorIndexed)
            raster.Vertex.SecondaryColor = Vector4.UnitW;
        if (isInView && gl.Feedback.Mode == GL_SELECT)
            gl.Feedback.Selection.Point(raster.Vertex);
    }
}
