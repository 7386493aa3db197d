using GlSoft.OpenGL.Contexts;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Fragments;

/// <summary>The scissor, coverage, alpha and depth tests (OpenGL 2.1, sections 4.1.2 to 4.1.6).</summary>
public static class FragmentTestCommands
{
    public static void Scissor(Context gl, int x, int y, int width, int height)
    {
        if (width < 0 || height < 0)
            gl.Fail(GL_INVALID_VALUE, $"width {width} or height {height} is negative");
        else
            gl.Change(ref gl.Scissor.Rectangle, (x, y, width, height), Dirty.Fragments);
    }

    public static void SampleCoverage(Context gl, float value, bool invert)
    {
        gl.Change(ref gl.Multisample.Coverage, Clamp.ToUnit(value), Dirty.Fragments);
        gl.Change(ref gl.Multisample.InvertsCoverage, invert, Dirty.Fragments);
    }

    public static void AlphaFunc(Context gl, GLenum func, float reference)
    {
        if (!CheckComparison(gl, func, out Comparison test))
            return;
        gl.Change(ref gl.ColorBuffer.AlphaTest, test, Dirty.Fragments);
        gl.Change(ref gl.ColorBuffer.AlphaReference, Clamp.ToNumber(reference), Dirty.Fragments);
    }

    public static void DepthFunc(Context gl, GLenum func)
    {
        if (CheckComparison(gl, func, out Comparison test))
            gl.Change(ref gl.Depth.Test, test, Dirty.Fragments);
    }

    internal static bool CheckComparison(Context gl, GLenum func, out Comparison comparison)
    {
        comparison = (Comparison)(func - GL_NEVER);
        return func is >= GL_NEVER and <= GL_ALWAYS || gl.Refuse(GL_INVALID_ENUM, $"func {func} is not a comparison");
    }
}
