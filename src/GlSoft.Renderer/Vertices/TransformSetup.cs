using System.Numerics;
using System.Runtime.Intrinsics;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Vertices;

/// <summary>A snapshot of the matrices.</summary>
internal struct TransformSetup(in TransformState state)
{
    /// <summary>Positions always go through this one product, so depth does not vary with lighting or any other state.</summary>
    public Matrix4x4 ObjectToClip = state.ModelView * state.Projection;
    public Matrix4x4 ModelView = state.ModelView;
    public Matrix4x4 Projection = state.Projection;
    public NormalScaling Normals = state.Normals;

    /// <summary>
    /// Returns the rows of the matrix that transforms normals (OpenGL 2.1, section 2.11.3). That is the inverse transpose of the
    /// upper left 3x3 of the model-view matrix, which equals the matrix of its cofactors divided by its determinant.
    /// </summary>
    public readonly (Vector4 X, Vector4 Y, Vector4 Z) NormalMatrix()
    {
        Vector3 x = ModelView.X.AsVector3(), y = ModelView.Y.AsVector3(), z = ModelView.Z.AsVector3();
        Vector3 cofactorsX = Vector3.Cross(y, z), cofactorsY = Vector3.Cross(z, x), cofactorsZ = Vector3.Cross(x, y);
        float determinant = Vector3.Dot(x, cofactorsX);

        // Rescaling divides by the length of the last row, and the determinant then cancels out except for its sign.
        float divisor = Normals == NormalScaling.Rescale ? MathF.CopySign(cofactorsZ.Length(), determinant) : determinant;
        float scale = divisor == 0 ? 1 : 1 / divisor;
        return ((cofactorsX * scale).AsVector4(), (cofactorsY * scale).AsVector4(), (cofactorsZ * scale).AsVector4());
    }

    /// <summary>Takes a plane from eye space back to object space, so that vertices can be tested without being transformed.</summary>
    public readonly Vector4 PlaneInObjectSpace(Vector4 plane) => new(
        Vector4.Dot(ModelView.X, plane), Vector4.Dot(ModelView.Y, plane), Vector4.Dot(ModelView.Z, plane), Vector4.Dot(ModelView.W, plane));
}
