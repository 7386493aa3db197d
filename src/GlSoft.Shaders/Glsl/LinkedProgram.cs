using GlSoft.Shaders.Glsl.Linking;

namespace GlSoft.Shaders.Glsl;

/// <summary>The outcome of linking. It never changes. Both stages read one array of uniform floats, which the caller keeps.</summary>
public sealed class LinkedProgram
{
    public bool Succeeded { get; internal init; }

    /// <summary>Errors and warnings in ASCII, a line for each; empty if there are none.</summary>
    public string Log { get; internal init; } = "";

    public LinkedStage Vertex { get; internal init; } = new(default, []);

    public LinkedStage Fragment { get; internal init; } = new(default, []);

    public ActiveUniform[] Uniforms { get; internal init; } = [];

    public ActiveAttribute[] Attributes { get; internal init; } = [];

    /// <summary>All the uniform floats as they are after linking: zero but for initializers.</summary>
    public float[] InitialValues { get; internal init; } = [];

    /// <summary>The OpenGL state that the stages read.</summary>
    public StateBinding[] State { get; internal init; } = [];

    /// <param name="attributeLocations">What BindAttribLocation has bound, by name.</param>
    public static LinkedProgram Link(ReadOnlySpan<CompiledShader> shaders, IReadOnlyDictionary<string, int> attributeLocations) =>
        throw new NotImplementedException();

    /// <summary>Drops this program's references to its kernels. Call it once.</summary>
    public void Release()
    {
        Vertex.Kernel.Block.Release();
        Fragment.Kernel.Block.Release();
    }
}
