using System.Numerics;

namespace GlSoft.Renderer.State;

/// <summary>Positions and directions are in eye space. The other fields are read only while <see cref="Enabled"/> is set.</summary>
public struct LightingState
{
    public bool Enabled, TwoSided, LocalViewer, SeparateSpecular;

    /// <summary>Has a bit for each of the <see cref="Lights"/> that is enabled.</summary>
    public byte EnabledLights;

    /// <summary>The properties that each vertex's colour replaces.</summary>
    public MaterialProperties TracksColor;
    public Vector4 SceneAmbient;
    public Material Front, Back;
    public Eight<Light> Lights;
}

public struct Light
{
    public Vector4 Ambient, Diffuse, Specular, Position;
    public Vector3 SpotDirection;
    public float SpotExponent;

    /// <summary>The angle is in degrees. It is 180 for a light that is not a spotlight.</summary>
    public float SpotCutoff;
    public float ConstantAttenuation, LinearAttenuation, QuadraticAttenuation;
}

public struct Material
{
    public Vector4 Ambient, Diffuse, Specular, Emission;
    public float Shininess;

    /// <summary>The ambient, diffuse and specular indices, for a target of colour indices.</summary>
    public Vector3 ColorIndices;
}

[Flags]
public enum MaterialProperties : byte
{
    None = 0,
    FrontAmbient = 1,
    FrontDiffuse = 2,
    FrontSpecular = 4,
    FrontEmission = 8,
    BackAmbient = 16,
    BackDiffuse = 32,
    BackSpecular = 64,
    BackEmission = 128,
}
