using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Framebuffers;
using GlSoft.OpenGL.Queries;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Rasterization;

/// <summary>Polygons (section 3.5). The stipple pattern is unpacked as an image, so its commands are with those of pixels.</summary>
public static class PolygonCommands
{
    public static void CullFace(Context gl, GLenum mode)
    {
        if (IsFace(mode))
            gl.Change(ref gl.Polygons.CulledFace, mode, Dirty.Raster);
        else
            gl.Fail(GL_INVALID_ENUM, $"mode {mode} is not FRONT, BACK or FRONT_AND_BACK");
    }

    public static void FrontFace(Context gl, GLenum mode)
    {
        if (mode is GL_CW or GL_CCW)
            gl.Change(ref gl.Polygons.FrontIsClockwise, mode == GL_CW, Dirty.Raster);
        else
            gl.Fail(GL_INVALID_ENUM, $"mode {mode} is neither CW nor CCW");
    }

    public static void PolygonMode(Context gl, GLenum face, GLenum mode)
    {
        int place = RasterTopic.PolygonModeNames.Find(mode);
        if (place < 0 || !IsFace(face))
        {
            gl.Fail(GL_INVALID_ENUM, $"face {face} is not a side of a polygon, or mode {mode} is not POINT, LINE or FILL");
            return;
        }
        if (face != GL_BACK)
            gl.Change(ref gl.Polygons.FrontMode, (PolygonMode)place, Dirty.Raster);
        if (face != GL_FRONT)
            gl.Change(ref gl.Polygons.BackMode, (PolygonMode)place, Dirty.Raster);
    }

    public static void PolygonOffset(Context gl, float factor, float units)
    {
        gl.Change(ref gl.Polygons.OffsetFactor, factor, Dirty.Raster);
        gl.Change(ref gl.Polygons.OffsetUnits, units, Dirty.Raster);
    }

    public static void PolygonOffsetEXT(Context gl, float factor, float bias) => PolygonOffset(gl, factor, bias * OffsetUnitsPerBias(gl));

    /// <summary>
    /// EXT_polygon_offset's bias is in depth's own range. A unit is a step of the depth buffer, which resolves at most 24 bits.
    /// </summary>
    internal static float OffsetUnitsPerBias(Context gl) =>
        gl.Framebuffers.Draw.FormatAt(BufferPoint.Depth).SizeOf(BufferComponent.Depth) == 16 ? 1 << 16 : 1 << 24;

    private static bool IsFace(GLenum face) => face is GL_FRONT or GL_BACK or GL_FRONT_AND_BACK;
}
