using System.Numerics;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments.Stages;

/// <summary>Fog, for each fragment (OpenGL 1.5, section 3.10). The data is a <see cref="FogState"/>.</summary>
internal static unsafe class Fog
{
    private const float Log2OfE = 1.442695041f;

    public static void Colors<T>(Batch* batch, Stage* stage)
        where T : unmanaged, IColor<T>
    {
        T fog = T.All(((FogState*)stage->Data)->Color);
        NativeSpan<T> source = batch->Colors<T>(stage->A), target = batch->Colors<T>(stage->Target);
        var clearness = Clearness(batch, stage);
        for (nint i = 0, count = batch->Count; i < count; i++)
            target[i] = T.WithAlpha(T.Mix(fog, source[i], clearness[i]), source[i]);
    }

    public static void Indices(Batch* batch, Stage* stage)
    {
        float fog = ((FogState*)stage->Data)->Color.X;
        NativeSpan<FloatColor> source = batch->Colors<FloatColor>(stage->A), target = batch->Colors<FloatColor>(stage->Target);
        var clearness = Clearness(batch, stage);
        for (nint i = 0, count = batch->Count; i < count; i++)
            target[i] = source[i] with { Red = source[i].Red + ((Vector<float>.One - clearness[i]) * fog) };
    }

    private static NativeSpan<Vector<float>> Clearness(Batch* batch, Stage* stage)
    {
        FogState fog = *(FogState*)stage->Data;
        var blocks = batch->Blocks;
        var factors = batch->Colors<Vector<float>>(ColorSlot.Operand0);
        Vector<float> magnitude = Vector.AsVectorSingle(Lane.All(fog.Distance == FogDistance.EyePlaneAbsolute ? int.MaxValue : -1));
        float slope = fog.Mode switch
        {
            FogMode.Linear => fog.End == fog.Start ? 1 : 1 / (fog.End - fog.Start),
            FogMode.Exponential => -fog.Density * Log2OfE,
            _ => -fog.Density * fog.Density * Log2OfE,
        };
        for (nint i = 0, count = batch->Count, attribute = stage->Argument; i < count; i++)
        {
            Vector<float> distance =
                blocks[i].Source->Attribute(attribute)->Evaluate(0, batch->WeightsB[i], batch->WeightsC[i]) & magnitude;
            factors[i] = Lane.Saturate(fog.Mode == FogMode.Linear
                ? (Lane.All(fog.End) - distance) * slope
                : Exponentials.Exp2((fog.Mode == FogMode.Exponential ? distance : distance * distance) * slope));
        }
        return factors;
    }
}
