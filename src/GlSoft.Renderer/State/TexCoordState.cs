using System.Numerics;

namespace GlSoft.Renderer.State;

/// <summary>How one unit's texture coordinates are made: generated or taken from the vertex, then transformed.</summary>
public struct TexCoordState
{
    /// <summary>For s, t, r and q.</summary>
    public Four<TexGen> Modes;

    /// <summary>The plane of each coordinate's linear mode, in object or eye space as the mode says.</summary>
    public Four<Vector4> Planes;
    public Matrix4x4 Matrix;
}

public enum TexGen : byte
{
    None,
    ObjectLinear,
    EyeLinear,
    SphereMap,
    ReflectionMap,
    NormalMap,
}
