using System.Numerics;
using System.Runtime.Intrinsics.X86;
using Iced.Intel;

namespace GlSoft.Shaders.Jit;

/// <summary>The registers of the library's vectors, and the instructions that move those about.</summary>
internal static class VectorMoves
{
    /// <summary>AVX2, and else SSE2. This is settled when the library is built, so each build holds one selector.</summary>
    public static bool AreWide => Avx2.IsSupported;

    public static int Bytes => Vector<byte>.Count;

    private static Register First => AreWide ? Register.YMM0 : Register.XMM0;

    public static Register Numbered(int number) => First + number;

    public static int NumberOf(Register register) => register - First;

    public static Instruction Copy(Register target, Register source) =>
        Instruction.Create(AreWide ? Code.VEX_Vmovaps_ymm_ymmm256 : Code.Movaps_xmm_xmmm128, target, source);

    public static Instruction Load(Register target, in MemoryOperand source) =>
        Instruction.Create(AreWide ? Code.VEX_Vmovups_ymm_ymmm256 : Code.Movups_xmm_xmmm128, target, source);

    public static Instruction Store(in MemoryOperand target, Register source) =>
        Instruction.Create(AreWide ? Code.VEX_Vmovups_ymmm256_ymm : Code.Movups_xmmm128_xmm, target, source);

    /// <summary>Adds the instructions that put one float into every lane.</summary>
    public static void Broadcast(List<Instruction> code, Register target, in MemoryOperand source)
    {
        code.Add(Instruction.Create(AreWide ? Code.VEX_Vbroadcastss_ymm_m32 : Code.Movss_xmm_xmmm32, target, source));
        if (!AreWide)
            code.Add(Instruction.Create(Code.Shufps_xmm_xmmm128_imm8, target, target, 0));
    }
}
