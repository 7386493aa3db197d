using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Queries;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Fragments;

/// <summary>
/// The stencil test (OpenGL 2.1, section 4.1.5) and its write mask, with ATI_separate_stencil and EXT_stencil_two_side.
/// The plain commands set both sides, unless the latter extension has made its own back side the active one.
/// </summary>
public static class StencilCommands
{
    [Flags]
    private enum Sides
    {
        Front = 1,
        Back = 2,
        TwoSidedBack = 4,
    }

    public static void StencilFunc(Context gl, GLenum func, int reference, uint mask)
    {
        if (FragmentTestCommands.CheckComparison(gl, func, out Comparison test))
            SetTest(gl, Active(gl), test, reference, mask);
    }

    public static void StencilFuncSeparate(Context gl, GLenum face, GLenum func, int reference, uint mask)
    {
        if (CheckFace(gl, face, out Sides sides) && FragmentTestCommands.CheckComparison(gl, func, out Comparison test))
            SetTest(gl, sides, test, reference, mask);
    }

    public static void StencilFuncSeparateATI(Context gl, GLenum frontfunc, GLenum backfunc, int reference, uint mask)
    {
        if (!FragmentTestCommands.CheckComparison(gl, frontfunc, out Comparison front)
            || !FragmentTestCommands.CheckComparison(gl, backfunc, out Comparison back))
        {
            return;
        }
        SetTest(gl, Sides.Front, front, reference, mask);
        SetTest(gl, Sides.Back, back, reference, mask);
    }

    public static void StencilOp(Context gl, GLenum fail, GLenum zfail, GLenum zpass) => SetOperations(gl, Active(gl), fail, zfail, zpass);

    public static void StencilOpSeparate(Context gl, GLenum face, GLenum sfail, GLenum dpfail, GLenum dppass)
    {
        if (CheckFace(gl, face, out Sides sides))
            SetOperations(gl, sides, sfail, dpfail, dppass);
    }

    public static void StencilMask(Context gl, uint mask) => SetWriteMask(gl, Active(gl), mask);

    public static void StencilMaskSeparate(Context gl, GLenum face, uint mask)
    {
        if (CheckFace(gl, face, out Sides sides))
            SetWriteMask(gl, sides, mask);
    }

    public static void ActiveStencilFaceEXT(Context gl, GLenum face)
    {
        if (face is GL_FRONT or GL_BACK)
            gl.Stencil.BackIsActive = face == GL_BACK;
        else
            gl.Fail(GL_INVALID_ENUM, $"face {face} is neither FRONT nor BACK");
    }

    private static Sides Active(Context gl) => gl.Stencil.BackIsActive ? Sides.TwoSidedBack : Sides.Front | Sides.Back;

    private static bool CheckFace(Context gl, GLenum face, out Sides sides)
    {
        sides = (face != GL_BACK ? Sides.Front : 0) | (face != GL_FRONT ? Sides.Back : 0);
        return face is GL_FRONT or GL_BACK or GL_FRONT_AND_BACK
            || gl.Refuse(GL_INVALID_ENUM, $"face {face} is not FRONT, BACK or FRONT_AND_BACK");
    }

    private static ref StencilSide First(Context gl, Sides sides) =>
        ref (sides & Sides.Front) != 0 ? ref gl.Stencil.Front
        : ref (sides & Sides.Back) != 0 ? ref gl.Stencil.Back
        : ref gl.Stencil.TwoSidedBack;

    private static void SetTest(Context gl, Sides sides, Comparison test, int reference, uint mask)
    {
        for (; sides != 0; sides &= sides - 1)
        {
            ref StencilSide side = ref First(gl, sides);
            gl.Change(ref side.Test, test, Dirty.Fragments);
            gl.Change(ref side.Reference, reference, Dirty.Fragments);
            gl.Change(ref side.ValueMask, mask, Dirty.Fragments);
        }
    }

    private static void SetWriteMask(Context gl, Sides sides, uint mask)
    {
        for (; sides != 0; sides &= sides - 1)
            gl.Change(ref First(gl, sides).WriteMask, mask, Dirty.Fragments);
    }

    private static void SetOperations(Context gl, Sides sides, GLenum failName, GLenum depthFailName, GLenum passName)
    {
        ReadOnlySpan<GLenum> names = FragmentNames.StencilOps;
        var (fail, depthFail, pass) = (names.Find(failName), names.Find(depthFailName), names.Find(passName));
        if ((fail | depthFail | pass) < 0)
        {
            gl.Fail(GL_INVALID_ENUM, $"{(fail < 0 ? failName : depthFail < 0 ? depthFailName : passName)} is not a stencil operation");
            return;
        }
        for (; sides != 0; sides &= sides - 1)
        {
            ref StencilSide side = ref First(gl, sides);
            gl.Change(ref side.Fail, (StencilOp)fail, Dirty.Fragments);
            gl.Change(ref side.DepthFail, (StencilOp)depthFail, Dirty.Fragments);
            gl.Change(ref side.Pass, (StencilOp)pass, Dirty.Fragments);
        }
    }
}
