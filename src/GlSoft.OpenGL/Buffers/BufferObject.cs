using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Memory;

namespace GlSoft.OpenGL.Buffers;

/// <summary>
/// A buffer object (section 2.9). Queued draws keep references to its block, so a write while they do goes to a new block.
/// </summary>
public sealed unsafe class BufferObject(uint name) : NamedObject(name)
{
    /// <summary>Sizes are queried as ints.</summary>
    public const int LargestSize = int.MaxValue;

    /// <summary>About how many bytes can be copied in the time that a small draw takes.</summary>
    private const int BytesPerDraw = 2048;

    /// <summary>How many draws must pass without a write before the block is lent again.</summary>
    private int drawsUntilLending;

    private int DrawsToPayForCopy => 16 + (int)(Size / BytesPerDraw);

    /// <summary>Missing while the size is zero.</summary>
    public SharedBlock Block { get; private set; }

    public nint Size { get; private set; }

    public GLenum Usage { get; set; } = GL_STATIC_DRAW;

    public bool IsMapped => MapAccess != 0;

    /// <summary>The bits of MapBufferRange, or zero while unmapped.</summary>
    public uint MapAccess { get; set; }

    public nint MapOffset { get; set; }

    public nint MapLength { get; set; }

    /// <summary>BUFFER_ACCESS, which outlasts the mapping.</summary>
    public GLenum Access { get; set; } = GL_READ_WRITE;

    /// <summary>The contents, to read.</summary>
    public byte* Data => Block.Exists ? Block.Data : null;

    /// <summary>Whether all of a range lies in the buffer.</summary>
    public bool Holds(nuint offset, nuint length) => offset <= (nuint)Size && length <= (nuint)Size - offset;

    /// <summary>
    /// Whether a draw may keep the block. If not, it copies the vertices that it uses: a program that alternates small writes and
    /// draws would otherwise pay for a copy of the whole buffer with each write.
    /// </summary>
    public bool TryLend()
    {
        if (drawsUntilLending == 0)
            return true;
        drawsUntilLending--;
        return false;
    }

    public void Unmap() => (MapAccess, MapOffset, MapLength) = (0, 0, 0);

    /// <summary>Gives the buffer a size and contents: the data, or zeros where there is none.</summary>
    public void Specify(nint size, void* data)
    {
        // Streaming programs specify the same size again with no data; their old bytes serve as the undefined contents.
        if (size != Size || (Block.Exists && Block.IsShared))
            Replace(size == 0 ? default : SharedBlock.Allocate((nuint)size, zeroed: data == null && size != Size));
        Size = size;
        if (data != null && size > 0)
            Buffer.MemoryCopy(data, Block.Data, size, size);
    }

    /// <summary>The contents, to write, where no queued draw sees them. Unless they are kept, they are undefined.</summary>
    public byte* PrepareWrite(bool keepsContents = true)
    {
        bool isShared = Block.Exists && Block.IsShared;
        if (keepsContents && (isShared || drawsUntilLending > 0))
            drawsUntilLending = DrawsToPayForCopy;
        if (isShared)
        {
            var fresh = SharedBlock.Allocate((nuint)Size);
            if (keepsContents)
                Buffer.MemoryCopy(Block.Data, fresh.Data, Size, Size);
            Replace(fresh);
        }
        return Data;
    }

    protected override void Free() => Replace(default);

    private void Replace(SharedBlock block)
    {
        SharedBlock old = Block;
        Block = block;
        old.Release();
    }
}
