using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Fragments.Depth;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Tiles;

namespace GlSoft.Renderer.Multisampling;

/// <summary>
/// The rasteriser's depth test for samples. Where a block holds a plane and the primitive's is clearly in front of it, clearly behind
/// it or the same, one comparison settles all samples. That leaves samples to be tested only along edges and intersections.
/// </summary>
/// <remarks>
/// Which way a block goes is hard to predict. So each step is a loop of its own, and makes the next step's list without a branch.
/// </remarks>
internal static unsafe class SampleDepthTest<TDepth>
    where TDepth : struct, IDepthFormat
{
    /// <summary>What <see cref="Relate"/> gives where a block's samples may compare differently. It has no relation's bit.</summary>
    private const Comparison InDoubt = Comparison.Never;

    /// <summary>Each of two planes is evaluated with some error, and is then rounded to a depth.</summary>
    private const int RoundingsAllowedFor = 4;

    /// <summary>Planes that stay this far apart cannot round to the same depth, whatever the error of evaluating them.</summary>
    private static float SafeDistance
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => RoundingsAllowedFor * TDepth.ResolvableDifference(largestZ: 1);
    }

    /// <summary>Removes the samples that fail from the list, and the blocks that have none left.</summary>
    public static void Run<TWrite>(PrimitiveSetup* setup, CoveredBlocks* covered)
        where TWrite : struct, IFlag<DepthWrite>
    {
        var primitive = new PrimitiveDepth(setup);
        TileSamples tile = primitive.Samples->Depth.TileAt(setup->Box.Left, setup->Box.Bottom);
        ushort* numbers = stackalloc ushort[TileBlocks.MostCount];

        // Turning a byte of a coverage into lanes reads a little past it, so there is room for one coverage more.
        ulong* coverages = stackalloc ulong[TileBlocks.MostCount + 1];
        var inDoubt = new CoveredBlocks { Numbers = numbers, Coverages = coverages };
        ComparePlanes<TWrite>(primitive, tile, covered, &inDoubt);
        if (inDoubt.Count == 0)
            return;
        EnsureSplit(tile, inDoubt);
        TestSamples<TWrite>(primitive, tile, inDoubt, covered);
    }

    /// <summary>Keeps the blocks that pass as a whole, and moves those whose samples must be looked at to the other list.</summary>
    private static void ComparePlanes<TWrite>(
        in PrimitiveDepth primitive, in TileSamples tile, CoveredBlocks* covered, CoveredBlocks* inDoubt)
        where TWrite : struct, IFlag<DepthWrite>
    {
        ulong fullCoverage = primitive.Samples->Pattern->FullCoverage;
        ushort* numbers = covered->Numbers, doubtfulNumbers = inDoubt->Numbers;
        ulong* coverages = covered->Coverages, doubtfulCoverages = inDoubt->Coverages;
        nint kept = 0, doubtful = 0;
        for (nint i = 0, count = covered->Count; i < count; i++)
        {
            ushort block = numbers[i];
            ulong coverage = coverages[i];

            // Writing to a part of a block splits it in any case.
            if (!TWrite.IsSet || coverage == fullCoverage)
            {
                DepthBlock* stored = tile.DepthBlocks.At(block);
                DepthPlane plane = primitive.PlaneOver(block);
                bool bothArePlanes = primitive.CanStoreAsPlane(plane) && !stored->IsSplit;
                Comparison relation = bothArePlanes ? Relate(plane, stored->Plane) : InDoubt;

                // A comparison is a set of the bits Less, Equal and Greater, so the test passes if it has the relation's bit.
                if ((relation & primitive.Samples->DepthComparison) != 0)
                {
                    if (TWrite.IsSet)
                        stored->Plane = plane;
                    numbers[kept] = block;
                    coverages[kept++] = coverage;
                }
                if (relation != InDoubt)
                    continue;
            }
            doubtfulNumbers[doubtful] = block;
            doubtfulCoverages[doubtful++] = coverage;
        }
        covered->Count = kept;
        inDoubt->Count = doubtful;
    }

    /// <summary>Returns Less, Equal or Greater where that holds for all of a block's samples, and else <see cref="InDoubt"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Comparison Relate(in DepthPlane incoming, in DepthPlane stored)
    {
        float distance = incoming.AtCenter - stored.AtCenter;
        float spread = DepthPlane.MaxDeviation(incoming.PerX - stored.PerX, incoming.PerY - stored.PerY);
        if (MathF.Abs(distance) > spread + SafeDistance)
            return distance < 0 ? Comparison.Less : Comparison.Greater;
        return distance == 0 && spread == 0 ? Comparison.Equal : InDoubt;
    }

    private static void EnsureSplit(in TileSamples tile, CoveredBlocks blocks)
    {
        // A block that is split already is overwritten in this list by the next one.
        ushort* unsplit = stackalloc ushort[TileBlocks.MostCount];
        nint count = 0;
        for (nint i = 0; i < blocks.Count; i++)
        {
            ushort block = blocks.Numbers[i];
            unsplit[count] = block;
            count += tile.DepthBlocks[block].IsSplit ? 0 : 1;
        }
        SamplePattern* pattern = SamplePattern.For(tile.Samples);
        for (nint i = 0; i < count; i++)
            DepthBlock.SplitDepths<TDepth>(tile.DepthBlocks.At(unsplit[i]), pattern, tile.TexelsOf(unsplit[i]));
    }

    /// <summary>Tests every sample of the blocks, which must be split, and appends those in which any passes.</summary>
    private static void TestSamples<TWrite>(in PrimitiveDepth primitive, in TileSamples tile, CoveredBlocks blocks, CoveredBlocks* passing)
        where TWrite : struct, IFlag<DepthWrite>
    {
        FragmentProgram* program = primitive.Program;
        SamplePattern* pattern = primitive.Samples->Pattern;
        nint samples = pattern->Count, sampleBytes = Lane.Count * TDepth.BytesPerTexel;

        // The slopes are the same in every block, so any block will do.
        Vector<float>* fromCenter = stackalloc Vector<float>[RendererLimits.Samples];
        for (int sample = 0; sample < samples; sample++)
            fromCenter[sample] = primitive.PlaneOver(block: 0).FromCenter(pattern, sample);
        WideRangeTest comparison = program->DepthComparison.Widen();
        Vector<float> nearest = Lane.All(program->NearestDepth), farthest = Lane.All(program->FarthestDepth);
        byte* tileTexels = tile.TexelsOf(block: 0);

        nint kept = passing->Count;
        for (nint i = 0; i < blocks.Count; i++)
        {
            ushort block = blocks.Numbers[i];
            DepthPlane plane = primitive.PlaneOver(block);
            Vector<float> atCenter = Lane.All(plane.AtCenter);
            byte* coverageBytes = (byte*)(blocks.Coverages + i);
            byte* texels = tileTexels + (block * samples * sampleBytes);

            // The last sample comes first, so that the shifts leave sample 0 in the lowest byte.
            ulong passed = 0;
            for (nint sample = samples - 1; sample >= 0; sample--)
            {
                Vector<float> z = Lane.Clamp(atCenter + fromCenter[sample], nearest, farthest);
                Vector<int> uncovered = ~Strip.LanesOf(coverageBytes + sample);
                Vector<int> passes = DepthTest<TDepth>.TestRow(texels + (sample * sampleBytes), z, uncovered, comparison, TWrite.IsSet);
                passed = (passed << SamplePattern.BitsPerSample) | (uint)Lane.Signs(passes);
            }

            // Where the primitive has replaced every sample, its plane can stand for the block again.
            if (TWrite.IsSet && passed == pattern->FullCoverage && primitive.CanStoreAsPlane(plane))
                tile.DepthBlocks.At(block)->TryJoin(plane);

            // A block without coverage is overwritten by the next one.
            passing->Numbers[kept] = block;
            passing->Coverages[kept] = passed;
            kept += passed != 0 ? 1 : 0;
        }
        passing->Count = kept;
    }
}
