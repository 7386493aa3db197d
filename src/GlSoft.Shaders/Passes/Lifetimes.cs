using GlSoft.Shaders.Execution;

namespace GlSoft.Shaders.Passes;

/// <summary>
/// The live range of each of a plan's varying values. Time advances by one for each operation of a basic block, and for each step that is
/// not a basic block. Inputs are live from time zero, and outputs until after the last step.
/// </summary>
internal sealed class Lifetimes
{
    private const int Never = -1, NoStep = -1;

    private readonly Plan plan;
    private readonly LiveRange[] ranges;
    private readonly int[] stepEndTimes;

    /// <summary>The loops that are open now, outermost first.</summary>
    private readonly List<(int StartTime, int LastStep)> openLoops = [];
    private int time, currentStep = NoStep;

    public Lifetimes(Plan plan)
    {
        this.plan = plan;
        ranges = new LiveRange[plan.ValueCount];
        ranges.AsSpan().Fill(new LiveRange { Start = Never, LastLoopStep = NoStep });
        stepEndTimes = new int[plan.Steps.Count];

        foreach (PlannedPort input in plan.Inputs)
            ExtendRange(input.Place, isOutsideBlocks: true);
        VisitSteps();
        time++;
        foreach (PlannedPort output in plan.Outputs)
            ExtendRange(output.Place, isOutsideBlocks: true);
    }

    /// <summary>The values, in the order in which their ranges start.</summary>
    public List<int> InOrderOfStart { get; } = [];

    public int LastTime => time;

    public int StartOf(int value) => ranges[value].Start;

    /// <summary>The time of the value's last use, or the end of the last loop that it must outlive if that is later.</summary>
    public int EndOf(int value)
    {
        ref LiveRange range = ref ranges[value];
        return range.LastLoopStep == NoStep ? range.LastUse : Math.Max(range.LastUse, stepEndTimes[range.LastLoopStep]);
    }

    /// <summary>False for a value that is made and used up within one basic block.</summary>
    public bool LeavesItsBlock(int value) => ranges[value].LeavesItsBlock;

    private void VisitSteps()
    {
        // A loop ends with a Repeat step, whose target is its first step. No two loops start at one step, because each is preceded by
        // the code that gives its phis their first values.
        var lastStepOfLoopAt = new int?[plan.Steps.Count];
        for (int index = 0; index < plan.Steps.Count; index++)
        {
            if (plan.Steps[index].Kind == StepKind.Repeat)
                lastStepOfLoopAt[plan.Steps[index].Target] = index;
        }

        for (currentStep = 0; currentStep < plan.Steps.Count; currentStep++)
        {
            Step step = plan.Steps[currentStep];
            if (lastStepOfLoopAt[currentStep] is int lastStep)
                openLoops.Add((time + 1, lastStep));
            if (step.Kind == StepKind.Compute)
                VisitBlock(step);
            else
                VisitOtherStep(step);
            stepEndTimes[currentStep] = time;
            if (step.Kind == StepKind.Repeat)
                openLoops.RemoveAt(openLoops.Count - 1);
        }
    }

    private void VisitBlock(in Step block)
    {
        for (int index = block.First; index < block.First + block.Count; index++)
        {
            time++;
            Operation operation = plan.Operations[index];
            foreach (Operand operand in (ReadOnlySpan<Operand>)[operation.A, operation.B, operation.C, operation.Result])
                ExtendRange(operand, isOutsideBlocks: false);
        }
    }

    private void VisitOtherStep(in Step step)
    {
        time++;
        foreach (Operand operand in plan.ReadsOf(step))
            ExtendRange(operand, isOutsideBlocks: true);
        foreach (Operand operand in plan.WritesOf(step))
            ExtendRange(operand, isOutsideBlocks: true);
    }

    /// <summary>Extends a value's range to the present time, at which it is read or written. Constants have no range.</summary>
    private void ExtendRange(Operand operand, bool isOutsideBlocks)
    {
        if (!operand.IsArray)
            return;
        ref LiveRange range = ref ranges[operand.Index];
        if (range.Start == Never)
        {
            range.Start = time;
            range.FirstStep = currentStep;
            InOrderOfStart.Add(operand.Index);
        }
        range.LastUse = time;
        range.LeavesItsBlock |= isOutsideBlocks || currentStep != range.FirstStep;

        // A value from before a loop is needed again in the next iteration, so it must outlive each open loop that began after it.
        for (int i = openLoops.Count - 1; i >= 0; i--)
        {
            (int startTime, int lastStep) = openLoops[i];
            bool isMadeInLoop = startTime <= range.Start;
            bool alreadyOutlivesLoop = lastStep <= range.LastLoopStep;
            if (isMadeInLoop || alreadyOutlivesLoop)
                break;
            range.LastLoopStep = lastStep;
        }
    }

    private struct LiveRange
    {
        /// <summary>The times of the value's first and last mention.</summary>
        public int Start, LastUse;

        /// <summary>The index of the step that first mentions it.</summary>
        public int FirstStep;

        /// <summary>The last step of the last loop that the value must outlive.</summary>
        public int LastLoopStep;
        public bool LeavesItsBlock;
    }
}
