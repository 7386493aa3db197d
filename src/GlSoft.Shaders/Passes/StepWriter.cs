using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Passes;

/// <summary>Adds instructions to a plan. Arithmetic collects in a basic block, which any other step ends.</summary>
internal sealed class StepWriter
{
    private readonly Graph graph;
    private readonly bool[] needed;
    private readonly Plan plan;
    private readonly Placement places;
    private readonly Dictionary<int, PlannedTextureAccess> textureAccesses = [];

    /// <summary>The first step of each open loop.</summary>
    private readonly Stack<int> loopStarts = [];

    /// <summary>The first operation of the open basic block.</summary>
    private int blockStart;

    /// <summary>The array in which each lane counts its repeats of all loops, for <see cref="LoopGuard"/>.</summary>
    private Operand repeatCounts;

    public StepWriter(Graph graph, bool[] needed)
    {
        this.graph = graph;
        this.needed = needed;
        plan = new Plan { ValueCount = graph.Count, LocalWords = graph.LocalWords };
        places = new Placement(graph, needed, plan);
    }

    private bool HasBegunLoop => repeatCounts.IsArray;

    /// <summary>Notes where the host is to put an input, or a channel of a texture access.</summary>
    public void Connect(int index)
    {
        ref readonly Instruction instruction = ref graph[index];
        if (instruction.Op == Op.Input)
            plan.Inputs.Add(new PlannedPort(instruction.Immediate, places.Of(index)));
        else
            TextureAccessOf(instruction.A.Index).Results[instruction.Immediate] = places.Of(index);
    }

    public void Write(int index)
    {
        ref readonly Instruction instruction = ref graph[index];
        switch (instruction.Op)
        {
            case Op.Texture:
                WriteTextureAccess(instruction.A, TextureAccessOf(index));
                break;
            case Op.Load:
                AddStep(MemoryStep(StepKind.Load, instruction) with { Offset = places.Of(instruction.A), Data = places.Of(index) });
                break;
            case Op.Store:
                Operand offset = places.Of(instruction.A), data = places.Of(instruction.B), mask = places.Of(instruction.C);
                AddStep(MemoryStep(StepKind.Store, instruction) with { Offset = offset, Data = data, Mask = mask });
                break;
            case Op.Clear:
                AddStep(MemoryStep(StepKind.Clear, instruction));
                break;
            case Op.EmitVertex:
                WriteEmitVertex(mask: instruction.A, arguments: instruction.B);
                break;
            case Op.EndPrimitive:
                AddStep(new Step(StepKind.EndPrimitive) { Mask = InArray(instruction.A) });
                break;
            case Op.Output:
                plan.Outputs.Add(new PlannedPort(instruction.Immediate, InArray(instruction.A)));
                break;
            case Op.LoopStart:
                BeginLoop(index);
                break;
            case Op.Phi:
                break;
            case Op.Carry:
                // No phi is carried straight to another, so the order of the copies does not matter.
                Copy(places.Of(instruction.A), instruction.B);
                break;
            case Op.LoopEnd:
                EndLoop(running: places.Of(instruction.A));
                break;
            default:
                WriteArithmetic(places.OperationOf(index));
                break;
        }
    }

    /// <returns>The jump, for <see cref="EndSkip"/>.</returns>
    public int BeginSkip(Condition condition) =>
        AddStep(new Step(condition.Truth ? StepKind.SkipIfNone : StepKind.SkipIfAll) { Mask = places.Of(condition.Mask) });

    public void EndSkip(int jump)
    {
        EndBlock();
        plan.Steps[jump] = plan.Steps[jump] with { Target = plan.Steps.Count };
    }

    public Plan Finish()
    {
        EndBlock();
        plan.Inputs.Sort((first, second) => first.Number - second.Number);
        return plan;
    }

    private static Step MemoryStep(StepKind kind, in Instruction instruction) =>
        new(kind) { First = instruction.Immediate, Count = instruction.Extent };

    private PlannedTextureAccess TextureAccessOf(int index)
    {
        if (!textureAccesses.TryGetValue(index, out PlannedTextureAccess? access))
        {
            access = new PlannedTextureAccess(TextureMode.Unpack(graph[index].Immediate));
            textureAccesses.Add(index, access);
        }
        return access;
    }

    private void WriteArithmetic(Operation operation)
    {
        // While the kernel runs, it has only the indexed uniforms, and counts words from the first of them.
        if (operation.Op == Op.Gather)
            operation = operation with { Immediate = operation.Immediate - plan.IndexedUniforms.First };
        plan.NeedsHelpersInLoops |= HasBegunLoop && operation.Op is Op.DerivativeX or Op.DerivativeY;
        plan.Operations.Add(operation);
    }

    private void WriteTextureAccess(Value arguments, PlannedTextureAccess access)
    {
        foreach ((int operand, Value value) in ArgumentList.Read(graph, arguments))
            access.Operands[operand] = InArray(value);
        AddStep(new Step(StepKind.Texture) { First = plan.TextureAccesses.Count });
        plan.TextureAccesses.Add(access);
        plan.NeedsHelpersInLoops |= HasBegunLoop && access.Mode.TakesDerivatives;
    }

    private void WriteEmitVertex(Value mask, Value arguments)
    {
        int first = plan.EmittedPorts.Count;
        foreach ((int port, Value value) in ArgumentList.Read(graph, arguments))
            plan.EmittedPorts.Add(new PlannedPort(port, InArray(value)));
        AddStep(new Step(StepKind.EmitVertex) { First = first, Count = plan.EmittedPorts.Count - first, Mask = InArray(mask) });
    }

    /// <summary><see cref="PhiPruning"/> has put the loop's phis just after its start.</summary>
    private void BeginLoop(int start)
    {
        // No jump passes a loop, so every later loop finds the counts set.
        if (!HasBegunLoop)
            repeatCounts = InArray(Value.Int(0));
        for (int phi = start + 1; graph[phi].Op == Op.Phi; phi++)
        {
            if (needed[phi])
                Copy(places.Of(phi), graph[phi].A);
        }
        EndBlock();
        loopStarts.Push(plan.Steps.Count);
    }

    private void EndLoop(Operand running)
    {
        // A true mask is minus one, so subtracting it counts.
        plan.Operations.Add(new Operation(Op.IntegerSubtract, repeatCounts, repeatCounts, running));
        AddStep(new Step(StepKind.Repeat) { Mask = running, Data = repeatCounts, Target = loopStarts.Pop() });
    }

    /// <summary>The host reads only arrays, so a value that all lanes share is copied into one.</summary>
    private Operand InArray(Value value)
    {
        if (value.IsVarying)
            return places.Of(value);
        var array = Operand.Array(plan.ValueCount++);
        Copy(array, value);
        return array;
    }

    private void Copy(Operand target, Value value) => plan.Operations.Add(new Operation(Op.Copy, target, places.Of(value)));

    /// <returns>The number of the step.</returns>
    private int AddStep(Step step)
    {
        EndBlock();
        plan.Steps.Add(step);
        return plan.Steps.Count - 1;
    }

    private void EndBlock()
    {
        int count = plan.Operations.Count - blockStart;
        if (count > 0)
            plan.Steps.Add(new Step(StepKind.Compute) { First = blockStart, Count = count });
        blockStart = plan.Operations.Count;
    }
}
