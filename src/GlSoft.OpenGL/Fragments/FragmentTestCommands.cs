using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Queries;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Fragments;

/// <summary>The scissor, coverage, alpha, stencil and depth tests (sections 4.1.2 to 4.1.6).</summary>
public static class FragmentTestCommands
{
    public static void Scissor(Context gl, int x, int y, int width, int height)
    {
        if (width < 0 || height < 0)
            gl.Fail(GL_INVALID_VALUE, "width or height is negative");
        else
            gl.Change(ref gl.Scissor.Rectangle, (x, y, width, height), Dirty.Fragments);
    }

    public static void SampleCoverage(Context gl, float value, bool invert) =>
        (gl.Multisample.Coverage, gl.Multisample.InvertsCoverage) = (Clamp.ToUnit(value), invert);

    public static void AlphaFunc(Context gl, GLenum func, float reference)
    {
        if (!CheckComparison(gl, func, out Comparison test))
            return;
        gl.Change(ref gl.ColorBuffer.AlphaTest, test, Dirty.Fragments);
        gl.Change(ref gl.ColorBuffer.AlphaReference, Clamp.ToUnit(reference), Dirty.Fragments);
    }

    public static void StencilFunc(Context gl, GLenum func, int reference, uint mask)
    {
        ref StencilSide side = ref gl.Stencil.Active;
        if (CheckComparison(gl, func, out Comparison test))
            gl.Change(ref side, side with { Test = test, Reference = reference, ValueMask = mask }, Dirty.Fragments);
    }

    public static void StencilOp(Context gl, GLenum fail, GLenum zfail, GLenum zpass)
    {
        ReadOnlySpan<GLenum> names = FragmentNames.StencilOps;
        var (onFail, onDepthFail, onPass) = (names.Find(fail), names.Find(zfail), names.Find(zpass));
        if ((onFail | onDepthFail | onPass) < 0)
        {
            gl.Fail(GL_INVALID_ENUM, "an argument is not a stencil operation");
            return;
        }
        ref StencilSide side = ref gl.Stencil.Active;
        gl.Change(ref side, side with { Fail = (StencilOp)onFail, DepthFail = (StencilOp)onDepthFail, Pass = (StencilOp)onPass }, Dirty.Fragments);
    }

    public static void ActiveStencilFaceEXT(Context gl, GLenum face)
    {
        if (face is GL_FRONT or GL_BACK)
            gl.Stencil.BackIsActive = face == GL_BACK;
        else
            gl.Fail(GL_INVALID_ENUM, "face is neither FRONT nor BACK");
    }

    public static void DepthFunc(Context gl, GLenum func)
    {
        if (CheckComparison(gl, func, out Comparison test))
            gl.Change(ref gl.Depth.Test, test, Dirty.Fragments);
    }

    private static bool CheckComparison(Context gl, GLenum func, out Comparison comparison)
    {
        comparison = (Comparison)(func - GL_NEVER);
        return func is >= GL_NEVER and <= GL_ALWAYS || gl.Refuse(GL_INVALID_ENUM, "func is not a comparison");
    }
}
