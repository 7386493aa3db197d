using System.Runtime.InteropServices;

namespace GlSoft.Pixels.Memory;

/// <summary>
/// Cache-aligned native memory. The last few large blocks to be freed are kept for reuse: a program that replaces a video
/// frame every frame would otherwise pay a page fault for each 4 KB of it.
/// </summary>
public static unsafe class NativeHeap
{
    public const int Alignment = 64;

    /// <summary>Bytes past the end that may be read, so that a vector can load a last element that is shorter than itself.</summary>
    public const int Slack = 16;

    private const int HugePageBytes = 2 << 20;
    private const int SmallestKeptBytes = 128 << 10;
    private const int LargestKeptBytes = 36 << 20;

    private static readonly (nint Address, nuint Length)[] Kept = new (nint, nuint)[3];
    private static readonly Lock KeptLock = new();
    private static int nextToEvict;

    /// <exception cref="OutOfMemoryException">There is no such memory.</exception>
    public static void* Allocate(nuint length, bool zeroed = false)
    {
        if (!zeroed && IsWorthKeeping(length) && TakeKept(length) is var kept and not 0)
            return (void*)kept;

        // Aligned by hand because only calloc gives zeros without touching the pages.
        nuint padded = checked(length + Alignment + Slack);
        void* raw = zeroed ? NativeMemory.AllocZeroed(padded) : NativeMemory.Alloc(padded);
        var aligned = (void**)(((nuint)raw + Alignment) & ~(nuint)(Alignment - 1));
        aligned[-1] = raw;
        if (length >= 2 * HugePageBytes && OperatingSystem.IsLinux())
            AskForHugePages((nuint)aligned, length);
        return aligned;
    }

    public static void Free(void* memory, nuint length)
    {
        if (memory != null && IsWorthKeeping(length))
            memory = (void*)KeepAndEvict((nint)memory, length);
        if (memory != null)
            NativeMemory.Free(((void**)memory)[-1]);
    }

    /// <summary>A large image then costs a few page faults instead of thousands, which are dear in a virtual machine.</summary>
    private static void AskForHugePages(nuint start, nuint length)
    {
        const int MADV_HUGEPAGE = 14;
        const nuint Within = HugePageBytes - 1;
        nuint first = (start + Within) & ~Within;
        _ = madvise(first, ((start + length) & ~Within) - first, MADV_HUGEPAGE);
    }

    [DllImport("libc.so.6", ExactSpelling = true)]
    private static extern int madvise(nuint address, nuint length, int advice);

    private static bool IsWorthKeeping(nuint length) => length is >= SmallestKeptBytes and <= LargestKeptBytes;

    private static nint TakeKept(nuint length)
    {
        lock (KeptLock)
        {
            foreach (ref var block in Kept.AsSpan())
            {
                if (block.Length != length)
                    continue;
                nint address = block.Address;
                block = default;
                return address;
            }
            return 0;
        }
    }

    private static nint KeepAndEvict(nint address, nuint length)
    {
        lock (KeptLock)
        {
            int slot = Array.FindIndex(Kept, static block => block.Address == 0);
            if (slot < 0)
                slot = nextToEvict = (nextToEvict + 1) % Kept.Length;
            nint evicted = Kept[slot].Address;
            Kept[slot] = (address, length);
            return evicted;
        }
    }
}
