using System.Numerics;

namespace GlSoft.Renderer.State;

/// <summary>Says how one unit's texture coordinates are made. Each is generated or taken from the vertex, and then transformed.</summary>
public struct TexCoordState
{
    /// <summary>The modes of s, t, r and q.</summary>
    public Four<TexGen> Modes;

    /// <summary>The plane of each coordinate's linear mode, in object or eye space as the mode says.</summary>
    public Four<Vector4> Planes;
    public Matrix4x4 Matrix;

    internal readonly bool ChangesNothing => (Modes[0] | Modes[1] | Modes[2] | Modes[3]) == TexGen.None && Matrix.IsIdentity;

    internal readonly bool NeedsReflection => Uses(TexGen.SphereMap) || Uses(TexGen.ReflectionMap);

    internal readonly bool Uses(TexGen mode) => Modes[0] == mode || Modes[1] == mode || Modes[2] == mode || Modes[3] == mode;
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
