namespace GlSoft.Shaders.Glsl;

/// <summary>The stage of the pipeline that a shader is written for.</summary>
public enum ShaderStage : byte
{
    Vertex,
    Fragment,
}
