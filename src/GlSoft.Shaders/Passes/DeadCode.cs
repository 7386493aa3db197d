using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Passes;

internal static class DeadCode
{
    /// <summary>For each instruction, whether an output depends on it.</summary>
    public static bool[] FindNeeded(Graph graph)
    {
        // A phi also needs its carry, and a loop's start its end, though these come later.
        var partners = new int[graph.Count];
        var needed = new bool[graph.Count];
        Stack<int> unvisited = [];
        for (int index = 0; index < graph.Count; index++)
        {
            Instruction instruction = graph[index];
            if (instruction.Op is Op.Carry or Op.LoopEnd)
                partners[(instruction.Op == Op.Carry ? instruction.A : instruction.B).Index] = index;
            else if (instruction.Op == Op.Output)
                Need(index);
        }

        while (unvisited.TryPop(out int index))
        {
            Instruction instruction = graph[index];
            for (int operand = 0; operand < instruction.Op.OperandCount(); operand++)
                Need(instruction[operand].Index);
            if (partners[index] != 0)
                Need(partners[index]);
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
