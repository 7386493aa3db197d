using System.Numerics;
using System.Runtime.Intrinsics;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Vertices;

/// <summary>One light, with everything that does not vary from vertex to vertex worked out beforehand.</summary>
internal readonly struct LightSetup
{
    /// <summary>The cutoff angle that means that a light shines in all directions.</summary>
    private const float NoSpotCutoff = 180;

    public readonly Vector4 Ambient, Diffuse, Specular;

    /// <summary>The position of a positional light, or the unit vector towards a directional one.</summary>
    public readonly Vector4 PositionOrDirection;

    /// <summary>The half vector for a directional light and a viewer at infinity, which is the same at every vertex.</summary>
    public readonly Vector4 HalfVectorAtInfinity;

    /// <summary>This is reversed so that it can be compared with the direction from a vertex to the light.</summary>
    public readonly Vector4 ReversedSpotDirection;
    public readonly float SpotExponent, SpotCutoffCosine;
    public readonly float ConstantAttenuation, LinearAttenuation, QuadraticAttenuation;
    public readonly bool IsPositional, IsSpot, Attenuates, HasSpecular;

    public LightSetup(in Light light)
    {
        Ambient = light.Ambient;
        Diffuse = light.Diffuse;
        Specular = light.Specular;
        HasSpecular = light.Specular.AsVector3() != Vector3.Zero;

        IsPositional = light.Position.W != 0;
        if (IsPositional)
        {
            PositionOrDirection = light.Position / light.Position.W;
            ConstantAttenuation = light.ConstantAttenuation;
            LinearAttenuation = light.LinearAttenuation;
            QuadraticAttenuation = light.QuadraticAttenuation;
            Attenuates = ConstantAttenuation != 1 || LinearAttenuation != 0 || QuadraticAttenuation != 0;
        }
        else
        {
            PositionOrDirection = NormalizeOrZero(light.Position.AsVector3());
            HalfVectorAtInfinity = NormalizeOrZero(PositionOrDirection.AsVector3() + Vector3.UnitZ);
        }

        IsSpot = light.SpotCutoff != NoSpotCutoff;
        if (IsSpot)
        {
            ReversedSpotDirection = NormalizeOrZero(-light.SpotDirection);
            SpotExponent = light.SpotExponent;
            SpotCutoffCosine = MathF.Cos(float.DegreesToRadians(light.SpotCutoff));
        }
    }

    private static Vector4 NormalizeOrZero(Vector3 vector) => vector == Vector3.Zero ? default : Vector3.Normalize(vector).AsVector4();
}
