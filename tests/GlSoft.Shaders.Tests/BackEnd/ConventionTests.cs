using GlSoft.Pixels.Lanes;
using GlSoft.Shaders.Jit;
using GlSoft.Shaders.Jit.X86;
using Iced.Intel;
using Instruction = Iced.Intel.Instruction;

namespace GlSoft.Shaders.Tests.BackEnd;

/// <summary>What running the code on this processor and system cannot show, so that it is decoded again.</summary>
public sealed unsafe class ConventionTests
{
    [Fact]
    public void Code_needs_no_more_of_the_processor_than_its_library_does()
    {
        HashSet<CpuidFeature> allowed =
            [CpuidFeature.INTEL8086, CpuidFeature.INTEL186, CpuidFeature.INTEL386, CpuidFeature.CMOV, CpuidFeature.X64];
        allowed.UnionWith(
            Cpu.HasAvx2 ? [CpuidFeature.AVX, CpuidFeature.AVX2, CpuidFeature.FMA] : [CpuidFeature.SSE, CpuidFeature.SSE2]);
        CallingConvention[] conventions = [CallingConvention.SystemV, CallingConvention.Windows64, CallingConvention.Cdecl32];
        IEnumerable<Instruction> all = conventions.SelectMany(Functions).SelectMany(function => function);
        Assert.Subset(allowed, all.SelectMany(each => each.CpuidFeatures).ToHashSet());
    }

    [Fact]
    public void Code_writes_only_the_general_registers_that_it_may_or_that_it_saves()
    {
        Assert.Subset(new HashSet<Register> { Register.RAX, Register.RDI, Register.RSP }, Written(CallingConvention.SystemV));
        Assert.Subset(new HashSet<Register> { Register.RAX, Register.RCX, Register.RSP }, Written(CallingConvention.Windows64));
        Assert.Subset(
            new HashSet<Register> { Register.RAX, Register.RCX, Register.RDX, Register.RBX, Register.RSI, Register.RSP },
            Written(CallingConvention.Cdecl32));

        static HashSet<Register> Written(CallingConvention convention) =>
        [
            .. Functions(convention).SelectMany(function => function)
                .SelectMany(each => new InstructionInfoFactory().GetInfo(each).GetUsedRegisters())
                .Where(used => used.Register.IsGPR() && used.Access is not (OpAccess.Read or OpAccess.CondRead))
                .Select(used => used.Register.GetFullRegister()),
        ];
    }

    [Fact]
    public void Code_for_64_bit_Windows_restores_each_preserved_register_that_it_writes()
    {
        foreach (List<Instruction> function in Functions(CallingConvention.Windows64))
        {
            var written = function.Select(each => each.Op0Register).Where(each => each.IsVectorRegister() && each.GetNumber() >= 6);
            var saved = function.TakeWhile(each => each.Code is Code.VEX_Vmovups_xmmm128_xmm or Code.Movups_xmmm128_xmm)
                .Select(each => (Register: each.Op1Register, each.MemoryDisplacement64));
            var restored = function.SkipWhile(each => each.Mnemonic != Mnemonic.Jb)
                .Where(each => each.Code is Code.VEX_Vmovups_xmm_xmmm128 or Code.Movups_xmm_xmmm128)
                .Select(each => (Register: each.Op0Register, each.MemoryDisplacement64));
            Assert.Equal(saved, restored);
            var savedNumbers = saved.Select(each => each.Register.GetNumber()).ToHashSet();
            Assert.Subset(savedNumbers, written.Select(each => each.GetNumber()).ToHashSet());
        }
    }

    [Fact]
    public void Code_for_32_bit_Windows_is_valid_and_keeps_the_callers_registers()
    {
        foreach (List<Instruction> function in Functions(CallingConvention.Cdecl32))
        {
            Assert.Equal(
                [(Code.Push_r32, Register.EBX), (Code.Push_r32, Register.ESI), (Code.Pop_r32, Register.ESI), (Code.Pop_r32, Register.EBX)],
                function[..2].Concat(function[^3..^1]).Select(each => (each.Code, each.Op0Register)));
            Assert.Equal(
                [(Register.EAX, 12u), (Register.ECX, 16u), (Register.EDX, 20u), (Register.EBX, 24u)],
                function[2..6].Select(each => (each.Op0Register, each.MemoryDisplacement32)));
            Assert.Contains(function, each => each.IP == function.Single(jump => jump.Mnemonic == Mnemonic.Jb).NearBranchTarget);
        }
    }

    private static List<List<Instruction>> Functions(CallingConvention convention)
    {
        List<List<Instruction>> functions = [];
        for (int seed = 0; seed < 30; seed++)
        {
            var builder = new ShaderBuilder();
            new RandomProgram(seed, isExact: false).Build(builder);
            Kernel kernel = KernelCompiler.Compile(builder, Emitters.ForX86(convention));
            foreach (Step step in kernel.Image->Steps.Items)
            {
                if (step.Kind == StepKind.Compute && kernel.IsMachineCode)
                    functions.Add(Decode(convention.Bits, kernel.Image->Code.Start + step.Target));
            }
            kernel.Block.Release();
        }

        // Only a gather goes through the scratch register, and the programs must have some.
        Assert.Contains(functions.SelectMany(function => function), each => each.MemoryBase == convention.Scratch);
        return functions;
    }

    private static List<Instruction> Decode(int bits, byte* entry)
    {
        using var stream = new UnmanagedMemoryStream(entry, int.MaxValue);
        var decoder = Decoder.Create(bits, new StreamCodeReader(stream));
        List<Instruction> function = [];
        do
        {
            function.Add(decoder.Decode());
            Assert.False(function[^1].IsInvalid);
        }
        while (function[^1].Mnemonic != Mnemonic.Ret);
        return function;
    }
}
