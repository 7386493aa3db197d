using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Ir;
using GlSoft.Shaders.Jit;
using GlSoft.Shaders.Listings;
using GlSoft.Shaders.Passes;

namespace GlSoft.Shaders;

/// <param name="AllowJit">False leaves kernels to the interpreter.</param>
/// <param name="Dump">Gets each kernel's IR and code as text, unless it is null.</param>
public readonly record struct KernelOptions(bool AllowJit, Action<string>? Dump = null);

/// <summary>The back end, from a built shader to a kernel.</summary>
public static class KernelCompiler
{
    /// <summary>The caller owns one reference to the kernel. Machine code is made only where it is allowed and can run.</summary>
    /// <exception cref="ShaderLimitException">The shader is too large.</exception>
    public static Kernel Compile(ShaderBuilder shader, KernelOptions options) =>
        Compile(shader, options.AllowJit ? Emitters.ForThisProcess() : null, options.Dump);

    internal static Kernel Compile(ShaderBuilder shader, IEmitter? emitter, Action<string>? dump = null)
    {
        Graph graph = shader.Finish();
        GraphValidator.Check(graph, "building");
        graph = PhiPruning.Run(graph);
        GraphValidator.Check(graph, "pruning phis");
        Plan plan = Scheduler.Run(graph);
        var lifetimes = new Lifetimes(plan);

        // The interpreter's arrays are allocated in any case, so that the same shaders are refused with and without machine code.
        var arrays = new ArrayAllocator(plan, lifetimes, keepsBlocksInRegisters: false);
        PlanValidator.Check(plan, arrays);
        MachineCode? code = null;
        if (emitter != null)
        {
            var fewerArrays = new ArrayAllocator(plan, lifetimes, keepsBlocksInRegisters: true);
            PlanValidator.Check(plan, fewerArrays);
            code = MachineCode.Compile(plan, fewerArrays, emitter, keepsListings: dump != null);
            if (code != null)
                arrays = fewerArrays;
        }

        Kernel kernel = new KernelWriter(plan, arrays, code, shader.CentroidInputs).Write();
        dump?.Invoke(KernelListing.Write(graph, kernel, code));
        return kernel;
    }
}
