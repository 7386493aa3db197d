using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Memory;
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

    /// <summary>
    /// After this much drawing, it pays to fetch the whole tile at once. Each primitive counts a row's worth more than its box.
    /// </summary>
    private const int PixelsWorthPrefetching = Tile.Width * Tile.Height / 4;

    private const int Group = 8;

    private readonly Visibility visibility = new();
    private readonly BatchFiller batches = new();
    private NativeList<nint> listed;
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
        listed.Count = 0;
        foreach (ref Chunk chunk in scene.Chunks)
            chunk.Bins.AppendTo(ref listed, column, row);

        // Each step is done for a group before the next, so that one primitive's cache misses and divisions overlap the others'.
        Outline* outlines = stackalloc Outline[Group];
        StripRanges* ranges = stackalloc StripRanges[Group];
        var primitives = listed.Items;
        for (int first = -2 * Group, count = listed.Count; first < count; first += Group)
        {
            int found = 0;
            for (int i = first; i < Math.Min(first + Group, count); i++)
            {
                if (i + (2 * Group) < count)
                    Primitive.Prefetch((Primitive*)primitives[i + (2 * Group)]);
                if ((uint)(i + Group) < count)
                    ((Primitive*)primitives[i + Group])->PrefetchParts();
                if (i >= 0 && Prepare((Primitive*)primitives[i], outlines + found, ranges + found))
                    found++;
            }
            for (int i = 0; i < found; i++)
                Draw(outlines + i, ranges + i);
        }
        Shade();
    }

    public void Dispose()
    {
        visibility.Dispose();
        batches.Dispose();
        listed.Dispose();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsTall(Outline* outline) => outline->Box.Height > MostRowsScannedWhole || outline->Box.Width > 2 * Strip.Width;

    /// <summary>Returns false where the primitive misses the tile.</summary>
    private bool Prepare(Primitive* primitive, Outline* outline, StripRanges* ranges)
    {
        outline->Primitive = primitive;
        return primitive->Kind == PrimitiveKind.Task
            ? !primitive->Box.Intersect(tile).IsEmpty
            : outline->Prepare(primitive, tile) && (!IsTall(outline) || StripRanges.Find(outline, ranges));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Draw(Outline* outline, StripRanges* ranges)
    {
        Primitive* primitive = outline->Primitive;
        if (primitive->Kind == PrimitiveKind.Task)
        {
            RunTask(primitive);
            return;
        }
        if (primitive->Program != program)
            Switch(primitive->Program);
        visited = Math.Min(visited + Tile.Width + (outline->Box.Width * outline->Box.Height), PixelsWorthPrefetching);
        if (!hasDepths && program->EarlyDepth != EarlyDepth.None)
            hasDepths = Prefetch(target.Depth);
        if (visibility.IsFull)
            Shade();
        visibility.Add(primitive, outline, IsTall(outline) ? ranges : null);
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
