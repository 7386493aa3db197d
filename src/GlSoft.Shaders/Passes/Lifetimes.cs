using GlSoft.Shaders.Execution;

namespace GlSoft.Shaders.Passes;

/// <summary>From when to when each of a plan's values must be kept. Time advances with each operation and each other step.</summary>
internal sealed class Lifetimes
{
    private const int Unborn = -1, Outside = -1;

    private readonly Life[] lives;

    // The loops that are open now, outermost first.
    private readonly List<(int StartTime, int LastStep)> loops = [];
    private readonly int[] stepEndTimes;
    private int time, step = Outside;

    public Lifetimes(Plan plan)
    {
        lives = new Life[plan.ValueCount];
        lives.AsSpan().Fill(new Life { Birth = Unborn, LastLoopStep = Outside });
        stepEndTimes = new int[plan.Steps.Count];
        Trace(plan);
    }

    /// <summary>The values, in the order of their first writes.</summary>
    public List<int> Births { get; } = [];

    public int End => time;

    public int BirthOf(int value) => lives[value].Birth;

    public int DeathOf(int value) =>
        Math.Max(lives[value].Death, lives[value].LastLoopStep == Outside ? 0 : stepEndTimes[lives[value].LastLoopStep]);

    /// <summary>False for a value that lives and dies within one stretch of arithmetic.</summary>
    public bool CrossesSteps(int value) => lives[value].CrossesSteps;

    private void Trace(Plan plan)
    {
        var loopEnds = new int[plan.Steps.Count];
        for (int index = 0; index < plan.Steps.Count; index++)
        {
            if (plan.Steps[index].Kind == StepKind.Repeat)
                loopEnds[plan.Steps[index].Target] = index;
        }

        foreach (var input in plan.Inputs)
            Touch(input.Place, needsArray: true);
        for (step = 0; step < plan.Steps.Count; step++)
        {
            // No two loops start at one step, because each first fills its phis.
            if (loopEnds[step] != 0)
                loops.Add((time + 1, loopEnds[step]));
            Visit(plan, plan.Steps[step]);
            stepEndTimes[step] = time;
            if (plan.Steps[step].Kind == StepKind.Repeat)
                loops.RemoveAt(loops.Count - 1);
        }
        time++;
        foreach (var output in plan.Outputs)
            Touch(output.Place, needsArray: true);
    }

    private void Visit(Plan plan, Step visited)
    {
        if (visited.Kind == StepKind.Compute)
        {
            for (int index = visited.First; index < visited.First + visited.Count; index++)
            {
                time++;
                Operation operation = plan.Operations[index];
                foreach (Operand operand in (ReadOnlySpan<Operand>)[operation.A, operation.B, operation.C, operation.Result])
                    Touch(operand, needsArray: false);
            }
            return;
        }

        time++;
        foreach (Operand? operand in visited.Kind == StepKind.Sample ? plan.Lookups[visited.First].Arrays : [visited.Mask])
        {
            if (operand != null)
                Touch(operand.Value, needsArray: true);
        }
    }

    private void Touch(Operand operand, bool needsArray)
    {
        if (operand.IsConstant)
            return;
        ref Life life = ref lives[operand.Index];
        if (life.Birth == Unborn)
        {
            (life.Birth, life.BirthStep) = (time, step);
            Births.Add(operand.Index);
        }
        life.Death = time;
        life.CrossesSteps |= needsArray || step != life.BirthStep;

        // A value from before a loop is needed again in the next round.
        for (int i = loops.Count - 1; i >= 0 && loops[i].StartTime > life.Birth && loops[i].LastStep > life.LastLoopStep; i--)
            life.LastLoopStep = loops[i].LastStep;
    }

    private struct Life
    {
        public int Birth, Death, BirthStep, LastLoopStep;
        public bool CrossesSteps;
    }
}
