using GlSoft.OpenGL.Textures;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Framebuffers;

/// <summary>
/// A place for a buffer in a framebuffer. A window's front buffer is its first colour buffer, and its back buffer the second.
/// </summary>
internal enum BufferPoint : sbyte
{
    None = -1,
    Color0,
    Front = Color0,
    Back,
    Depth = FramebufferState.ColorAttachments,
    Stencil,
    Count,
}

/// <summary>What a buffer holds. The default is no buffer.</summary>
/// <param name="Content">Its components.</param>
/// <param name="Bits">The size of each, but for a stencil index, which always has 8.</param>
internal readonly record struct BufferFormat(BaseFormat Content, int Bits)
{
    public bool Exists => Bits > 0;

    /// <summary>Luminance and intensity are drawn from red and read back as red.</summary>
    public int RedBits => Content.IsColor() && Content != BaseFormat.Alpha ? Bits : 0;

    public int GreenAndBlueBits => Content is BaseFormat.Rgba or BaseFormat.Rgb ? Bits : 0;

    public int AlphaBits => Content is BaseFormat.Rgba or BaseFormat.Alpha or BaseFormat.LuminanceAlpha or BaseFormat.Intensity ? Bits : 0;

    public int DepthBits => Content.HasDepth() ? Bits : 0;

    public int StencilBits => Content.HasStencil() ? 8 : 0;

    public TexelFormat Storage => Content.HasDepth() || Content.HasStencil()
        ? (Bits == 32 ? TexelFormat.Depth32 : TexelFormat.Depth24Stencil8)
        : (Bits > 8 ? TexelFormat.Rgba16 : TexelFormat.Bgra8);

    /// <summary>No buffer for a format that cannot be drawn to.</summary>
    public static BufferFormat Of(InternalFormat? format) =>
        format is { IsCompressed: false, IsPaletted: false } ? new(format.Components, format.Bits) : default;

    /// <summary>The size of the red, green, blue, alpha, depth or stencil component, which queries number in this order.</summary>
    public int SizeOf(uint component) => component switch
    {
        0 => RedBits,
        1 or 2 => GreenAndBlueBits,
        3 => AlphaBits,
        4 => DepthBits,
        _ => StencilBits,
    };

    /// <summary>Whether it can be drawn to at a point (section 4.4.4).</summary>
    public bool Suits(BufferPoint point) => Exists && point switch
    {
        BufferPoint.Depth => Content.HasDepth(),
        BufferPoint.Stencil => Content.HasStencil(),
        _ => Content.IsColor(),
    };
}

/// <summary>The memory of a buffer, as it is now and without a reference to it. The default is no buffer.</summary>
internal readonly record struct BufferImage(Image Image, BaseFormat Content, int Slice = 0, bool IsTexture = false)
{
    public bool Exists => Image.Exists;

    public PixelView View => ViewOf(Content);

    /// <summary>The whole words of a depth or stencil buffer.</summary>
    public PixelView Words => ViewOf(BaseFormat.DepthStencil);

    /// <summary>The bits of a word that hold depth.</summary>
    public uint DepthMask => Image.Format == TexelFormat.Depth32 ? uint.MaxValue : 0xFFFFFF00;

    public Attachment Attachment =>
        new(Image, Slice, Content <= BaseFormat.Index ? (ColorContent)Content : ColorContent.Rgba, IsTexture);

    public PixelView ViewOf(BaseFormat content) => PixelView.Of(Image, content).Region(0, 0, Slice, Image.Width, Image.Height, 1);

    /// <summary>Must follow a write that did not go through the device.</summary>
    public void FinishWrite(PixelBox written)
    {
        if (IsTexture)
            Image.RefreshApron(written, Slice, 1);
    }
}
