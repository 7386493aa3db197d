using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Tiles;

namespace GlSoft.Renderer.Fragments;

/// <summary>Says that a program only stores or blends the primary colour, so that the <see cref="SolidFiller"/> may stand in.</summary>
internal unsafe struct SolidFill
{
    public ColorOutput* Output;
    public RangeTest AlphaTest;
    public int AlphaReference;

    /// <summary>Null where blending is more than the usual transparency.</summary>
    public static SolidFill* For(StageList stages, in FragmentState state, ColorOutput* output)
    {
        BlendFunction over = BlendFunction.Over;
        return output->Blend.Enabled && (output->Blend.Color != over || output->Blend.Alpha != over) ? null : stages.Keep(new SolidFill
        {
            Output = output,
            AlphaTest = new RangeTest(state.AlphaTest),
            AlphaReference = Lane.Round(Lane.All(state.AlphaReference * 255))[0],
        });
    }
}
