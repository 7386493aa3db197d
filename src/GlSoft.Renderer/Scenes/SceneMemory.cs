using GlSoft.Pixels.Memory;

namespace GlSoft.Renderer.Scenes;

/// <summary>
/// A bump allocator for memory that lasts until its scene is drawn, and is then used again. Any thread may take from it.
/// Threads take slices for an <see cref="Arena"/> of their own, so the lock is seldom needed.
/// </summary>
internal sealed unsafe class SceneMemory : IDisposable
{
    private const int BlockBytes = 1 << 20;

    /// <summary>A larger request gets an allocation of its own, so that no more than half of a block is ever wasted.</summary>
    private const int LargestRequestInBlock = BlockBytes / 2;

    /// <summary>What one unusually large scene takes beyond this is given back.</summary>
    private const int MostBlocksKept = 16;

    private readonly Lock gate = new();
    private NativeList<nint> blocks;
    private NativeList<(nint Address, nuint Length)> oversized;
    private int blocksUsed;
    private nint bytesLeftInBlock;

    public long BytesTaken { get; private set; }

    public Mark Position => new(blocksUsed, bytesLeftInBlock, BytesTaken);

    /// <summary>The size must be a multiple of a cache line, so that no two threads write to the same line.</summary>
    /// <exception cref="OutOfMemoryException">There is no such memory.</exception>
    public byte* Take(nint bytes)
    {
        lock (gate)
        {
            BytesTaken += bytes;
            if (bytes > LargestRequestInBlock)
                return TakeOversized((nuint)bytes);
            if (bytes > bytesLeftInBlock)
                StartBlock();
            byte* start = (byte*)blocks.Items[blocksUsed - 1] + BlockBytes - bytesLeftInBlock;
            bytesLeftInBlock -= bytes;
            return start;
        }
    }

    /// <summary>Gives back what has been taken since the mark. No other thread may be taking memory meanwhile.</summary>
    public void Rewind(Mark mark) => (blocksUsed, bytesLeftInBlock, BytesTaken) = mark;

    public void Reset() => ResetAndKeep(MostBlocksKept);

    public void Dispose()
    {
        ResetAndKeep(blockCount: 0);
        blocks.Dispose();
        oversized.Dispose();
    }

    private byte* TakeOversized(nuint bytes)
    {
        // The list grows first, so that the allocation cannot be lost if growing fails.
        oversized.Reserve(oversized.Count + 1);
        var address = (nint)NativeHeap.Allocate(bytes);
        *oversized.Append() = (address, bytes);
        return (byte*)address;
    }

    private void StartBlock()
    {
        if (blocksUsed == blocks.Count)
        {
            blocks.Reserve(blocks.Count + 1);
            var block = (nint)NativeHeap.Allocate(BlockBytes);
            *blocks.Append() = block;
        }
        blocksUsed++;
        bytesLeftInBlock = BlockBytes;
    }

    private void ResetAndKeep(int blockCount)
    {
        foreach (var (address, length) in oversized.AsSpan())
            NativeHeap.Free((void*)address, length);
        oversized.Count = 0;
        for (; blocks.Count > blockCount; blocks.Count--)
            NativeHeap.Free((void*)blocks.Items[blocks.Count - 1], BlockBytes);
        Rewind(default);
    }

    public readonly record struct Mark(int BlocksUsed, nint BytesLeftInBlock, long BytesTaken);
}
