using GlSoft.Shaders.Assembly.Lowering;
using GlSoft.Shaders.Assembly.Syntax;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Assembly;

/// <summary>PROGRAM_ERROR_POSITION and PROGRAM_ERROR_STRING.</summary>
public readonly record struct AssemblyError(int Position, string Message)
{
    public static AssemblyError None => new(-1, "");

    public static AssemblyError TooLong(int length) => new(length, $"the text is longer than {AssemblyLimits.SourceBytes} bytes");
}

/// <summary>Turns the text of an ARB_vertex_program or ARB_fragment_program program into a kernel.</summary>
public static class Assembler
{
    /// <summary>Returns null where the text does not load. It must be no longer than <see cref="AssemblyLimits.SourceBytes"/>.</summary>
    public static AssembledProgram? Assemble(ProgramTarget target, byte[] text, KernelOptions options, out AssemblyError error)
    {
        error = AssemblyError.None;
        try
        {
            ParsedProgram program = ProgramParser.Parse(target, text);
            ProgramResources resources = ResourceCounter.Count(program, text.Length);
            return new ProgramLowering(program).Compile(resources, options);
        }
        catch (AssemblyException fault)
        {
            error = new AssemblyError(fault.Position, $"{Locate(text, fault.Position)}: {fault.Message}");
        }
        catch (ShaderLimitException fault)
        {
            error = new AssemblyError(text.Length, fault.Message);
        }
        return null;
    }

    /// <summary>A line ends in LF, CR or both.</summary>
    private static string Locate(ReadOnlySpan<byte> text, int position)
    {
        ReadOnlySpan<byte> before = text[..position];
        int line = 1 + before.Count((byte)'\n') + before.Count((byte)'\r') - before.Count("\r\n"u8);
        return $"line {line}, column {position - before.LastIndexOfAny("\r\n"u8)}";
    }
}
