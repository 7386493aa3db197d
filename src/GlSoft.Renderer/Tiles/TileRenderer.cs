using System.Runtime.Intrinsics.X86;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Tiles;

/// <summary>Draws what a scene has for one tile: first it finds what is visible, in order, and then it shades that.</summary>
internal sealed unsafe class TileRenderer : IDisposable
{
    /// <summary>Up to this height, scanning a whole box is cheaper than finding which rows of each strip to leave out.</summary>
    private const int MostRowsScannedWhole = 6;

    /// <summary>After this much drawing, it pays to fetch the whole tile at once. Each primitive counts a row's worth more than its box.</summary>
    private const int PixelsWorthPrefetching = Tile.Width * Tile.Height / 4;

    private readonly Visibility visibility = new();
    private readonly BatchFiller batches = new();
    private PixelBox tile;
    private FragmentProgram* program;
    private RenderTarget target;

    /// <summary>Whether the tile's colours, and its depths, have been brought into the cache.</summary>
    private bool hasColors, hasDepths;

    /// <summary>A measure of the drawing so far, in pixels.</summary>
    private int visited;

    /// <summary>A clear or a copy of the colours, which waits to see whether anything of it will show.</summary>
    private Primitive* background;

    public void Run(Scene scene, int column, int row)
    {
        tile = Tile.PixelsOf(column, row);
        program = null;
        background = null;
        visibility.Clear();
        (target, hasColors, hasDepths, visited) = (scene.Target, false, false, 0);
        foreach (ref Chunk chunk in scene.Chunks)
        {
            if (chunk.Bins.Reaches(column, row))
                Draw(chunk.Bins.Primitives, chunk.Bins.Listed(column, row), chunk.Bins.Everywhere);
        }
        Shade();
    }

    public void Dispose()
    {
        visibility.Dispose();
        batches.Dispose();
    }

    private void Draw(Primitive* primitives, ReadOnlySpan<int> listed, ReadOnlySpan<int> everywhere)
    {
        int next = 0;
        for (int i = 0; i < listed.Length; i++)
        {
            // Another core may have built these, so they are asked for well ahead.
            if (i + 6 < listed.Length)
                Sse.Prefetch0(&primitives[listed[i + 6]].Program);
            if (i + 3 < listed.Length)
            {
                Primitive* following = primitives + listed[i + 3];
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
        StripRanges ranges;
        if (!(&outline)->Prepare(primitive, tile))
            return;
        bool isTall = outline.Box.Height > MostRowsScannedWhole || outline.Box.Width > 2 * Strip.Width;
        if (isTall && !StripRanges.Find(&outline, &ranges))
            return;
        if (primitive->Program != program)
            Switch(primitive->Program);
        visited = Math.Min(visited + Tile.Width + (outline.Box.Width * outline.Box.Height), PixelsWorthPrefetching);
        if (!hasDepths && program->EarlyDepth != EarlyDepth.None)
            hasDepths = Prefetch(target.Depth);
        if (visibility.IsFull)
            Shade();
        visibility.Add(primitive, &outline, isTall ? &ranges : null);
    }

    /// <summary>The scanner must not run ahead of another program's tests, which may still change depth.</summary>
    private void Switch(FragmentProgram* next)
    {
        if (program != null && program->TestsInStages && (next == null || !next->TestsInStages || next->EarlyDepth != EarlyDepth.None))
            Shade();
        program = next;
        if (next != null && (next->TestsInStages || next->EarlyDepth == EarlyDepth.TestAndWrite))
        {
            new ClearMarks(target.Depth).Forget(tile);
            new ClearMarks(target.Stencil).Forget(tile);
        }
    }

    private void RunTask(Primitive* primitive)
    {
        if (primitive->Box.Intersect(tile).IsEmpty)
            return;
        Switch(null);
        if (!((TileTask*)primitive->Data)->IsColor)
        {
            hasDepths |= ((TileTask*)primitive->Data)->Run(primitive->Box, tile);
            return;
        }
        Shade();
        background = primitive;
    }

    private void Shade()
    {
        if (!visibility.RemoveHidden() && background != null)
            hasColors |= ((TileTask*)background->Data)->Run(background->Box, tile);
        background = null;
        if (visibility.Count == 0)
            return;
        for (int i = 0; i < ColorAttachments.Count; i++)
            new ClearMarks(target.Colors[i]).Forget(tile);
        hasColors = hasColors || Prefetch(target.Color);
        batches.Shade(visibility, tile);
        visibility.Clear();
    }

    private bool Prefetch(in Attachment attachment)
    {
        if (visited < PixelsWorthPrefetching || !attachment.Image.Exists)
            return false;
        new Surface(attachment).Prefetch(tile.Intersect(attachment.Image.Bounds), attachment.Image.Format.BytesPerTexel());
        return true;
    }
}
