using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace GlSoft.Pixels.Lanes;

/// <summary>
/// Says which instructions this process may use. In the native library the answers are settled when it is built, so a branch on one
/// of them costs nothing and the code on its other side is left out.
/// </summary>
public static unsafe class Cpu
{
    /// <summary>AVX2 is used together with FMA and the rest of x86-64-v3. Vectors then have 256 bits.</summary>
    public static bool HasAvx2 => Avx2.IsSupported;

    /// <summary>This is true on every x86 processor, unless the runtime has been told to use no intrinsics.</summary>
    public static bool HasSse2 => Sse2.IsSupported;

    /// <summary>Tells whether <see cref="Simd128.ShuffleBytes"/> is one instruction. Elsewhere other ways may be quicker.</summary>
    public static bool HasByteShuffle => Avx2.IsSupported;

    /// <summary>Asks for the cache line at an address. This is only a hint, and no address makes it fault.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Prefetch(void* address)
    {
        if (Sse.IsSupported)
            Sse.Prefetch0(address);
    }

    /// <summary>Idles for a moment in a spin loop, without giving up the core.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Pause()
    {
        if (X86Base.IsSupported)
            X86Base.Pause();
        else
            Thread.SpinWait(1);
    }
}
