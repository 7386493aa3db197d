using System.Runtime.InteropServices;

namespace GlSoft.Shaders.Ir;

/// <summary>A shader's instructions in order, each the definition of one value. Equal instructions are stored once.</summary>
internal sealed class Graph
{
    private readonly List<Instruction> instructions = [];
    private readonly Dictionary<Instruction, Value> valueNumbers = [];

    public int Count => instructions.Count;

    /// <summary>The instructions, and the other work that counts against their limit.</summary>
    public int Spent { get; private set; }

    /// <summary>How many words of local memory each lane has.</summary>
    public int LocalWords { get; set; }

    public ref readonly Instruction this[int index] => ref CollectionsMarshal.AsSpan(instructions)[index];

    /// <summary>The instruction that computes a value that is not a constant.</summary>
    public ref readonly Instruction this[Value value] => ref this[value.Index];

    public Op OpOf(Value value) => value.IsConstant ? Op.Constant : this[value].Op;

    /// <summary>Whether the value is the logical or bitwise complement of another, which is then its operand A.</summary>
    public bool IsNot(Value value) => OpOf(value) == Op.Xor && this[value].B.HasBits(Value.AllBits);

    public Value ValueOf(int index) => ValueOf(this[index], index);

    /// <summary>Gives the instruction's value, and adds the instruction unless a simpler or an equal one serves.</summary>
    public Value Emit(in Instruction instruction)
    {
        if (instruction.Definition.Has(OpTraits.Ordered))
            return Append(instruction);
        if (Simplifier.Simplify(this, instruction) is { } simpler)
            return simpler;
        ref Value value = ref CollectionsMarshal.GetValueRefOrAddDefault(valueNumbers, instruction, out bool exists);
        if (!exists)
            value = Append(instruction);
        return value;
    }

    /// <summary>Emits an op whose result's type follows from its operands.</summary>
    public Value Emit(Op op, Value a = default, Value b = default, Value c = default, int immediate = 0) =>
        Emit(new Instruction(op, OpTable.Of(op).ResultType(a, b), a, b, c, immediate));

    /// <summary>Counts work against the limit on instructions.</summary>
    public void Spend(int instructionCount)
    {
        Spent += instructionCount;
        if (Spent > ShaderLimits.Instructions)
            throw new ShaderLimitException("the shader has too many instructions");
    }

    private static Value ValueOf(in Instruction instruction, int index)
    {
        bool hasVaryingOperand = instruction.A.IsVarying || instruction.B.IsVarying || instruction.C.IsVarying;
        bool varies = hasVaryingOperand || instruction.Definition.Has(OpTraits.Varying);
        return new Value(index, instruction.Type, varies ? Variability.Varying : Variability.Uniform);
    }

    private Value Append(in Instruction instruction)
    {
        Spend(1);
        instructions.Add(instruction);
        return ValueOf(instruction, Count - 1);
    }
}
