using System.Runtime.InteropServices;
using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Passes;

/// <summary>
/// Says where each value is. One that varies has an array with its instruction's number. The others are hoisted: the plan's prologue
/// computes each into a word of the constants.
/// </summary>
internal sealed class Placement
{
    private readonly Graph graph;
    private readonly Plan plan;
    private readonly Operand[] places;
    private readonly Dictionary<int, Operand> literalsByBits = [];

    public Placement(Graph graph, bool[] needed, Plan plan)
    {
        this.graph = graph;
        this.plan = plan;
        places = new Operand[graph.Count];
        for (int index = 0; index < graph.Count; index++)
        {
            if (needed[index])
                places[index] = Place(index);
        }
    }

    public Operand Of(int index) => places[index];

    public Operand Of(Value value)
    {
        if (!value.IsConstant)
            return places[value.Index];
        ref Operand literal = ref CollectionsMarshal.GetValueRefOrAddDefault(literalsByBits, value.Bits, out bool exists);
        if (!exists)
            literal = AddToPrologue(new Operation(Op.Constant, default, Immediate: value.Bits));
        return literal;
    }

    /// <summary>The instruction, with places for its result and its operands.</summary>
    public Operation OperationOf(int index)
    {
        ref readonly Instruction instruction = ref graph[index];
        int count = instruction.Definition.OperandCount;
        Operand a = count > 0 ? Of(instruction.A) : default;
        Operand b = count > 1 ? Of(instruction.B) : default;
        Operand c = count > 2 ? Of(instruction.C) : default;
        return new Operation(instruction.Op, places[index], a, b, c, instruction.Immediate);
    }

    private Operand Place(int index)
    {
        ref readonly Instruction instruction = ref graph[index];
        if (instruction.Definition.Has(OpTraits.Alias))
            return Of(instruction.A);
        if (!graph.ValueOf(index).IsVarying)
            return AddToPrologue(OperationOf(index));
        if (instruction.Op == Op.Gather)
            IncludeInIndexedUniforms(instruction.Immediate, count: instruction.B.Bits + 1);
        return Operand.Array(index);
    }

    private Operand AddToPrologue(Operation operation)
    {
        var result = Operand.Constant(Prologue.HeaderWords + plan.Prologue.Count);
        plan.Prologue.Add(operation with { Result = result });
        return result;
    }

    private void IncludeInIndexedUniforms(int first, int count)
    {
        int end = first + count;
        if (plan.IndexedUniforms is { Count: > 0 } known)
        {
            first = Math.Min(first, known.First);
            end = Math.Max(end, known.First + known.Count);
        }
        plan.IndexedUniforms = new UniformRange(first, end - first);
    }
}
