using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Passes;

internal static class DeadCode
{
    /// <summary>For each instruction, whether an output or another side effect depends on it.</summary>
    public static bool[] FindNeeded(Graph graph)
    {
        // A phi also needs its carry, and a loop's start its end, though these come later.
        var backEdges = new int?[graph.Count];
        var needed = new bool[graph.Count];
        Stack<int> unvisited = [];
        for (int index = 0; index < graph.Count; index++)
        {
            ref readonly Instruction instruction = ref graph[index];
            if (instruction.Op == Op.Carry)
                backEdges[instruction.A.Index] = index;
            else if (instruction.Op == Op.LoopEnd)
                backEdges[instruction.B.Index] = index;
            else if (instruction.Definition.Has(OpTraits.Effect))
                Need(index);
        }

        while (unvisited.TryPop(out int index))
        {
            ref readonly Instruction instruction = ref graph[index];
            foreach (Value operand in (ReadOnlySpan<Value>)[instruction.A, instruction.B, instruction.C])
            {
                if (!operand.IsConstant)
                    Need(operand.Index);
            }
            if (backEdges[index] is int backEdge)
                Need(backEdge);
        }
        return needed;

        void Need(int index)
        {
            if (!needed[index])
                unvisited.Push(index);
            needed[index] = true;
        }
    }
}
