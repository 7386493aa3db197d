using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Passes;

/// <summary>Moves whatever depends only on uniforms into the plan's prologue, which fills a table of constants.</summary>
internal static class Hoisting
{
    /// <returns>For each instruction, where its value is: in that table, or in an array of the instruction's own number.</returns>
    public static Operand[] Run(Graph graph, bool[] needed, Plan plan)
    {
        // The table starts with a copy of the uniforms that lanes can index.
        for (int index = 0; index < graph.Count; index++)
        {
            if (needed[index] && graph[index].Op == Op.Gather)
                (plan.FirstGathered, plan.GatheredCount) = (graph.Gathered.First, graph.Gathered.End - graph.Gathered.First);
        }

        var places = new Operand[graph.Count];
        for (int index = 0; index < graph.Count; index++)
        {
            bool isHoisted = needed[index] && !graph.Varies(new Value(index));
            places[index] = isHoisted ? Operand.Constant(plan.ConstantCount) : Operand.Array(index);
            if (isHoisted)
                plan.Prologue.Add(Translate(graph, index, places, plan));
        }
        return places;
    }

    public static Operation Translate(Graph graph, int index, Operand[] places, Plan plan)
    {
        var (op, a, b, c, immediate) = graph[index];
        int count = op.OperandCount();
        Operand first = places[count > 0 ? a.Index : index];
        return new Operation(
            op, places[index], first, count > 1 ? places[b.Index] : first, count > 2 ? places[c.Index] : first,
            op == Op.Gather ? immediate - plan.FirstGathered : immediate);
    }
}
