using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.Scenes;

namespace GlSoft.Renderer.Tiles;

/// <summary>Draws what a scene has for one tile, in order. Primitives that share a program share a batch.</summary>
internal sealed unsafe class TileRenderer : IDisposable
{
    /// <summary>Up to this many blocks, scanning a whole box is cheaper than finding which blocks to leave out.</summary>
    private const int MostBlocksScannedWhole = 12;

    /// <summary>Each primitive in a batch has a block in it, and one more may be under way.</summary>
    private static readonly nuint Bytes = (nuint)Batch.Bytes + ((Batch.Threshold + 1) * Interpolants.MostBytes);

    private readonly Batch* batch = (Batch*)NativeHeap.Allocate(Bytes, zeroed: true);
    private Interpolants* nextInterpolants;
    private PixelBox tile;

    private Interpolants* FirstInterpolants => (Interpolants*)((byte*)batch + Batch.Bytes);

    public void Run(Scene scene, int column, int row)
    {
        tile = Tile.PixelsOf(column, row);
        nextInterpolants = FirstInterpolants;
        foreach (ref Chunk chunk in scene.Chunks)
        {
            if (chunk.Bins.Reaches(column, row))
                Draw(chunk.Bins.Primitives, chunk.Bins.Listed(column, row), chunk.Bins.Everywhere);
        }
        Flush();
    }

    public void Dispose() => NativeHeap.Free(batch, Bytes);

    private void Draw(Primitive* primitives, ReadOnlySpan<int> listed, ReadOnlySpan<int> everywhere)
    {
        int next = 0;
        for (int i = 0; i < listed.Length; i++)
        {
            // Another core may have built these, so they are asked for well ahead.
            if (i + 2 < listed.Length)
            {
                Primitive* following = primitives + listed[i + 1];
                Sse.Prefetch0(primitives + listed[i + 2]);
                Sse.Prefetch0(following->A);
                Sse.Prefetch0(following->B);
                Sse.Prefetch0(following->C);
            }
            for (; next < everywhere.Length && everywhere[next] < listed[i]; next++)
                Draw(primitives + everywhere[next]);
            Draw(primitives + listed[i]);
        }
        for (; next < everywhere.Length; next++)
            Draw(primitives + everywhere[next]);
    }

    private void Draw(Primitive* primitive)
    {
        if (primitive->Kind == PrimitiveKind.Task)
        {
            RunTask(primitive);
            return;
        }

        Outline outline;
        RowSpans spans;
        if (!(&outline)->Prepare(primitive, tile))
            return;
        bool isLarge = outline.Box.Width * outline.Box.Height > MostBlocksScannedWhole * Lane.Count;
        if (isLarge && !RowSpans.Find(&outline, &spans))
            return;
        if (primitive->Program != batch->Program)
        {
            Flush();
            batch->Program = primitive->Program;
        }

        int y = outline.OriginY;
        do
        {
            nint before = batch->Count;
            y = Scanner.Scan(batch, &outline, isLarge ? &spans : null, nextInterpolants, y);
            if (batch->Count == before)
                return;
            nextInterpolants = AttributeSetup.Fill(batch, nextInterpolants, primitive, &outline);
            if (batch->Count >= Batch.Threshold)
                Flush();
        }
        while (y < outline.Box.Top);
    }

    private void RunTask(Primitive* primitive)
    {
        PixelBox box = primitive->Box.Intersect(tile);
        if (box.IsEmpty)
            return;
        Flush();
        ((TileTask*)primitive->Data)->Run(box);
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
