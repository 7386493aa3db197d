using System.Numerics;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Multisampling;

/// <summary>The small stages that only a multisampled target has.</summary>
internal static unsafe class SampleStages
{
    /// <summary>
    /// Keeps as many of each pixel's samples as the alpha of operand A is a fraction of them (OpenGL 2.1, section 4.1.3). They are
    /// always the first ones, with no dithering.
    /// </summary>
    public static void AlphaToCoverage<T>(Batch* batch, Stage* stage)
        where T : unmanaged, IColor<T>
    {
        SamplePattern* pattern = batch->Program->Samples->Pattern;
        NativeSpan<T> colors = batch->Colors<T>(stage->A);
        for (nint i = 0; i < batch->Count; i++)
        {
            Vector<float> samplesKept = T.ToFloats(colors[i]).Alpha * pattern->Count;
            ulong kept = 0;
            for (int sample = 0; sample < pattern->Count; sample++)
                kept |= SamplePattern.CoverageOfSample(Lane.Signs(Vector.GreaterThan(samplesKept, Lane.All(sample + 0.5f))), sample);
            batch->SetCoverage(i, batch->LiveCoverage(pattern, i) & kept);
        }
    }

    /// <summary>Gives the colours of operand A an alpha of one (OpenGL 2.1, section 4.1.3).</summary>
    public static void AlphaToOne<T>(Batch* batch, Stage* stage)
        where T : unmanaged, IColor<T>
    {
        NativeSpan<T> source = batch->Colors<T>(stage->A), target = batch->Colors<T>(stage->Target);
        for (nint i = 0; i < batch->Count; i++)
            target[i] = T.WithAlpha(source[i], T.One);
    }

    /// <summary>Finds the factor by which a point that is drawn larger than its size fades (OpenGL 2.1, equation 3.2).</summary>
    public static void FadePoints(Batch* batch, Stage* stage)
    {
        ref PointState points = ref batch->Program->Raster->Points;
        for (nint i = 0; i < batch->Count; i++)
        {
            int radius = batch->Blocks[i].Source->Primitive->PointRadiusInSubpixels;
            float ratio = radius / (float)Math.Max(points.FadedRadius(radius), 1);
            batch->Coverage[i] = Lane.All(ratio * ratio);
        }
    }

    /// <summary>An occlusion query counts samples (OpenGL 2.1, section 4.1.7). The data is a <see cref="SampleCounter"/>.</summary>
    public static void CountSamples(Batch* batch, Stage* stage)
    {
        SamplePattern* pattern = batch->Program->Samples->Pattern;
        int count = 0;
        for (nint i = 0; i < batch->Count; i++)
            count += BitOperations.PopCount(batch->LiveCoverage(pattern, i));
        ((SampleCounter*)stage->Data)->Add(count);
    }
}
