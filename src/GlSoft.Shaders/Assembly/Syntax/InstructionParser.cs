using GlSoft.Shaders.Glsl;

namespace GlSoft.Shaders.Assembly.Syntax;

/// <summary>Reads an instruction and its operands (ARB_vertex_program 2.14.4, ARB_fragment_program 3.11.4).</summary>
internal sealed class InstructionParser(Scanner scanner, ParsedProgram program, BindingParser bindings, DeclarationParser declarations)
{
    private const int AllComponents = 0b1111;

    public AssemblyInstruction Parse()
    {
        if (!Opcodes.TryFind(scanner.Token, program.Target, out Opcode opcode, out bool saturates))
            throw scanner.Expected("an instruction, a declaration or END");
        scanner.Advance();
        (Register destination, int mask) = opcode switch
        {
            Opcode.Kil => (default, 0),
            Opcode.Arl => (Address(), 1),
            _ => (Destination(), Mask()),
        };
        var sources = new SourceOperand[opcode.SourceCount()];
        for (int i = 0; i < sources.Length; i++)
        {
            if (opcode != Opcode.Kil)
                scanner.Expect(",");
            sources[i] = opcode == Opcode.Swz ? Source() with { Swizzle = ExtendedSwizzle() } : SwizzledSource(opcode.TakesScalars());
        }
        return new AssemblyInstruction(opcode, saturates, destination, mask, sources, opcode.Samples() ? TextureUnit() : 0);
    }

    private Register Destination()
    {
        int position = scanner.Position;
        Register register = scanner.Is("result") ? bindings.Result() : declarations.TakeName();
        return register.File is RegisterFile.Temporary or RegisterFile.Result
            ? register
            : throw new AssemblyException(position, "only a temporary or a result can be written");
    }

    private Register Address()
    {
        int position = scanner.Position;
        Register register = declarations.TakeName();
        if (register.File != RegisterFile.Address)
            throw new AssemblyException(position, "expected an address register");
        scanner.ChooseMember("x");
        return register;
    }

    private int Mask()
    {
        if (!scanner.Accept("."))
            return AllComponents;
        int mask = 0;
        foreach (byte letter in scanner.Token)
        {
            int component = AlphabetOf(scanner.Token[0]).IndexOf(letter);
            if (component < 0 || mask >= 1 << component)
                throw scanner.Expected("a write mask, with its components in order");
            mask |= 1 << component;
        }
        scanner.Advance();
        return mask;
    }

    private SourceOperand SwizzledSource(bool isScalar)
    {
        bool isNegated = scanner.TakeSign();
        SourceOperand operand = Source();
        Swizzle swizzle = scanner.Accept(".") ? Suffix(isScalar)
            : isScalar ? throw scanner.Expected("a component, such as .x, for a scalar operand")
            : Swizzle.Identity;
        return operand with { Swizzle = isNegated ? swizzle.Negated : swizzle };
    }

    private SourceOperand Source()
    {
        if (scanner.Is(bindings.AttributeKeyword))
            return new SourceOperand(bindings.Attribute());
        if (bindings.IsAtParameter)
            return new SourceOperand(bindings.Parameters(allowsRanges: false));
        int position = scanner.Position;
        Register register = declarations.TakeName();
        return register.File switch
        {
            RegisterFile.Array => Element(register),
            RegisterFile.Result or RegisterFile.Address => throw new AssemblyException(position, "a result or an address is no operand"),
            _ => new SourceOperand(register),
        };
    }

    private SourceOperand Element(Register register)
    {
        ParameterArray array = program.Arrays[register.Index];
        scanner.Expect("[");
        SourceOperand operand;
        if (program.IsVertex && scanner.Kind == TokenKind.Word)
        {
            // The grammar ends offsets at 63 and -64, but programs count on drivers that take any within an array's size.
            int address = Address().Index;
            int sign = scanner.Accept("+") ? 1 : scanner.Accept("-") ? -1 : 0;
            int offset = sign == 0 ? 0 : sign * scanner.TakeInteger(0, AssemblyLimits.Parameters - 1, "an offset");
            operand = new SourceOperand(register, AddressRegister: address, Offset: offset);
            array.IsAddressedRelatively = true;
        }
        else
        {
            operand = new SourceOperand(
                new Register(RegisterFile.Parameter, array.First + scanner.TakeInteger(0, array.Count - 1, "the index")));
        }
        scanner.Expect("]");
        return operand;
    }

    private Swizzle Suffix(bool isScalar)
    {
        ReadOnlySpan<byte> letters = scanner.Token;
        bool hasFittingLength = letters.Length == 1 || (letters.Length == 4 && !isScalar);
        if (!hasFittingLength || letters.ContainsAnyExcept(AlphabetOf(letters[0])))
            throw scanner.Expected(isScalar ? "one component" : "a swizzle of one or four components");
        Swizzle swizzle = default;
        for (int i = 0; i < 4; i++)
            swizzle = swizzle.With(i, AlphabetOf(letters[0]).IndexOf(letters[i % letters.Length]));
        scanner.Advance();
        return swizzle;
    }

    private Swizzle ExtendedSwizzle()
    {
        Swizzle swizzle = default;
        ReadOnlySpan<byte> alphabet = [];
        for (int i = 0; i < 4; i++)
        {
            scanner.Expect(",");
            bool isNegated = scanner.TakeSign();
            if (alphabet.IsEmpty && scanner.Kind == TokenKind.Word)
                alphabet = AlphabetOf(scanner.Token[0]);
            int choice = scanner.Token switch
            {
                [(byte)'0'] => Swizzle.Zero,
                [(byte)'1'] => Swizzle.One,
                [var letter] => alphabet.IndexOf(letter),
                _ => -1,
            };
            swizzle = choice >= 0 ? swizzle.With(i, choice, isNegated) : throw scanner.Expected("0, 1 or a component");
            scanner.Advance();
        }
        return swizzle;
    }

    /// <summary>A fragment program has two sets of component names, which one operand may not mix.</summary>
    private ReadOnlySpan<byte> AlphabetOf(byte letter) => !program.IsVertex && "rgba"u8.Contains(letter) ? "rgba"u8 : "xyzw"u8;

    private int TextureUnit()
    {
        scanner.Expect(",");
        scanner.Expect("texture");
        int unit = scanner.TakeOptionalIndex(GlslLimits.TextureImageUnits, "a texture image unit");
        scanner.Expect(",");
        int position = scanner.Position;
        var target = (SampledTarget)(1 + scanner.Choose("1D", "2D", "3D", "CUBE", "RECT", "SHADOW1D", "SHADOW2D", "SHADOWRECT"));
        if (target >= SampledTarget.Shadow1D && !program.Has(ProgramOptions.Shadow))
            throw new AssemblyException(position, "a shadow target needs OPTION ARB_fragment_program_shadow");
        if (program.Textures[unit] != SampledTarget.None && program.Textures[unit] != target)
            throw new AssemblyException(position, $"texture[{unit}] is already sampled with another target");
        program.Textures[unit] = target;
        return unit;
    }
}
