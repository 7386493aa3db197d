using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Passes;

/// <summary>Cuts the work that varies from lane to lane into steps: stretches of arithmetic, samples and jumps.</summary>
internal sealed class Scheduler
{
    // A jump ends a stretch, whose values must then go through memory, so it pays only round so much work. A uniform mask always agrees.
    private const int WorthSkipping = 40, WorthSkippingOnUniform = 16;

    private readonly Graph graph;
    private readonly Plan plan = new();
    private readonly Operand[] places;
    private readonly Condition[]?[] conditions;
    private readonly bool[] needed;

    // The needed instructions that take time, in order.
    private readonly List<int> work = [];
    private readonly Dictionary<int, Lookup> lookups = [];
    private readonly Stack<int> loopStarts = [];
    private int stretchStart;

    private Scheduler(Graph graph)
    {
        this.graph = graph;
        needed = DeadCode.FindNeeded(graph);
        conditions = Conditions.Find(graph, needed);
        places = Hoisting.Run(graph, needed, plan);
        plan.ValueCount = graph.Count;
    }

    public static Plan Run(Graph graph)
    {
        var scheduler = new Scheduler(graph);
        scheduler.SortOut();
        scheduler.Schedule(0, scheduler.work.Count, []);
        scheduler.EndStretch();
        return scheduler.plan;
    }

    private static int CostOf(Op op) => op switch
    {
        Op.Sample => WorthSkipping,
        Op.Gather => 16,
        Op.Divide or Op.SquareRoot => 4,
        _ => 1,
    };

    private void SortOut()
    {
        for (int index = 0; index < graph.Count; index++)
        {
            Instruction instruction = graph[index];
            if (!needed[index] || places[index].IsConstant || instruction.Op == Op.Triple)
                continue;
            if (instruction.Op == Op.Input)
                plan.Inputs.Add((instruction.Immediate, places[index]));
            else if (instruction.Op == Op.Texel)
                lookups[instruction.A.Index].Arrays[Lookup.Results + instruction.Immediate] = places[index];
            else if (instruction.Op == Op.LoopResult)
                places[index] = places[instruction.A.Index];
            else
                work.Add(index);
            if (instruction.Op == Op.Sample && SampleKind.Unpack(instruction.Immediate) is var kind)
                lookups[index] = new Lookup(kind.Texture, kind.Choice);
        }
    }

    // The recursion is no deeper than a value has conditions.
    private void Schedule(int from, int to, Condition[] settled)
    {
        while (from < to)
        {
            if (LongestBranch(from, to, settled) is not var (condition, end, cost))
            {
                Emit(work[from++]);
                continue;
            }

            Operand mask = places[condition.Mask.Index];
            bool skips = cost >= (mask.IsConstant ? WorthSkippingOnUniform : WorthSkipping);
            int jump = skips ? AddStep(new Step(condition.IsSet ? StepKind.SkipIfAllClear : StepKind.SkipIfAllSet) { Mask = mask }) : 0;
            Schedule(from, end, [.. settled, condition]);
            if (skips)
                plan.Steps[jump] = plan.Steps[jump] with { Target = EndStretch() };
            from = end;
        }
    }

    private (Condition Condition, int End, int Cost)? LongestBranch(int from, int to, Condition[] settled)
    {
        (Condition, int End, int)? longest = null;
        foreach (Condition condition in conditions[work[from]]!)
        {
            if (Conditions.Has(settled, condition))
                continue;
            int end = from, cost = 0;
            for (; end < to && Conditions.Has(conditions[work[end]]!, condition); end++)
                cost += CostOf(graph[work[end]].Op);
            if (longest == null || end > longest.Value.End)
                longest = (condition, end, cost);
        }
        return longest;
    }

    private void Emit(int index)
    {
        Instruction instruction = graph[index];
        switch (instruction.Op)
        {
            case Op.Sample:
                EmitSample(instruction, lookups[index]);
                break;
            case Op.LoopStart:
                for (int phi = index + 1; graph[phi].Op == Op.Phi; phi++)
                {
                    if (needed[phi])
                        Copy(places[phi], graph[phi].A);
                }
                loopStarts.Push(EndStretch());
                break;
            case Op.Phi:
                break;
            case Op.Carry:
                // No phi is carried straight to another, so the order does not matter.
                Copy(places[instruction.A.Index], instruction.B);
                break;
            case Op.LoopEnd:
                AddStep(new Step(StepKind.Repeat) { Mask = places[instruction.A.Index], Target = loopStarts.Pop() });
                break;
            case Op.Output:
                plan.Outputs.Add((instruction.Immediate, InArray(instruction.A)));
                break;
            default:
                plan.Operations.Add(Hoisting.Translate(graph, index, places, plan));
                break;
        }
    }

    private void EmitSample(Instruction sample, Lookup lookup)
    {
        for (int axis = 0; axis < SampleKind.Unpack(sample.Immediate).Coordinates; axis++)
        {
            lookup.Arrays[Lookup.Coordinates + axis] = InArray(graph[sample.A][axis]);
            if (lookup.Choice != LevelChoice.Gradients)
                continue;
            lookup.Arrays[Lookup.Gradients + axis] = InArray(graph[sample.B][axis]);
            lookup.Arrays[Lookup.Gradients + 3 + axis] = InArray(graph[sample.C][axis]);
        }
        if (lookup.Choice is LevelChoice.Biased or LevelChoice.Explicit)
            lookup.Arrays[Lookup.Level] = InArray(sample.B);
        AddStep(new Step(StepKind.Sample) { First = plan.Lookups.Count });
        plan.Lookups.Add(lookup);
    }

    private Operand InArray(Value value) =>
        places[value.Index].IsConstant ? Copy(Operand.Array(plan.ValueCount++), value) : places[value.Index];

    private Operand Copy(Operand target, Value value)
    {
        Operand source = places[value.Index];
        plan.Operations.Add(new Operation(Op.Copy, target, source, source, source, 0));
        return target;
    }

    private int AddStep(Step step)
    {
        int index = EndStretch();
        plan.Steps.Add(step);
        return index;
    }

    /// <returns>The number of the next step.</returns>
    private int EndStretch()
    {
        if (plan.Operations.Count > stretchStart)
            plan.Steps.Add(new Step(StepKind.Compute) { First = stretchStart, Count = plan.Operations.Count - stretchStart });
        stretchStart = plan.Operations.Count;
        return plan.Steps.Count;
    }
}
