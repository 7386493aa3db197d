using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Execution;

/// <summary>An array, or one float among the constants.</summary>
internal readonly record struct Operand(int Packed)
{
    public bool IsConstant => Packed < 0;

    public int Index => Packed < 0 ? ~Packed : Packed;

    public static Operand Array(int index) => new(index);

    public static Operand Constant(int index) => new(~index);
}

/// <summary>An instruction with places for its values. Operands that it does not take repeat the first.</summary>
internal readonly record struct Operation(Op Op, Operand Result, Operand A, Operand B, Operand C, int Immediate);

internal enum StepKind : byte
{
    /// <summary>A stretch of straight-line arithmetic.</summary>
    Compute,
    Sample,
    SkipIfAllClear,
    SkipIfAllSet,

    /// <summary>Jumps back while the mask is set in a live lane.</summary>
    Repeat,
}

/// <summary>Something that is done for a whole batch before the next step begins.</summary>
internal readonly record struct Step(StepKind Kind)
{
    /// <summary>The first operation, or the sample's request, or the offset of the stretch's machine code.</summary>
    public int First { get; init; }

    public int Count { get; init; }

    public Operand Mask { get; init; }

    /// <summary>The step that a jump goes to.</summary>
    public int Target { get; init; }
}
