using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Language;
using GlSoft.Shaders.Glsl.Parsing;
using GlSoft.Shaders.Glsl.Preprocessing;
using GlSoft.Shaders.Glsl.Tree;

namespace GlSoft.Shaders.Glsl;

/// <summary>The outcome of compiling one shader. It never changes, so any number of programs may link it, on any thread.</summary>
public sealed class CompiledShader
{
    private readonly InfoLog log;

    private CompiledShader(ShaderStage stage, TranslationUnit? unit, InfoLog log)
    {
        Stage = stage;
        Unit = unit;
        this.log = log;
    }

    public ShaderStage Stage { get; }

    public bool Succeeded => Unit != null;

    /// <summary>The warnings and errors in ASCII, one to a line. It is empty if there are none.</summary>
    public string Log => log.ToString();

    /// <summary>The checked shader, or null if it has errors.</summary>
    internal TranslationUnit? Unit { get; }

    /// <param name="source">The shader's strings, joined.</param>
    /// <param name="stringStarts">The offset of each string, for <c>__FILE__</c> and the log. Empty means a single string.</param>
    public static CompiledShader Compile(
        ShaderStage stage, GlslOptions options, ReadOnlySpan<byte> source, ReadOnlySpan<int> stringStarts = default)
    {
        if (source.Length > GlslLimits.SourceBytes)
            return Refuse(stage, new GlslException($"the source is longer than {GlslLimits.SourceBytes} bytes"));
        var text = SourceText.From(source, stringStarts);
        return Nesting.WithEnoughStack(() => CompileWithLeastTolerance(stage, options, text), error => Refuse(stage, error));
    }

    /// <summary>
    /// Tolerating a feature can change the meaning of a valid shader: with integer overloads, <c>max(i, j) / 2</c> becomes an integer
    /// division. So a shader gets a higher tolerance only after it has failed to compile with the lower ones.
    /// </summary>
    private static CompiledShader CompileWithLeastTolerance(ShaderStage stage, GlslOptions options, SourceText text)
    {
        CompiledShader shader = Compile(text, new Dialect(stage, options, Tolerance.Minimal));
        if (shader.Succeeded || shader.log.HasExceededLimit)
            return shader;

        shader = Compile(text, new Dialect(stage, options, Tolerance.LikeMesa));
        if (shader.Succeeded)
            return shader;

        CompiledShader lenient = Compile(text, new Dialect(stage, options, Tolerance.LikeVendors));
        if (options.IsLenient)
            return lenient;
        if (lenient.Succeeded)
            shader.log.SuggestLeniency();
        return shader;
    }

    private static CompiledShader Compile(SourceText text, Dialect dialect)
    {
        TranslationUnit? unit = null;
        try
        {
            unit = Parser.Parse(text, dialect);
        }
        catch (GlslException error)
        {
            dialect.Log.Fail(error);
        }

        // The parser recovers from most errors in order to report more, so it may return a unit in spite of them.
        return new CompiledShader(dialect.Stage, dialect.Log.Errors == 0 ? unit : null, dialect.Log);
    }

    private static CompiledShader Refuse(ShaderStage stage, GlslException error)
    {
        var log = new InfoLog();
        log.Fail(error);
        return new CompiledShader(stage, null, log);
    }
}
