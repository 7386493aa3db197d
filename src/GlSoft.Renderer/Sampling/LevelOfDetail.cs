using System.Numerics;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>What the quads of a batch need between them.</summary>
internal struct LevelSummary
{
    public bool AnyMinified, AnyMagnified, AnyBetweenLevels;

    /// <summary>The finer level of every quad, or -1 where they differ.</summary>
    public int OnlyLevel;
    public int MostProbes;
}

/// <summary>
/// Chooses each quad's levels (OpenGL 1.5, equations 3.18 to 3.28). A lane here is a quad, so one vector serves four blocks.
/// </summary>
internal static unsafe class LevelOfDetail
{
    private const int BlocksAtOnce = 4;

    /// <summary>The biases, if any, are one for each quad. Unless it <paramref name="measures"/>, they are the levels themselves.</summary>
    public static LevelSummary Choose(Batch* batch, BoundTexture* texture, Vector<float>* biases = null, bool measures = true)
    {
        // The last block stands in for those that fill up the last vector.
        Coordinates coordinates = batch->Sampler.Interpolated;
        nint count = batch->Count;
        for (int c = 0; c < (texture->NeedsR ? 3 : 2); c++)
            coordinates[c][count] = coordinates[c][count + 1] = coordinates[c][count + 2] = coordinates[c][count - 1];

        bool isSimple = texture->Shape <= TextureShape.Plane && texture->Sampler.Anisotropy <= 1;
        int mostProbes = 1;
        if (!measures)
            new Span<float>(batch->Sampler.LevelWeights.Start, Batch.Capacity * PixelBlock.Quads).Fill(1);
        else if (isSimple)
            MeasurePlane(batch, texture);
        else
            mostProbes = MeasureAny(batch, texture);
        return SelectLevels(batch, texture, biases, mostProbes);
    }

    /// <summary>Leaves the square of each quad's scale factor in place of its weight.</summary>
    private static void MeasurePlane(Batch* batch, BoundTexture* texture)
    {
        Coordinates coordinates = batch->Sampler.Interpolated;
        var squares = batch->Sampler.LevelWeights.As<Vector<float>>();
        Vector<float> width = Lane.All(texture->Levels->Width), height = Lane.All(texture->Levels->Height);
        for (nint i = 0, group = 0, count = batch->Count; i < count; i += BlocksAtOnce, group++)
        {
            var s = PixelBlock.QuadCorners(coordinates.S.At(i, BlocksAtOnce));
            var t = PixelBlock.QuadCorners(coordinates.T.At(i, BlocksAtOnce));
            Vector<float> ux = (s.Right - s.Origin) * width, uy = (s.Above - s.Origin) * width;
            Vector<float> vx = (t.Right - t.Origin) * height, vy = (t.Above - t.Origin) * height;
            squares[group] = Lane.Max(Lane.MultiplyAdd(ux, ux, vx * vx), Lane.MultiplyAdd(uy, uy, vy * vy));
        }
    }

    /// <summary>The same for every shape, and with anisotropy. Returns the most probes that any quad takes.</summary>
    private static int MeasureAny(Batch* batch, BoundTexture* texture)
    {
        SamplerScratch scratch = batch->Sampler;
        MipLevel* level = texture->Levels;
        var size = Wide3.All(texture->Shape == TextureShape.Rectangle
            ? new Vector4(1, 1, 0, 0)
            : new Vector4(level->Width, level->Height, texture->Shape == TextureShape.Volume ? level->Depth : 0, 0));
        Vector<float> mostProbes = Vector<float>.One, limit = Lane.All(MathF.Min(texture->Sampler.Anisotropy, RendererLimits.Anisotropy));
        for (nint i = 0, group = 0; i < batch->Count; i += BlocksAtOnce, group++)
        {
            var s = PixelBlock.QuadCorners(scratch.Interpolated.S.At(i, BlocksAtOnce));
            var t = PixelBlock.QuadCorners(scratch.Interpolated.T.At(i, BlocksAtOnce));
            var r = texture->Shape >= TextureShape.Volume ? PixelBlock.QuadCorners(scratch.Interpolated.R.At(i, BlocksAtOnce)) : default;
            Wide3 origin = new(s.Origin, t.Origin, r.Origin), right = new(s.Right, t.Right, r.Right),
                above = new(s.Above, t.Above, r.Above);
            Wide3 across = right - origin, up = above - origin, texelsAcross = across * size, texelsUp = up * size;
            if (texture->Shape == TextureShape.Cube)
                (texelsAcross, texelsUp) = CubeSteps.Measure(origin, right, above, level->Width);

            Vector<float> squareAcross = Wide3.Dot(texelsAcross, texelsAcross), squareUp = Wide3.Dot(texelsUp, texelsUp);
            Vector<float> square = Lane.Max(squareAcross, squareUp);
            if (texture->Sampler.Anisotropy > 1)
            {
                // Probes closer than a texel would add nothing. The slack keeps rounding from giving a square footprint two.
                Vector<float> ratio = Vector.SquareRoot(square / Lane.Max(Lane.Min(squareAcross, squareUp), Vector<float>.One));
                Vector<float> probes = -Lane.Floor(Lane.All(0.01f) - Lane.Clamp(ratio, Vector<float>.One, limit));
                Vector<int> isAcross = Vector.GreaterThan(squareAcross, squareUp), isLong = Vector.GreaterThan(probes, Vector<float>.One);
                scratch.Axis(0).As<Vector<float>>()[group] = Lane.Where(isLong, Lane.Select(isAcross, across.X, up.X));
                scratch.Axis(1).As<Vector<float>>()[group] = Lane.Where(isLong, Lane.Select(isAcross, across.Y, up.Y));
                scratch.Axis(2).As<Vector<float>>()[group] = Lane.Where(isLong, Lane.Select(isAcross, across.Z, up.Z));
                scratch.ProbeCounts.As<Vector<float>>()[group] = probes;
                mostProbes = Lane.Max(mostProbes, probes);

                // A probed quad stays minified, however fine the level that its probes come from.
                square = Lane.Select(isLong, Lane.Max(square / (probes * probes), Lane.All(1.0001f)), square);
            }
            scratch.LevelWeights.As<Vector<float>>()[group] = square;
        }

        float most = 1;
        for (int lane = 0; lane < Lane.Count; lane++)
            most = MathF.Max(most, mostProbes[lane]);
        return (int)most;
    }

    private static LevelSummary SelectLevels(Batch* batch, BoundTexture* texture, Vector<float>* biases, int mostProbes)
    {
        SamplerScratch scratch = batch->Sampler;
        SamplerState* sampler = &texture->Sampler;
        var weights = scratch.LevelWeights.As<Vector<float>>();
        var levels = scratch.Levels.As<Vector<int>>();
        bool switchesLate = sampler->Magnify == Filter.Linear && sampler->Minify == Filter.Nearest && sampler->Mipmap != MipFilter.None;
        Vector<float> switchOver = Lane.All(switchesLate ? 0.5f : 0), half = Lane.All(0.5f);
        Vector<float> coarsest = Lane.All(sampler->Mipmap == MipFilter.None ? 0f : texture->LevelCount - 1);
        Vector<int> anyMinified = default, allMinified = Vector<int>.AllBitsSet, anyBetween = default, differences = default;
        for (nint i = 0, group = 0, count = batch->Count; i < count; i += BlocksAtOnce, group++)
        {
            Vector<float> lambda = Lane.MultiplyAdd(Exponentials.Log2(weights[group]), half, Lane.All(sampler->LodBias));
            lambda = Lane.Clamp(biases == null ? lambda : lambda + biases[group], Lane.All(sampler->MinLod), Lane.All(sampler->MaxLod));
            Vector<int> minified = Vector.GreaterThan(lambda, switchOver), level;
            lambda = Lane.Clamp(lambda, Vector<float>.Zero, coarsest);
            if (sampler->Mipmap == MipFilter.Linear)
            {
                level = Lane.Truncate(lambda);
                Vector<float> weight = lambda - Lane.ToFloat(level);
                Vector<int> between = Vector.GreaterThan(weight, Vector<float>.Zero);
                weights[group] = weight;
                scratch.CoarserLevels.As<Vector<int>>()[group] = level - between;
                anyBetween |= between;
            }
            else
            {
                // The nearest level, and the finer one at a tie.
                level = Lane.Truncate(-Lane.Floor(half - lambda));
            }

            levels[group] = level;
            scratch.Minified.As<Vector<int>>()[group] = minified;
            differences |= level ^ Lane.All(scratch.Levels[0]);
            anyMinified |= minified;
            allMinified &= minified;
        }
        return new LevelSummary
        {
            AnyMinified = Lane.Any(anyMinified),
            AnyMagnified = !Lane.Every(allMinified),
            AnyBetweenLevels = Lane.Any(anyBetween),
            OnlyLevel = differences == Vector<int>.Zero ? scratch.Levels[0] : -1,
            MostProbes = mostProbes,
        };
    }
}
