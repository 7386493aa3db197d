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

    /// <summary>Warnings and errors in ASCII, a line for each; empty if there are none.</summary>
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
        return Nesting.WithEnoughStack(() => Compile(stage, text, starts), error => Refuse(stage, new InfoLog(), error));
    }

    /// <summary>
    /// Shaders in use rely on common compilers having integer overloads, but those would change the meaning of a valid
    /// <c>max(i, j) / 2</c>. So only a shader that fails without them gets them.
    /// </summary>
    private static CompiledShader Compile(ShaderStage stage, string text, int[] starts)
    {
        CompiledShader strict = Compile(new Lexer(text, starts), new Dialect(stage, new InfoLog(), hasIntegerOverloads: false));
        return strict.Succeeded ? strict : Compile(new Lexer(text, starts), new Dialect(stage, new InfoLog(), hasIntegerOverloads: true));
    }

    private static CompiledShader Compile(Lexer lexer, Dialect dialect)
    {
        try
        {
            Unit unit = Parser.Parse(lexer, dialect);
            return new CompiledShader(dialect.Stage, dialect.Log.Errors == 0 ? unit : null, dialect.Log);
        }
        catch (GlslException error)
        {
            return Refuse(dialect.Stage, dialect.Log, error);
        }
    }

    private static CompiledShader Refuse(ShaderStage stage, InfoLog log, GlslException error)
    {
        log.Fail(error);
        return new CompiledShader(stage, null, log);
    }
}
