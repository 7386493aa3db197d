using System.Runtime.InteropServices;

namespace GlSoft.Pixels.Memory;

/// <summary>Cache-aligned native memory: a kept block where one fits, and otherwise the system's.</summary>
public static unsafe class NativeHeap
{
    public const int Alignment = 64;

    /// <summary>Bytes past the end that may be read, so that a vector can load a last element that is shorter than itself.</summary>
    public const int Slack = 16;

    /// <exception cref="OutOfMemoryException">There is no such memory.</exception>
    public static void* Allocate(nuint length, bool zeroed = false)
    {
        void* kept = KeptBlocks.IsWorthKeeping(length) ? KeptBlocks.Take(length) : null;
        if (kept == null)
            return AllocateFromSystem(length, zeroed);
        if (zeroed)
            NativeMemory.Clear(kept, length);
        return kept;
    }

    /// <summary>The length must be the one that the memory was allocated with.</summary>
    public static void Free(void* memory, nuint length)
    {
        if (memory == null)
            return;
        if (!KeptBlocks.IsWorthKeeping(length) || !KeptBlocks.TryKeep(memory, length))
            SystemMemory.Free(memory, length);
    }

    /// <summary>Gives the system back the blocks that were only kept for reuse.</summary>
    public static void FreeKeptBlocks() => KeptBlocks.FreeAll();

    private static void* AllocateFromSystem(nuint length, bool zeroed)
    {
        while (true)
        {
            try
            {
                return SystemMemory.Allocate(length, zeroed);
            }
            catch (OutOfMemoryException)
            {
                // What is only kept for reuse must not be the reason that memory runs out.
                if (!KeptBlocks.FreeAll())
                    throw;
            }
        }
    }
}
