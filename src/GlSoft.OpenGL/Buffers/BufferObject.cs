using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Memory;

namespace GlSoft.OpenGL.Buffers;

/// <summary>
/// A buffer object (OpenGL 2.1, section 2.9). It lends its block to queued draws, so a write while they hold it goes to a new block.
/// <para>
/// That is wasteful for a program which alternates writes with draws that read little of the buffer. So for a while after a costly
/// write the block is not lent, and draws copy the vertices that they use. Lending resumes once those copies have cost about as much
/// as the new block would, which is at most twice the cost of always making the better choice.
/// </para>
/// </summary>
public sealed unsafe class BufferObject(uint name) : NamedObject(name)
{
    /// <summary>A size must fit the int that it is queried as.</summary>
    public const int LargestSize = int.MaxValue;

    /// <summary>The overhead of a draw that copies its vertices, as the number of bytes that can be copied in that time.</summary>
    private const int CostOfSmallDraw = 2048;

    /// <summary>The overhead of allocating a block and freeing the old one, in the same measure.</summary>
    private const int CostOfAllocation = 16 * CostOfSmallDraw;

    /// <summary>Below this size, a new block whose contents need not be copied is too cheap to avoid.</summary>
    private const int SmallestCostlyBlock = 1 << 20;

    /// <summary>How many bytes draws must still copy, with no write between them, before the block is lent again.</summary>
    private long bytesUntilLending;

    /// <summary>The storage, which does not exist while the size is zero.</summary>
    public SharedBlock Block { get; private set; }

    public nint Size { get; private set; }

    public GLenum Usage { get; set; } = GL_STATIC_DRAW;

    public bool IsMapped => MapAccess != 0;

    /// <summary>The access bits of MapBufferRange. They are zero while the buffer is not mapped.</summary>
    public uint MapAccess { get; set; }

    public nint MapOffset { get; set; }

    public nint MapLength { get; set; }

    /// <summary>The value of BUFFER_ACCESS, which outlasts the mapping.</summary>
    public GLenum Access { get; set; } = GL_READ_WRITE;

    /// <summary>The contents, for reading only. A writer calls <see cref="PrepareWrite"/>.</summary>
    public byte* Data => Block.Exists ? Block.Data : null;

    private bool IsLent => Block.Exists && Block.IsShared;

    /// <summary>Tells whether all of a range lies in the buffer.</summary>
    public bool Holds(nuint offset, nuint length) => offset <= (nuint)Size && length <= (nuint)Size - offset;

    /// <summary>Tells whether a draw that reads so many bytes may keep the block. If it may not, it must copy them.</summary>
    public bool TryLend(long bytesRead)
    {
        if (bytesUntilLending > 0)
            bytesUntilLending -= Math.Max(bytesRead, CostOfSmallDraw);
        return bytesUntilLending <= 0;
    }

    public void Unmap() => (MapAccess, MapOffset, MapLength) = (0, 0, 0);

    /// <summary>Gives the buffer a size and contents. Without data, the contents are undefined.</summary>
    public void Specify(nint size, void* data)
    {
        // Streaming programs specify the same size again and again with no data, and clearing it each time would be wasted.
        bool isResized = size != Size;
        if (size == 0)
            Replace(default);
        else if (isResized || IsLent)
            Replace(SharedBlock.Allocate((nuint)size, zeroed: data == null && isResized));
        Size = size;
        WithholdAfterDiscard();
        if (data != null && size > 0)
            Buffer.MemoryCopy(data, Block.Data, size, size);
    }

    /// <summary>Returns the contents in memory that no queued draw reads. Unless they are to be kept, they may be undefined.</summary>
    public byte* PrepareWrite(bool keepsContents = true)
    {
        bool isLent = IsLent;
        if (!keepsContents)
            WithholdAfterDiscard();
        else if (isLent || bytesUntilLending > 0)
            bytesUntilLending = CostOfAllocation + (long)Size;
        if (isLent)
        {
            var fresh = SharedBlock.Allocate((nuint)Size);
            if (keepsContents)
                Buffer.MemoryCopy(Block.Data, fresh.Data, Size, Size);
            Replace(fresh);
        }
        return Data;
    }

    protected override void Free() => Replace(default);

    /// <summary>A new large block needs no copy, but its memory is not cached. That counts as a quarter of a copy.</summary>
    private void WithholdAfterDiscard()
    {
        if (Size >= SmallestCostlyBlock)
            bytesUntilLending = Size / 4;
    }

    private void Replace(SharedBlock block)
    {
        SharedBlock old = Block;
        Block = block;
        old.Release();
    }
}
