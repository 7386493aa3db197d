using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Parsing;
using GlSoft.Shaders.Glsl.Preprocessing;
using GlSoft.Shaders.Glsl.Tree;

namespace GlSoft.Shaders.Glsl;

/// <summary>The outcome of compiling one shader. It never changes, and any number of programs may link it, on any thread.</summary>
public sealed class CompiledShader
{
    private CompiledShader(ShaderStage stage, Unit? unit, InfoLog log) => (Stage, Unit, Log) = (stage, unit, log.ToString());

    public ShaderStage Stage { get; }

    public bool Succeeded => Unit != null;

    /// <summary>Warnings and the first error in ASCII, a line for each; empty if there are none.</summary>
    public string Log { get; }

    internal Unit? Unit { get; }

    /// <param name="source">The shader's strings, joined.</param>
    /// <param name="stringStarts">
    /// Where each string begins, which <c>__FILE__</c> and the log count by. Empty stands for one string.
    /// </param>
    public static CompiledShader Compile(ShaderStage stage, ReadOnlySpan<byte> source, ReadOnlySpan<int> stringStarts = default)
    {
        if (source.Length > GlslLimits.SourceBytes)
            return Refuse(stage, new InfoLog(), new GlslException($"the source is longer than {GlslLimits.SourceBytes} bytes"));
        string text = string.Create(source.Length, source, static (letters, bytes) =>
        {
            for (int i = 0; i < letters.Length; i++)
                letters[i] = (char)bytes[i];
        });
        int[] starts = stringStarts.ToArray();
        return Nesting.WithEnoughStack(() => Compile(stage, new Lexer(text, starts)), error => Refuse(stage, new InfoLog(), error));
    }

    private static CompiledShader Compile(ShaderStage stage, Lexer lexer)
    {
        var log = new InfoLog();
        try
        {
            return new CompiledShader(stage, Parser.Parse(lexer, new Dialect(stage, log)), log);
        }
        catch (GlslException error)
        {
            return Refuse(stage, log, error);
        }
    }

    private static CompiledShader Refuse(ShaderStage stage, InfoLog log, GlslException error)
    {
        log.Fail(error);
        return new CompiledShader(stage, null, log);
    }
}
