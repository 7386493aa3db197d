using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Fragments.Depth;
using GlSoft.Renderer.Multisampling;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Tiles;

/// <summary>Draws what a scene has for one tile. It first rasterises the primitives in order, and then shades what stays visible.</summary>
internal sealed unsafe class TileRenderer : IDisposable
{
    /// <summary>Up to this height, scanning a whole box is cheaper than finding which rows of each strip to leave out.</summary>
    private const int MostRowsScannedWhole = 6;

    /// <summary>After this much drawing, it pays to fetch the whole tile into the cache at once.</summary>
    private const int PixelsWorthPrefetching = Tile.Width * Tile.Height / 4;

    /// <summary>Primitives are set up this many at a time, so that their cache misses and divisions overlap.</summary>
    private const int GroupSize = 8;

    private readonly Visibility visibility = new();
    private readonly BatchBuilder batchBuilder = new();
    private readonly BatchFiller batchFiller;

    /// <summary>It takes the place of <see cref="visibility"/> for a multisampled target, and is made for the first of those.</summary>
    private SampleVisibility? sampleVisibility;
    private bool isMultisampled, hasDrawnSamples;

    /// <summary>The addresses of the primitives that were binned in the tile, in drawing order.</summary>
    private NativeList<nint> primitives;
    private PixelBox tile;
    private RenderTarget target;

    /// <summary>The program of the last primitive, or null after a task.</summary>
    private FragmentProgram* program;
    private bool colorsAreCached, depthsAreCached;

    /// <summary>A measure of the drawing so far. Each primitive counts as its box, plus a row of the tile for its fixed cost.</summary>
    private int pixelsDrawn;

    /// <summary>A clear or a copy of the colours, which is put off until it is known whether any of it will show.</summary>
    private Primitive* background;

    public TileRenderer() => batchFiller = new BatchFiller(batchBuilder);

    public void Run(Scene scene, int column, int row)
    {
        Begin(scene, column, row);
        PrimitiveSetup* setups = stackalloc PrimitiveSetup[GroupSize];
        StripRanges* ranges = stackalloc StripRanges[GroupSize];

        // The loop starts two groups early, which only prefetches.
        for (int first = -2 * GroupSize; first < primitives.Count; first += GroupSize)
        {
            int prepared = PrepareGroup(first, setups, ranges);
            for (int i = 0; i < prepared; i++)
                Draw(setups + i, ranges + i);
        }
        ShadeVisiblePixels();
        if (!hasDrawnSamples)
            return;
        foreach (ref readonly Attachment color in target.Colors)
            Resolver.ResolveTile(color, tile);
    }

    public void Dispose()
    {
        visibility.Dispose();
        sampleVisibility?.Dispose();
        batchBuilder.Dispose();
        primitives.Dispose();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsWorthRanges(PrimitiveSetup* setup) =>
        setup->Box.Height > MostRowsScannedWhole || setup->Box.Width > 2 * Strip.Width;

    private static TileTask* TaskOf(Primitive* primitive) => (TileTask*)primitive->Data;

    private void Begin(Scene scene, int column, int row)
    {
        tile = Tile.PixelsOf(column, row);
        target = scene.Target;
        program = null;
        background = null;
        colorsAreCached = false;
        depthsAreCached = false;
        pixelsDrawn = 0;
        visibility.Clear();
        hasDrawnSamples = false;
        isMultisampled = target.Samples > 0;
        if (isMultisampled)
            (sampleVisibility ??= new SampleVisibility()).Clear();
        primitives.Count = 0;
        foreach (ref Chunk chunk in scene.Chunks)
            chunk.Bins.AppendTo(ref primitives, column, row);
    }

    /// <summary>
    /// Sets up those of a group's primitives that touch the tile, and returns how many they are. Meanwhile it prefetches the
    /// primitives of the group after next, and the vertices of the next group, whose primitives have arrived by now.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PrepareGroup(int first, PrimitiveSetup* setups, StripRanges* ranges)
    {
        var all = primitives.Items;
        int count = primitives.Count, prepared = 0;
        for (int i = first, end = Math.Min(first + GroupSize, count); i < end; i++)
        {
            int inNextGroup = i + GroupSize, inGroupAfterNext = inNextGroup + GroupSize;
            if (inGroupAfterNext < count)
                Primitive.Prefetch((Primitive*)all[inGroupAfterNext]);
            if (inNextGroup >= 0 && inNextGroup < count)
                ((Primitive*)all[inNextGroup])->PrefetchParts();
            if (i >= 0 && Prepare((Primitive*)all[i], setups + prepared, ranges + prepared))
                prepared++;
        }
        return prepared;
    }

    /// <summary>Returns false where the primitive misses the tile.</summary>
    private bool Prepare(Primitive* primitive, PrimitiveSetup* setup, StripRanges* ranges)
    {
        setup->Primitive = primitive;
        if (primitive->Kind == PrimitiveKind.Task)
            return !primitive->Box.Intersect(tile).IsEmpty;
        if (!setup->Prepare(primitive, tile))
            return false;
        return !IsWorthRanges(setup) || isMultisampled || StripRanges.Find(setup, ranges);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Draw(PrimitiveSetup* setup, StripRanges* ranges)
    {
        Primitive* primitive = setup->Primitive;
        if (primitive->Kind == PrimitiveKind.Task)
        {
            RunTask(primitive);
            return;
        }
        if (primitive->Program != program)
            SwitchProgram(primitive->Program);
        pixelsDrawn = Math.Min(pixelsDrawn + Tile.Width + (setup->Box.Width * setup->Box.Height), PixelsWorthPrefetching);
        if (isMultisampled)
        {
            DrawSamples(setup);
            return;
        }
        if (!depthsAreCached && program->EarlyDepth != EarlyDepth.None)
            depthsAreCached = TryPrefetch(target.Depth);
        if (visibility.IsFull)
            ShadeVisiblePixels();
        visibility.Add(primitive, setup, IsWorthRanges(setup) ? ranges : null);
    }

    private void DrawSamples(PrimitiveSetup* setup)
    {
        if (sampleVisibility!.IsFull)
            ShadeVisiblePixels();
        sampleVisibility.Add(setup);
    }

    /// <summary>The next program is null for a task.</summary>
    private void SwitchProgram(FragmentProgram* next)
    {
        // Tests that wait in stages may still change depth. Nothing may use depth ahead of them, except other stages in their turn.
        bool nextWaitsItsTurn = next != null && next->TestsInStages && next->EarlyDepth == EarlyDepth.None;
        if (program != null && program->TestsInStages && !nextWaitsItsTurn)
            ShadeVisiblePixels();

        program = next;
        if (next != null && (next->TestsInStages || next->EarlyDepth == EarlyDepth.TestAndWrite))
        {
            new ClearMarks(target.Depth).Forget(tile);
            new ClearMarks(target.Stencil).Forget(tile);
        }
    }

    private void RunTask(Primitive* primitive)
    {
        SwitchProgram(null);
        if (TaskOf(primitive)->IsColor)
        {
            ShadeVisiblePixels();
            background = primitive;
        }
        else
        {
            depthsAreCached |= TaskOf(primitive)->Run(primitive->Box, tile);
        }
    }

    private void ShadeVisiblePixels()
    {
        bool hidesBackground = isMultisampled ? sampleVisibility!.RemoveHidden() : visibility.RemoveHidden();
        if (background != null && !hidesBackground)
            colorsAreCached |= TaskOf(background)->Run(background->Box, tile);
        background = null;
        if ((isMultisampled ? sampleVisibility!.Count : visibility.Count) == 0)
            return;

        foreach (ref readonly Attachment color in target.Colors)
            new ClearMarks(color).Forget(tile);
        if (!colorsAreCached)
            colorsAreCached = TryPrefetch(target.Color);
        if (isMultisampled)
        {
            hasDrawnSamples = true;
            SampleShading.Shade(sampleVisibility!, batchBuilder, tile);
            sampleVisibility!.Clear();
        }
        else
        {
            batchFiller.Shade(visibility, tile);
            visibility.Clear();
        }
    }

    private bool TryPrefetch(in Attachment attachment)
    {
        if (pixelsDrawn < PixelsWorthPrefetching || !attachment.Image.Exists)
            return false;
        new ImageSlice(attachment).Prefetch(tile.Intersect(attachment.Image.Bounds));
        return true;
    }
}
