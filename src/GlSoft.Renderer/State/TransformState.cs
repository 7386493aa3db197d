using System.Numerics;

namespace GlSoft.Renderer.State;

/// <summary>Matrices multiply row vectors, so their memory is laid out as OpenGL's column-major arrays are.</summary>
public struct TransformState
{
    public Matrix4x4 ModelView;
    public Matrix4x4 Projection;
    public NormalScaling Normals;
}

public enum NormalScaling : byte
{
    None,
    Rescale,
    Normalize,
}
