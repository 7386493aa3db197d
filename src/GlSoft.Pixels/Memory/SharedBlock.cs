using System.Diagnostics;

namespace GlSoft.Pixels.Memory;

/// <summary>
/// A counted reference to native memory. Counting is safe across threads, and the default value refers to nothing.
/// <para>
/// There are two kinds of reference. An owner, such as a texture or a buffer object, calls <see cref="Retain"/>. Queued drawing calls
/// <see cref="Pin"/>, so that the owner may drop or replace the block at any time. A block that is pinned but has no owner left is
/// an orphan: the program believes that it has freed that memory, so a queue must limit how much of it there is.
/// </para>
/// </summary>
public readonly unsafe struct SharedBlock : IEquatable<SharedBlock>
{
    private const int HeaderBytes = NativeHeap.Alignment;

    private static long bytesEverOrphaned;

    /// <summary>Numbers each adding up of orphans, so that it can mark the blocks that it has counted.</summary>
    private static int lastCensus;

    private readonly Header* header;

    private SharedBlock(Header* header) => this.header = header;

    /// <summary>The total size of all blocks that have ever become orphans. While it is unchanged, no queue has gained an orphan.</summary>
    public static long BytesEverOrphaned => Volatile.Read(ref bytesEverOrphaned);

    public bool Exists => header != null;

    /// <summary>The memory, aligned to a cache line.</summary>
    public byte* Data => (byte*)header + HeaderBytes;

    public nuint Length => header->Length;

    /// <summary>
    /// Tells an owner whether anybody else holds a reference, and so may still read the memory. The owners together account for one pin.
    /// </summary>
    public bool IsShared => Volatile.Read(ref header->Owners) > 1 || Volatile.Read(ref header->Pins) > 1;

    /// <summary>The references to the parts are stored after the data.</summary>
    private Span<SharedBlock> Parts => new(Data + AlignToPointer(Length), header->PartCount);

    /// <summary>All the memory that freeing this block gives back, apart from that of its parts.</summary>
    private long Footprint => (long)AllocationSize(Length, header->PartCount) + header->OutsideBytes;

    /// <summary>Makes a block with one owner.</summary>
    /// <param name="length">The size of the data.</param>
    /// <param name="zeroed">Whether the data must be zeros.</param>
    /// <param name="onFree">Is given the data just before the block is freed.</param>
    /// <param name="outsideBytes">How much other memory <paramref name="onFree"/> gives back.</param>
    /// <param name="parts">
    /// Blocks that must live as long as this one, such as a mip chain's images. They are pinned until this block is freed, and owned
    /// while it has an owner.
    /// </param>
    /// <exception cref="OutOfMemoryException">There is no such memory.</exception>
    public static SharedBlock Allocate(
        nuint length,
        bool zeroed = false,
        delegate*<byte*, void> onFree = null,
        int outsideBytes = 0,
        ReadOnlySpan<SharedBlock> parts = default)
    {
        Debug.Assert(sizeof(Header) <= HeaderBytes);
        var header = (Header*)NativeHeap.Allocate(AllocationSize(length, parts.Length), zeroed);
        *header = new Header { Length = length, OnFree = onFree, OutsideBytes = outsideBytes, PartCount = parts.Length };
        var block = new SharedBlock(header);
        parts.CopyTo(block.Parts);
        foreach (SharedBlock part in parts)
            part.Pin();
        return block.Retain();
    }

    /// <summary>Adds up the orphans among some pinned blocks and their parts. A block that occurs twice is counted once.</summary>
    public static long OrphanedBytes(ReadOnlySpan<SharedBlock> pinned) => OrphanedBytes(pinned, Interlocked.Increment(ref lastCensus));

    /// <summary>Adds an owner.</summary>
    public SharedBlock Retain()
    {
        if (header != null && Interlocked.Increment(ref header->Owners) == 1)
        {
            // The first owner takes the one pin that all owners share.
            Pin();
            foreach (SharedBlock part in Parts)
                part.Retain();
        }
        return this;
    }

    /// <summary>Removes an owner.</summary>
    public void Release()
    {
        if (header == null)
            return;
        int owners = Interlocked.Decrement(ref header->Owners);
        Debug.Assert(owners >= 0);
        if (owners > 0)
            return;
        foreach (SharedBlock part in Parts)
            part.Release();

        // Any pin besides the one that the owners shared keeps the block alive as an orphan.
        if (Volatile.Read(ref header->Pins) > 1)
            Interlocked.Add(ref bytesEverOrphaned, Footprint);
        Unpin();
    }

    /// <summary>Keeps an existing block alive without owning it.</summary>
    public void Pin() => Interlocked.Increment(ref header->Pins);

    /// <summary>Removes a pin, and frees the block if that was the last.</summary>
    public void Unpin()
    {
        int pins = Interlocked.Decrement(ref header->Pins);
        Debug.Assert(pins >= 0);
        if (pins > 0)
            return;
        if (header->OnFree != null)
            header->OnFree(Data);
        foreach (SharedBlock part in Parts)
            part.Unpin();
        NativeHeap.Free(header, AllocationSize(Length, header->PartCount));
    }

    public bool Equals(SharedBlock other) => header == other.header;

    public override bool Equals(object? obj) => obj is SharedBlock other && Equals(other);

    public override int GetHashCode() => (int)((nuint)header / HeaderBytes);

    public static bool operator ==(SharedBlock left, SharedBlock right) => left.Equals(right);

    public static bool operator !=(SharedBlock left, SharedBlock right) => !left.Equals(right);

    /// <summary>Rounds a length up to a multiple of a pointer's size.</summary>
    private static nuint AlignToPointer(nuint length) => checked(length + (nuint)sizeof(nuint) - 1) & ~((nuint)sizeof(nuint) - 1);

    private static nuint AllocationSize(nuint length, int partCount) =>
        checked(HeaderBytes + AlignToPointer(length) + (nuint)(partCount * sizeof(SharedBlock)));

    /// <summary>
    /// Each block is marked with <paramref name="census"/>, which is unique to this sum, so that it is added only once. Two threads that
    /// count at once may overwrite each other's marks, which can only make their sums too large.
    /// </summary>
    private static long OrphanedBytes(ReadOnlySpan<SharedBlock> pinned, int census)
    {
        long bytes = 0;
        foreach (SharedBlock block in pinned)
        {
            if (Volatile.Read(ref block.header->Owners) > 0 || block.header->LastCensus == census)
                continue;
            block.header->LastCensus = census;
            bytes += block.Footprint + OrphanedBytes(block.Parts, census);
        }
        return bytes;
    }

    private struct Header
    {
        public int Owners;

        /// <summary>The owners have one pin between them. The block is freed when the last pin goes.</summary>
        public int Pins;
        public nuint Length;
        public delegate*<byte*, void> OnFree;
        public int OutsideBytes;
        public int PartCount;

        /// <summary>The last call of <see cref="OrphanedBytes(ReadOnlySpan{SharedBlock})"/> that counted this block.</summary>
        public int LastCensus;
    }
}
