namespace GlSoft.Shaders.Assembly.Syntax;

/// <summary>Reads the naming statements, and knows what each name stands for (ARB_vertex_program 2.14.3).</summary>
internal sealed class DeclarationParser(Scanner scanner, ParsedProgram program, BindingParser bindings)
{
    private readonly Dictionary<string, Register> names = [];

    /// <summary>Reads a naming statement up to its semicolon, if one begins here.</summary>
    public bool TryParse()
    {
        if (scanner.Accept("TEMP"))
            program.Temporaries = Variables(RegisterFile.Temporary, program.Temporaries, AssemblyLimits.Temporaries, "temporaries");
        else if (program.IsVertex && scanner.Accept("ADDRESS"))
            program.AddressRegisters =
                Variables(RegisterFile.Address, program.AddressRegisters, AssemblyLimits.AddressRegisters, "addresses");
        else if (scanner.Accept("ATTRIB"))
            names.Add(NewNameAndEquals(), bindings.Attribute());
        else if (scanner.Accept("OUTPUT"))
            names.Add(NewNameAndEquals(), bindings.Result());
        else if (scanner.Accept("ALIAS"))
            names.Add(NewNameAndEquals(), TakeName());
        else if (scanner.Accept("PARAM"))
            names.Add(NewName(), scanner.Accept("[") ? Array() : Parameter());
        else
            return false;
        return true;
    }

    /// <summary>Takes a name that has been declared.</summary>
    public Register TakeName()
    {
        if (!names.TryGetValue(scanner.PeekName(), out Register register))
            throw scanner.Expected("a declared name");
        scanner.Advance();
        return register;
    }

    private int Variables(RegisterFile file, int count, int limit, string what)
    {
        do
        {
            if (count == limit)
                throw scanner.Error($"there are more than {limit} {what}");
            names.Add(NewName(), new Register(file, count++));
        }
        while (scanner.Accept(","));
        return count;
    }

    private Register Parameter()
    {
        scanner.Expect("=");
        return bindings.Parameters(allowsRanges: false);
    }

    private Register Array()
    {
        int sizePosition = scanner.Position, first = program.Parameters.Count;
        int size = scanner.Is("]") ? 0 : scanner.TakeInteger(1, AssemblyLimits.Parameters, "an array's size");
        scanner.Expect("]");
        scanner.Expect("=");
        scanner.Expect("{");
        do
        {
            bindings.Parameters(allowsRanges: true);
        }
        while (scanner.Accept(","));
        scanner.Expect("}");

        int count = program.Parameters.Count - first;
        if (size != 0 && size != count)
            throw new AssemblyException(sizePosition, $"the array's size is {size}, but its list binds {count}");
        program.Arrays.Add(new ParameterArray(first, count));
        return new Register(RegisterFile.Array, program.Arrays.Count - 1);
    }

    private string NewNameAndEquals()
    {
        string name = NewName();
        scanner.Expect("=");
        return name;
    }

    private string NewName()
    {
        string name = scanner.PeekName();
        if (IsReserved(name))
            throw scanner.Error($"'{name}' is a reserved word");
        if (names.ContainsKey(name))
            throw scanner.Expected("a name that is not yet declared");
        if (names.Count == AssemblyLimits.Names)
            throw scanner.Error($"there are more than {AssemblyLimits.Names} names");
        scanner.Advance();
        return name;
    }

    private bool IsReserved(string name) =>
        name is "ALIAS" or "ATTRIB" or "END" or "OPTION" or "OUTPUT" or "PARAM" or "TEMP" or "program" or "result" or "state"
        || (program.IsVertex ? name is "ADDRESS" or "vertex" : name is "fragment" or "texture")
        || Opcodes.TryFind(scanner.Token, program.Target, out _, out _);
}
