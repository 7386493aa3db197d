using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Linking;

namespace GlSoft.Shaders.Glsl;

/// <summary>
/// The outcome of linking, which never changes. Both stages read their uniforms from one array of 32-bit words, which the caller
/// keeps.
/// </summary>
public sealed class LinkedProgram
{
    public bool Succeeded { get; internal init; }

    /// <summary>The warnings and errors in ASCII, one to a line. It is empty if there are none.</summary>
    public string Log { get; internal init; } = "";

    public LinkedStage Vertex { get; internal init; } = LinkedStage.None;

    public LinkedStage Fragment { get; internal init; } = LinkedStage.None;

    public ActiveUniform[] Uniforms { get; internal init; } = [];

    public ActiveAttribute[] Attributes { get; internal init; } = [];

    /// <summary>The uniform words as they are after linking. They are zero, except for initializers and tables of constants.</summary>
    public uint[] InitialValues { get; internal init; } = [];

    public static LinkedProgram Link(CompiledShader[] shaders, LinkOptions options) => Nesting.WithEnoughStack(
        () => Linker.Link(shaders, options),
        error => new LinkedProgram { Log = new LinkLog(options.IsLenient).FinishWith(error) });

    /// <summary>Drops this program's references to its kernels. It must be called exactly once.</summary>
    public void Release()
    {
        Vertex.Release();
        Fragment.Release();
    }
}
