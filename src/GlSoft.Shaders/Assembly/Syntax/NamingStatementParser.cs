namespace GlSoft.Shaders.Assembly.Syntax;

/// <summary>
/// Parses the statements that declare names, and remembers the register that each name stands for (ARB_vertex_program, section
/// 2.14.3; ARB_fragment_program, section 3.11.3).
/// </summary>
internal sealed class NamingStatementParser(AssemblyCursor tokens, ParsedProgram program, BindingParser bindings)
{
    private readonly Dictionary<string, Register> registersByName = [];

    /// <summary>Parses a naming statement up to its semicolon. Returns false if none begins here.</summary>
    public bool TryParseStatement()
    {
        if (tokens.Accept("TEMP"))
            ParseTemporaries();
        else if (program.IsVertex && tokens.Accept("ADDRESS"))
            ParseAddressRegisters();
        else if (tokens.Accept("ATTRIB"))
            ParseDefinition(bindings.ParseAttribute);
        else if (tokens.Accept("OUTPUT"))
            ParseDefinition(bindings.ParseResult);
        else if (tokens.Accept("ALIAS"))
            ParseDefinition(ExpectDeclaredName);
        else if (tokens.Accept("PARAM"))
            ParseParameter();
        else
            return false;
        return true;
    }

    public Register ExpectDeclaredName()
    {
        if (!registersByName.TryGetValue(tokens.PeekName(), out Register register))
            throw tokens.Unexpected("a declared name");
        tokens.Advance();
        return register;
    }

    private void ParseTemporaries()
    {
        do
        {
            if (program.TemporaryCount == AssemblyLimits.Temporaries)
                throw tokens.Error($"there are more than {AssemblyLimits.Temporaries} temporaries");
            registersByName[ExpectNewName()] = new Register(RegisterFile.Temporary, program.TemporaryCount);
            program.TemporaryCount++;
        }
        while (tokens.Accept(","));
    }

    private void ParseAddressRegisters()
    {
        do
        {
            if (program.AddressRegisterCount == AssemblyLimits.AddressRegisters)
                throw tokens.Error($"there are more than {AssemblyLimits.AddressRegisters} address registers");
            registersByName[ExpectNewName()] = new Register(RegisterFile.Address, program.AddressRegisterCount);
            program.AddressRegisterCount++;
        }
        while (tokens.Accept(","));
    }

    /// <summary>Parses <c>name = meaning</c>.</summary>
    private void ParseDefinition(Func<Register> parseMeaning)
    {
        string name = ExpectNewName();
        tokens.Expect("=");
        registersByName[name] = parseMeaning();
    }

    private void ParseParameter()
    {
        string name = ExpectNewName();
        if (tokens.IsAt("["))
        {
            registersByName[name] = ParseParameterArray();
            return;
        }
        tokens.Expect("=");
        registersByName[name] = bindings.ParseParameters(allowsSeveral: false);
    }

    /// <summary>Parses <c>[size] = { bindings }</c>, in which the size is optional.</summary>
    private Register ParseParameterArray()
    {
        tokens.Expect("[");
        int sizePosition = tokens.Position;
        int? declaredSize = tokens.IsAt("]") ? null : tokens.ExpectInteger(1, AssemblyLimits.Parameters, "an array's size");
        tokens.Expect("]");
        tokens.Expect("=");

        int first = program.Parameters.Count;
        tokens.Expect("{");
        do
            bindings.ParseParameters(allowsSeveral: true);
        while (tokens.Accept(","));
        tokens.Expect("}");

        int count = program.Parameters.Count - first;
        if (declaredSize != null && declaredSize != count)
            throw new AssemblyException(sizePosition, $"the array's size is {declaredSize.Value}, but its list binds {count}");
        program.Arrays.Add(new ParameterArray(first, count));
        return new Register(RegisterFile.Array, program.Arrays.Count - 1);
    }

    private string ExpectNewName()
    {
        string name = tokens.PeekName();
        if (IsKeyword(name) || Opcodes.Find(tokens.Token, program.Target, out _) != null)
            throw tokens.Error($"'{name}' is a reserved word");
        if (registersByName.ContainsKey(name))
            throw tokens.Unexpected("a name that is not yet declared");
        if (registersByName.Count == AssemblyLimits.Names)
            throw tokens.Error($"there are more than {AssemblyLimits.Names} names");
        tokens.Advance();
        return name;
    }

    private bool IsKeyword(string name) => name switch
    {
        "ALIAS" or "ATTRIB" or "END" or "OPTION" or "OUTPUT" or "PARAM" or "TEMP" or "program" or "result" or "state" => true,
        "ADDRESS" or "vertex" => program.IsVertex,
        "fragment" or "texture" => !program.IsVertex,
        _ => false,
    };
}
