using GlSoft.Shaders.Glsl;

namespace GlSoft.OpenGL.Programs.Objects;

/// <param name="Text">The strings, joined.</param>
/// <param name="Starts">Where each of them begins.</param>
internal sealed record ShaderText(byte[] Text, int[] Starts);

internal sealed class ShaderObject(uint name, ShaderStage stage) : GlslObject(name)
{
    public ShaderStage Stage => stage;

    /// <summary>Null until ShaderSource.</summary>
    public ShaderText? Source { get; set; }

    /// <summary>Null unless the last compilation succeeded.</summary>
    public CompiledShader? Compiled { get; set; }
}
