using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Transform;

/// <summary>Matrices multiply row vectors here, which lays them out in memory as OpenGL's column-major arrays are.</summary>
/// <param name="maxDepth">How many matrices it can hold.</param>
/// <param name="dirties">What a change to its top makes dirty.</param>
public sealed class MatrixStack(int maxDepth, Dirty dirties)
{
    private Matrix4x4 top = Matrix4x4.Identity;
    private Matrix4x4[]? below;

    public ref readonly Matrix4x4 Top => ref top;

    public int Depth { get; private set; } = 1;

    public int MaxDepth => maxDepth;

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

    public void Pop(Context gl) => Load(gl, below![--Depth - 1]);

    /// <summary><see cref="Context.Change"/> row by row, which keeps a new matrix in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Load(Context gl, in Matrix4x4 matrix)
    {
        var (x, y, z, w) = (matrix.X, matrix.Y, matrix.Z, matrix.W);
        if (Bits.AreSame((x ^ top.X) | (y ^ top.Y) | (z ^ top.Z) | (w ^ top.W), Vector4.Zero))
            return;
        gl.FlushVertices();
        (top.X, top.Y, top.Z, top.W) = (x, y, z, w);
        gl.Dirty |= dirties;
    }
}
