using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Primitives;

namespace GlSoft.Renderer.Tiles;

/// <summary>Packs a tile's visible pixels into batches, and runs them. Primitives that share a program share a batch.</summary>
internal sealed unsafe class BatchFiller : IDisposable
{
    private static readonly nuint Bytes = (nuint)Batch.Bytes + (Batch.MostBlocks * Interpolants.MostBytes);

    private readonly Batch* batch = (Batch*)NativeHeap.Allocate(Bytes, zeroed: true);
    private Interpolants* nextInterpolants;

    private Interpolants* FirstInterpolants => (Interpolants*)((byte*)batch + Batch.Bytes);

    public void Shade(Visibility visibility, in PixelBox tile)
    {
        // A kernel that found no memory may have left blocks behind.
        batch->Count = 0;
        nextInterpolants = FirstInterpolants;
        for (int i = 0; i < visibility.Count; i++)
        {
            Visit* visit = visibility.VisitAt(i);
            if (visit->Primitive->Program->Blit != null && Blitter.TryMap(visit, tile, out Blitter.Mapping mapping))
            {
                Flush();
                Blitter.Shade(visibility, visit, tile, mapping);
                continue;
            }

            // Breaking off a batch costs more than a small primitive saves.
            if (visit->Primitive->Program->SolidFill != null && (batch->Count == 0 || visit->EndStrip - visit->FirstStrip > 2)
                && SolidFiller.TryColor(visit->Primitive, out ByteColor color))
            {
                Flush();
                SolidFiller.Shade(visibility, visit, tile.Bottom, color);
                continue;
            }

            Interpolants* source = null;
            for (int strip = visit->FirstStrip; strip < visit->EndStrip; strip++)
            {
                var masks = (byte*)visibility.StripAt(strip);
                for (ulong blocks = Strip.ToBlocks((Strip*)masks); blocks != 0;)
                {
                    if (source == null)
                        source = Begin(visit);
                    blocks = source->NeedsWeights
                        ? Append<Yes>(batch, source, masks, blocks, visibility.ColumnOf(strip), tile.Bottom)
                        : Append<No>(batch, source, masks, blocks, visibility.ColumnOf(strip), tile.Bottom);
                    if (batch->Count < Batch.MostBlocks)
                        continue;
                    Flush();
                    source = null;
                }
            }
        }
        Flush();
    }

    public void Dispose()
    {
        batch->Kernels.Dispose();
        NativeHeap.Free(batch, Bytes);
    }

    /// <summary>Appends blocks of a strip until the batch is full, and returns those that are left.</summary>
    private static ulong Append<TWeights>(Batch* batch, Interpolants* source, byte* masks, ulong blocks, int left, int bottom)
        where TWeights : struct, IFlag
    {
        Vector<int> columns = PixelBlock.Columns - Lane.All(source->ReferenceX), rows = PixelBlock.Rows - Lane.All(source->ReferenceY);
        Planes* planes = &source->Planes;
        BlockOrigin* block = batch->Blocks.At(batch->Count), end = batch->Blocks.At(Batch.MostBlocks);
        nint count = batch->Count, pitch = batch->Program->Color.Pitch;
        byte* pixels = batch->Program->Color.Texels + (bottom * pitch) + (left * sizeof(uint));
        do
        {
            int index = BitOperations.TrailingZeroCount(blocks);
            block->Source = source;
            block->X = left + ((index & 1) * PixelBlock.Width);
            block->Y = bottom + (index & ~1);

            // The last stage will want these, and most of what the tile asked for at once was dropped.
            Cpu.Prefetch(pixels + ((index & ~1) * pitch));
            Cpu.Prefetch(pixels + ((index | 1) * pitch));
            batch->Masks[count] = Lane.FromSigns(*(int*)(masks + (uint)index));
            Vector<float> b = default, c = default;
            if (TWeights.IsSet)
            {
                // Perspective-correct weights (OpenGL 1.5, equation 3.8).
                Vector<float> x = Lane.ToFloat(Lane.All(block->X) + columns), y = Lane.ToFloat(Lane.All(block->Y) + rows);
                Vector<float> w = Vector<float>.One / planes->Evaluate(3, x, y);
                (b, c) = (planes->Evaluate(1, x, y) * w, planes->Evaluate(2, x, y) * w);
            }
            batch->WeightsB[count] = b;
            batch->WeightsC[count] = c;
            count++;
            blocks &= blocks - 1;
        }
        while (blocks != 0 && ++block < end);
        batch->Count = count;
        return blocks;
    }

    private Interpolants* Begin(Visit* visit)
    {
        if (visit->Primitive->Program != batch->Program)
        {
            Flush();
            batch->Program = visit->Primitive->Program;
        }
        Interpolants* source = nextInterpolants;
        nextInterpolants = AttributeSetup.Fill(batch, source, visit);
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
}
