using GlSoft.Shaders.Jit;
using Iced.Intel;
using Instruction = Iced.Intel.Instruction;

namespace GlSoft.Shaders.Tests.BackEnd;

/// <summary>Code for Windows cannot run here, so it is decoded again.</summary>
public sealed unsafe class ConventionTests
{
    [Fact]
    public void Code_for_64_bit_Windows_restores_each_preserved_register_that_it_writes()
    {
        foreach (List<Instruction> function in Functions(CallingConvention.Windows64))
        {
            var written = function.Select(each => each.Op0Register).Where(each => each is >= Register.YMM6 and <= Register.YMM15);
            var saved = function.TakeWhile(each => each.Code == Code.VEX_Vmovups_xmmm128_xmm)
                .Select(each => (Register: each.Op1Register, each.MemoryDisplacement64));
            var restored = function.Where(each => each.Code == Code.VEX_Vmovups_xmm_xmmm128)
                .Select(each => (Register: each.Op0Register, each.MemoryDisplacement64));
            Assert.Equal(saved, restored);
            var savedNumbers = saved.Select(each => each.Register.GetNumber()).ToHashSet();
            Assert.Subset(savedNumbers, written.Select(each => each.GetNumber()).ToHashSet());
        }
    }

    [Fact]
    public void Code_for_32_bit_Windows_is_valid_and_keeps_the_callers_ebx()
    {
        foreach (List<Instruction> function in Functions(CallingConvention.Cdecl32))
        {
            Assert.Equal((Code.Push_r32, Register.EBX), (function[0].Code, function[0].Op0Register));
            Assert.Equal((Code.Pop_r32, Register.EBX), (function[^2].Code, function[^2].Op0Register));
            Assert.Contains(function, each => each.IP == function.Single(jump => jump.Mnemonic == Mnemonic.Jb).NearBranchTarget);
        }
    }

    // None in the SSE2 build, which has no JIT.
    private static List<List<Instruction>> Functions(CallingConvention convention)
    {
        List<List<Instruction>> functions = [];
        for (int seed = 0; seed < 30; seed++)
        {
            var builder = new ShaderBuilder();
            new RandomProgram(seed, isExact: false).Build(builder);
            Kernel kernel = KernelCompiler.Compile(builder, convention);
            foreach (Step step in kernel.Image->Steps.Items)
            {
                if (step.Kind == StepKind.Compute && kernel.IsMachineCode)
                    functions.Add(Decode(convention.Bits, kernel.Image->Code.Start + step.First));
            }
            kernel.Block.Release();
        }
        Assert.Equal(MachineCode.IsSupported, functions.Count > 0);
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
