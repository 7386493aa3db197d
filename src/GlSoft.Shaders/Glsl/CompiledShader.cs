namespace GlSoft.Shaders.Glsl;

/// <summary>The outcome of compiling one shader. It never changes, and any number of programs may link it, on any thread.</summary>
public sealed class CompiledShader
{
    public ShaderStage Stage { get; private init; }

    public bool Succeeded { get; private init; }

    /// <summary>Errors and warnings in ASCII, a line for each; empty if there are none.</summary>
    public string Log { get; private init; } = "";

    /// <param name="source">The shader's strings, joined.</param>
    /// <param name="stringStarts">Where each string begins, which <c>__FILE__</c> and the log count by. Empty stands for one string.</param>
    public static CompiledShader Compile(ShaderStage stage, ReadOnlySpan<byte> source, ReadOnlySpan<int> stringStarts = default) =>
        throw new NotImplementedException();
}
