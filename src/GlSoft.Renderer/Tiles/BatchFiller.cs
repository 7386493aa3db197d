using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;

namespace GlSoft.Renderer.Tiles;

/// <summary>Packs a tile's visible pixels into batches, and runs those. Primitives that share a program share a batch.</summary>
internal sealed unsafe class BatchFiller : IDisposable
{
    /// <summary>For a primitive of no more strips than this, the solid filler saves less than breaking off a batch costs.</summary>
    private const int MostStripsOfSmallPrimitive = 2;

    /// <summary>The batch is followed by the interpolants of its primitives, of which there is at most one for each block.</summary>
    private static readonly nuint Bytes = (nuint)Batch.Bytes + (Batch.MostBlocks * Interpolants.MostBytes);

    private readonly Batch* batch = (Batch*)NativeHeap.Allocate(Bytes, zeroed: true);
    private Interpolants* nextInterpolants;

    private Interpolants* FirstInterpolants => (Interpolants*)((byte*)batch + Batch.Bytes);

    public void Shade(Visibility visibility, in PixelBox tile)
    {
        // A kernel that ran out of memory may have left blocks behind.
        batch->Count = 0;
        nextInterpolants = FirstInterpolants;
        for (int i = 0; i < visibility.Count; i++)
        {
            ScannedPrimitive* scanned = visibility.PrimitiveAt(i);
            if (!TryBlitter(visibility, scanned, tile) && !TrySolidFiller(visibility, scanned, tile))
                AddToBatches(visibility, scanned, tile);
        }
        Flush();
    }

    public void Dispose()
    {
        batch->Kernels.Dispose();
        NativeHeap.Free(batch, Bytes);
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
                // Perspective-correct weights (OpenGL 2.1, equation 3.8).
                Vector<float> x = Lane.ToFloat(Lane.All(block->X) + columnOffsets);
                Vector<float> y = Lane.ToFloat(Lane.All(block->Y) + rowOffsets);
                Vector<float> w = Vector<float>.One / planes->Evaluate(Planes.InverseW, x, y);
                weightB = planes->Evaluate(Planes.WeightB, x, y) * w;
                weightC = planes->Evaluate(Planes.WeightC, x, y) * w;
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
        Flush();
        Blitter.Shade(visibility, scanned, tile, mapping);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TrySolidFiller(Visibility visibility, ScannedPrimitive* scanned, in PixelBox tile)
    {
        if (scanned->Primitive->Program->SolidFiller == null)
            return false;
        if (batch->Count > 0 && scanned->EndStrip - scanned->FirstStrip <= MostStripsOfSmallPrimitive)
            return false;
        if (!SolidFiller.TryGetColor(scanned->Primitive, out ByteColor color))
            return false;
        Flush();
        SolidFiller.Shade(visibility, scanned, tile.Bottom, color);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddToBatches(Visibility visibility, ScannedPrimitive* scanned, in PixelBox tile)
    {
        // The interpolants are set up only once a block is found to be visible, and again for each further batch.
        Interpolants* source = null;
        for (int i = scanned->FirstStrip; i < scanned->EndStrip; i++)
        {
            Strip* strip = visibility.StripAt(i);
            ulong blocks = Strip.RegroupAsBlocks(strip);
            while (blocks != 0)
            {
                if (source == null)
                    source = BeginPrimitive(scanned);
                blocks = source->NeedsWeights
                    ? Append<With<Weights>>(batch, source, (byte*)strip, blocks, visibility.ColumnOf(i), tile.Bottom)
                    : Append<Without<Weights>>(batch, source, (byte*)strip, blocks, visibility.ColumnOf(i), tile.Bottom);
                if (batch->Count == Batch.MostBlocks)
                {
                    Flush();
                    source = null;
                }
            }
        }
    }

    private Interpolants* BeginPrimitive(ScannedPrimitive* scanned)
    {
        if (scanned->Primitive->Program != batch->Program)
        {
            Flush();
            batch->Program = scanned->Primitive->Program;
        }
        Interpolants* source = nextInterpolants;
        nextInterpolants = AttributeSetup.Fill(batch, source, scanned);
        return source;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Flush()
    {
        if (batch->Count == 0)
            return;
        Batch.Run(batch);
        nextInterpolants = FirstInterpolants;
    }

    /// <summary>The feature of computing barycentric weights, which a primitive whose attributes are all constant does without.</summary>
    private struct Weights;
}
