using GlSoft.Pixels.Memory;

namespace GlSoft.Renderer.Scenes;

/// <summary>The buffers, images and kernels that a scene keeps alive, and how much of their memory nobody else wants any more.</summary>
internal unsafe struct PinnedBlocks : IDisposable
{
    /// <summary>
    /// An orphan is a pinned block that has no owner left. Counting them means walking the list, so they are counted again only after
    /// this many more bytes have been orphaned anywhere in the process.
    /// </summary>
    private const long BytesBetweenCounts = 1 << 20;

    private NativeList<SharedBlock> blocks;
    private SharedBlock lastAdded;
    private long orphanedBytes;

    /// <summary>The value of <see cref="SharedBlock.BytesEverOrphaned"/> when <see cref="orphanedBytes"/> was counted.</summary>
    private long countedAt;

    /// <summary>Pins a block until the list is cleared. Most draws use the same block as the draw before, so a repeat is skipped.</summary>
    public void Add(SharedBlock block)
    {
        if (block == lastAdded || !block.Exists)
            return;
        *blocks.Append() = block;
        block.Pin();
        lastAdded = block;
    }

    /// <summary>Returns how much memory lives on only because it is pinned. It may miss up to <see cref="BytesBetweenCounts"/>.</summary>
    public long CountOrphanedBytes()
    {
        long now = SharedBlock.BytesEverOrphaned;
        if (now - countedAt >= BytesBetweenCounts)
        {
            countedAt = now;
            orphanedBytes = SharedBlock.OrphanedBytes(blocks.AsSpan());
        }
        return orphanedBytes;
    }

    public void Clear()
    {
        foreach (SharedBlock block in blocks.AsSpan())
            block.Unpin();
        blocks.Count = 0;
        lastAdded = default;
        orphanedBytes = 0;
    }

    public void Dispose()
    {
        Clear();
        blocks.Dispose();
    }
}
