using System.Numerics;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Shaders.Ir;

/// <summary>Which types an op takes or gives in one position.</summary>
internal enum TypeRule : byte
{
    Float,
    Int,
    Bool,

    /// <summary>Nothing that a lane could hold: a list of arguments, a texture access, a loop, or no result at all.</summary>
    NoScalar,

    /// <summary>Int or uint, and the same in each position that has this rule.</summary>
    Integer,

    /// <summary>Any scalar type, and the same in each position that has this rule.</summary>
    Same,

    /// <summary>Any scalar type, whatever the other positions have. As a result's rule, the instruction states the type.</summary>
    Any,
}

[Flags]
internal enum OpTraits
{
    None = 0,

    /// <summary>A and B may change places.</summary>
    Commutative = 1,

    /// <summary>Where A and B are the same value, that is the result.</summary>
    Idempotent = 2,

    /// <summary>The result varies from lane to lane even if no operand does.</summary>
    Varying = 4,

    /// <summary>It keeps its place in the program, and is never merged with an equal instruction.</summary>
    Ordered = 8,

    /// <summary>It is needed even though nothing uses its result.</summary>
    Effect = 16,

    /// <summary>It is part of a loop's structure, and so is never skipped.</summary>
    LoopControl = 32,

    /// <summary>It is only another name for its operand A, and takes no code.</summary>
    Alias = 64,
}

/// <summary>Computes an op for all of the vectors.</summary>
internal delegate void Evaluator(in OperandVectors all);

/// <summary>One row of <see cref="OpTable"/>.</summary>
internal sealed class OpDefinition(Op op, TypeRule result, TypeRule[] operands, OpTraits traits = OpTraits.None)
{
    public Op Op { get; } = op;

    public TypeRule Result { get; } = result;

    public TypeRule[] Operands { get; } = operands;

    public int OperandCount => Operands.Length;

    /// <summary>The bits of a constant B that make the result equal A.</summary>
    public int? Identity { get; init; }

    /// <summary>The bits of a constant B that make the result equal B.</summary>
    public int? Absorbing { get; init; }

    /// <summary>Roughly how long it takes, in additions. The scheduler jumps over a branch that costs enough.</summary>
    public int Cost { get; init; } = 1;

    /// <summary>For an op with a side effect in some lanes only, which operand says in which.</summary>
    public int? MaskOperand { get; init; }

    /// <summary>What the op means. It is null where the result depends on more than the operands.</summary>
    public Evaluator? Evaluate { get; init; }

    public bool Has(OpTraits trait) => (traits & trait) != 0;

    /// <summary>The type of the result, for an op whose instructions need not state it.</summary>
    public ScalarType ResultType(Value a, Value b) => Result switch
    {
        TypeRule.Float => ScalarType.Float,
        TypeRule.Int => ScalarType.Int,
        TypeRule.Bool => ScalarType.Bool,
        TypeRule.NoScalar => ScalarType.Void,
        _ => Operands[0] == Result ? a.Type : b.Type,
    };

    /// <summary>Evaluates the op for the bits of single scalars, with the very code that the interpreter runs.</summary>
    public unsafe int Fold(int a, int b, int c, int immediate)
    {
        Vector<int> first = Lane.All(a), second = Lane.All(b), third = Lane.All(c), folded;
        OperandVectors vectors = default;
        vectors.A.Current = &first;
        vectors.B.Current = &second;
        vectors.C.Current = &third;
        vectors.Results = &folded;
        vectors.Count = 1;
        vectors.Immediate = immediate;
        Evaluate!(vectors);
        return *(int*)&folded;
    }
}
