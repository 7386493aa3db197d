namespace GlSoft.Shaders.Assembly.Syntax;

/// <summary>
/// Parses the operands of instructions, with their write masks, swizzles and subscripts (ARB_vertex_program, sections 2.14.4.1 to
/// 2.14.4.3; ARB_fragment_program, sections 3.11.4.1 to 3.11.4.3).
/// </summary>
internal sealed class OperandParser(AssemblyCursor tokens, ParsedProgram program, BindingParser bindings, NamingStatementParser names)
{
    private const int ComponentCount = 4;
    private const int WriteX = 0b0001;
    private const int WriteAll = 0b1111;

    public DestinationOperand ParseDestination()
    {
        int position = tokens.Position;
        Register register = bindings.IsAtResult ? bindings.ParseResult() : names.ExpectDeclaredName();
        if (register.File is not (RegisterFile.Temporary or RegisterFile.Result))
            throw new AssemblyException(position, "only a temporary or a result can be written");
        return new DestinationOperand(register, tokens.Accept(".") ? ParseWriteMask() : WriteAll);
    }

    public DestinationOperand ParseAddressDestination() => new(ParseAddressRegister(), WriteX);

    /// <summary>Parses an operand with an optional swizzle of one or four components.</summary>
    public SourceOperand ParseVectorSource()
    {
        bool isNegated = tokens.AcceptSign();
        (Register register, RelativeAddress address) = ParseSourceRegister();
        if (!tokens.Accept("."))
            return new SourceOperand(register, address, SwizzleOf("xyzw"u8, isNegated));
        if (tokens.Token.Length is not (1 or ComponentCount) || !IsAtComponentLetters())
            throw tokens.Unexpected("a swizzle of one or four components");
        return new SourceOperand(register, address, TakeSwizzle(isNegated));
    }

    /// <summary>Parses an operand that selects one component, which then fills all four.</summary>
    public SourceOperand ParseScalarSource()
    {
        bool isNegated = tokens.AcceptSign();
        (Register register, RelativeAddress address) = ParseSourceRegister();
        if (!tokens.Accept("."))
            throw tokens.Unexpected("a component, such as .x, for a scalar operand");
        if (tokens.Token.Length != 1 || !IsAtComponentLetters())
            throw tokens.Unexpected("one component");
        return new SourceOperand(register, address, TakeSwizzle(isNegated));
    }

    /// <summary>Parses the operand of SWZ, such as <c>r, x, -y, 0, 1</c>.</summary>
    public SourceOperand ParseSourceWithExtendedSwizzle()
    {
        (Register register, RelativeAddress address) = ParseSourceRegister();
        var swizzle = new SwizzledComponent[ComponentCount];
        ReadOnlySpan<byte> letters = [];
        for (int i = 0; i < ComponentCount; i++)
        {
            tokens.Expect(",");
            bool isNegated = tokens.AcceptSign();

            // The first letter decides which set of letters the others must come from.
            if (letters.IsEmpty && tokens.IsAtWord)
                letters = ComponentLettersLike(tokens.Token[0]);
            ComponentSource source = tokens.Token switch
            {
                [(byte)'0'] => ComponentSource.Zero,
                [(byte)'1'] => ComponentSource.One,
                [byte letter] when letters.Contains(letter) => (ComponentSource)letters.IndexOf(letter),
                _ => throw tokens.Unexpected("0, 1 or a component"),
            };
            swizzle[i] = new SwizzledComponent(source, isNegated);
            tokens.Advance();
        }
        return new SourceOperand(register, address, swizzle);
    }

    private (Register Register, RelativeAddress Address) ParseSourceRegister()
    {
        if (bindings.IsAtAttribute)
            return (bindings.ParseAttribute(), default);
        if (bindings.IsAtParameter)
            return (bindings.ParseParameters(allowsSeveral: false), default);

        int position = tokens.Position;
        Register register = names.ExpectDeclaredName();
        if (register.File is RegisterFile.Result or RegisterFile.Address)
            throw new AssemblyException(position, "a result or an address register cannot be read as an operand");
        return register.File == RegisterFile.Array ? ParseSubscript(register) : (register, default);
    }

    /// <summary>A constant subscript selects an ordinary parameter. Only a relative one refers to the array itself.</summary>
    private (Register Register, RelativeAddress Address) ParseSubscript(Register arrayRegister)
    {
        ParameterArray array = program.Arrays[arrayRegister.Index];
        tokens.Expect("[");
        if (program.IsVertex && tokens.IsAtWord)
        {
            RelativeAddress address = ParseRelativeAddress();
            tokens.Expect("]");
            array.IsAddressedRelatively = true;
            return (arrayRegister, address);
        }
        int index = tokens.ExpectInteger(0, array.Count - 1, "the index");
        tokens.Expect("]");
        return (new Register(RegisterFile.Parameter, array.First + index), default);
    }

    /// <summary>The grammar allows offsets from -64 to 63, but programs rely on drivers taking any that an array could need.</summary>
    private RelativeAddress ParseRelativeAddress()
    {
        Register register = ParseAddressRegister();
        if (!tokens.IsAt("+") && !tokens.IsAt("-"))
            return new RelativeAddress(register.Index, Offset: 0);
        bool isNegative = tokens.AcceptSign();
        int magnitude = tokens.ExpectInteger(0, AssemblyLimits.Parameters - 1, "an offset");
        return new RelativeAddress(register.Index, isNegative ? -magnitude : magnitude);
    }

    /// <summary>An address register has only the component x, which must always be written out.</summary>
    private Register ParseAddressRegister()
    {
        int position = tokens.Position;
        Register register = names.ExpectDeclaredName();
        if (register.File != RegisterFile.Address)
            throw new AssemblyException(position, "expected an address register");
        tokens.ExpectMember("x");
        return register;
    }

    private int ParseWriteMask()
    {
        int mask = 0;
        int previous = -1;
        foreach (byte letter in tokens.Token)
        {
            int component = ComponentLettersLike(tokens.Token[0]).IndexOf(letter);
            if (component <= previous)
                throw tokens.Unexpected("a write mask, with its components in order");
            mask |= 1 << component;
            previous = component;
        }
        tokens.Advance();
        return mask;
    }

    private SwizzledComponent[] TakeSwizzle(bool isNegated)
    {
        SwizzledComponent[] swizzle = SwizzleOf(tokens.Token, isNegated);
        tokens.Advance();
        return swizzle;
    }

    /// <param name="suffix">Four letters, or one that stands for all four.</param>
    private SwizzledComponent[] SwizzleOf(ReadOnlySpan<byte> suffix, bool isNegated)
    {
        ReadOnlySpan<byte> letters = ComponentLettersLike(suffix[0]);
        var swizzle = new SwizzledComponent[ComponentCount];
        for (int i = 0; i < ComponentCount; i++)
        {
            byte letter = suffix.Length == 1 ? suffix[0] : suffix[i];
            swizzle[i] = new SwizzledComponent((ComponentSource)letters.IndexOf(letter), isNegated);
        }
        return swizzle;
    }

    private bool IsAtComponentLetters() => !tokens.Token.ContainsAnyExcept(ComponentLettersLike(tokens.Token[0]));

    /// <summary>A fragment program has two sets of letters for components, which one operand may not mix.</summary>
    private ReadOnlySpan<byte> ComponentLettersLike(byte letter) => !program.IsVertex && "rgba"u8.Contains(letter) ? "rgba"u8 : "xyzw"u8;
}
