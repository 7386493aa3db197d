using GlSoft.Pixels.Memory;

namespace GlSoft.Renderer.Scenes;

/// <summary>Memory that lasts until its scene is drawn, and is then used again. Any thread may take from it.</summary>
internal sealed unsafe class SceneMemory : IDisposable
{
    private const int BlockBytes = 1 << 20;

    /// <summary>What one unusually large scene takes beyond this is given back.</summary>
    private const int MostBlocksKept = 16;

    private readonly Lock gate = new();
    private NativeList<nint> blocks;
    private NativeList<(nint Address, nuint Length)> oversized;
    private int blocksUsed;
    private nint leftInBlock;

    public long BytesTaken { get; private set; }

    public Mark Here => new(blocksUsed, leftInBlock, BytesTaken);

    /// <summary>Takes a multiple of a cache line, so that no two threads write to one.</summary>
    /// <exception cref="OutOfMemoryException">There is no such memory.</exception>
    public byte* Take(nint bytes)
    {
        lock (gate)
        {
            BytesTaken += bytes;
            if (bytes > BlockBytes / 2)
            {
                oversized.Reserve(oversized.Count + 1);
                var address = (byte*)NativeHeap.Allocate((nuint)bytes);
                *oversized.Append() = ((nint)address, (nuint)bytes);
                return address;
            }
            if (bytes > leftInBlock)
            {
                if (blocksUsed == blocks.Count)
                {
                    blocks.Reserve(blocks.Count + 1);
                    nint block = (nint)NativeHeap.Allocate(BlockBytes);
                    *blocks.Append() = block;
                }
                (blocksUsed, leftInBlock) = (blocksUsed + 1, BlockBytes);
            }
            leftInBlock -= bytes;
            return (byte*)blocks.Items[blocksUsed - 1] + BlockBytes - leftInBlock - bytes;
        }
    }

    /// <summary>Gives back what has been taken since the mark. No other thread may be taking.</summary>
    public void Rewind(Mark mark) => (blocksUsed, leftInBlock, BytesTaken) = mark;

    public void Reset() => Shrink(MostBlocksKept);

    public void Dispose()
    {
        Shrink(0);
        blocks.Dispose();
        oversized.Dispose();
    }

    private void Shrink(int blocksKept)
    {
        foreach (var (address, length) in oversized.AsSpan())
            NativeHeap.Free((void*)address, length);
        for (; blocks.Count > blocksKept; blocks.Count--)
            NativeHeap.Free((void*)blocks.Items[blocks.Count - 1], BlockBytes);
        (oversized.Count, blocksUsed, leftInBlock, BytesTaken) = (0, 0, 0, 0);
    }

    public readonly record struct Mark(int BlocksUsed, nint LeftInBlock, long BytesTaken);
}
