namespace GlSoft.Shaders.Ir;

/// <summary>What an instruction does with its operands A, B and C. <see cref="OpTable"/> has a row for each.</summary>
internal enum Op : byte
{
    /// <summary>The immediate's bits. Only a prologue has this op: in a graph, a constant is an operand.</summary>
    Constant,

    /// <summary>The uniform word whose number is the immediate.</summary>
    Uniform,

    /// <summary>The input whose <see cref="PortNumber"/> is the immediate.</summary>
    Input,

    /// <summary>The uniform word at the immediate plus A. An offset A that is not from zero to the constant B counts as B.</summary>
    Gather,

    Copy,

    /// <summary>The bits of A as another type.</summary>
    Bitcast,

    /// <summary>B where A is true, and else C.</summary>
    Select,

    Add,
    Subtract,
    Multiply,
    Divide,

    /// <summary>A * B + C, rounded once where the processor can.</summary>
    MultiplyAdd,

    /// <summary>The lesser of A and B, or B if either is NaN.</summary>
    Min,

    /// <summary>The greater of A and B, or B if either is NaN.</summary>
    Max,
    SquareRoot,
    Floor,
    Less,
    LessOrEqual,
    Equal,
    NotEqual,

    /// <summary>The difference between the right and the left pixel in each row of a quad.</summary>
    DerivativeX,

    /// <summary>The difference between the upper and the lower pixel in each column of a quad.</summary>
    DerivativeY,

    IntegerAdd,
    IntegerSubtract,
    IntegerMultiply,

    /// <summary>Rounds towards zero. A quotient that does not exist or does not fit is the lowest int.</summary>
    IntegerDivide,
    IntegerMin,
    IntegerMax,
    IntegerLess,
    IntegerEqual,

    And,
    Or,
    Xor,

    /// <summary>B without the bits of A.</summary>
    AndNot,

    // These shift A by B, which is from 0 to 31.
    ShiftLeft,
    ShiftRightArithmetic,
    ShiftRightLogical,

    // These shift A by the immediate, which is from 0 to 31.
    ShiftLeftImmediate,
    ShiftRightArithmeticImmediate,
    ShiftRightLogicalImmediate,

    /// <summary>Rounds towards zero. NaN, and a number that does not fit, give the lowest int.</summary>
    FloatToInt,
    IntToFloat,

    /// <summary>The list B with A added, for an op that takes more than three operands. The immediate says what A is for.</summary>
    Argument,

    /// <summary>Accesses a texture. A is a list of <see cref="TextureOperand"/>s, and the immediate a <see cref="TextureMode"/>.</summary>
    Texture,

    /// <summary>Of the texture access A, the channel that the immediate names.</summary>
    Channel,

    /// <summary>The word of local memory at the immediate plus A. An offset outside the extent counts as the last one in it.</summary>
    Load,

    /// <summary>Writes B to the word that a load from A would read, in the lanes where C is true.</summary>
    Store,

    /// <summary>Zeroes the whole extent of local memory in every lane. It may be left out if A is true in no lane.</summary>
    Clear,

    /// <summary>Hands the host a vertex from each lane where A is true. B is a list of values by <see cref="PortNumber"/>.</summary>
    EmitVertex,

    /// <summary>Tells the host that the lanes where A is true have ended their strip.</summary>
    EndPrimitive,

    /// <summary>Writes A to the output whose <see cref="PortNumber"/> is the immediate.</summary>
    Output,

    /// <summary>Starts a loop, whose body runs at least once.</summary>
    LoopStart,

    /// <summary>A value that the loop B carries from one iteration to the next. It is A in the first.</summary>
    Phi,

    /// <summary>Gives the phi A the value B. A loop's carries come just before its end, and take effect together.</summary>
    Carry,

    /// <summary>Goes back to the start B while the phi A is true in any live lane.</summary>
    LoopEnd,

    /// <summary>After a loop, what was last carried to its phi A.</summary>
    LoopResult,

    Count,
}
