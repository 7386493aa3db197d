namespace GlSoft.Pixels.Memory;

/// <summary>
/// Large blocks that have been freed, and are kept for reuse. A program that replaces images of one size again and again would
/// otherwise pay a page fault for each 4 KB of them.
/// </summary>
/// <remarks>
/// Only lengths that recur are kept: those that were asked for again soon after a block of theirs was freed. A window that is being
/// resized never asks for the same length twice, and so leaves nothing here.
/// </remarks>
internal static unsafe class KeptBlocks
{
    private const int SmallestBytes = 32 << 10;
    private const int LargestBytes = 36 << 20;
    private const int MostBytes = 2 * LargestBytes;
    private const int MostBlocks = 256;

    /// <summary>This covers the mipmap levels and planes of a few streamed textures, and a few buffers.</summary>
    private const int MostLengths = 16;

    /// <summary>The oldest comes first.</summary>
    private static readonly List<Block> Blocks = new(MostBlocks);

    /// <summary>The lengths that were freed last. The least recent comes first.</summary>
    private static readonly List<FreedLength> Lengths = new(MostLengths);
    private static readonly Lock Gate = new();
    private static nuint keptBytes;

    public static bool IsWorthKeeping(nuint length) => length is >= SmallestBytes and <= LargestBytes;

    /// <summary>
    /// Returns the newest block of exactly that length, or null. A length that was freed lately is marked as one that recurs.
    /// </summary>
    public static void* Take(nuint length)
    {
        lock (Gate)
        {
            int place = IndexOf(length);
            if (place < 0)
                return null;
            Lengths[place] = new FreedLength(length, Recurs: true);
            for (int i = Blocks.Count - 1; i >= 0; i--)
            {
                if (Blocks[i].Length == length)
                    return (void*)RemoveAt(i).Address;
            }
            return null;
        }
    }

    /// <summary>Returns false where the block is not wanted, and is still the caller's to free.</summary>
    public static bool TryKeep(void* memory, nuint length)
    {
        lock (Gate)
        {
            if (!NoteFreed(length).Recurs)
                return false;
            while (Blocks.Count == MostBlocks || keptBytes + length > MostBytes)
                FreeAt(0);
            Blocks.Add(new Block((nint)memory, length));
            keptBytes += length;
            return true;
        }
    }

    /// <summary>Frees every kept block, and returns whether there were any.</summary>
    public static bool FreeAll()
    {
        lock (Gate)
        {
            bool hadAny = Blocks.Count > 0;
            while (Blocks.Count > 0)
                FreeAt(Blocks.Count - 1);
            return hadAny;
        }
    }

    private static int IndexOf(nuint length)
    {
        int place = Lengths.Count - 1;
        while (place >= 0 && Lengths[place].Length != length)
            place--;
        return place;
    }

    /// <summary>Makes the length the most recent one, and returns what is known of it.</summary>
    private static FreedLength NoteFreed(nuint length)
    {
        int place = IndexOf(length);
        FreedLength freed = place >= 0 ? Lengths[place] : new FreedLength(length, Recurs: false);
        if (place >= 0)
            Lengths.RemoveAt(place);
        else if (Lengths.Count == MostLengths)
            ForgetLeastRecentLength();
        Lengths.Add(freed);
        return freed;
    }

    private static void ForgetLeastRecentLength()
    {
        for (int i = Blocks.Count - 1; i >= 0; i--)
        {
            if (Blocks[i].Length == Lengths[0].Length)
                FreeAt(i);
        }
        Lengths.RemoveAt(0);
    }

    private static void FreeAt(int index)
    {
        Block block = RemoveAt(index);
        SystemMemory.Free((void*)block.Address, block.Length);
    }

    private static Block RemoveAt(int index)
    {
        Block block = Blocks[index];
        Blocks.RemoveAt(index);
        keptBytes -= block.Length;
        return block;
    }

    private readonly record struct Block(nint Address, nuint Length);

    private readonly record struct FreedLength(nuint Length, bool Recurs);
}
