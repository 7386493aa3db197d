namespace GlSoft.Shaders.Assembly.Syntax;

/// <summary>The kind of a register, which says what its index counts.</summary>
internal enum RegisterFile : byte
{
    /// <summary>The destination of KIL, which has none.</summary>
    None,
    Temporary,
    Address,

    /// <summary>The index is a <see cref="Slot"/>.</summary>
    Attribute,

    /// <summary>The index is a <see cref="Slot"/>.</summary>
    Result,

    /// <summary>The index is into <see cref="ParsedProgram.Parameters"/>.</summary>
    Parameter,

    /// <summary>The index is into <see cref="ParsedProgram.Arrays"/>. An operand names one only if it has a relative address.</summary>
    Array,
}

internal readonly record struct Register(RegisterFile File, int Index);

/// <summary>Where one component of an operand comes from. The first four values are the indices of a register's components.</summary>
internal enum ComponentSource : byte
{
    X,
    Y,
    Z,
    W,
    Zero,
    One,
}

/// <summary>One of the four components of an operand, after its swizzle and its sign.</summary>
internal readonly record struct SwizzledComponent(ComponentSource Source, bool IsNegated);

/// <summary>Selects the element of an array that an address register and a constant offset add up to.</summary>
internal readonly record struct RelativeAddress(int AddressRegister, int Offset);

/// <param name="Address">This is used only if the register is an array.</param>
/// <param name="Swizzle">The four components that the instruction gets.</param>
internal readonly record struct SourceOperand(Register Register, RelativeAddress Address, SwizzledComponent[] Swizzle);

/// <param name="WriteMask">Bit n is set if component n is written.</param>
internal readonly record struct DestinationOperand(Register Register, int WriteMask)
{
    public bool Writes(int component) => (WriteMask & (1 << component)) != 0;
}

/// <param name="Saturates">Whether the result is clamped to [0, 1].</param>
/// <param name="TextureUnit">The texture image unit, if the instruction samples one.</param>
internal sealed record AssemblyInstruction(
    Opcode Opcode, bool Saturates, DestinationOperand Destination, SourceOperand[] Sources, int TextureUnit);
