using System.Runtime.InteropServices;

namespace GlSoft.Shaders.Ir;

/// <summary>Instructions in order, each the definition of one value. Equal instructions are stored once.</summary>
internal sealed class Graph
{
    private readonly List<Instruction> instructions = [];
    private readonly List<bool> varying = [];
    private readonly Dictionary<Instruction, Value> known = [];

    // So that the default value is zero.
    public Graph() => Intern(new Instruction(Op.Constant));

    public int Count => instructions.Count;

    /// <summary>The instructions, and the other work that counts against their limit.</summary>
    public int Spent { get; private set; }

    /// <summary>The uniforms that a gather can reach, from the first up to the end.</summary>
    public (int First, int End) Gathered { get; set; }

    public Instruction this[Value value] => instructions[value.Index];

    public Instruction this[int index] => instructions[index];

    /// <summary>False where the value depends on constants and uniforms alone.</summary>
    public bool Varies(Value value) => varying[value.Index];

    public Value Constant(int bits) => Intern(new Instruction(Op.Constant, Immediate: bits));

    public Value Constant(float number) => Constant(BitConverter.SingleToInt32Bits(number));

    public bool IsConstant(Value value, out float number)
    {
        number = BitConverter.Int32BitsToSingle(this[value].Immediate);
        return this[value].Op == Op.Constant;
    }

    /// <summary>The simplest known form of an instruction that has no effect but its value.</summary>
    public Value Emit(Instruction instruction) => Simplifier.Simplify(this, instruction) ?? Intern(instruction);

    public Value Emit(Op op, Value a, Value b = default, Value c = default) => Emit(new Instruction(op, a, b, c));

    /// <summary>Adds an instruction whose place matters.</summary>
    public Value Append(Instruction instruction)
    {
        Spend(1);
        instructions.Add(instruction);
        varying.Add(instruction.Op.IsComputed()
            ? Varies(instruction.A) || Varies(instruction.B) || Varies(instruction.C)
            : instruction.Op is not (Op.Constant or Op.Uniform));
        return new Value(Count - 1);
    }

    /// <summary>Counts work against the limit on instructions.</summary>
    public void Spend(int instructionCount)
    {
        Spent += instructionCount;
        if (Spent > ShaderLimits.Instructions)
            throw new ShaderLimitException("the shader has too many instructions");
    }

    private Value Intern(Instruction instruction)
    {
        ref Value value = ref CollectionsMarshal.GetValueRefOrAddDefault(known, instruction, out bool exists);
        return exists ? value : value = Append(instruction);
    }
}
