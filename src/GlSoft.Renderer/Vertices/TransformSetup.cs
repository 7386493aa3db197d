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
    /// The rows of the inverse transpose of the model-view's upper 3x3, rescaled if need be (OpenGL 1.5, section 2.11.3).
    /// </summary>
    public readonly (Vector4 X, Vector4 Y, Vector4 Z) NormalMatrix()
    {
        Vector3 x = ModelView.X.AsVector3(), y = ModelView.Y.AsVector3(), z = ModelView.Z.AsVector3();
        Vector3 first = Vector3.Cross(y, z), second = Vector3.Cross(z, x), third = Vector3.Cross(x, y);
        float determinant = Vector3.Dot(x, first);
        float divisor = Normals == NormalScaling.Rescale ? MathF.CopySign(third.Length(), determinant) : determinant;
        float scale = divisor == 0 ? 1 : 1 / divisor;
        return ((first * scale).AsVector4(), (second * scale).AsVector4(), (third * scale).AsVector4());
    }

    /// <summary>The plane in object space that is the given one in eye space.</summary>
    public readonly Vector4 PlaneInObjectSpace(Vector4 plane) =>
        new(Vector4.Dot(ModelView.X, plane), Vector4.Dot(ModelView.Y, plane),
            Vector4.Dot(ModelView.Z, plane), Vector4.Dot(ModelView.W, plane));
}
