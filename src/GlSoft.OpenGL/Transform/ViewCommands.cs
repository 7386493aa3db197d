using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Transform;

/// <summary>The viewport (section 2.11.1) and clip planes (section 2.12).</summary>
public static class ViewCommands
{
    public static void Viewport(Context gl, int x, int y, int width, int height)
    {
        if (width < 0 || height < 0)
        {
            gl.Fail(GL_INVALID_VALUE, $"width {width} or height {height} is negative");
            return;
        }
        var rectangle = (x, y, Math.Min(width, RendererLimits.TargetSize), Math.Min(height, RendererLimits.TargetSize));
        gl.Change(ref gl.Viewport.Rectangle, rectangle, Dirty.Raster);

        // Programs answer a resize with this command, which makes it the moment to look.
        gl.Framebuffers.FollowSize();
    }

    public static void DepthRange(Context gl, double near, double far)
    {
        gl.Change(ref gl.Viewport.Near, Clamp.ToUnit(near), Dirty.Raster);
        gl.Change(ref gl.Viewport.Far, Clamp.ToUnit(far), Dirty.Raster);
    }

    public static void ClipPlane(Context gl, GLenum plane, Parameters equation)
    {
        uint index = plane - GL_CLIP_PLANE0;
        if (index < gl.Capabilities.Limits.ClipPlanes)
            gl.Change(ref gl.Transform.ClipPlanes[(int)index], gl.Matrices.ModelView.TransformPlane(equation.Vector()), Dirty.Raster);
        else
            gl.Fail(GL_INVALID_ENUM, $"plane {plane} is not a clip plane");
    }

    public static void GetClipPlane(Context gl, GLenum plane, Results equation)
    {
        uint index = plane - GL_CLIP_PLANE0;
        if (index < gl.Capabilities.Limits.ClipPlanes)
            equation.Put(gl.Transform.ClipPlanes[(int)index]);
        else
            gl.Fail(GL_INVALID_ENUM, $"plane {plane} is not a clip plane");
    }
}
