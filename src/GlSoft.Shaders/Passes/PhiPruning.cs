using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Passes;

/// <summary>
/// Rebuilds a program without the phis of variables that their loops never assign, and with the others at their loops' starts.
/// What was hidden behind a phi is then folded, or seen to be uniform.
/// </summary>
internal sealed class PhiPruning
{
    private readonly Graph old, rebuilt;

    /// <summary>For each old instruction, its value in the rebuilt graph.</summary>
    private readonly Value?[] replacements;

    private PhiPruning(Graph old)
    {
        this.old = old;
        rebuilt = new Graph { LocalWords = old.LocalWords };
        replacements = new Value?[old.Count];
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
        replacements[index] =
            rebuilt.Emit(instruction with { A = Replace(instruction.A), B = Replace(instruction.B), C = Replace(instruction.C) });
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
