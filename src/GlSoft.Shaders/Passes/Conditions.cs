using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Passes;

/// <summary>That a mask has the given truth in at least one lane of a batch.</summary>
internal readonly record struct Condition(Value Mask, bool Truth);

/// <summary>
/// Finds the branches again that the builder turned into selects and masks. A value that reaches the outputs only through one side of
/// selects on a mask need not be computed for a batch in which no lane takes that side.
/// </summary>
internal static class Conditions
{
    private const int MostPerValue = 8;

    /// <summary>For each needed instruction, conditions that must all hold for it to be of use. Their masks come before it.</summary>
    public static Condition[][] Find(Graph graph, bool[] needed)
    {
        // An instruction's users all come after it, so going backwards finds its conditions complete.
        var found = new Condition[graph.Count][];
        for (int index = graph.Count - 1; index >= 0; index--)
        {
            if (!needed[index])
                continue;
            ref readonly Instruction instruction = ref graph[index];
            found[index] = OwnConditions(graph, index, ofUsers: found[index] ?? []);
            for (int position = 0; position < instruction.Definition.OperandCount; position++)
            {
                Value operand = instruction[position];
                if (operand.IsConstant)
                    continue;
                Condition[] ofThisUse = found[index];
                if (instruction.Op == Op.Select && position > 0)
                    ofThisUse = With(graph, ofThisUse, new Condition(instruction.A, Truth: position == 1));
                found[operand.Index] = found[operand.Index] is { } ofOtherUses ? Common(ofOtherUses, ofThisUse) : ofThisUse;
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

    private static Condition[] OwnConditions(Graph graph, int index, Condition[] ofUsers)
    {
        ref readonly Instruction instruction = ref graph[index];
        if (instruction.Definition.Has(OpTraits.LoopControl))
            return [];
        if (instruction.Definition.MaskOperand is int position)
            return OfExecutionMask(graph, instruction[position]);
        return KnownBefore(ofUsers, index);
    }

    /// <summary>
    /// The builder makes an execution mask by joining one branch's condition at a time to the mask outside. Taking it apart gives the
    /// same conditions as the branches' selects have, so one jump can pass a side effect and the arithmetic round it.
    /// </summary>
    private static Condition[] OfExecutionMask(Graph graph, Value mask)
    {
        Condition[] conditions = [];
        for (int depth = 0; depth < MostPerValue && graph.OpOf(mask) is Op.And or Op.AndNot; depth++)
        {
            ref readonly Instruction join = ref graph[mask];
            bool isElse = join.Op == Op.AndNot;
            conditions = With(graph, conditions, isElse ? new Condition(join.A, false) : new Condition(join.B, true));
            mask = isElse ? join.B : join.A;
        }
        return With(graph, conditions, graph.IsNot(mask) ? new Condition(graph[mask].A, false) : new Condition(mask, true));
    }

    /// <summary>A loop's phi of running lanes is all but never empty, so it is not worth testing.</summary>
    private static Condition[] With(Graph graph, Condition[] conditions, Condition another)
    {
        bool isUseless = graph.OpOf(another.Mask) is Op.Constant or Op.Phi || Has(conditions, another);
        return isUseless || conditions.Length == MostPerValue ? conditions : [.. conditions, another];
    }

    private static Condition[] KnownBefore(Condition[] conditions, int index)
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
