using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Fragments.Depth;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Tiles;

namespace GlSoft.Renderer.Multisampling;

/// <summary>
/// The rasteriser's depth test for samples. Where a block holds a plane and the primitive's is clearly before it, clearly behind it or
/// the very same, one comparison settles all samples. That leaves samples to be tested only along edges and intersections.
/// </summary>
internal static unsafe class SampleDepthTest<TDepth>
    where TDepth : struct, IDepthFormat
{
    /// <summary>Planes that stay this far apart cannot round to the same depth, whatever the error of evaluating them.</summary>
    private static float SafeDistance
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => 4 * TDepth.ResolvableDifference(1);
    }

    /// <summary>Removes the samples that fail from the list, and the blocks that have none left.</summary>
    public static void Run<TWrite>(PrimitiveSetup* setup, CoveredBlocks* covered)
        where TWrite : struct, IFlag<DepthWrite>
    {
        FragmentProgram* program = setup->Primitive->Program;
        SampleProgram* samples = program->Samples;
        TileSamples tile = samples->Depth.TileAt(setup->Box.Left, setup->Box.Bottom);
        int toTileX = (setup->Box.Left & -Tile.Width) - setup->ReferenceX;
        int toTileY = (setup->Box.Bottom & -Tile.Height) - setup->ReferenceY;

        // Where z needs clamping it is no plane. The margin covers the rounding of a sloped plane.
        float reach = DepthPlane.ReachOf(setup->Planes.PerX.X, setup->Planes.PerY.X);
        float margin = reach == 0 ? 0 : reach + Depth24.ResolvableDifference(1);
        float nearestCenter = program->NearestDepth + margin, farthestCenter = program->FarthestDepth - margin;

        // While MULTISAMPLE is disabled, a sloped primitive's depths are steps, one for each pixel.
        if (samples->Pattern->IsAtCenters && reach != 0)
            nearestCenter = float.PositiveInfinity;

        ulong fullCoverage = samples->Pattern->FullCoverage;
        ushort* numbers = covered->Numbers;
        ulong* coverages = covered->Coverages;
        nint kept = 0;
        for (nint i = 0, count = covered->Count; i < count; i++)
        {
            int block = numbers[i];
            ulong coverage = coverages[i];
            DepthBlock* stored = tile.DepthBlocks.At(block);
            var plane = DepthPlane.Of(setup->Planes, toTileX + TileBlocks.XOf(block), toTileY + TileBlocks.YOf(block));
            bool isPlane = plane.AtCenter >= nearestCenter & plane.AtCenter <= farthestCenter;
            Comparison relation = isPlane & !stored->IsSplit ? Relate(plane, stored->Plane) : Comparison.Never;

            if (relation != Comparison.Never)
            {
                // A comparison has a bit for each relation that passes.
                if ((relation & samples->DepthComparison) == 0)
                    continue;
                if (TWrite.IsSet && coverage == fullCoverage)
                    stored->Plane = plane;
                else if (TWrite.IsSet && relation != Comparison.Equal)
                    TestSamples<TWrite>(program, tile, block, plane, coverage);
            }
            else
            {
                coverage = TestSamples<TWrite>(program, tile, block, plane, coverage);
                if (TWrite.IsSet && (coverage == fullCoverage & isPlane & !stored->StencilVaries))
                {
                    stored->Plane = plane;
                    stored->IsSplit = false;
                }
            }
            numbers[kept] = (ushort)block;
            coverages[kept] = coverage;
            kept += coverage != 0 ? 1 : 0;
        }
        covered->Count = kept;
    }

    /// <summary>Returns Less, Equal or Greater where that holds for all samples of the block, and Never where it is in doubt.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Comparison Relate(in DepthPlane incoming, in DepthPlane stored)
    {
        float distance = incoming.AtCenter - stored.AtCenter;
        float spread = DepthPlane.ReachOf(incoming.PerX - stored.PerX, incoming.PerY - stored.PerY);
        if (MathF.Abs(distance) > spread + SafeDistance)
            return distance < 0 ? Comparison.Less : Comparison.Greater;
        return distance == 0 && spread == 0 ? Comparison.Equal : Comparison.Never;
    }

    /// <summary>Splits the block if need be, and returns the samples that pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong TestSamples<TWrite>(FragmentProgram* program, in TileSamples tile, int block, in DepthPlane plane, ulong coverage)
        where TWrite : struct, IFlag<DepthWrite>
    {
        DepthBlock.Split<TDepth>(tile, block);
        SamplePattern* pattern = program->Samples->Pattern;
        WideRangeTest comparison = program->DepthComparison.Widen();
        Vector<float> nearest = Lane.All(program->NearestDepth), farthest = Lane.All(program->FarthestDepth);
        byte* texels = tile.TexelsOf(block);
        ulong passed = 0;
        for (int sample = 0; sample < tile.Samples; sample++, texels += Lane.Count * TDepth.BytesPerTexel)
        {
            Vector<float> z = Lane.Clamp(plane.At(pattern, sample), nearest, farthest);
            Vector<int> alive = Lane.FromSigns(SamplePattern.PixelsOfSample(coverage, sample));
            Vector<int> passes = DepthTest<TDepth>.TestRow(texels, z, alive, comparison, TWrite.IsSet);
            passed |= SamplePattern.CoverageOfSample(Lane.Signs(passes), sample);
        }
        return passed;
    }
}
