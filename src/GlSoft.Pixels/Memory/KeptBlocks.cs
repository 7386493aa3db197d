namespace GlSoft.Pixels.Memory;

/// <summary>
/// The large blocks that were freed last, kept for reuse. A program that replaces images of one size again and again would
/// otherwise pay a page fault for each 4 KB of them.
/// </summary>
internal static unsafe class KeptBlocks
{
    private const int SmallestBytes = 32 << 10;
    private const int LargestBytes = 36 << 20;
    private const int MostBytes = 2 * LargestBytes;

    /// <summary>The oldest first.</summary>
    private static readonly (nint Address, nuint Length)[] Blocks = new (nint, nuint)[256];
    private static readonly Lock Gate = new();
    private static int count;
    private static nuint bytes;

    public static bool IsWorthKeeping(nuint length) => length is >= SmallestBytes and <= LargestBytes;

    /// <summary>The newest block of just that length, or null.</summary>
    public static void* Take(nuint length)
    {
        lock (Gate)
        {
            for (int i = count - 1; i >= 0; i--)
            {
                if (Blocks[i].Length == length)
                    return Remove(i);
            }
            return null;
        }
    }

    /// <summary>The oldest blocks go to <paramref name="free"/> until there is room.</summary>
    public static void Keep(void* memory, nuint length, delegate*<void*, void> free)
    {
        lock (Gate)
        {
            while (count == Blocks.Length || bytes + length > MostBytes)
                free(Remove(0));
            Blocks[count++] = ((nint)memory, length);
            bytes += length;
        }
    }

    /// <summary>Says whether there were any.</summary>
    public static bool FreeAll(delegate*<void*, void> free)
    {
        lock (Gate)
        {
            bool hadAny = count > 0;
            while (count > 0)
                free(Remove(count - 1));
            return hadAny;
        }
    }

    private static void* Remove(int index)
    {
        (nint address, nuint length) = Blocks[index];
        Blocks.AsSpan((index + 1)..count).CopyTo(Blocks.AsSpan(index));
        (count, bytes) = (count - 1, bytes - length);
        return (void*)address;
    }
}
