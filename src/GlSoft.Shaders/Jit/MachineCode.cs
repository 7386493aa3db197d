using System.Runtime.InteropServices;
using System.Text;
using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Ir;
using GlSoft.Shaders.Passes;

namespace GlSoft.Shaders.Jit;

/// <summary>A function for each of a kernel's basic blocks.</summary>
internal sealed class MachineCode
{
    private int spillSlots;

    private MachineCode(int stepCount)
    {
        Entries = new int[stepCount];
        Listings = new StringBuilder?[stepCount];
    }

    public ExecutableMemory Memory { get; private set; }

    /// <summary>For each step that is a basic block, where its function starts.</summary>
    public int[] Entries { get; }

    /// <summary>For each such step, its function as assembly language, if that was asked for.</summary>
    public StringBuilder?[] Listings { get; }

    /// <summary>How many arrays it takes to hold the spill slots of any one function.</summary>
    public int SpillArrays => (spillSlots + Invocation.ArrayVectors - 1) / Invocation.ArrayVectors;

    /// <returns>Null where there is nothing to compile, or the system forbids executable memory.</returns>
    public static MachineCode? Compile(Plan plan, ArrayAllocator arrays, IEmitter emitter, bool keepsListings)
    {
        if (plan.Operations.Count == 0)
            return null;
        var code = new MachineCode(plan.Steps.Count);
        for (int index = 0; index < plan.Steps.Count; index++)
        {
            Step step = plan.Steps[index];
            if (step.Kind != StepKind.Compute)
                continue;
            ReadOnlySpan<Operation> operations = CollectionsMarshal.AsSpan(plan.Operations).Slice(step.First, step.Count);
            code.Listings[index] = keepsListings ? new StringBuilder() : null;
            EmittedFunction function = Compile(new BasicBlock(operations, arrays, emitter.RegisterCount), emitter, code.Listings[index]);
            code.Entries[index] = function.Entry;
            code.spillSlots = Math.Max(code.spillSlots, function.SpillSlots);
        }
        code.Memory = ExecutableMemory.From(emitter.Bytes);
        return code.Memory.Exists ? code : null;
    }

    private static EmittedFunction Compile(BasicBlock block, IEmitter emitter, StringBuilder? listing)
    {
        var registers = new RegisterAllocator(emitter);
        int pinnable = Math.Min(block.SpareRegisters, emitter.RegisterCount - emitter.MostRegistersPerInstruction);
        for (int count = Math.Min(pinnable, block.Constants.Count); count > 0; count--)
            registers.Pin(MostUsedUnpinned(block.Constants));

        emitter.BeginLoop();
        foreach (BlockInstruction instruction in block.Instructions)
        {
            registers.Begin(instruction);
            int result = instruction.Op == Op.Copy ? Copy(instruction, registers) : emitter.Compute(instruction, registers);
            registers.End(instruction.Result, result);
        }
        return emitter.EndFunction(block.UnrollFactor, registers.RegistersUsed, registers.SpillSlots, listing);
    }

    private static VirtualRegister MostUsedUnpinned(List<VirtualRegister> constants)
    {
        VirtualRegister? mostUsed = null;
        foreach (VirtualRegister constant in constants)
        {
            if (constant.Register == null && (mostUsed == null || constant.Uses.Count > mostUsed.Uses.Count))
                mostUsed = constant;
        }
        return mostUsed!;
    }

    /// <summary>A copy that is only stored, or whose source is dead, needs no register of its own.</summary>
    private static int Copy(BlockInstruction copy, RegisterAllocator registers)
    {
        int source = registers.Load(copy.A);
        return registers.IsDead(copy.A) || copy.Result.Uses.Count == 0 ? source : registers.Duplicate(copy.A);
    }
}
