using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;

namespace GlSoft.Renderer.Sampling;

/// <summary>
/// Samples a texture for a batch, as passes of one filter over one level (OpenGL 1.5, sections 3.8.8 and 3.8.9). A pass that no
/// quad needs is skipped, but no quad's colour depends on what else is in the batch.
/// </summary>
internal static unsafe class Sampler<T, TFilter>
    where T : unmanaged, IColor<T>
    where TFilter : struct, ITexelFilter<T>
{
    public static void Run(Batch* batch, Stage* stage)
    {
        var texture = (BoundTexture*)stage->Data;
        TexCoordInterpolation.Run(batch, texture, stage->Argument);
        Sample(batch, texture, texture->NeedsLevelOfDetail ? LevelOfDetail.Choose(batch, texture) : default,
            batch->Colors<T>(stage->Target));
    }

    /// <summary>Samples at the batch's interpolated coordinates.</summary>
    public static void Sample(Batch* batch, BoundTexture* texture, in LevelSummary levels, NativeSpan<T> colors)
    {
        if (!levels.AnyMinified)
        {
            Magnify(batch, texture, colors);
            return;
        }

        if (levels.MostProbes > 1)
            Probe(batch, texture, levels, colors);
        else
            Minify(batch, texture, levels, batch->Sampler.Interpolated, colors);
        if (levels.AnyMagnified && texture->Sampler.Magnify != texture->Sampler.Minify)
        {
            var magnified = batch->Colors<T>(ColorSlot.OtherSample);
            Magnify(batch, texture, magnified);
            for (nint i = 0, count = batch->Count; i < count; i++)
                colors[i] = T.Select(Vector.AsVectorInt32(OfBlock(batch->Sampler.Minified, i)), colors[i], magnified[i]);
        }
    }

    private static void Magnify(Batch* batch, BoundTexture* texture, NativeSpan<T> colors)
    {
        FilterPass pass = Wrapping.Prepare(batch, texture, batch->Sampler.Interpolated, texture->Sampler.Magnify);
        TFilter.Filter(batch, &pass, colors);
    }

    private static void Minify(Batch* batch, BoundTexture* texture, in LevelSummary levels, Coordinates coordinates, NativeSpan<T> colors)
    {
        FilterPass pass = Wrapping.Prepare(batch, texture, coordinates, texture->Sampler.Minify);
        pass.Levels = batch->Sampler.Levels;
        pass.OnlyLevel = levels.OnlyLevel;
        TFilter.Filter(batch, &pass, colors);
        if (!levels.AnyBetweenLevels)
            return;

        var coarser = batch->Colors<T>(ColorSlot.OtherLevel);
        pass.Levels = batch->Sampler.CoarserLevels;
        pass.OnlyLevel = pass.HasOneLevel ? levels.OnlyLevel + 1 : FilterPass.MixedLevels;
        TFilter.Filter(batch, &pass, coarser);
        var weights = batch->Sampler.LevelWeights;
        for (nint i = 0, count = batch->Count; i < count; i++)
            colors[i] = T.Mix(colors[i], coarser[i], OfBlock(weights, i));
    }

    /// <summary>Averages samples along the footprint's long axis, placed as EXT_texture_filter_anisotropic suggests.</summary>
    private static void Probe(Batch* batch, BoundTexture* texture, in LevelSummary levels, NativeSpan<T> colors)
    {
        SamplerScratch scratch = batch->Sampler;
        var sample = batch->Colors<T>(ColorSlot.OtherSample);
        nint count = batch->Count;
        for (int probe = 1; probe <= levels.MostProbes; probe++)
        {
            Vector<float> number = Lane.All((float)probe);
            for (nint i = 0; i < count; i++)
            {
                Vector<float> along = (number / (OfBlock(scratch.ProbeCounts, i) + Vector<float>.One)) - Lane.All(0.5f);
                for (int c = 0; c < (texture->NeedsR ? 3 : 2); c++)
                    scratch.Probe[c][i] = Lane.MultiplyAdd(along, OfBlock(scratch.Axis(c), i), scratch.Interpolated[c][i]);
            }
            Minify(batch, texture, levels, scratch.Probe, probe == 1 ? colors : sample);
            for (nint i = 0; i < count && probe > 1; i++)
                colors[i] += T.Select(Vector.LessThanOrEqual(number, OfBlock(scratch.ProbeCounts, i)), sample[i], default);
        }
        for (nint i = 0; i < count; i++)
            colors[i] = T.Scale(colors[i], Vector<float>.One / OfBlock(scratch.ProbeCounts, i));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> OfBlock(NativeSpan<float> perQuad, nint block) =>
        PixelBlock.SpreadQuads(perQuad.At(block * PixelBlock.Quads, PixelBlock.Quads));
}
