using System.Text;

namespace GlSoft.Shaders.Assembly.Syntax;

/// <summary>Reads a whole program. Neither language nests, so nothing here recurses.</summary>
internal static class ProgramParser
{
    /// <exception cref="AssemblyException">The text is no program of the target's language.</exception>
    public static ParsedProgram Parse(ProgramTarget target, byte[] text)
    {
        string header = target == ProgramTarget.Vertex ? "!!ARBvp1.0" : "!!ARBfp1.0";
        if (text.Length < header.Length || !Ascii.Equals(text.AsSpan(0, header.Length), header))
            throw new AssemblyException(0, $"the text must begin with {header}");

        var program = new ParsedProgram(target);
        var scanner = new Scanner(text, header.Length);
        var bindings = new BindingParser(scanner, program);
        var declarations = new DeclarationParser(scanner, program, bindings);
        var instructions = new InstructionParser(scanner, program, bindings, declarations);
        while (scanner.Accept("OPTION"))
        {
            program.Options |= TakeOption(scanner, program);
            scanner.Expect(";");
        }
        while (!scanner.Is("END"))
        {
            if (!declarations.TryParse())
            {
                if (program.Instructions.Count == AssemblyLimits.Instructions)
                    throw scanner.Error($"there are more than {AssemblyLimits.Instructions} instructions");
                program.Instructions.Add(instructions.Parse());
            }
            scanner.Expect(";");
        }
        return program;
    }

    private static ProgramOptions TakeOption(Scanner scanner, ParsedProgram program)
    {
        ProgramOptions option = scanner.PeekName() switch
        {
            "ARB_position_invariant" => ProgramOptions.PositionInvariant,
            "ARB_fog_exp" => ProgramOptions.FogExp,
            "ARB_fog_exp2" => ProgramOptions.FogExp2,
            "ARB_fog_linear" => ProgramOptions.FogLinear,
            "ARB_precision_hint_fastest" => ProgramOptions.Fastest,
            "ARB_precision_hint_nicest" => ProgramOptions.Nicest,
            "ARB_fragment_program_shadow" => ProgramOptions.Shadow,
            "ARB_draw_buffers" or "ATI_draw_buffers" => ProgramOptions.DrawBuffers,
            "ARB_fragment_coord_origin_upper_left" => ProgramOptions.OriginUpperLeft,
            "ARB_fragment_coord_pixel_center_integer" => ProgramOptions.PixelCenterInteger,
            _ => ProgramOptions.None,
        };
        if (option == ProgramOptions.None || (option == ProgramOptions.PositionInvariant) != program.IsVertex)
            throw scanner.Expected("an option of this language");
        foreach (ProgramOptions group in (ReadOnlySpan<ProgramOptions>)[ProgramOptions.Fog, ProgramOptions.Precision])
        {
            if ((option & group) != 0 && program.Has(group & ~option))
                throw scanner.Error("this option contradicts an earlier one");
        }
        scanner.Advance();
        return option;
    }
}
