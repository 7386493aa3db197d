using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Passes;

/// <summary>
/// Rebuilds a program without the phis of variables that their loops never assign, and with the others at their loops' starts.
/// What was hidden behind a phi is then folded, or seen to be uniform. A counter that nothing reads after its loop simply runs on in
/// the lanes that have left.
/// </summary>
internal sealed class PhiPruning
{
    private readonly Graph old, rebuilt;

    /// <summary>For each old instruction, its value in the rebuilt graph.</summary>
    private readonly Value?[] replacements;

    /// <summary>For each old phi, whether its value after the loop is needed.</summary>
    private readonly bool[] isUsedAfterLoop;

    private PhiPruning(Graph old)
    {
        this.old = old;
        rebuilt = new Graph { LocalWords = old.LocalWords };
        replacements = new Value?[old.Count];
        isUsedAfterLoop = new bool[old.Count];
        bool[] needed = DeadCode.FindNeeded(old);
        for (int index = 0; index < old.Count; index++)
        {
            if (needed[index] && old[index].Op == Op.LoopResult)
                isUsedAfterLoop[old[index].A.Index] = true;
        }
    }

    public static Graph Run(Graph graph)
    {
        Dictionary<int, List<Value>> assignedPhis = FindAssignedPhis(graph);
        return assignedPhis.Count == 0 ? graph : new PhiPruning(graph).Rebuild(assignedPhis);
    }

    /// <returns>For the index of each loop's start, its phis that have a carry.</returns>
    private static Dictionary<int, List<Value>> FindAssignedPhis(Graph graph)
    {
        Dictionary<int, List<Value>> assignedPhis = [];
        for (int index = 0; index < graph.Count; index++)
        {
            if (graph[index].Op == Op.LoopStart)
            {
                assignedPhis[index] = [];
            }
            else if (graph[index].Op == Op.Carry)
            {
                Value phi = graph[index].A, loopStart = graph[phi].B;
                assignedPhis[loopStart.Index].Add(phi);
            }
        }
        return assignedPhis;
    }

    private Graph Rebuild(Dictionary<int, List<Value>> assignedPhis)
    {
        for (int index = 0; index < old.Count; index++)
        {
            if (old[index].Op == Op.Phi)
                continue;
            Copy(index);
            if (old[index].Op != Op.LoopStart)
                continue;
            foreach (Value phi in assignedPhis[index])
                Copy(phi.Index);
        }
        return rebuilt;
    }

    private void Copy(int index)
    {
        Instruction instruction = old[index];
        if (instruction.Op == Op.Carry && IsMereCounter(instruction.A))
            instruction = instruction with { B = WithoutFreezing(instruction.B, phi: instruction.A) };
        replacements[index] =
            rebuilt.Emit(instruction with { A = Replace(instruction.A), B = Replace(instruction.B), C = Replace(instruction.C) });
    }

    /// <summary>A float is left frozen, because running on might make it denormal, and so slow.</summary>
    private bool IsMereCounter(Value phi) => phi.IsInteger && !isUsedAfterLoop[phi.Index];

    /// <summary>Takes away the select that keeps a phi's value in the lanes that have left its loop.</summary>
    private Value WithoutFreezing(Value carried, Value phi)
    {
        if (old.OpOf(carried) != Op.Select || old[carried].C != phi)
            return carried;

        // A phi must not be carried straight to another, even under another type.
        Value next = old[carried].B;
        return rebuilt.OpOf(Replace(next)) is Op.Phi or Op.Bitcast ? carried : next;
    }

    private Value Replace(Value value)
    {
        if (value.IsConstant)
            return value;

        // Only a phi that is never assigned has not been copied by the time of its use. It stands for its first value.
        Value source = value;
        while (!source.IsConstant && replacements[source.Index] == null)
            source = old[source].A;
        return replacements[value.Index] ??= source.IsConstant ? source : replacements[source.Index]!.Value;
    }
}
