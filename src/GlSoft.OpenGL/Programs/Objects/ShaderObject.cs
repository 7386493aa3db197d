using GlSoft.Shaders.Glsl;

namespace GlSoft.OpenGL.Programs.Objects;

/// <summary>What ShaderSource was given.</summary>
/// <param name="Text">The strings, joined.</param>
/// <param name="Starts">The offset at which each string begins.</param>
internal sealed record ShaderText(byte[] Text, int[] Starts);

/// <summary>A shader object (OpenGL 2.1, section 2.15.1).</summary>
internal sealed class ShaderObject(uint name, ShaderStage stage) : GlslObject(name)
{
    public ShaderStage Stage => stage;

    /// <summary>This is null until ShaderSource is called.</summary>
    public ShaderText? Source { get; set; }

    /// <summary>This is null unless the last compilation succeeded.</summary>
    public CompiledShader? Compiled { get; set; }
}
