using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Passes;

/// <summary>That a mask is set, or that it is clear, in some lane of a batch.</summary>
internal readonly record struct Condition(Value Mask, bool IsSet);

/// <summary>
/// Finds the branches again that the builder turned into selects. A value that reaches the outputs only through one side of
/// selects on a mask need not be computed for a batch in which no lane takes that side.
/// </summary>
internal static class Conditions
{
    private const int MostPerValue = 8;

    /// <summary>For each needed instruction, conditions without any one of which it is of no use. Their masks come before it.</summary>
    public static Condition[]?[] Find(Graph graph, bool[] needed)
    {
        var found = new Condition[]?[graph.Count];
        for (int index = graph.Count - 1; index > 0; index--)
        {
            if (!needed[index])
                continue;
            Instruction instruction = graph[index];
            bool isOfLoop = instruction.Op is >= Op.LoopStart and <= Op.LoopResult;
            Condition[] own = found[index] = isOfLoop ? [] : Before(found[index] ?? [], index);
            for (int operand = 0; operand < instruction.Op.OperandCount(); operand++)
            {
                // A loop's own selects are on its phi of running lanes, which is all but never empty.
                bool isSide = instruction.Op == Op.Select && operand > 0 && graph[instruction.A].Op != Op.Phi;
                Condition[] ofUse = isSide ? With(own, new Condition(instruction.A, operand == 1)) : own;
                ref Condition[]? ofOperand = ref found[instruction[operand].Index];
                ofOperand = ofOperand == null ? ofUse : Common(ofOperand, ofUse);
            }
        }
        return found;
    }

    public static bool Has(Condition[] conditions, Condition wanted)
    {
        foreach (Condition condition in conditions)
        {
            if (condition == wanted)
                return true;
        }
        return false;
    }

    private static Condition[] With(Condition[] conditions, Condition another) =>
        conditions.Length == MostPerValue || Has(conditions, another) ? conditions : [.. conditions, another];

    private static Condition[] Before(Condition[] conditions, int index)
    {
        Span<Condition> kept = stackalloc Condition[MostPerValue];
        int count = 0;
        foreach (Condition condition in conditions)
        {
            if (condition.Mask.Index < index)
                kept[count++] = condition;
        }
        return count == conditions.Length ? conditions : [.. kept[..count]];
    }

    private static Condition[] Common(Condition[] some, Condition[] others)
    {
        Span<Condition> kept = stackalloc Condition[MostPerValue];
        int count = 0;
        foreach (Condition condition in some)
        {
            if (Has(others, condition))
                kept[count++] = condition;
        }
        return count == some.Length ? some : [.. kept[..count]];
    }
}
