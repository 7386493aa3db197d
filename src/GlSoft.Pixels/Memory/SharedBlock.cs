using System.Diagnostics;

namespace GlSoft.Pixels.Memory;

/// <summary>
/// A counted reference to native memory. Queued draws hold references to what they read, so the state machine may drop or
/// replace a texture or a buffer at any time. Counting is safe across threads. The default value refers to nothing.
/// </summary>
public readonly unsafe struct SharedBlock : IEquatable<SharedBlock>
{
    private const int HeaderBytes = NativeHeap.Alignment;

    private readonly Header* header;

    private SharedBlock(Header* header) => this.header = header;

    public bool Exists => header != null;

    /// <summary>The memory, aligned to a cache line.</summary>
    public byte* Data => (byte*)header + HeaderBytes;

    public nuint Length => header->Length;

    /// <summary>Whether someone besides the caller holds a reference, and so may still read the memory.</summary>
    public bool IsShared => Volatile.Read(ref header->References) > 1;

    /// <summary>Makes a block with one reference. <paramref name="onFree"/> gets its data just before it is freed.</summary>
    /// <exception cref="OutOfMemoryException">There is no such memory.</exception>
    public static SharedBlock Allocate(nuint length, bool zeroed = false, delegate*<byte*, void> onFree = null)
    {
        var header = (Header*)NativeHeap.Allocate(checked(length + HeaderBytes), zeroed);
        *header = new Header { References = 1, Length = length, OnFree = onFree };
        return new SharedBlock(header);
    }

    public SharedBlock Retain()
    {
        if (header != null)
            Interlocked.Increment(ref header->References);
        return this;
    }

    public void Release()
    {
        if (header == null)
            return;
        int left = Interlocked.Decrement(ref header->References);
        Debug.Assert(left >= 0);
        if (left > 0)
            return;
        if (header->OnFree != null)
            header->OnFree(Data);
        NativeHeap.Free(header, header->Length + HeaderBytes);
    }

    public bool Equals(SharedBlock other) => header == other.header;

    public override bool Equals(object? obj) => obj is SharedBlock other && Equals(other);

    public override int GetHashCode() => (int)((nuint)header / HeaderBytes);

    public static bool operator ==(SharedBlock left, SharedBlock right) => left.Equals(right);

    public static bool operator !=(SharedBlock left, SharedBlock right) => !left.Equals(right);

    private struct Header
    {
        public int References;
        public nuint Length;
        public delegate*<byte*, void> OnFree;
    }
}
