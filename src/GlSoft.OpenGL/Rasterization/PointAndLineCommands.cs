using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.OpenGL.Rasterization;

/// <summary>Points (section 3.3) and line segments (section 3.4).</summary>
public static class PointAndLineCommands
{
    public static int PointParameterValueCount(GLenum pname) => pname switch
    {
        GL_POINT_DISTANCE_ATTENUATION => 3,
        GL_POINT_SIZE_MIN or GL_POINT_SIZE_MAX or GL_POINT_FADE_THRESHOLD_SIZE or GL_POINT_SPRITE_COORD_ORIGIN => 1,
        _ => 0,
    };

    public static void PointSize(Context gl, float size)
    {
        if (size > 0)
            gl.Change(ref gl.Points.Size, size, Dirty.Raster);
        else
            gl.Fail(GL_INVALID_VALUE, $"size {size} is not positive");
    }

    public static void PointParameter(Context gl, GLenum pname, Parameters values)
    {
        ref PointAttributes points = ref gl.Points;
        switch (pname)
        {
            case GL_POINT_SIZE_MIN: SetSize(gl, ref points.MinSize, values.Float()); break;
            case GL_POINT_SIZE_MAX: SetSize(gl, ref points.MaxSize, values.Float()); break;
            case GL_POINT_FADE_THRESHOLD_SIZE: SetSize(gl, ref points.FadeThreshold, values.Float()); break;
            case GL_POINT_DISTANCE_ATTENUATION when !values.IsScalar:
                gl.Change(ref points.Attenuation, values.Vector3(), Dirty.Raster);
                break;
            case GL_POINT_SPRITE_COORD_ORIGIN when values.Enum() is GL_LOWER_LEFT or GL_UPPER_LEFT:
                gl.Change(ref points.SpriteOriginIsBottom, values.Enum() == GL_LOWER_LEFT, Dirty.Raster);
                break;
            case GL_POINT_SPRITE_COORD_ORIGIN: gl.Fail(GL_INVALID_ENUM, $"{values.Enum()} is not a value of {pname}"); break;
            default: gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a parameter of points that this command can set"); break;
        }
    }

    public static void LineWidth(Context gl, float width)
    {
        if (width > 0)
            gl.Change(ref gl.Lines.Width, width, Dirty.Raster);
        else
            gl.Fail(GL_INVALID_VALUE, $"width {width} is not positive");
    }

    public static void LineStipple(Context gl, int factor, ushort pattern)
    {
        gl.Change(ref gl.Lines.StippleFactor, (ushort)Math.Clamp(factor, 1, 256), Dirty.Raster);
        gl.Change(ref gl.Lines.StipplePattern, pattern, Dirty.Raster);
    }

    private static void SetSize(Context gl, ref float stored, float size)
    {
        if (size >= 0)
            gl.Change(ref stored, size, Dirty.Raster);
        else
            gl.Fail(GL_INVALID_VALUE, $"the size {size} is negative");
    }
}
