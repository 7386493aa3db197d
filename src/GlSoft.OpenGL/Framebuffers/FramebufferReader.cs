using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Transfer;

namespace GlSoft.OpenGL.Framebuffers;

/// <summary>Obtains pixels from the framebuffer, with the errors of OpenGL 2.1, section 4.3.2.</summary>
internal sealed class FramebufferReader : IDisposable
{
    /// <summary>Depths and stencil indices that come from two images.</summary>
    private Image joined;

    public static bool CheckComplete(Context gl, Framebuffer framebuffer) =>
        framebuffer.Status == GL_FRAMEBUFFER_COMPLETE
        || gl.Refuse(GL_INVALID_FRAMEBUFFER_OPERATION, $"the read framebuffer's status is {framebuffer.Status}");

    public bool TryRead(Context gl, Framebuffer framebuffer, PixelKind kind, PixelBox wanted, out PixelView view)
    {
        view = default;
        Dispose();
        if (!CheckComplete(gl, framebuffer))
            return false;
        if (framebuffer is Objects.FramebufferObject { Samples: > 0 and int samples })
            return gl.Refuse(GL_INVALID_OPERATION, $"the read framebuffer has {samples} samples, which only a blit resolves");
        BufferImage buffer = framebuffer.ImageAt(kind switch
        {
            PixelKind.Color or PixelKind.Index => framebuffer.ReadPoint,
            PixelKind.Stencil => BufferPoint.Stencil,
            _ => BufferPoint.Depth,
        });
        BufferImage stencil = kind == PixelKind.DepthStencil ? framebuffer.ImageAt(BufferPoint.Stencil) : buffer;
        if (!buffer.Exists || !stencil.Exists)
            return gl.Refuse(GL_INVALID_OPERATION, $"the read framebuffer has no {BufferName(kind)} buffer");
        if (kind == PixelKind.Index && buffer.Content != BaseFormat.Index)
            return gl.Refuse(GL_INVALID_OPERATION, "an RGBA framebuffer has no colour indices");

        buffer.PrepareRead(gl.Device, wanted);
        if (stencil.Image != buffer.Image)
            stencil.PrepareRead(gl.Device, wanted);
        gl.Programs.ReportStoppedLoops();
        view = kind switch
        {
            PixelKind.Depth => buffer.ViewOf(BaseFormat.Depth),
            PixelKind.Stencil => buffer.ViewOf(BaseFormat.Stencil),
            PixelKind.DepthStencil => buffer.Image == stencil.Image ? buffer.WholeTexels : Join(buffer, stencil, framebuffer.Bounds),
            _ => buffer.View,
        };
        return true;
    }

    public void Dispose()
    {
        joined.Release();
        joined = default;
    }

    private PixelView Join(BufferImage depth, BufferImage stencil, PixelBox bounds)
    {
        bool isFloat = depth.Image.Format.Info().Type == ChannelType.Float;
        TexelFormat format = isFloat ? TexelFormat.Depth32FStencil8 : TexelFormat.Depth24Stencil8;
        joined = Image.Allocate(format, bounds.Width, bounds.Height, zeroed: false);
        var both = PixelView.Of(joined, BaseFormat.DepthStencil);
        PixelPipeline.Copy(depth.ViewOf(BaseFormat.Depth).Region(bounds), both);
        PixelPipeline.Copy(stencil.ViewOf(BaseFormat.Stencil).Region(bounds), both);
        return both;
    }

    private static string BufferName(PixelKind kind) => kind switch
    {
        PixelKind.Depth => "depth",
        PixelKind.Stencil => "stencil",
        PixelKind.DepthStencil => "depth or no stencil",
        _ => "colour",
    };
}
