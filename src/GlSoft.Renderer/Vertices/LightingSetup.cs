using System.Numerics;
using System.Runtime.Intrinsics;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Vertices;

/// <summary>A snapshot of the lighting state: only the lights that shine, with what does not vary by vertex worked out.</summary>
internal unsafe struct LightingSetup
{
    public Vector4 SceneAmbient;
    public Material Front, Back;
    public ShiningLight* Lights;
    public int LightCount;
    public MaterialProperties TracksColor;
    public bool TwoSided, LocalViewer, SeparateSpecular, NeedsEyePositions;

    public static LightingSetup* Capture(ref Arena arena, in LightingState state)
    {
        LightingSetup* setup = arena.Copy(new LightingSetup
        {
            SceneAmbient = state.SceneAmbient,
            Front = state.Front,
            Back = state.Back,
            Lights = arena.Allocate<ShiningLight>(BitOperations.PopCount(state.EnabledLights)),
            TracksColor = state.TracksColor,
            TwoSided = state.TwoSided,
            LocalViewer = state.LocalViewer,
            SeparateSpecular = state.SeparateSpecular,
            NeedsEyePositions = state.LocalViewer,
        });
        for (uint lights = state.EnabledLights; lights != 0; lights &= lights - 1)
        {
            var light = new ShiningLight(state.Lights[BitOperations.TrailingZeroCount(lights)]);
            setup->Lights[setup->LightCount++] = light;
            setup->NeedsEyePositions |= light.IsPositional;
        }
        return setup;
    }
}

internal readonly struct ShiningLight
{
    public readonly Vector4 Ambient, Diffuse, Specular;

    /// <summary>The position, or the unit direction towards a light at infinity.</summary>
    public readonly Vector4 Place;

    /// <summary>The unit vector halfway between a light at infinity and a viewer at infinity.</summary>
    public readonly Vector4 Halfway;

    /// <summary>The unit vector against the spot's direction.</summary>
    public readonly Vector4 SpotAxis;
    public readonly float SpotExponent, SpotCosine, Constant, Linear, Quadratic;
    public readonly bool IsPositional, IsSpot, Attenuates, IsShiny;

    public ShiningLight(in Light light)
    {
        (Ambient, Diffuse, Specular) = (light.Ambient, light.Diffuse, light.Specular);
        (Constant, Linear, Quadratic) = (light.ConstantAttenuation, light.LinearAttenuation, light.QuadraticAttenuation);
        IsPositional = light.Position.W != 0;
        IsSpot = light.SpotCutoff != 180;
        IsShiny = light.Specular.AsVector3() != Vector3.Zero;
        Attenuates = IsPositional && (Constant != 1 || Linear != 0 || Quadratic != 0);
        Place = IsPositional ? light.Position / light.Position.W : Unit(light.Position.AsVector3());
        Halfway = IsPositional ? default : Unit(Place.AsVector3() + Vector3.UnitZ);
        if (IsSpot)
            (SpotAxis, SpotExponent, SpotCosine) =
                (Unit(-light.SpotDirection), light.SpotExponent, MathF.Cos(float.DegreesToRadians(light.SpotCutoff)));
    }

    private static Vector4 Unit(Vector3 vector) => vector == Vector3.Zero ? default : Vector3.Normalize(vector).AsVector4();
}
