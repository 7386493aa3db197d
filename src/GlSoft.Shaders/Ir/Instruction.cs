namespace GlSoft.Shaders.Ir;

/// <summary>One instruction of a <see cref="Graph"/>. The operands that its op does not take have the default value.</summary>
/// <param name="Type">The type of its result.</param>
/// <param name="Immediate">A number whose meaning <see cref="Ir.Op"/> gives for each op.</param>
/// <param name="Extent">For an access to local memory, how many words from <paramref name="Immediate"/> on it may touch.</param>
internal readonly record struct Instruction(
    Op Op, ScalarType Type, Value A = default, Value B = default, Value C = default, int Immediate = 0, int Extent = 0)
{
    public OpDefinition Definition => OpTable.Of(Op);

    public Value this[int operand] => operand switch
    {
        0 => A,
        1 => B,
        _ => C,
    };

    public bool Equals(Instruction other) =>
        Op == other.Op && Type == other.Type && Immediate == other.Immediate && Extent == other.Extent
        && A == other.A && B == other.B && C == other.C;

    public override int GetHashCode() => HashCode.Combine((int)Op, A.GetHashCode(), B.GetHashCode(), C.GetHashCode(), Immediate);
}
