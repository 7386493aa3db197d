using System.Runtime.InteropServices;

namespace GlSoft.Pixels.Memory;

/// <summary>Cache-aligned native memory.</summary>
public static unsafe class NativeHeap
{
    public const int Alignment = 64;

    /// <summary>Bytes past the end that may be read, so that a vector can load a last element that is shorter than itself.</summary>
    public const int Slack = 16;

    private const int HugePageBytes = 2 << 20;

    /// <exception cref="OutOfMemoryException">There is no such memory.</exception>
    public static void* Allocate(nuint length, bool zeroed = false)
    {
        if (KeptBlocks.IsWorthKeeping(length) && (nint)KeptBlocks.Take(length) is var kept and not 0)
        {
            if (zeroed)
                NativeMemory.Clear((void*)kept, length);
            return (void*)kept;
        }

        // Aligned by hand because only calloc gives zeros without touching the pages.
        nuint padded = checked(length + Alignment + Slack);
        void* raw = AllocateRaw(padded, zeroed);
        var aligned = (void**)(((nuint)raw + Alignment) & ~(nuint)(Alignment - 1));
        aligned[-1] = raw;
        if (length >= 2 * HugePageBytes && OperatingSystem.IsLinux())
            AskForHugePages((nuint)aligned, length);
        return aligned;
    }

    public static void Free(void* memory, nuint length)
    {
        if (memory != null && KeptBlocks.IsWorthKeeping(length))
            KeptBlocks.Keep(memory, length, &GiveBack);
        else if (memory != null)
            GiveBack(memory);
    }

    /// <summary>What is only kept for reuse must not be the reason that memory runs out.</summary>
    private static void* AllocateRaw(nuint length, bool zeroed)
    {
        while (true)
        {
            try
            {
                return zeroed ? NativeMemory.AllocZeroed(length) : NativeMemory.Alloc(length);
            }
            catch (OutOfMemoryException)
            {
                if (!KeptBlocks.FreeAll(&GiveBack))
                    throw;
            }
        }
    }

    private static void GiveBack(void* memory) => NativeMemory.Free(((void**)memory)[-1]);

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
}
