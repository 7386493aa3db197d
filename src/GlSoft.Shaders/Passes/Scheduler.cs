using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Passes;

/// <summary>Goes through the instructions that vary from lane to lane, in order, and puts a jump round each costly branch.</summary>
internal sealed class Scheduler
{
    // A jump ends a basic block, whose values must then go through memory, so it pays only round so much work.
    // All lanes agree on a uniform mask, so its jump is taken more often.
    private const int WorthSkipping = 40, WorthSkippingOnUniform = 16;

    private readonly Graph graph;
    private readonly Condition[][] conditions;
    private readonly StepWriter writer;

    /// <summary>The indices of the instructions that take time in each batch.</summary>
    private readonly List<int> work = [];

    private Scheduler(Graph graph)
    {
        this.graph = graph;
        bool[] needed = DeadCode.FindNeeded(graph);
        conditions = Conditions.Find(graph, needed);
        writer = new StepWriter(graph, needed);
        for (int index = 0; index < graph.Count; index++)
        {
            bool isFree = graph[index].Op == Op.Argument || graph[index].Definition.Has(OpTraits.Alias);
            if (!needed[index] || isFree || !graph.ValueOf(index).IsVarying)
                continue;
            if (graph[index].Op is Op.Input or Op.Channel)
                writer.Connect(index);
            else
                work.Add(index);
        }
    }

    public static Plan Run(Graph graph)
    {
        var scheduler = new Scheduler(graph);
        scheduler.Schedule(0, scheduler.work.Count, settled: []);
        return scheduler.writer.Finish();
    }

    /// <summary>Schedules a range of the work. The recursion is no deeper than a value has conditions.</summary>
    /// <param name="settled">The conditions of the branches round the range.</param>
    private void Schedule(int from, int to, Condition[] settled)
    {
        while (from < to)
        {
            if (LongestBranch(from, to, settled) is not { } branch)
            {
                writer.Write(work[from++]);
                continue;
            }

            // The mask of a side effect may itself lie in a branch that was skipped, and then holds old memory.
            int worthSkipping = branch.Condition.Mask.IsVarying ? WorthSkipping : WorthSkippingOnUniform;
            int? skip = branch.Cost >= worthSkipping || branch.HasEffect ? writer.BeginSkip(branch.Condition) : null;
            Schedule(from, branch.End, [.. settled, branch.Condition]);
            if (skip != null)
                writer.EndSkip(skip.Value);
            from = branch.End;
        }
    }

    private Branch? LongestBranch(int from, int to, Condition[] settled)
    {
        Branch? longest = null;
        foreach (Condition condition in conditions[work[from]])
        {
            if (Conditions.Has(settled, condition))
                continue;
            Branch branch = Measure(condition, from, to);
            if (longest == null || branch.End > longest.Value.End)
                longest = branch;
        }
        return longest;
    }

    private Branch Measure(Condition condition, int from, int to)
    {
        int end = from, cost = 0;
        bool hasEffect = false;
        for (; end < to && Conditions.Has(conditions[work[end]], condition); end++)
        {
            OpDefinition definition = graph[work[end]].Definition;
            cost += definition.Cost;
            hasEffect |= definition.Has(OpTraits.Effect);
        }
        return new Branch(condition, end, cost, hasEffect);
    }

    /// <summary>A run of the work, up to <paramref name="End"/>, that is of use only under one condition.</summary>
    private readonly record struct Branch(Condition Condition, int End, int Cost, bool HasEffect);
}
