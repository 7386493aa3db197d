using System.Numerics;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments.Stages;

/// <summary>
/// Fog, computed for each fragment (OpenGL 2.1, section 3.10). The stages read operand A. Their data is a <see cref="FogState"/>,
/// and their argument is the attribute that holds the distance.
/// </summary>
internal static unsafe class Fog
{
    private const float Log2OfE = 1.442695041f;

    public static void Colors<T>(Batch* batch, Stage* stage)
        where T : unmanaged, IColor<T>
    {
        T fogColor = T.All(((FogState*)stage->Data)->Color);
        if (batch->Program->ClampsColors)
            fogColor = T.Clamp(fogColor);
        NativeSpan<T> source = batch->Colors<T>(stage->A), target = batch->Colors<T>(stage->Target);
        var factors = ComputeFactors(batch, stage);
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            T fogged = T.Mix(fogColor, source[i], factors[i]);
            target[i] = T.WithAlpha(fogged, source[i]);
        }
    }

    public static void Indices(Batch* batch, Stage* stage)
    {
        float fogIndex = ((FogState*)stage->Data)->Color.X;
        NativeSpan<FloatColor> source = batch->Colors<FloatColor>(stage->A), target = batch->Colors<FloatColor>(stage->Target);
        var factors = ComputeFactors(batch, stage);
        for (nint i = 0, count = batch->Count; i < count; i++)
            target[i] = source[i] with { Red = source[i].Red + ((Vector<float>.One - factors[i]) * fogIndex) };
    }

    /// <summary>The factor f of each fragment, which is 1 where there is no fog and 0 where there is nothing else.</summary>
    private static NativeSpan<Vector<float>> ComputeFactors(Batch* batch, Stage* stage)
    {
        const int AllBits = ~0, AllButSign = int.MaxValue;
        FogState fog = *(FogState*)stage->Data;
        var blocks = batch->Blocks;
        var factors = batch->Colors<Vector<float>>(ColorSlot.FogFactors);

        // Masking the sign takes the absolute value, where that is wanted, without a branch in the loop.
        Vector<float> keptBits = Vector.AsVectorSingle(Lane.All(fog.Distance == FogDistance.EyePlaneAbsolute ? AllButSign : AllBits));
        float scale = fog.Mode switch
        {
            FogMode.Linear => fog.End == fog.Start ? 1 : 1 / (fog.End - fog.Start),
            FogMode.Exponential => -fog.Density * Log2OfE,
            _ => -fog.Density * fog.Density * Log2OfE,
        };
        for (nint i = 0, count = batch->Count, attribute = stage->Argument; i < count; i++)
        {
            Gradient* gradient = blocks[i].Source->Attribute(attribute);
            Vector<float> distance = gradient->Evaluate(0, batch->WeightsB[i], batch->WeightsC[i]) & keptBits;
            Vector<float> factor = fog.Mode switch
            {
                FogMode.Linear => (Lane.All(fog.End) - distance) * scale,
                FogMode.Exponential => Exponentials.Exp2(distance * scale),
                _ => Exponentials.Exp2(distance * distance * scale),
            };
            factors[i] = Lane.Saturate(factor);
        }
        return factors;
    }
}
