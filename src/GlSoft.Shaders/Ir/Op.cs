using System.Runtime.CompilerServices;

namespace GlSoft.Shaders.Ir;

/// <summary>What an instruction does. Every value is 32 bits in each lane: a float, an integer or a mask.</summary>
internal enum Op : byte
{
    /// <summary>The immediate's bits.</summary>
    Constant,

    /// <summary>The uniform float whose number is the immediate.</summary>
    Uniform,

    /// <summary>The immediate is four times the slot, plus the component.</summary>
    Input,

    // Arithmetic: a lane of the result depends on that lane of the operands alone.
    Copy,
    Add,
    Subtract,
    Multiply,
    Divide,
    MultiplyAdd,
    Min,
    Max,
    SquareRoot,
    Floor,
    Less,
    LessOrEqual,
    Equal,
    NotEqual,
    And,
    Or,
    Xor,

    /// <summary>B without the bits of A.</summary>
    AndNot,

    /// <summary>B where the mask A is set, and else C.</summary>
    Select,
    RoundToInteger,
    IntegerToFloat,
    IntegerSubtract,

    /// <summary>Shifts an integer left, into a float's exponent field.</summary>
    ToExponent,

    /// <summary>Shifts a float's exponent field right, with its sign.</summary>
    FromExponent,

    // Differences within a quad.
    DerivativeX,
    DerivativeY,

    /// <summary>The uniform at the immediate plus the integer A, which is first cut to the constant B as an unsigned number.</summary>
    Gather,

    /// <summary>Groups three operands of a <see cref="Sample"/>.</summary>
    Triple,

    /// <summary>A is the coordinates; B is the level, or B and C are the gradients; the immediate is a <see cref="SampleKind"/>.</summary>
    Sample,

    /// <summary>Of the sample A, the channel that the immediate names.</summary>
    Texel,

    /// <summary>Starts a loop, whose body runs at least once.</summary>
    LoopStart,

    /// <summary>A value that the loop B carries from one round to the next. It is A in the first round.</summary>
    Phi,

    /// <summary>Gives the phi A the value B. A loop's carries come just before its end, and take effect together.</summary>
    Carry,

    /// <summary>Goes back to the start B while the phi A is set in any live lane.</summary>
    LoopEnd,

    /// <summary>After a loop, what was last carried to its phi A.</summary>
    LoopResult,

    /// <summary>Writes A to the port that the immediate names, as for <see cref="Input"/>.</summary>
    Output,
}

internal static class OpKinds
{
    public static bool IsArithmetic(this Op op) => op is >= Op.Copy and <= Op.FromExponent;

    /// <summary>Whether a back end runs it within a stretch of straight-line code.</summary>
    public static bool IsComputed(this Op op) => op is >= Op.Copy and <= Op.Gather;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OperandCount(this Op op) => op switch
    {
        Op.Constant or Op.Uniform or Op.Input or Op.LoopStart => 0,
        Op.SquareRoot or Op.Floor or Op.RoundToInteger or Op.IntegerToFloat or Op.ToExponent or Op.FromExponent => 1,
        Op.Copy or Op.DerivativeX or Op.DerivativeY or Op.Texel or Op.LoopResult or Op.Output => 1,
        Op.MultiplyAdd or Op.Select or Op.Triple or Op.Sample => 3,
        _ => 2,
    };
}
