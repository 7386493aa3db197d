using System.Numerics;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Vertices;

/// <summary>A snapshot of the lighting state, which has only the lights that are enabled.</summary>
internal unsafe struct LightingSetup
{
    public Vector4 SceneAmbient;
    public Material Front, Back;
    public LightSetup* Lights;
    public int LightCount;
    public MaterialProperties TracksColor;
    public bool TwoSided, LocalViewer, SeparateSpecular;

    /// <summary>Lighting depends on where a vertex is only if the viewer or some light is not at infinity.</summary>
    public bool NeedsEyePositions;

    public static LightingSetup* Capture(ref Arena arena, in LightingState state)
    {
        LightingSetup* setup = arena.Copy(new LightingSetup
        {
            SceneAmbient = state.SceneAmbient,
            Front = state.Front,
            Back = state.Back,
            Lights = arena.Allocate<LightSetup>(BitOperations.PopCount(state.EnabledLights)),
            TracksColor = state.TracksColor,
            TwoSided = state.TwoSided,
            LocalViewer = state.LocalViewer,
            SeparateSpecular = state.SeparateSpecular,
            NeedsEyePositions = state.LocalViewer,
        });
        foreach (int index in SetBits.In(state.EnabledLights))
        {
            var light = new LightSetup(state.Lights[index]);
            setup->Lights[setup->LightCount++] = light;
            setup->NeedsEyePositions |= light.IsPositional;
        }
        return setup;
    }
}
