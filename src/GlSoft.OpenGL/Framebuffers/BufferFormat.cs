using GlSoft.OpenGL.Textures;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;

namespace GlSoft.OpenGL.Framebuffers;

/// <summary>The components that queries ask the size of, in the order of their names.</summary>
internal enum BufferComponent
{
    Red,
    Green,
    Blue,
    Alpha,
    Depth,
    Stencil,
}

/// <summary>What a buffer holds. The default is no buffer.</summary>
/// <param name="Content">The components that it has, which may be fewer than its storage has room for.</param>
/// <param name="Storage">The format of its image.</param>
/// <param name="IsSrgb">Whether its colours are sRGB.</param>
internal readonly record struct BufferFormat(BaseFormat Content, TexelFormat Storage, bool IsSrgb = false)
{
    public bool Exists { get; } = true;

    /// <summary>Whether its colours, or its depths, are floating-point numbers.</summary>
    public bool IsFloat => Exists && Storage.Info().Type is ChannelType.Float or ChannelType.UnsignedFloat;

    /// <summary>Whether its colours can be negative.</summary>
    public bool IsSigned => Exists && Storage.Info().Type is ChannelType.Float or ChannelType.SignedNormalized;

    /// <summary>The answer to FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE.</summary>
    public GLenum ComponentType =>
        Content is BaseFormat.Index or BaseFormat.Stencil ? GL_INDEX
        : IsFloat ? GL_FLOAT
        : IsSigned ? GL_SIGNED_NORMALIZED
        : GL_UNSIGNED_NORMALIZED;

    /// <summary>No buffer for a compressed or a paletted format. RGB9_E5 is a buffer's format, although it cannot be drawn to.</summary>
    public static BufferFormat Of(InternalFormat? format) =>
        format is { IsCompressed: false, IsPaletted: false } ? new(format.Components, format.Storage, format.IsSrgb) : default;

    /// <summary>Luminance and intensity are drawn from red and read back as red. An intensity also serves as alpha.</summary>
    public int SizeOf(BufferComponent component)
    {
        if (!Exists)
            return 0;
        ref readonly FormatInfo storage = ref Storage.Info();
        if (component == BufferComponent.Depth)
            return Content.HasDepth() ? storage.DepthBits : 0;
        if (component == BufferComponent.Stencil)
            return Content.HasStencil() ? storage.StencilBits : 0;
        if (component == BufferComponent.Alpha && Content == BaseFormat.Intensity)
            return storage.BitsOf((int)BufferComponent.Red);
        bool hasChannel = Content.IsColor() && Content.Returned()[(int)component] == (int)component;
        return hasChannel ? storage.BitsOf((int)component) : 0;
    }

    /// <summary>Whether it can be drawn to at a point (ARB_framebuffer_object, section 4.4.4).</summary>
    public bool Suits(BufferPoint point) => Exists && point switch
    {
        BufferPoint.Depth => Content.HasDepth(),
        BufferPoint.Stencil => Content.HasStencil(),
        _ => Content.IsColor(),
    };
}
