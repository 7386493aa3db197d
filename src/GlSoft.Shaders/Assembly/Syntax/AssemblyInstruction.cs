namespace GlSoft.Shaders.Assembly.Syntax;

/// <summary>What a register's index counts.</summary>
internal enum RegisterFile : byte
{
    None,
    Temporary,
    Address,

    /// <summary>The index is a <see cref="Slot"/>.</summary>
    Attribute,

    /// <summary>The index is a <see cref="Slot"/>.</summary>
    Result,

    /// <summary>The index is into <see cref="ParsedProgram.Parameters"/>.</summary>
    Parameter,

    /// <summary>The index is into <see cref="ParsedProgram.Arrays"/>. In an instruction it has a relative address.</summary>
    Array,
}

internal readonly record struct Register(RegisterFile File, int Index);

/// <summary>What each of an operand's four components takes, a byte each: component 0 to 3 or a constant, perhaps negated.</summary>
internal readonly record struct Swizzle(uint Bytes)
{
    public const int Zero = 4, One = 5;

    private const uint NegationBit = 8;

    public static Swizzle Identity => new(0x03020100);

    public Swizzle Negated => new(Bytes ^ (NegationBit * 0x01010101));

    /// <summary>For building one up from the default.</summary>
    public Swizzle With(int component, int choice, bool isNegated = false) =>
        new(Bytes | (((uint)choice | (isNegated ? NegationBit : 0)) << (8 * component)));

    public int Choice(int component) => (int)((Bytes >> (8 * component)) & (NegationBit - 1));

    public bool IsNegated(int component) => ((Bytes >> (8 * component)) & NegationBit) != 0;
}

/// <summary>Of an array it reads the element that the address register and the offset add up to.</summary>
internal readonly record struct SourceOperand(Register Register, Swizzle Swizzle = default, int AddressRegister = 0, int Offset = 0);

/// <summary>Bit n of the mask lets it write component n.</summary>
internal sealed record AssemblyInstruction(
    Opcode Opcode, bool Saturates, Register Destination, int Mask, SourceOperand[] Sources, int TextureUnit);
