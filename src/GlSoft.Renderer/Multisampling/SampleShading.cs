using System.Numerics;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.Tiles;

namespace GlSoft.Renderer.Multisampling;

/// <summary>
/// Shades a tile's visible samples. A pixel is shaded once, at its centre, by the same stages as without multisampling. Its coverage
/// travels beside it in the batch, for the stages that test and write.
/// </summary>
internal static unsafe class SampleShading
{
    /// <summary>For a primitive of no more blocks than this, filling it directly saves less than breaking off a batch costs.</summary>
    private const int MostBlocksOfSmallPrimitive = 8;

    public static void Shade(SampleVisibility visibility, BatchBuilder builder, in PixelBox tile)
    {
        const int Room = TileBlocks.MostCount + 1;
        ulong* coverageOfBlock = stackalloc ulong[Room], coverages = stackalloc ulong[Room];
        ushort* numbers = stackalloc ushort[Room];
        var solids = new SolidRun(tile, coverageOfBlock, numbers, coverages);
        builder.AddSpareBatch();
        builder.Begin();
        for (int i = 0; i < visibility.Count; i++)
        {
            ScannedPrimitive* scanned = visibility.PrimitiveAt(i);
            CoveredBlocks blocks = visibility.BlocksOf(scanned);
            if (TryFillSolid(builder, ref solids, scanned, blocks, tile))
                continue;
            solids.Flush();
            AddToBatches(builder, scanned, blocks, tile);
        }
        solids.Flush();
        builder.Flush();
    }

    private static void AddToBatches(BatchBuilder builder, ScannedPrimitive* scanned, CoveredBlocks blocks, in PixelBox tile)
    {
        nint next = 0;
        while (true)
        {
            // The interpolants are set up only once a block is found to be visible, and again for each further batch.
            while (next < blocks.Count && blocks.Coverages[next] == 0)
                next++;
            if (next == blocks.Count)
                return;
            Interpolants* source = builder.BeginPrimitive(scanned);
            next = source->NeedsWeights
                ? Append<With<Weights>>(builder.Batch, source, blocks, next, tile)
                : Append<Without<Weights>>(builder.Batch, source, blocks, next, tile);
            if (builder.Batch->Count == Batch.MostBlocks)
                builder.Flush();
        }
    }

    /// <summary>Appends the visible blocks from the given one on until the batch is full, and returns the first that did not fit.</summary>
    private static nint Append<TWeights>(Batch* batch, Interpolants* source, CoveredBlocks blocks, nint next, in PixelBox tile)
        where TWeights : struct, IFlag<Weights>
    {
        ImageSlice* color = &batch->Program->Color;
        nint count = batch->Count;
        for (; next < blocks.Count && count < Batch.MostBlocks; next++)
        {
            ulong coverage = blocks.Coverages[next];
            if (coverage == 0)
                continue;
            BlockOrigin* block = batch->Blocks.At(count);
            block->Source = source;
            block->X = tile.Left + TileBlocks.XOf(blocks.Numbers[next]);
            block->Y = tile.Bottom + TileBlocks.YOf(blocks.Numbers[next]);
            batch->SetCoverage(count, coverage);
            color->PrefetchBlock(block->X, block->Y);

            Vector<float> weightB = default, weightC = default;
            if (TWeights.IsSet)
            {
                var (x, y) = block->Offsets;
                (weightB, weightC) = source->Planes.WeightsAt(x, y);
            }
            batch->WeightsB[count] = weightB;
            batch->WeightsC[count] = weightC;
            count++;
        }
        batch->Count = count;
        return next;
    }

    /// <summary>Does what the <see cref="SolidFiller"/> does for pixels. Returns false where the primitive does not suit that.</summary>
    private static bool TryFillSolid(
        BatchBuilder builder, ref SolidRun solids, ScannedPrimitive* scanned, CoveredBlocks blocks, in PixelBox tile)
    {
        FragmentProgram* program = scanned->Primitive->Program;
        SolidFillerSetup* setup = program->SolidFiller;
        if (setup == null || (builder.Batch->Count > 0 && blocks.Count <= MostBlocksOfSmallPrimitive))
            return false;
        if (!SolidFiller.TryGetColor(scanned->Primitive, out ByteColor color))
            return false;
        builder.Flush();
        if (!Lane.Any(setup->AlphaTest.Passes(color)))
            return true;
        if (setup->Output->Blends)
        {
            solids.Flush();
            ByteSampleWriting.Fill<Blending.Over>(setup->Output, program->Samples->Pattern, tile, blocks, color);
        }
        else
        {
            solids.Add(program, color, blocks);
        }
        return true;
    }
}
