using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.Multisampling;

namespace GlSoft.OpenGL.Framebuffers;

/// <summary>Framebuffer 0, as a context draws to it or reads from it. The choice of buffers outlasts the drawable.</summary>
internal sealed class WindowFramebuffer(Context gl) : Framebuffer(0, gl.Format.DoubleBuffered ? GL_BACK : GL_FRONT)
{
    public IDrawable? Drawable { get; set; }

    public DrawableFormat Format => Drawable?.Format ?? gl.Format;

    public override GLenum Status => Drawable == null ? GL_FRAMEBUFFER_UNDEFINED : GL_FRAMEBUFFER_COMPLETE;

    public override PixelBox Bounds => Drawable == null ? default : new(0, 0, Drawable.Width, Drawable.Height);

    public override int Samples => Drawable?.Format.Samples ?? 0;

    public override int RequestedSamples => Format.HasUnaskedSamples ? 0 : Samples;

    public override (BufferPoint First, BufferPoint Second) PointsOf(GLenum buffer) =>
        (PointOf(buffer), buffer is GL_LEFT or GL_FRONT_AND_BACK && Format.DoubleBuffered ? BufferPoint.Back : BufferPoint.None);

    public override bool Offers(GLenum buffer) =>
        buffer is GL_FRONT or GL_FRONT_LEFT or GL_LEFT or GL_FRONT_AND_BACK
        || (buffer is GL_BACK or GL_BACK_LEFT && (Format.DoubleBuffered || gl.Format.DoubleBuffered));

    public override BufferFormat FormatAt(BufferPoint point)
    {
        DrawableFormat format = Format;
        return Drawable == null ? default : point switch
        {
            BufferPoint.Front => ColorFormatOf(format),
            BufferPoint.Back when format.DoubleBuffered => ColorFormatOf(format),
            BufferPoint.Depth when format.HasDepth => new(BaseFormat.Depth, format.DepthStencil),
            BufferPoint.Stencil when format.HasSeparateStencil => new(BaseFormat.Stencil, TexelFormat.Stencil8),
            BufferPoint.Stencil when format.HasStencil => new(BaseFormat.Stencil, format.DepthStencil),
            _ => default,
        };
    }

    public override BufferImage ImageAt(BufferPoint point)
    {
        BufferFormat format = FormatAt(point);
        if (!format.Exists)
            return default;
        Image image = point switch
        {
            BufferPoint.Front => Drawable!.Front(gl.Device),
            BufferPoint.Back => Drawable!.Back(gl.Device),
            BufferPoint.Depth => Drawable!.DepthStencil(),
            _ => Drawable!.Stencil(),
        };
        return new BufferImage(image, format.Content, IsSrgb: format.IsSrgb) { Samples = Samples > 0 ? SamplesAt(point) : default };
    }

    protected override void Free() => Drawable = null;

    private static BufferFormat ColorFormatOf(in DrawableFormat format)
    {
        bool hasAlpha = format.HasAlpha && format.Color.Info().Components == BaseFormat.Rgba;
        BaseFormat content = format.ColorIndexed ? BaseFormat.Index : hasAlpha ? BaseFormat.Rgba : BaseFormat.Rgb;
        return new BufferFormat(content, format.Color, format.IsSrgb);
    }

    private SampleStore SamplesAt(BufferPoint point) => Drawable!.SamplesOf(point switch
    {
        BufferPoint.Front => DrawableBuffer.Front,
        BufferPoint.Back => DrawableBuffer.Back,
        BufferPoint.Depth => DrawableBuffer.DepthStencil,
        _ => DrawableBuffer.Stencil,
    });

    /// <summary>A double-buffered context may be bound to a pixmap or a pbuffer, whose one buffer then stands for both.</summary>
    private BufferPoint PointOf(GLenum buffer) =>
        buffer == GL_NONE ? BufferPoint.None
        : buffer is GL_BACK or GL_BACK_LEFT && Format.DoubleBuffered ? BufferPoint.Back
        : BufferPoint.Front;
}
