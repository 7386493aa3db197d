using System.Runtime.CompilerServices;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Tiles;

namespace GlSoft.Renderer.Multisampling;

/// <summary>
/// Holds the samples of a tile that have passed the depth test and are not yet shaded, as <see cref="Visibility"/> does for pixels.
/// A primitive's samples are a list of blocks with their coverage. A pixel is shaded only if one of its samples stays visible.
/// </summary>
internal sealed unsafe class SampleVisibility : IDisposable
{
    /// <summary>The room for the lists of blocks of all waiting primitives together.</summary>
    private const int MostBlocks = 16 * 1024;
    private const int MostPrimitives = 1024;
    private const int NoPrimitive = -1;

    /// <summary>One allocation holds the four arrays below, in their order.</summary>
    private static readonly nuint Bytes = (nuint)(
        ((TileBlocks.Count + MostBlocks) * sizeof(ulong)) + (MostPrimitives * sizeof(ScannedPrimitive)) + (MostBlocks * sizeof(ushort)));

    /// <summary>For <see cref="RemoveHidden"/>, the samples of each block that the opaque primitives seen so far overwrite.</summary>
    private readonly NativeSpan<ulong> overwritten;
    private readonly NativeSpan<ulong> coverages;
    private readonly NativeSpan<ScannedPrimitive> primitives;
    private readonly NativeSpan<ushort> numbers;
    private int blockCount;
    private int lastOpaque = NoPrimitive;

    public SampleVisibility()
    {
        overwritten = new(NativeHeap.Allocate(Bytes), TileBlocks.Count);
        coverages = new(overwritten.Start + TileBlocks.Count, MostBlocks);
        primitives = new(coverages.Start + MostBlocks, MostPrimitives);
        numbers = new(primitives.Start + MostPrimitives, MostBlocks);
    }

    /// <summary>The number of primitives that wait to be shaded.</summary>
    public int Count { get; private set; }

    /// <summary>Tells whether there may be no room for another primitive.</summary>
    public bool IsFull => Count == MostPrimitives || blockCount > MostBlocks - RoomForPrimitive;

    private static int RoomForPrimitive => TileBlocks.Count + SampleRasterizer.ListSlack;

    public ScannedPrimitive* PrimitiveAt(int index) => primitives.At(index);

    /// <summary>Returns a primitive's blocks. Those that are wholly hidden are still listed, with no coverage.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CoveredBlocks BlocksOf(ScannedPrimitive* scanned)
    {
        int count = scanned->End - scanned->First;
        return new() { Numbers = numbers.At(scanned->First, count), Coverages = coverages.At(scanned->First, count), Count = count };
    }

    /// <summary>Rasterises a primitive, and keeps its samples if they have any stage to go through.</summary>
    public void Add(PrimitiveSetup* setup)
    {
        FragmentProgram* program = setup->Primitive->Program;
        SampleProgram* samples = program->Samples;
        var covered = new CoveredBlocks
        {
            Numbers = numbers.At(blockCount, RoomForPrimitive),
            Coverages = coverages.At(blockCount, RoomForPrimitive),
        };
        SampleRasterizer.Scan(setup, samples, &covered);
        if (samples->Trim != null)
            samples->Trim(setup, &covered);
        if (samples->TestDepth != null && covered.Count > 0)
            samples->TestDepth(setup, &covered);
        if (covered.Count == 0 || !program->HasStages)
            return;

        int first = blockCount;
        blockCount += (int)covered.Count;
        primitives.At(Count)->Set(setup, first, blockCount);
        if (program->IsOpaque)
            lastOpaque = Count;
        Count++;
    }

    /// <summary>
    /// Goes backwards from the last opaque primitive, and takes out of each primitive the samples that later opaque ones overwrite.
    /// Returns whether every sample of the tile is overwritten.
    /// </summary>
    public bool RemoveHidden()
    {
        if (lastOpaque == NoPrimitive)
            return false;
        var wholeTile = new Span<ulong>(overwritten.Start, TileBlocks.Count);
        wholeTile.Clear();
        for (int i = lastOpaque; i >= 0; i--)
        {
            ScannedPrimitive* scanned = primitives.At(i);
            ulong opaqueMask = scanned->Primitive->Program->IsOpaque ? ulong.MaxValue : 0;
            CoveredBlocks blocks = BlocksOf(scanned);
            for (nint entry = 0; entry < blocks.Count; entry++)
            {
                ulong* hidden = overwritten.At(blocks.Numbers[entry]);
                ulong own = blocks.Coverages[entry];
                blocks.Coverages[entry] = own & ~*hidden;
                *hidden |= own & opaqueMask;
            }
        }

        // All primitives of a target have the same number of samples.
        ulong fullCoverage = primitives.At(0)->Primitive->Program->Samples->Pattern->FullCoverage;
        return !wholeTile.ContainsAnyExcept(fullCoverage);
    }

    public void Clear()
    {
        Count = 0;
        blockCount = 0;
        lastOpaque = NoPrimitive;
    }

    public void Dispose() => NativeHeap.Free(overwritten.Start, Bytes);
}
