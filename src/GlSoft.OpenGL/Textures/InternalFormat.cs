using System.Numerics;
using GlSoft.Pixels.Compression;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;

namespace GlSoft.OpenGL.Textures;

/// <summary>A row of <see cref="InternalFormats"/>. There is one instance of each, so they compare by reference.</summary>
/// <param name="name">The constant that asks for it.</param>
/// <param name="baseFormat">Its base internal format, which is COLOR_INDEX for a paletted one.</param>
/// <param name="bits">Bits that are stored for each colour component, the depth or the index.</param>
/// <param name="isSrgb">Whether its colours are sRGB.</param>
/// <param name="blocks">How it is compressed.</param>
public sealed class InternalFormat(
    GLenum name, GLenum baseFormat, byte bits = 8, bool isSrgb = false, BlockFormat blocks = BlockFormat.None)
{
    public GLenum Name => name;

    public GLenum Base => baseFormat;

    public int Bits => bits;

    public bool IsSrgb => isSrgb;

    public BlockFormat Blocks => blocks;

    public bool IsCompressed => blocks != BlockFormat.None;

    public bool IsPaletted => baseFormat == GL_COLOR_INDEX;

    /// <summary>Whether its name says how precise its components are.</summary>
    public bool IsSized =>
        name != baseFormat && !IsPaletted && name is not (GL_SRGB or GL_SRGB_ALPHA or GL_SLUMINANCE or GL_SLUMINANCE_ALPHA);

    public bool IsDepth => baseFormat is GL_DEPTH_COMPONENT or GL_DEPTH_STENCIL;

    /// <summary>Whether it has colours without an alpha, which its texels then hold as one.</summary>
    public bool IsOpaque => baseFormat is GL_RGB or GL_LUMINANCE;

    public bool HasStencil => baseFormat == GL_DEPTH_STENCIL;

    /// <summary>The format of the image that holds its texels. Palette indices are 32-bit words.</summary>
    public TexelFormat Storage =>
        IsPaletted || bits == 32 ? TexelFormat.Depth32
        : IsDepth ? TexelFormat.Depth24Stencil8
        : bits > 8 ? TexelFormat.Rgba16
        : TexelFormat.Bgra8;

    /// <summary>The base format in the pixel pipeline's terms.</summary>
    public BaseFormat Components => baseFormat switch
    {
        GL_RGBA => BaseFormat.Rgba,
        GL_RGB => BaseFormat.Rgb,
        GL_ALPHA => BaseFormat.Alpha,
        GL_LUMINANCE => BaseFormat.Luminance,
        GL_LUMINANCE_ALPHA => BaseFormat.LuminanceAlpha,
        GL_INTENSITY => BaseFormat.Intensity,
        GL_COLOR_INDEX => BaseFormat.Index,
        GL_DEPTH_COMPONENT => BaseFormat.Depth,
        _ => BaseFormat.DepthStencil,
    };

    /// <summary>Which buffer its texels are copied from.</summary>
    public PixelKind Kind => HasStencil ? PixelKind.DepthStencil : IsDepth ? PixelKind.Depth : PixelKind.Color;

    /// <summary>A colour as a texel of this format samples (tables 3.15 and 3.20).</summary>
    public Vector4 FillIn(Vector4 color) => baseFormat switch
    {
        GL_ALPHA => new(0, 0, 0, color.W),
        GL_LUMINANCE => new(color.X, color.X, color.X, 1),
        GL_LUMINANCE_ALPHA => new(color.X, color.X, color.X, color.W),
        GL_INTENSITY => new(color.X),
        GL_RGB => color with { W = 1 },
        _ => color,
    };

    /// <summary>The answer to TEXTURE_RED_SIZE or one of its like.</summary>
    public int SizeOf(GLenum component) => component switch
    {
        GL_TEXTURE_RED_SIZE or GL_TEXTURE_GREEN_SIZE or GL_TEXTURE_BLUE_SIZE when baseFormat is GL_RGB or GL_RGBA => bits,
        GL_TEXTURE_ALPHA_SIZE when baseFormat is GL_ALPHA or GL_LUMINANCE_ALPHA or GL_RGBA => blocks == BlockFormat.Dxt1Alpha ? 1 : bits,
        GL_TEXTURE_LUMINANCE_SIZE when baseFormat is GL_LUMINANCE or GL_LUMINANCE_ALPHA => bits,
        GL_TEXTURE_INTENSITY_SIZE when baseFormat is GL_INTENSITY => bits,
        GL_TEXTURE_DEPTH_SIZE when IsDepth => bits,
        GL_TEXTURE_STENCIL_SIZE when HasStencil => 8,
        GL_TEXTURE_INDEX_SIZE_EXT when IsPaletted => bits,
        _ => 0,
    };
}
