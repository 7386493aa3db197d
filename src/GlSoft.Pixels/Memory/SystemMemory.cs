using System.Runtime.InteropServices;

namespace GlSoft.Pixels.Memory;

/// <summary>The system's memory, with the alignment and the slack that <see cref="NativeHeap"/> promises.</summary>
internal static unsafe class SystemMemory
{
    private const int HugePageBytes = 2 << 20;
    private const int PROT_READ = 1, PROT_WRITE = 2, MAP_PRIVATE = 2, MAP_ANONYMOUS = 0x20, MAP_FAILED = -1, MADV_HUGEPAGE = 14;

    /// <exception cref="OutOfMemoryException">There is no such memory.</exception>
    public static void* Allocate(nuint length, bool zeroed) => GetsHugePages(length) ? Map(length) : AllocateInHeap(length, zeroed);

    public static void Free(void* memory, nuint length)
    {
        if (GetsHugePages(length))
            _ = munmap(memory, length + NativeHeap.Slack);
        else
            NativeMemory.Free(HeapAddressOf(memory));
    }

    /// <summary>A large image then costs a few page faults instead of thousands, which are dear in a virtual machine.</summary>
    private static bool GetsHugePages(nuint length) => length >= 2 * HugePageBytes && OperatingSystem.IsLinux();

    /// <summary>
    /// A block with huge pages gets a mapping of its own. On memory from malloc, MADV_HUGEPAGE would outlive the block and change the
    /// host's heap.
    /// </summary>
    private static void* Map(nuint length)
    {
        nuint padded = checked(length + NativeHeap.Slack);
        void* memory = mmap(null, padded, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, file: -1, offset: 0);
        if ((nint)memory == MAP_FAILED)
            throw new InsufficientMemoryException();
        _ = madvise(memory, padded, MADV_HUGEPAGE);
        return memory;
    }

    /// <summary>
    /// The block is aligned by hand, because only calloc gives zeros without touching the pages, and it takes no alignment.
    /// </summary>
    private static void* AllocateInHeap(nuint length, bool zeroed)
    {
        nuint padded = checked(length + NativeHeap.Alignment + NativeHeap.Slack);
        void* address = zeroed ? NativeMemory.AllocZeroed(padded) : NativeMemory.Alloc(padded);
        nuint padding = NativeHeap.Alignment - ((nuint)address % NativeHeap.Alignment);
        void* aligned = (byte*)address + padding;
        HeapAddressOf(aligned) = address;
        return aligned;
    }

    /// <summary>The address that malloc gave is stored in the padding, just before the aligned memory.</summary>
    private static ref void* HeapAddressOf(void* aligned) => ref ((void**)aligned)[-1];

    [DllImport("libc.so.6", ExactSpelling = true)]
    private static extern void* mmap(void* address, nuint length, int protection, int flags, int file, nint offset);

    [DllImport("libc.so.6", ExactSpelling = true)]
    private static extern int munmap(void* address, nuint length);

    [DllImport("libc.so.6", ExactSpelling = true)]
    private static extern int madvise(void* address, nuint length, int advice);
}
