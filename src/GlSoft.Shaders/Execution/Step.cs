using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Execution;

/// <summary>An instruction with places for its result and its operands.</summary>
internal readonly record struct Operation(
    Op Op, Operand Result, Operand A = default, Operand B = default, Operand C = default, int Immediate = 0);

internal enum StepKind : byte
{
    /// <summary>Runs a basic block of arithmetic.</summary>
    Compute,
    Texture,
    Load,
    Store,
    Clear,
    EmitVertex,
    EndPrimitive,

    /// <summary>Jumps forward if the mask is false in every lane.</summary>
    SkipIfNone,

    /// <summary>Jumps forward if the mask is true in every lane.</summary>
    SkipIfAll,

    /// <summary>Jumps back if the mask is true in a live lane.</summary>
    Repeat,
}

/// <summary>Something that is done for a whole batch before the next step begins.</summary>
internal readonly record struct Step(StepKind Kind)
{
    /// <summary>
    /// The first of the things that the step works on: an operation, a texture request, a word of local memory, or a port to emit.
    /// </summary>
    public int First { get; init; }

    /// <summary>How many such things there are.</summary>
    public int Count { get; init; }

    /// <summary>The lanes that a jump tests, or that a side effect applies to.</summary>
    public Operand Mask { get; init; }

    /// <summary>Which of its words a load or a store touches.</summary>
    public Operand Offset { get; init; }

    /// <summary>What a store writes, where a load puts what it reads, or each lane's count of repeats.</summary>
    public Operand Data { get; init; }

    /// <summary>The step that a jump goes to, or where in the machine code a basic block's function starts.</summary>
    public int Target { get; init; }
}
