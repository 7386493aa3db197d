using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;

namespace GlSoft.OpenGL.Framebuffers;

/// <summary>Framebuffer 0, as a context draws to it or reads from it. The choice of buffers outlasts the drawable.</summary>
internal sealed class WindowFramebuffer(Context gl) : Framebuffer(0, gl.Format.DoubleBuffered ? GL_BACK : GL_FRONT)
{
    public IDrawable? Drawable { get; set; }

    public DrawableFormat Format => Drawable?.Format ?? gl.Format;

    public override GLenum Status => Drawable == null ? GL_FRAMEBUFFER_UNDEFINED : GL_FRAMEBUFFER_COMPLETE;

    public override PixelBox Bounds => Drawable == null ? default : new(0, 0, Drawable.Width, Drawable.Height);

    public override (BufferPoint First, BufferPoint Second) PointsOf(GLenum buffer) =>
        (PointOf(buffer), buffer is GL_LEFT or GL_FRONT_AND_BACK && Format.DoubleBuffered ? BufferPoint.Back : BufferPoint.None);

    public override bool Offers(GLenum buffer) =>
        buffer is GL_FRONT or GL_FRONT_LEFT or GL_LEFT or GL_FRONT_AND_BACK
        || (buffer is GL_BACK or GL_BACK_LEFT && (Format.DoubleBuffered || gl.Format.DoubleBuffered));

    public override BufferFormat FormatAt(BufferPoint point)
    {
        DrawableFormat format = Format;
        BaseFormat color = format.ColorIndexed ? BaseFormat.Index : format.HasAlpha ? BaseFormat.Rgba : BaseFormat.Rgb;
        return Drawable == null ? default : point switch
        {
            BufferPoint.Front => new(color, 8),
            BufferPoint.Back when format.DoubleBuffered => new(color, 8),
            BufferPoint.Depth when format.HasDepth => new(BaseFormat.Depth, 24),
            BufferPoint.Stencil when format.HasStencil => new(BaseFormat.Stencil, 8),
            _ => default,
        };
    }

    public override BufferImage ImageAt(BufferPoint point)
    {
        BufferFormat format = FormatAt(point);
        return !format.Exists ? default : point switch
        {
            BufferPoint.Front => new(Drawable!.Front(gl.Device), format.Content),
            BufferPoint.Back => new(Drawable!.Back(gl.Device), format.Content),
            _ => new(Drawable!.DepthStencil(), format.Content),
        };
    }

    protected override void Free() => Drawable = null;

    /// <summary>A double-buffered context may be bound to a pixmap or a pbuffer, whose one buffer then stands for both.</summary>
    private BufferPoint PointOf(GLenum buffer) =>
        buffer == GL_NONE ? BufferPoint.None
        : buffer is GL_BACK or GL_BACK_LEFT && Format.DoubleBuffered ? BufferPoint.Back
        : BufferPoint.Front;
}
