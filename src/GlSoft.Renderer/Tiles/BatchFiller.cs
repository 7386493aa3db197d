using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;

namespace GlSoft.Renderer.Tiles;

/// <summary>Packs a tile's visible pixels into batches, and runs those.</summary>
internal sealed unsafe class BatchFiller(BatchBuilder builder)
{
    /// <summary>For a primitive of no more strips than this, the solid filler saves less than breaking off a batch costs.</summary>
    private const int MostStripsOfSmallPrimitive = 2;

    private readonly Batch* batch = builder.Batch;

    public void Shade(Visibility visibility, in PixelBox tile)
    {
        builder.Begin();
        for (int i = 0; i < visibility.Count; i++)
        {
            ScannedPrimitive* scanned = visibility.PrimitiveAt(i);
            if (!TryBlitter(visibility, scanned, tile) && !TrySolidFiller(visibility, scanned, tile))
                AddToBatches(visibility, scanned, tile);
        }
        builder.Flush();
    }

    /// <summary>
    /// Appends blocks of a strip until the batch is full. <paramref name="blocks"/> has a bit for each block to append, and the result
    /// has one for each that did not fit. The strip's lower left pixel is (<paramref name="left"/>, <paramref name="bottom"/>).
    /// </summary>
    private static ulong Append<TWeights>(Batch* batch, Interpolants* source, byte* blockMasks, ulong blocks, int left, int bottom)
        where TWeights : struct, IFlag<Weights>
    {
        Vector<int> columnOffsets = PixelBlock.Columns - Lane.All(source->ReferenceX);
        Vector<int> rowOffsets = PixelBlock.Rows - Lane.All(source->ReferenceY);
        Planes* planes = &source->Planes;
        BlockOrigin* block = batch->Blocks.At(batch->Count), end = batch->Blocks.At(Batch.MostBlocks);
        nint count = batch->Count;

        // A program may have no colour image. Its address is then null, which is harmless to prefetch.
        ImageSlice* color = &batch->Program->Color;
        nint pitch = color->Pitch;
        byte* colorTexels = color->Texels + (bottom * pitch) + (left * color->BytesPerTexel);
        do
        {
            // Blocks are numbered from the bottom, two to a pair of rows, the left one first.
            int index = BitOperations.TrailingZeroCount(blocks);
            int isRight = index & 1, lowerRow = index - isRight;
            block->Source = source;
            block->X = left + (isRight * PixelBlock.Width);
            block->Y = bottom + lowerRow;
            batch->Masks[count] = Strip.LanesOf(blockMasks + (uint)index);

            // The last stage will need these rows. The tile has asked for them too, but processors drop most of so many requests.
            Cpu.Prefetch(colorTexels + (lowerRow * pitch));
            Cpu.Prefetch(colorTexels + (lowerRow * pitch) + pitch);

            Vector<float> weightB = default, weightC = default;
            if (TWeights.IsSet)
            {
                Vector<float> x = Lane.ToFloat(Lane.All(block->X) + columnOffsets);
                Vector<float> y = Lane.ToFloat(Lane.All(block->Y) + rowOffsets);
                (weightB, weightC) = planes->WeightsAt(x, y);
            }
            batch->WeightsB[count] = weightB;
            batch->WeightsC[count] = weightC;
            count++;
            block++;
            blocks &= blocks - 1;
        }
        while (blocks != 0 && block < end);
        batch->Count = count;
        return blocks;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryBlitter(Visibility visibility, ScannedPrimitive* scanned, in PixelBox tile)
    {
        if (scanned->Primitive->Program->Blitter == null || !Blitter.TryMap(scanned, tile, out Blitter.Mapping mapping))
            return false;
        builder.Flush();
        Blitter.Shade(visibility, scanned, tile, mapping);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TrySolidFiller(Visibility visibility, ScannedPrimitive* scanned, in PixelBox tile)
    {
        if (scanned->Primitive->Program->SolidFiller == null)
            return false;
        if (batch->Count > 0 && scanned->End - scanned->First <= MostStripsOfSmallPrimitive)
            return false;
        if (!SolidFiller.TryGetColor(scanned->Primitive, out ByteColor color))
            return false;
        builder.Flush();
        SolidFiller.Shade(visibility, scanned, tile.Bottom, color);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddToBatches(Visibility visibility, ScannedPrimitive* scanned, in PixelBox tile)
    {
        // The interpolants are set up only once a block is found to be visible, and again for each further batch.
        Interpolants* source = null;
        for (int i = scanned->First; i < scanned->End; i++)
        {
            Strip* strip = visibility.StripAt(i);
            ulong blocks = Strip.RegroupAsBlocks(strip);
            while (blocks != 0)
            {
                if (source == null)
                    source = builder.BeginPrimitive(scanned);
                blocks = source->NeedsWeights
                    ? Append<With<Weights>>(batch, source, (byte*)strip, blocks, visibility.ColumnOf(i), tile.Bottom)
                    : Append<Without<Weights>>(batch, source, (byte*)strip, blocks, visibility.ColumnOf(i), tile.Bottom);
                if (batch->Count == Batch.MostBlocks)
                {
                    builder.Flush();
                    source = null;
                }
            }
        }
    }
}
