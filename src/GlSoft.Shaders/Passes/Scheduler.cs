using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Passes;

/// <summary>
/// Turns the instructions that vary from lane to lane into a plan's steps, without reordering them. Where a run of them is of use only
/// under one <see cref="Condition"/>, and costs enough, it adds a jump that skips the run when no lane of the batch needs it.
/// </summary>
internal sealed class Scheduler
{
    // These are the least costs, in additions, of a branch that is worth a jump. A jump ends a basic block, whose values must then go
    // through memory. The threshold is lower for a uniform mask, because all lanes agree on it and so its jump is taken more often.
    private const int WorthSkipping = 40, WorthSkippingOnUniform = 16;

    private readonly Graph graph;

    /// <summary>For each instruction, the conditions that must all hold for it to be of use.</summary>
    private readonly Condition[][] conditions;
    private readonly StepWriter writer;

    /// <summary>The indices of the instructions that run for each batch. The ranges to be scheduled are positions in this list.</summary>
    private readonly List<int> work = [];

    private Scheduler(Graph graph)
    {
        this.graph = graph;
        bool[] needed = DeadCode.FindNeeded(graph);
        conditions = Conditions.Find(graph, needed);
        writer = new StepWriter(graph, needed);
        for (int index = 0; index < graph.Count; index++)
        {
            // Argument lists and aliases take no code, and values that do not vary are computed once, in the prologue.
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
        scheduler.Schedule(0, scheduler.work.Count, enclosing: []);
        return scheduler.writer.Finish();
    }

    /// <summary>Schedules a range of the work. The recursion is no deeper than a value has conditions.</summary>
    /// <param name="enclosing">The conditions of the branches that enclose the range, which need no second jump.</param>
    private void Schedule(int from, int to, Condition[] enclosing)
    {
        while (from < to)
        {
            if (LongestBranch(from, to, enclosing) is not { } branch)
            {
                writer.Write(work[from++]);
                continue;
            }

            int worthSkipping = branch.Condition.Mask.IsVarying ? WorthSkipping : WorthSkippingOnUniform;

            // A side effect always gets a jump. Its own mask may be computed in a branch that was skipped, and then holds stale data.
            bool needsJump = branch.Cost >= worthSkipping || branch.HasEffect;
            int? skip = needsJump ? writer.BeginSkip(branch.Condition) : null;
            Schedule(from, branch.End, [.. enclosing, branch.Condition]);
            if (skip != null)
                writer.EndSkip(skip.Value);
            from = branch.End;
        }
    }

    /// <summary>Of the branches that start at a position, returns the longest, so that the others nest inside it.</summary>
    private Branch? LongestBranch(int from, int to, Condition[] enclosing)
    {
        Branch? longest = null;
        foreach (Condition condition in conditions[work[from]])
        {
            if (Conditions.Has(enclosing, condition))
                continue;
            Branch branch = MeasureBranch(condition, from, to);
            if (longest == null || branch.End > longest.Value.End)
                longest = branch;
        }
        return longest;
    }

    /// <summary>Follows the work from a position for as long as it depends on the condition.</summary>
    private Branch MeasureBranch(Condition condition, int from, int to)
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
