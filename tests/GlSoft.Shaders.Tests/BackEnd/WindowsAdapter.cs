using GlSoft.Shaders.Jit;
using Iced.Intel;
using static Iced.Intel.AssemblerRegisters;

namespace GlSoft.Shaders.Tests.BackEnd;

/// <summary>Lets Linux call code for 64-bit Windows, which preserves all that Linux asks for but takes its arguments elsewhere.</summary>
internal static unsafe class WindowsAdapter
{
    /// <summary>Gives the kernel functions that move the arguments and jump to its own.</summary>
    /// <returns>Its own code, which is now the caller's to free.</returns>
    public static ExecutableMemory Insert(Kernel kernel)
    {
        ExecutableMemory own = kernel.Image->Code;
        using var bytes = new MemoryStream();
        foreach (ref Step step in kernel.Image->Steps.Items)
        {
            if (step.Kind != StepKind.Compute)
                continue;
            var code = new Assembler(64);
            code.mov(r9, rcx);
            code.mov(r8, rdx);
            code.mov(rdx, rsi);
            code.mov(rcx, rdi);
            code.mov(rax, (ulong)(own.Start + step.Target));
            code.jmp(rax);
            step = step with { Target = (int)bytes.Length };
            code.Assemble(new StreamCodeWriter(bytes), 0);
        }
        kernel.Image->Code = ExecutableMemory.From(bytes.ToArray());
        return own;
    }
}
