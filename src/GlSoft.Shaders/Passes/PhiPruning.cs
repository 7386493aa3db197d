using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Passes;

/// <summary>
/// Rebuilds a program without the phis of variables that their loops never assign, and with the others at their loops' starts.
/// What was hidden behind a phi is then folded, or seen to be uniform.
/// </summary>
internal static class PhiPruning
{
    public static Graph Run(Graph old)
    {
        Dictionary<int, List<Value>> phisByLoop = [];
        for (int index = 0; index < old.Count; index++)
        {
            if (old[index].Op == Op.LoopStart)
                phisByLoop[index] = [];
            else if (old[index].Op == Op.Carry)
                phisByLoop[old[old[index].A].B.Index].Add(old[index].A);
        }
        if (phisByLoop.Count == 0)
            return old;

        var graph = new Graph { Gathered = old.Gathered };
        var moved = new Value?[old.Count];
        for (int index = 1; index < old.Count; index++)
        {
            Op op = old[index].Op;
            if (op == Op.Phi)
                continue;
            moved[index] = op is Op.LoopStart or Op.Carry or Op.LoopEnd or Op.Output
                ? graph.Append(Translate(old[index]))
                : graph.Emit(Translate(old[index]));
            if (op != Op.LoopStart)
                continue;
            foreach (Value phi in phisByLoop[index])
                moved[phi.Index] = graph.Append(Translate(old[phi]));
        }
        return graph;

        Instruction Translate(Instruction instruction) =>
            instruction with { A = Find(instruction.A), B = Find(instruction.B), C = Find(instruction.C) };

        // Only a phi that is never assigned has not been moved by the time of its use. It is its first value.
        Value Find(Value value)
        {
            Value source = value;
            while (source != default && moved[source.Index] == null)
                source = old[source].A;
            return moved[value.Index] ??= moved[source.Index] ?? default;
        }
    }
}
