using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>
/// Measures how many texels a step of one pixel covers, which is the scale factor of OpenGL 1.5, section 3.8.8. The results go to
/// <see cref="SamplerScratch.SquaredScales"/>. A lane here is a quad, so one vector serves a group of four blocks.
/// </summary>
internal static unsafe class ScaleFactors
{
    private const int BlocksInGroup = LevelOfDetail.BlocksInGroup;

    /// <summary>A ratio may exceed a whole number by this much without another probe, so that rounding never gives a square two.</summary>
    private const float RatioSlack = 0.01f;

    /// <summary>The least squared scale factor that counts as minified.</summary>
    private const float BarelyMinified = 1.0001f;

    /// <summary>The fast case: a line or a plane without anisotropic filtering.</summary>
    public static void MeasurePlane(Batch* batch, BoundTexture* texture)
    {
        Coordinates coordinates = batch->Sampler.Interpolated;
        var squares = batch->Sampler.SquaredScales.As<Vector<float>>();
        Vector<float> width = Lane.All(texture->Levels->Width), height = Lane.All(texture->Levels->Height);
        for (nint block = 0, group = 0, count = batch->Count; block < count; block += BlocksInGroup, group++)
        {
            var s = PixelBlock.QuadCorners(coordinates.S.At(block, BlocksInGroup));
            var t = PixelBlock.QuadCorners(coordinates.T.At(block, BlocksInGroup));
            Vector<float> dudx = (s.Right - s.Origin) * width, dudy = (s.Above - s.Origin) * width;
            Vector<float> dvdx = (t.Right - t.Origin) * height, dvdy = (t.Above - t.Origin) * height;
            squares[group] = Lane.Max(Lane.MultiplyAdd(dudx, dudx, dvdx * dvdx), Lane.MultiplyAdd(dudy, dudy, dvdy * dvdy));
        }
    }

    /// <summary>Measures any shape, and plans anisotropic filtering. Returns the most probes that any quad takes.</summary>
    public static int MeasureAny(Batch* batch, BoundTexture* texture)
    {
        SamplerScratch scratch = batch->Sampler;
        MipLevel* level = texture->Levels;
        var size = Wide3.All(texture->Shape == TextureShape.Rectangle
            ? new Vector4(1, 1, 0, 0)
            : new Vector4(level->Width, level->Height, texture->Shape == TextureShape.Volume ? level->Depth : 0, 0));
        bool hasThreeAxes = texture->Shape is TextureShape.Volume or TextureShape.Cube;
        Vector<float> mostProbes = Vector<float>.One;
        Vector<float> probeLimit = Lane.All(MathF.Min(texture->Sampler.Anisotropy, RendererLimits.Anisotropy));
        for (nint block = 0, group = 0; block < batch->Count; block += BlocksInGroup, group++)
        {
            var s = PixelBlock.QuadCorners(scratch.Interpolated.S.At(block, BlocksInGroup));
            var t = PixelBlock.QuadCorners(scratch.Interpolated.T.At(block, BlocksInGroup));
            var r = hasThreeAxes ? PixelBlock.QuadCorners(scratch.Interpolated.R.At(block, BlocksInGroup)) : default;
            var origin = new Wide3(s.Origin, t.Origin, r.Origin);
            var right = new Wide3(s.Right, t.Right, r.Right);
            var above = new Wide3(s.Above, t.Above, r.Above);

            Wide3 across = right - origin, up = above - origin;
            Wide3 texelsAcross = across * size, texelsUp = up * size;
            if (texture->Shape == TextureShape.Cube)
                (texelsAcross, texelsUp) = CubeSteps.Measure(origin, right, above, level->Width);
            Vector<float> squareAcross = Wide3.Dot(texelsAcross, texelsAcross), squareUp = Wide3.Dot(texelsUp, texelsUp);
            Vector<float> square = Lane.Max(squareAcross, squareUp);

            if (texture->Sampler.Anisotropy > 1)
            {
                Vector<float> probes = CountProbes(square, Lane.Min(squareAcross, squareUp), probeLimit);
                Vector<int> hasSeveral = Vector.GreaterThan(probes, Vector<float>.One);
                Wide3 longAxis = Wide3.Select(Vector.GreaterThan(squareAcross, squareUp), across, up);
                scratch.ProbeAxis(0).As<Vector<float>>()[group] = Lane.Where(hasSeveral, longAxis.X);
                scratch.ProbeAxis(1).As<Vector<float>>()[group] = Lane.Where(hasSeveral, longAxis.Y);
                scratch.ProbeAxis(2).As<Vector<float>>()[group] = Lane.Where(hasSeveral, longAxis.Z);
                scratch.ProbeCounts.As<Vector<float>>()[group] = probes;
                mostProbes = Lane.Max(mostProbes, probes);

                // Each probe covers its share of the long axis. The quad stays minified, however fine the level that this gives.
                square = Lane.Select(hasSeveral, Lane.Max(square / (probes * probes), Lane.All(BarelyMinified)), square);
            }
            scratch.SquaredScales.As<Vector<float>>()[group] = square;
        }

        float most = 1;
        for (int lane = 0; lane < Lane.Count; lane++)
            most = MathF.Max(most, mostProbes[lane]);
        return (int)most;
    }

    /// <summary>Returns the ratio of a footprint's axes, rounded up, given their squares in texels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> CountProbes(Vector<float> longSquare, Vector<float> shortSquare, Vector<float> limit)
    {
        // Probes that are closer than a texel would add nothing, so the short axis counts as at least one.
        Vector<float> ratio = Vector.SquareRoot(longSquare / Lane.Max(shortSquare, Vector<float>.One));
        ratio = Lane.Clamp(ratio, Vector<float>.One, limit);
        return -Lane.Floor(Lane.All(RatioSlack) - ratio);
    }
}
