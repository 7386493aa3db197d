using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Transform;

/// <summary>Matrices (section 2.11.2). They multiply row vectors here, so each is the transpose of the specification's.</summary>
public static class MatrixCommands
{
    public static void MatrixMode(Context gl, GLenum mode)
    {
        if (mode is GL_MODELVIEW or GL_PROJECTION or GL_TEXTURE or GL_COLOR
            or (>= GL_MATRIX0_ARB and < GL_MATRIX0_ARB + MatrixState.ProgramMatrices))
            gl.Transform.MatrixMode = mode;
        else
            gl.Fail(GL_INVALID_ENUM, $"mode {mode} is not a matrix stack");
    }

    public static void LoadMatrix(Context gl, Matrix4x4 m) => gl.Matrices.FindCurrent()?.Load(gl, m);

    public static void LoadIdentity(Context gl) => gl.Matrices.FindCurrent()?.Load(gl, Matrix4x4.Identity);

    public static void LoadTransposeMatrix(Context gl, Matrix4x4 m) => LoadMatrix(gl, Matrix4x4.Transpose(m));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void MultMatrix(Context gl, Matrix4x4 m)
    {
        if (gl.Matrices.FindCurrent() is { } stack)
            stack.Load(gl, m * stack.Top);
    }

    public static void MultTransposeMatrix(Context gl, Matrix4x4 m) => MultMatrix(gl, Matrix4x4.Transpose(m));

    public static void Translate(Context gl, float x, float y, float z)
    {
        if (gl.Matrices.FindCurrent() is { } stack)
            stack.Load(gl, Matrix4x4.Create(stack.Top.X, stack.Top.Y, stack.Top.Z, Vector4.Transform(new Vector4(x, y, z, 1), stack.Top)));
    }

    public static void Scale(Context gl, float x, float y, float z)
    {
        if (gl.Matrices.FindCurrent() is { } stack)
            stack.Load(gl, Matrix4x4.Create(stack.Top.X * x, stack.Top.Y * y, stack.Top.Z * z, stack.Top.W));
    }

    /// <summary>An axis of no length has no direction, and rotates nothing.</summary>
    public static void Rotate(Context gl, double angle, double x, double y, double z)
    {
        double length = Math.Sqrt((x * x) + (y * y) + (z * z));
        if (length == 0)
            return;
        if (length != 1)
            (x, y, z) = (x / length, y / length, z / length);

        // Half-turns, not radians, so that right angles come out exact.
        var (sin, cos) = double.SinCosPi(angle / 180);
        double rest = 1 - cos;
        MultMatrix(gl, Matrix4x4.Create(
            new Vector4((float)((x * x * rest) + cos), (float)((x * y * rest) + (z * sin)), (float)((x * z * rest) - (y * sin)), 0),
            new Vector4((float)((x * y * rest) - (z * sin)), (float)((y * y * rest) + cos), (float)((y * z * rest) + (x * sin)), 0),
            new Vector4((float)((x * z * rest) + (y * sin)), (float)((y * z * rest) - (x * sin)), (float)((z * z * rest) + cos), 0),
            Vector4.UnitW));
    }

    public static void Frustum(Context gl, double left, double right, double bottom, double top, double near, double far)
    {
        var (width, height, depth) = (right - left, top - bottom, far - near);
        if (near <= 0 || far <= 0 || left == right || bottom == top || near == far)
        {
            gl.Fail(
                GL_INVALID_VALUE,
                $"the frustum from ({left}, {bottom}, {near}) to ({right}, {top}, {far}) is empty, or not in front of the eye");
            return;
        }
        MultMatrix(gl, new Matrix4x4(
            (float)(2 * near / width), 0, 0, 0,
            0, (float)(2 * near / height), 0, 0,
            (float)((right + left) / width), (float)((top + bottom) / height), (float)(-(far + near) / depth), -1,
            0, 0, (float)(-2 * far * near / depth), 0));
    }

    public static void Ortho(Context gl, double left, double right, double bottom, double top, double near, double far)
    {
        var (width, height, depth) = (right - left, top - bottom, far - near);
        if (left == right || bottom == top || near == far)
        {
            gl.Fail(GL_INVALID_VALUE, $"the box from ({left}, {bottom}, {near}) to ({right}, {top}, {far}) is empty");
            return;
        }
        MultMatrix(gl, new Matrix4x4(
            (float)(2 / width), 0, 0, 0,
            0, (float)(2 / height), 0, 0,
            0, 0, (float)(-2 / depth), 0,
            (float)(-(right + left) / width), (float)(-(top + bottom) / height), (float)(-(far + near) / depth), 1));
    }

    public static void PushMatrix(Context gl)
    {
        if (gl.Matrices.FindCurrent() is not { } stack)
            return;
        if (stack.Depth == stack.MaxDepth)
            gl.Fail(GL_STACK_OVERFLOW, $"the stack of {gl.Transform.MatrixMode} is full at {stack.MaxDepth}");
        else
            stack.Push();
    }

    public static void PopMatrix(Context gl)
    {
        if (gl.Matrices.FindCurrent() is not { } stack)
            return;
        if (stack.Depth == 1)
            gl.Fail(GL_STACK_UNDERFLOW, $"no matrix has been pushed on the stack of {gl.Transform.MatrixMode}");
        else
            stack.Pop(gl);
    }
}
