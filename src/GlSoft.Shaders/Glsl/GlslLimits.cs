namespace GlSoft.Shaders.Glsl;

/// <summary>What a program may use. The first group is what OpenGL reports and the gl_Max constants hold.</summary>
public static class GlslLimits
{
    public const int Lights = 8;
    public const int ClipPlanes = 8;
    public const int TextureUnits = 8;
    public const int TextureCoords = 8;
    public const int VertexAttribs = 16;
    public const int VaryingFloats = 64;
    public const int DrawBuffers = 4;

    /// <summary>For each stage.</summary>
    public const int UniformComponents = 4096;

    /// <summary>For each stage.</summary>
    public const int TextureImageUnits = 16;
    public const int CombinedTextureImageUnits = 16;

    /// <summary>The longest source, its strings joined.</summary>
    public const int SourceBytes = 4 << 20;
}
