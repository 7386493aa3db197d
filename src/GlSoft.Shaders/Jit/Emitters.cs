using GlSoft.Pixels.Lanes;
using GlSoft.Shaders.Jit.X86;

namespace GlSoft.Shaders.Jit;

/// <summary>Chooses the emitter whose vectors are those of this build of the library. The others are trimmed from it.</summary>
internal static class Emitters
{
    /// <returns>Null where there is no emitter for the processor, and kernels must be interpreted.</returns>
    public static IEmitter? ForThisProcess() =>
        Cpu.HasSse2 && CallingConvention.OfThisProcess is { } convention ? ForX86(convention) : null;

    public static IEmitter ForX86(CallingConvention convention) => Cpu.HasAvx2 ? new Avx2Emitter(convention) : new Sse2Emitter(convention);
}
