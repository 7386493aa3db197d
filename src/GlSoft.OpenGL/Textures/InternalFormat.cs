using System.Numerics;
using GlSoft.Pixels.Compression;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;

namespace GlSoft.OpenGL.Textures;

/// <summary>A row of <see cref="InternalFormats"/>. There is one instance of each, so they compare by reference.</summary>
public sealed unsafe class InternalFormat
{
    /// <param name="name">The constant that asks for it.</param>
    /// <param name="storage">The format of its texels.</param>
    /// <param name="components">Its components, where they are not those that the storage has.</param>
    public InternalFormat(GLenum name, TexelFormat storage, BaseFormat? components = null)
    {
        Name = name;
        Storage = storage;
        Components = components ?? storage.Info().Components;
    }

    public InternalFormat(GLenum name, BlockFormat blocks, BaseFormat? components = null)
        : this(name, blocks.Decoded(), components) => Blocks = blocks;

    public GLenum Name { get; }

    /// <summary>The format of the image that holds its texels. That is a linear format, even where <see cref="IsSrgb"/>.</summary>
    public TexelFormat Storage { get; }

    /// <summary>Its base internal format, in the pixel pipeline's terms.</summary>
    public BaseFormat Components { get; }

    public BlockFormat Blocks { get; }

    public bool IsSrgb { get; init; }

    /// <summary>Whether its name says how precise its components are, as TexStorage demands.</summary>
    public bool IsSized { get; init; } = true;

    /// <summary>The size of a paletted format's indices.</summary>
    public int IndexBits { get; init; }

    /// <summary>Its base internal format, which is COLOR_INDEX for a paletted one.</summary>
    public GLenum Base => Components switch
    {
        BaseFormat.Rgba => GL_RGBA,
        BaseFormat.Rgb => GL_RGB,
        BaseFormat.Rg => GL_RG,
        BaseFormat.Red => GL_RED,
        BaseFormat.Alpha => GL_ALPHA,
        BaseFormat.Luminance => GL_LUMINANCE,
        BaseFormat.LuminanceAlpha => GL_LUMINANCE_ALPHA,
        BaseFormat.Intensity => GL_INTENSITY,
        BaseFormat.Index => GL_COLOR_INDEX,
        BaseFormat.Depth => GL_DEPTH_COMPONENT,
        _ => GL_DEPTH_STENCIL,
    };

    public bool IsCompressed => Blocks != BlockFormat.None;

    public bool IsPaletted => Components == BaseFormat.Index;

    public bool IsDepth => Components.HasDepth();

    public bool HasStencil => Components.HasStencil();

    /// <summary>Whether a colour table, a palette or a filter may have it. ARB_texture_rg leaves its own formats out.</summary>
    public bool SuitsTables => Components.IsColor() && Components is not (BaseFormat.Red or BaseFormat.Rg);

    /// <summary>Which buffer its texels are copied from.</summary>
    public PixelKind Kind => HasStencil ? PixelKind.DepthStencil : IsDepth ? PixelKind.Depth : PixelKind.Color;

    /// <summary>The texel in which every component is zero. An alpha that is only padding holds one.</summary>
    public UInt128 BlankTexel => Components.IsColor() ? TexelCodec.For(Storage)->Encode(FillIn(Vector4.Zero)) : UInt128.Zero;

    /// <summary>A colour as a texel of this format would hold it and be sampled (OpenGL 3.0, tables 3.15 and 3.23).</summary>
    public Vector4 FillIn(Vector4 color)
    {
        color = Storage.Info().Clamp(color);
        Components.Stored().Apply(new Span<Vector4>(ref color));
        return color;
    }

    /// <summary>The answer to TEXTURE_RED_SIZE or one of its like.</summary>
    public int SizeOf(GLenum pname)
    {
        ref readonly FormatInfo stored = ref Storage.Info();
        return pname switch
        {
            GL_TEXTURE_RED_SIZE when Components is BaseFormat.Red or BaseFormat.Rg or BaseFormat.Rgb or BaseFormat.Rgba => BitsOf(0),
            GL_TEXTURE_GREEN_SIZE when Components is BaseFormat.Rg or BaseFormat.Rgb or BaseFormat.Rgba => BitsOf(1),
            GL_TEXTURE_BLUE_SIZE when Components is BaseFormat.Rgb or BaseFormat.Rgba => BitsOf(2),
            GL_TEXTURE_ALPHA_SIZE when Components is BaseFormat.Alpha or BaseFormat.LuminanceAlpha or BaseFormat.Rgba => BitsOf(3),
            GL_TEXTURE_LUMINANCE_SIZE when Components is BaseFormat.Luminance or BaseFormat.LuminanceAlpha => BitsOf(0),
            GL_TEXTURE_INTENSITY_SIZE when Components is BaseFormat.Intensity => BitsOf(0),
            GL_TEXTURE_SHARED_SIZE when stored.Type == ChannelType.SharedExponent => SharedExponent.ExponentBits,
            GL_TEXTURE_DEPTH_SIZE => stored.DepthBits,
            GL_TEXTURE_STENCIL_SIZE when HasStencil => stored.StencilBits,
            GL_TEXTURE_INDEX_SIZE_EXT => IndexBits,
            _ => 0,
        };
    }

    /// <summary>The answer to TEXTURE_RED_TYPE or one of its like, which are numbered as the sizes are.</summary>
    public GLenum TypeOf(GLenum pname)
    {
        GLenum size = pname == GL_TEXTURE_DEPTH_TYPE ? GL_TEXTURE_DEPTH_SIZE : GL_TEXTURE_RED_SIZE + (pname - GL_TEXTURE_RED_TYPE);
        return SizeOf(size) == 0 ? GL_NONE : Storage.Info().Type switch
        {
            ChannelType.UnsignedNormalized => GL_UNSIGNED_NORMALIZED,
            ChannelType.SignedNormalized => GL_SIGNED_NORMALIZED,
            _ => GL_FLOAT,
        };
    }

    /// <summary>A compressed format reports the size of an uncompressed one of about its quality (OpenGL 2.1, section 6.1.3).</summary>
    private int BitsOf(int channel) => Blocks switch
    {
        BlockFormat.Dxt1Alpha when channel == FormatInfo.AlphaChannel => 1,
        BlockFormat.Dxt1 or BlockFormat.Dxt1Alpha or BlockFormat.Dxt3 or BlockFormat.Dxt5 => 4,
        _ => Storage.Info().BitsOf(channel),
    };
}
