using GlSoft.Shaders.Execution;

namespace GlSoft.Shaders.Ir;

/// <summary>One scalar of a shader, a float or a mask, which never changes. The default value is zero, and also false.</summary>
public readonly record struct Value(int Index);

/// <summary>A scalar that can be assigned.</summary>
public readonly record struct Variable(int Index);

/// <summary>An open block or loop, which <see cref="ShaderBuilder.Exit"/> can leave.</summary>
public readonly record struct Label(int Depth);

/// <summary>The operands that an operation does not take are zero.</summary>
internal readonly record struct Instruction(Op Op, Value A = default, Value B = default, Value C = default, int Immediate = 0)
{
    public Value this[int operand] => operand == 0 ? A : operand == 1 ? B : C;
}

/// <summary>The immediate of a sample.</summary>
internal readonly record struct SampleKind(int Texture, LevelChoice Choice, int Coordinates)
{
    public int Packed => Texture | ((int)Choice << 8) | (Coordinates << 16);

    public static SampleKind Unpack(int packed) => new((byte)packed, (LevelChoice)(byte)(packed >> 8), packed >> 16);
}
