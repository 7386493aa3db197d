using System.Numerics;
using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Transform;

/// <summary>Matrices multiply row vectors here, which lays them out in memory as OpenGL's column-major arrays are.</summary>
public sealed class MatrixStack(int maxDepth, Dirty dirties)
{
    public Matrix4x4 Top = Matrix4x4.Identity;

    private Matrix4x4[]? below;

    public int Depth { get; private set; } = 1;

    public int MaxDepth => maxDepth;

    /// <summary>What a change to the top makes dirty.</summary>
    public Dirty Dirties => dirties;

    /// <summary>
    /// Takes a plane from object to eye space (section 2.12). The result of a singular matrix is undefined, so the plane stays.
    /// </summary>
    public Vector4 TransformPlane(Vector4 plane) =>
        Matrix4x4.Invert(Top, out Matrix4x4 inverse) ? Vector4.Transform(plane, Matrix4x4.Transpose(inverse)) : plane;

    public void Push()
    {
        below ??= new Matrix4x4[maxDepth - 1];
        below[Depth++ - 1] = Top;
    }

    /// <summary>Returns the matrix that the caller must make the top.</summary>
    public ref readonly Matrix4x4 Pop() => ref below![--Depth - 1];
}
