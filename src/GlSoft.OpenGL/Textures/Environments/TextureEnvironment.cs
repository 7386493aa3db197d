using System.Numerics;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures.Environments;

/// <summary>
/// What TexEnv sets for one unit (section 3.8.13). Every field is a multiple of four bytes, so that two compare as memory.
/// </summary>
internal struct TextureEnvironment()
{
    public GLenum Mode = GL_MODULATE;
    public Vector4 Color;
    public float LodBias;
    public CombineSettings Rgb = new(GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR), Alpha = new(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

/// <summary>The colour or the alpha half of COMBINE. The fourth argument is NV_texture_env_combine4's.</summary>
internal struct CombineSettings
{
    public GLenum Function = GL_MODULATE;
    public Four<GLenum> Sources, Operands;
    public int ScaleShift;

    public CombineSettings(GLenum plain, GLenum inverted)
    {
        (Sources[0], Sources[1], Sources[2], Sources[3]) = (GL_TEXTURE, GL_PREVIOUS, GL_CONSTANT, GL_ZERO);
        (Operands[0], Operands[1], Operands[2], Operands[3]) = (plain, plain, GL_SRC_ALPHA, inverted);
    }
}
