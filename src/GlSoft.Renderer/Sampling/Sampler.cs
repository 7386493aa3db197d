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
    /// <summary>The stage for a fixed-function texture unit. Its argument is the attribute that holds the coordinates.</summary>
    public static void Run(Batch* batch, Stage* stage)
    {
        var texture = (BoundTexture*)stage->Data;
        TexCoordInterpolation.Run(batch, texture, stage->Argument);
        LevelSummary levels = texture->NeedsLevelOfDetail ? LevelOfDetail.Choose(batch, texture) : default;
        Sample(batch, texture, levels, batch->Colors<T>(stage->Target));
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
            MinifyAnisotropically(batch, texture, levels, colors);
        else
            Minify(batch, texture, levels, batch->Sampler.Interpolated, colors);

        // Where the two filters are the same, minifying has already given the magnified quads their colours from the base level.
        if (levels.AnyMagnified && texture->Sampler.Magnify != texture->Sampler.Minify)
        {
            var magnified = batch->Colors<T>(ColorSlot.OtherSample);
            Magnify(batch, texture, magnified);
            for (nint i = 0, count = batch->Count; i < count; i++)
            {
                Vector<int> isMinified = Vector.AsVectorInt32(SpreadOverBlock(batch->Sampler.Minified, i));
                colors[i] = T.Select(isMinified, colors[i], magnified[i]);
            }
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
        if (pass.HasOneLevel)
            pass.OnlyLevel++;
        TFilter.Filter(batch, &pass, coarser);
        var weights = batch->Sampler.LevelWeights;
        for (nint i = 0, count = batch->Count; i < count; i++)
            colors[i] = T.Mix(colors[i], coarser[i], SpreadOverBlock(weights, i));
    }

    /// <summary>
    /// Averages probes, which are ordinary samples along the footprint's long axis. As EXT_texture_filter_anisotropic suggests,
    /// probe i of n lies at i / (n + 1) - 1/2 of that axis.
    /// </summary>
    private static void MinifyAnisotropically(Batch* batch, BoundTexture* texture, in LevelSummary levels, NativeSpan<T> sums)
    {
        SamplerScratch scratch = batch->Sampler;
        nint count = batch->Count;
        PlaceProbe(batch, texture, Vector<float>.One);
        Minify(batch, texture, levels, scratch.Probe, sums);

        var samples = batch->Colors<T>(ColorSlot.OtherSample);
        for (int probe = 2; probe <= levels.MostProbes; probe++)
        {
            Vector<float> number = Lane.All((float)probe);
            PlaceProbe(batch, texture, number);
            Minify(batch, texture, levels, scratch.Probe, samples);
            for (nint i = 0; i < count; i++)
            {
                Vector<int> takesProbe = Vector.LessThanOrEqual(number, SpreadOverBlock(scratch.ProbeCounts, i));
                sums[i] += T.Select(takesProbe, samples[i], default);
            }
        }
        for (nint i = 0; i < count; i++)
            sums[i] = T.Scale(sums[i], Vector<float>.One / SpreadOverBlock(scratch.ProbeCounts, i));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void PlaceProbe(Batch* batch, BoundTexture* texture, Vector<float> number)
    {
        SamplerScratch scratch = batch->Sampler;
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            Vector<float> along = (number / (SpreadOverBlock(scratch.ProbeCounts, i) + Vector<float>.One)) - Lane.All(0.5f);
            for (int axis = 0; axis < texture->CoordinateCount; axis++)
            {
                Vector<float> longAxis = SpreadOverBlock(scratch.ProbeAxis(axis), i);
                scratch.Probe[axis][i] = Lane.MultiplyAdd(along, longAxis, scratch.Interpolated[axis][i]);
            }
        }
    }

    /// <summary>Gives each pixel of a block the value of its quad.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> SpreadOverBlock(NativeSpan<float> perQuad, nint block) =>
        PixelBlock.SpreadQuads(perQuad.At(block * PixelBlock.Quads, PixelBlock.Quads));
}
