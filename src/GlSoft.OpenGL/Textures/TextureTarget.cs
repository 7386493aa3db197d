using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures;

/// <summary>What a command's target names: a whole texture, one set of its images, or a proxy. The default names nothing.</summary>
public readonly struct TextureTarget
{
    public const int ShapeCount = (int)TextureShape.Cube + 1;
    public const int CubeFaces = 6;

    private readonly Uses uses;

    private TextureTarget(TextureShape shape, Uses uses, int face = 0) => (Shape, this.uses, Face) = (shape, uses, face);

    [Flags]
    private enum Uses : byte
    {
        Binding = 1,
        Images = 2,
        Proxy = 4,
    }

    public TextureShape Shape { get; }

    public int Face { get; }

    /// <summary>Whether textures are bound to it, enabled by it and given parameters through it.</summary>
    public bool IsBinding => (uses & Uses.Binding) != 0;

    public bool HasImages => (uses & Uses.Images) != 0;

    public bool IsProxy => (uses & Uses.Proxy) != 0;

    public int Dimensions => DimensionsOf(Shape);

    public static int DimensionsOf(TextureShape shape) => shape == TextureShape.Line ? 1 : shape == TextureShape.Volume ? 3 : 2;

    public static TextureTarget Of(GLenum target) => target switch
    {
        GL_TEXTURE_2D => new(TextureShape.Plane, Uses.Binding | Uses.Images),
        GL_TEXTURE_1D => new(TextureShape.Line, Uses.Binding | Uses.Images),
        GL_TEXTURE_3D => new(TextureShape.Volume, Uses.Binding | Uses.Images),
        GL_TEXTURE_RECTANGLE => new(TextureShape.Rectangle, Uses.Binding | Uses.Images),
        GL_TEXTURE_CUBE_MAP => new(TextureShape.Cube, Uses.Binding),
        >= GL_TEXTURE_CUBE_MAP_POSITIVE_X and <= GL_TEXTURE_CUBE_MAP_NEGATIVE_Z =>
            new(TextureShape.Cube, Uses.Images, (int)(target - GL_TEXTURE_CUBE_MAP_POSITIVE_X)),
        GL_PROXY_TEXTURE_1D => new(TextureShape.Line, Uses.Proxy),
        GL_PROXY_TEXTURE_2D => new(TextureShape.Plane, Uses.Proxy),
        GL_PROXY_TEXTURE_3D => new(TextureShape.Volume, Uses.Proxy),
        GL_PROXY_TEXTURE_RECTANGLE => new(TextureShape.Rectangle, Uses.Proxy),
        GL_PROXY_TEXTURE_CUBE_MAP => new(TextureShape.Cube, Uses.Proxy),
        _ => default,
    };
}
