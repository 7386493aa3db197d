using System.Numerics;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>What the quads of a batch need between them, so that the sampler can skip a pass that none needs.</summary>
internal struct LevelSummary
{
    public bool AnyMinified, AnyMagnified, AnyBetweenLevels;

    /// <summary>The finer level of every quad, or <see cref="FilterPass.MixedLevels"/>.</summary>
    public int OnlyLevel;

    /// <summary>The most samples that any quad takes for anisotropic filtering.</summary>
    public int MostProbes;
}

/// <summary>
/// Chooses each quad's mipmap levels (OpenGL 1.5, sections 3.8.8 and 3.8.9). A lane here is a quad, so one vector serves a group
/// of four blocks.
/// </summary>
internal static unsafe class LevelOfDetail
{
    public const int BlocksInGroup = 4;

    /// <param name="batch">Holds the interpolated coordinates, and gets the levels.</param>
    /// <param name="texture">What is sampled.</param>
    /// <param name="biases">Null, or one for each quad.</param>
    /// <param name="measures">False where the coordinates' derivatives do not count, so that the biases are the levels themselves.</param>
    public static LevelSummary Choose(Batch* batch, BoundTexture* texture, Vector<float>* biases = null, bool measures = true)
    {
        FillLastGroup(batch, texture);
        int mostProbes = 1;
        if (!measures)
            new Span<float>(batch->Sampler.SquaredScales.Start, Batch.Capacity * PixelBlock.Quads).Fill(1);
        else if (texture->Shape is TextureShape.Line or TextureShape.Plane && texture->Sampler.Anisotropy <= 1)
            ScaleFactors.MeasurePlane(batch, texture);
        else
            mostProbes = ScaleFactors.MeasureAny(batch, texture);
        return SelectLevels(batch, texture, biases, mostProbes);
    }

    /// <summary>Repeats the last block to the end of its group, so that unused lanes cannot change the summary.</summary>
    private static void FillLastGroup(Batch* batch, BoundTexture* texture)
    {
        nint count = batch->Count;
        for (int axis = 0; axis < texture->CoordinateCount; axis++)
        {
            NativeSpan<Vector<float>> values = batch->Sampler.Interpolated[axis];
            values[count] = values[count + 1] = values[count + 2] = values[count - 1];
        }
    }

    private static LevelSummary SelectLevels(Batch* batch, BoundTexture* texture, Vector<float>* biases, int mostProbes)
    {
        SamplerScratch scratch = batch->Sampler;
        SamplerState* sampler = &texture->Sampler;
        var squaredScales = scratch.SquaredScales.As<Vector<float>>();
        var levels = scratch.Levels.As<Vector<int>>();

        // This is the c of OpenGL 1.5, section 3.8.9, which keeps a minified texture from looking sharper than a magnified one.
        bool switchesLate = sampler->Magnify == Filter.Linear && sampler->Minify == Filter.Nearest && sampler->Mipmap != MipFilter.None;
        Vector<float> switchOver = Lane.All(switchesLate ? 0.5f : 0), half = Lane.All(0.5f);
        Vector<float> coarsest = Lane.All(sampler->Mipmap == MipFilter.None ? 0f : texture->LevelCount - 1);
        Vector<int> anyMinified = default, allMinified = Vector<int>.AllBitsSet, anyBetween = default, differsFromFirst = default;
        for (nint group = 0, count = batch->Count; group * BlocksInGroup < count; group++)
        {
            // Halving the logarithm takes the root of the squared scale factor.
            Vector<float> lambda = Lane.MultiplyAdd(Exponentials.Log2(squaredScales[group]), half, Lane.All(sampler->LodBias));
            if (biases != null)
                lambda += biases[group];
            lambda = Lane.Clamp(lambda, Lane.All(sampler->MinLod), Lane.All(sampler->MaxLod));
            Vector<int> isMinified = Vector.GreaterThan(lambda, switchOver);
            lambda = Lane.Clamp(lambda, Vector<float>.Zero, coarsest);

            Vector<int> level;
            if (sampler->Mipmap == MipFilter.Linear)
            {
                level = Lane.Truncate(lambda);
                Vector<float> weight = lambda - Lane.ToFloat(level);
                Vector<int> isBetween = Vector.GreaterThan(weight, Vector<float>.Zero);
                scratch.LevelWeights.As<Vector<float>>()[group] = weight;

                // A true mask is -1, so this adds one only where the coarser level is needed, and therefore exists.
                scratch.CoarserLevels.As<Vector<int>>()[group] = level - isBetween;
                anyBetween |= isBetween;
            }
            else
            {
                // This is the ceiling of lambda - 1/2: the nearest level, and the finer one at a tie.
                level = Lane.Truncate(-Lane.Floor(half - lambda));
            }

            levels[group] = level;
            scratch.Minified.As<Vector<int>>()[group] = isMinified;
            differsFromFirst |= level ^ Lane.All(scratch.Levels[0]);
            anyMinified |= isMinified;
            allMinified &= isMinified;
        }
        return new LevelSummary
        {
            AnyMinified = Lane.Any(anyMinified),
            AnyMagnified = !Lane.Every(allMinified),
            AnyBetweenLevels = Lane.Any(anyBetween),
            OnlyLevel = differsFromFirst == Vector<int>.Zero ? scratch.Levels[0] : FilterPass.MixedLevels,
            MostProbes = mostProbes,
        };
    }
}
