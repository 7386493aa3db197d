using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Ir;
using GlSoft.Shaders.Jit;
using GlSoft.Shaders.Passes;

namespace GlSoft.Shaders;

/// <summary>The back end, from a built shader to a kernel.</summary>
public static class KernelCompiler
{
    /// <summary>The caller owns one reference to the kernel. Machine code is made only where it is allowed and can run.</summary>
    /// <exception cref="ShaderLimitException">The shader is too large.</exception>
    public static Kernel Compile(ShaderBuilder shader, bool allowJit) => Compile(shader, allowJit ? CallingConvention.OfThisProcess : null);

    internal static Kernel Compile(ShaderBuilder shader, CallingConvention? convention)
    {
        Plan plan = Scheduler.Run(PhiPruning.Run(shader.Finish()));

        // This is made in any case, so that the same shaders are refused with and without machine code.
        var interpreted = new ArrayAllocator(plan, hasRegisters: false);
        if (convention != null)
        {
            var arrays = new ArrayAllocator(plan, hasRegisters: true);
            if (MachineCode.Compile(plan, arrays, convention) is { } code)
                return KernelWriter.Write(plan, arrays, code);
        }
        return KernelWriter.Write(plan, interpreted, null);
    }
}
