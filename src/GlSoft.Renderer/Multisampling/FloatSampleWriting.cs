using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Fragments.Stages;

namespace GlSoft.Renderer.Multisampling;

/// <summary>
/// The last stage for float colours and a multisampled image of any format. It sorts each primitive's blocks into those that stay whole
/// and the samples of those that are split, and hands each kind to <see cref="FloatWriting"/> in the spare batch.
/// </summary>
internal static unsafe class FloatSampleWriting
{
    public static void Run(Batch* batch, Stage* stage)
    {
        // A block must be written before a later primitive splits it. The blocks of one primitive never overlap, so they go together.
        for (nint first = 0, end; first < batch->Count; first = end)
        {
            end = batch->EndOfPrimitiveAt(first);
            WriteWholeBlocks(batch, stage, first, end);
            WriteSplitBlocks(batch, stage, first, end);
        }
    }

    /// <summary>Writes the blocks that stay whole or become so, and splits the others.</summary>
    private static void WriteWholeBlocks(Batch* batch, Stage* stage, nint first, nint end)
    {
        var output = (ColorOutput*)stage->Data;
        SamplePattern* pattern = batch->Program->Samples->Pattern;
        TileSamples tile = output->Samples.TileAt(batch->Blocks[first].X, batch->Blocks[first].Y);
        ColorBlockState split = ColorBlockState.Split | ColorBlockState.Unresolved;
        if (output->Format.Info().IsSrgb)
            split |= ColorBlockState.Srgb;
        bool ignoresDestination = output->IgnoresDestination;

        for (nint i = first; i < end; i++)
        {
            BlockOrigin origin = batch->Blocks[i];
            int block = TileBlocks.NumberAt(origin.X, origin.Y);
            ColorBlockState* state = tile.ColorStates.At(block);
            ulong coverage = batch->LiveCoverage(pattern, i);
            if (coverage == 0)
                continue;
            if (ignoresDestination && coverage == pattern->FullCoverage)
                *state = ColorBlockState.Unsplit;
            if (*state == ColorBlockState.Unsplit && pattern->CoversWholePixels(coverage))
            {
                Append(batch, stage, i, origin, SamplePattern.PixelsOfSample(coverage, 0));
                continue;
            }
            if (*state == ColorBlockState.Unsplit)
                tile.Fill(block, TexelBits.LoadBlock(output->Image.At(origin.X, origin.Y), output->Image.Pitch, tile.BytesPerTexel));
            *state = split;
        }
        Flush(batch->Spare, stage);
    }

    private static void WriteSplitBlocks(Batch* batch, Stage* stage, nint first, nint end)
    {
        ColorOutput toSamples = *(ColorOutput*)stage->Data;
        TileSamples tile = toSamples.Samples.TileAt(batch->Blocks[first].X, batch->Blocks[first].Y);
        toSamples.Image = tile.AsColumnOfBlocks;
        Stage writing = *stage;
        writing.Data = &toSamples;

        SamplePattern* pattern = batch->Program->Samples->Pattern;
        for (nint i = first; i < end; i++)
        {
            BlockOrigin origin = batch->Blocks[i];
            int block = TileBlocks.NumberAt(origin.X, origin.Y);
            if (tile.ColorStates[block] == ColorBlockState.Unsplit)
                continue;
            if (batch->Spare->Count + pattern->Count > Batch.MostBlocks)
                Flush(batch->Spare, &writing);
            ulong coverage = batch->LiveCoverage(pattern, i);
            for (int sample = 0; sample < pattern->Count; sample++)
            {
                int pixels = SamplePattern.PixelsOfSample(coverage, sample);
                if (pixels != 0)
                    Append(batch, stage, i, origin with { X = 0, Y = TileSamples.RowOf(block, sample, pattern->Count) }, pixels);
            }
        }
        Flush(batch->Spare, &writing);
    }

    /// <summary>Appends a block's colours to the spare batch, to be written to the pixels whose bits are set.</summary>
    private static void Append(Batch* batch, Stage* stage, nint block, BlockOrigin destination, int pixels)
    {
        Batch* spare = batch->Spare;
        nint index = spare->Count++;
        spare->Blocks[index] = destination;
        spare->Masks[index] = Lane.FromSigns(pixels);
        spare->Colors<FloatColor>(stage->A)[index] = batch->Colors<FloatColor>(stage->A)[block];
    }

    private static void Flush(Batch* spare, Stage* writing)
    {
        if (spare->Count > 0)
            FloatWriting.Run(spare, writing);
        spare->Count = 0;
    }
}
