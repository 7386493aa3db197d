using System.Runtime.InteropServices;
using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Passes;

namespace GlSoft.Shaders.Jit;

/// <summary>A function for each of a kernel's stretches of arithmetic.</summary>
internal sealed class MachineCode(ExecutableMemory memory, int[] entries, int spillArrays)
{
    public ExecutableMemory Memory { get; } = memory;

    /// <summary>By step, where its function starts.</summary>
    public int[] Entries { get; } = entries;

    public int SpillArrays { get; } = spillArrays;

    /// <returns>Null where there is nothing to compile, or the system forbids executable memory.</returns>
    public static MachineCode? Compile(Plan plan, ArrayAllocator arrays, CallingConvention convention)
    {
        if (plan.Operations.Count == 0)
            return null;
        var writer = new FunctionWriter(convention);
        var entries = new int[plan.Steps.Count];
        for (int i = 0; i < entries.Length; i++)
        {
            Step step = plan.Steps[i];
            if (step.Kind != StepKind.Compute)
                continue;
            var stretch = Stretch.From(
                CollectionsMarshal.AsSpan(plan.Operations).Slice(step.First, step.Count), arrays, convention.Vectors);
            entries[i] = writer.Write(InstructionSelector.Compile(stretch, convention));
        }
        var memory = ExecutableMemory.From(writer.Bytes);
        int spillArrays = (writer.SpillVectors + Invocation.ArrayVectors - 1) / Invocation.ArrayVectors;
        return memory.Exists ? new MachineCode(memory, entries, spillArrays) : null;
    }
}
