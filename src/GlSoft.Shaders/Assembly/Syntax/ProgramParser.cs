using System.Text;

namespace GlSoft.Shaders.Assembly.Syntax;

/// <summary>
/// Parses a whole program: its header, its options, and its statements up to END (ARB_vertex_program, section 2.14.2;
/// ARB_fragment_program, section 3.11.2). Neither language nests, so nothing in these parsers recurses.
/// </summary>
internal static class ProgramParser
{
    /// <exception cref="AssemblyException">The text is not a program of the target's language.</exception>
    public static ParsedProgram Parse(ProgramTarget target, byte[] text)
    {
        string header = target == ProgramTarget.Vertex ? "!!ARBvp1.0" : "!!ARBfp1.0";
        if (text.Length < header.Length || !Ascii.Equals(text.AsSpan(0, header.Length), header))
            throw new AssemblyException(0, $"the text must begin with {header}");

        var program = new ParsedProgram(target);
        var tokens = new AssemblyCursor(text, header.Length);
        while (tokens.Accept("OPTION"))
        {
            program.Options |= ParseOption(tokens, program);
            tokens.Expect(";");
        }
        ParseStatements(tokens, program);
        return program;
    }

    private static void ParseStatements(AssemblyCursor tokens, ParsedProgram program)
    {
        var bindings = new BindingParser(tokens, program);
        var names = new NamingStatementParser(tokens, program, bindings);
        var instructions = new InstructionParser(tokens, program, new OperandParser(tokens, program, bindings, names));
        while (!tokens.IsAt("END"))
        {
            if (!names.TryParseStatement())
            {
                if (program.Instructions.Count == AssemblyLimits.Instructions)
                    throw tokens.Error($"there are more than {AssemblyLimits.Instructions} instructions");
                program.Instructions.Add(instructions.ParseInstruction());
            }
            tokens.Expect(";");
        }
    }

    private static ProgramOptions ParseOption(AssemblyCursor tokens, ParsedProgram program)
    {
        string name = tokens.PeekName();
        ProgramOptions option = program.IsVertex ? FindVertexOption(name) : FindFragmentOption(name);
        if (option == ProgramOptions.None)
            throw tokens.Unexpected("an option of this language");
        if (Contradicts(option, program, ProgramOptions.AnyFog) || Contradicts(option, program, ProgramOptions.AnyPrecision))
            throw tokens.Error($"the option {name} contradicts an earlier one");
        tokens.Advance();
        return option;
    }

    /// <summary>Whether the option is one of a group of alternatives, of which the program already has another.</summary>
    private static bool Contradicts(ProgramOptions option, ParsedProgram program, ProgramOptions alternatives) =>
        (option & alternatives) != 0 && program.Has(alternatives & ~option);

    private static ProgramOptions FindVertexOption(string name) =>
        name == "ARB_position_invariant" ? ProgramOptions.PositionInvariant : ProgramOptions.None;

    private static ProgramOptions FindFragmentOption(string name) => name switch
    {
        "ARB_fog_exp" => ProgramOptions.FogExp,
        "ARB_fog_exp2" => ProgramOptions.FogExp2,
        "ARB_fog_linear" => ProgramOptions.FogLinear,
        "ARB_precision_hint_fastest" => ProgramOptions.PrecisionFastest,
        "ARB_precision_hint_nicest" => ProgramOptions.PrecisionNicest,
        "ARB_fragment_program_shadow" => ProgramOptions.Shadow,
        "ARB_draw_buffers" or "ATI_draw_buffers" => ProgramOptions.DrawBuffers,
        "ARB_fragment_coord_origin_upper_left" => ProgramOptions.OriginUpperLeft,
        "ARB_fragment_coord_pixel_center_integer" => ProgramOptions.PixelCenterInteger,
        _ => ProgramOptions.None,
    };
}
