using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Tiles;

namespace GlSoft.Renderer.Fragments;

/// <summary>What the <see cref="SolidFiller"/> needs to stand in for a program that only stores or blends the primary colour.</summary>
internal unsafe struct SolidFillerSetup
{
    public ColorOutput* Output;
    public AlphaTest AlphaTest;

    /// <summary>Returns null where blending is anything but the usual transparency.</summary>
    public static SolidFillerSetup* For(StageList stages, in FragmentState state, ColorOutput* output)
    {
        if (output->Blends && (output->Blend.Color != BlendFunction.Over || output->Blend.Alpha != BlendFunction.Over))
            return null;
        return stages.Keep(new SolidFillerSetup { Output = output, AlphaTest = new AlphaTest(state, ByteColor.ChannelOne) });
    }
}
