using GlSoft.Shaders.Assembly.Lowering;
using GlSoft.Shaders.Assembly.Syntax;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Assembly;

/// <summary>The values of PROGRAM_ERROR_POSITION and PROGRAM_ERROR_STRING.</summary>
public readonly record struct AssemblyError(int Position, string Message)
{
    public static AssemblyError None => new(-1, "");

    public static AssemblyError TooLong(int length) => new(length, $"the text is longer than {AssemblyLimits.SourceBytes} bytes");
}

/// <summary>Turns the text of an ARB_vertex_program or ARB_fragment_program program into a kernel.</summary>
public static class Assembler
{
    /// <summary>Returns null if the text does not load.</summary>
    /// <param name="text">It must be no longer than <see cref="AssemblyLimits.SourceBytes"/>.</param>
    public static AssembledProgram? Assemble(ProgramTarget target, byte[] text, KernelOptions options, out AssemblyError error)
    {
        error = AssemblyError.None;
        try
        {
            ParsedProgram program = ProgramParser.Parse(target, text);
            ProgramResources resources = new ResourceCounter(program, text.Length).Count();
            return new ProgramLowering(program).Compile(resources, options);
        }
        catch (AssemblyException exception)
        {
            error = new AssemblyError(exception.Position, $"{DescribePosition(text, exception.Position)}: {exception.Message}");
        }
        catch (ShaderLimitException exception)
        {
            error = new AssemblyError(text.Length, exception.Message);
        }
        return null;
    }

    /// <summary>A line ends with a line feed, a carriage return, or a carriage return and a line feed.</summary>
    private static string DescribePosition(ReadOnlySpan<byte> text, int position)
    {
        ReadOnlySpan<byte> before = text[..position];
        int lineEndings = before.Count((byte)'\n') + before.Count((byte)'\r') - before.Count("\r\n"u8);
        int lineStart = before.LastIndexOfAny("\r\n"u8) + 1;
        return $"line {lineEndings + 1}, column {position - lineStart + 1}";
    }
}
