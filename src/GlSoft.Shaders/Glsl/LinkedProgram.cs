using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Linking;

namespace GlSoft.Shaders.Glsl;

/// <summary>The outcome of linking. It never changes. Both stages read one array of uniform words, which the caller keeps.</summary>
public sealed class LinkedProgram
{
    public bool Succeeded { get; internal init; }

    /// <summary>The warnings and errors in ASCII, one to a line. It is empty if there are none.</summary>
    public string Log { get; internal init; } = "";

    public LinkedStage Vertex { get; internal init; } = LinkedStage.None;

    public LinkedStage Fragment { get; internal init; } = LinkedStage.None;

    public ActiveUniform[] Uniforms { get; internal init; } = [];

    public ActiveAttribute[] Attributes { get; internal init; } = [];

    /// <summary>All the uniform words as they are after linking: zero but for initializers and tables of constants.</summary>
    public uint[] InitialValues { get; internal init; } = [];

    /// <param name="attributeLocations">What BindAttribLocation has bound, by name.</param>
    /// <param name="isLenient">Whether stages link in spite of the mismatches that vendors' linkers overlook.</param>
    public static LinkedProgram Link(
        ReadOnlySpan<CompiledShader> shaders, IReadOnlyDictionary<string, int> attributeLocations, KernelOptions kernelOptions,
        bool isLenient)
    {
        CompiledShader[] all = shaders.ToArray();
        return Nesting.WithEnoughStack(() => NewLinker().Link(), error => NewLinker().Refuse(error));

        Linker NewLinker() => new(all, attributeLocations, kernelOptions, isLenient, unrolls: true);
    }

    /// <summary>Drops this program's references to its kernels. Call it once.</summary>
    public void Release()
    {
        Vertex.Kernel.Block.Release();
        Fragment.Kernel.Block.Release();
    }
}
