using System.Numerics;

namespace GlSoft.Renderer.State;

/// <summary>Everything is in eye space. Nothing else is read unless <see cref="Enabled"/>.</summary>
public struct LightingState
{
    public bool Enabled, TwoSided, LocalViewer, SeparateSpecular;

    /// <summary>A bit for each of <see cref="Lights"/> that shines.</summary>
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

    /// <summary>In degrees; 180 for a light that is no spot.</summary>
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
