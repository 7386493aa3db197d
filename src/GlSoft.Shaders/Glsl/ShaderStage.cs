namespace GlSoft.Shaders.Glsl;

public enum ShaderStage : byte
{
    Vertex,
    Fragment,
}
