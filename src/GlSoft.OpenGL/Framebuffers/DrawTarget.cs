using System.Diagnostics.CodeAnalysis;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Framebuffers;

/// <summary>The images that drawing to a complete framebuffer goes to. The default has none.</summary>
internal readonly struct DrawTarget
{
    private readonly Eight<BufferImage> colors;
    private readonly int colorCount;

    /// <summary>A bit for each <see cref="BufferPoint"/> among the colours.</summary>
    private readonly int colorPoints;

    public DrawTarget(Framebuffer framebuffer)
    {
        Depth = framebuffer.ImageAt(BufferPoint.Depth);
        Stencil = framebuffer.ImageAt(BufferPoint.Stencil);
        Bounds = framebuffer.Bounds;
        for (byte drawBuffer = 0; drawBuffer < FramebufferState.DrawBuffers; drawBuffer++)
        {
            if (framebuffer.DrawBuffers[drawBuffer] == GL_NONE)
                continue;
            (BufferPoint first, BufferPoint second) = framebuffer.PointsOf(framebuffer.DrawBuffers[drawBuffer]);
            foreach (BufferPoint point in (ReadOnlySpan<BufferPoint>)[first, second])
            {
                // Front and back may be one buffer, which must not be blended into twice.
                if (point == BufferPoint.None || Includes(point) || framebuffer.ImageAt(point) is not { Exists: true } image)
                    continue;
                colors[colorCount++] = image with { DrawBuffer = drawBuffer };
                colorPoints |= 1 << (int)point;
            }
        }
    }

    /// <summary>The colour buffers that are selected and exist.</summary>
    [UnscopedRef]
    public ReadOnlySpan<BufferImage> Colors => colors[..colorCount];

    public BufferImage Depth { get; }

    public BufferImage Stencil { get; }

    /// <summary>The pixels that all of the framebuffer has.</summary>
    public PixelBox Bounds { get; }

    public RenderTarget ForDevice
    {
        get
        {
            ColorAttachments attachments = default;
            foreach (ref readonly BufferImage color in Colors)
                attachments.Add(color.Attachment);
            return new RenderTarget(attachments, Depth.Attachment, Stencil.Attachment);
        }
    }

    public bool Includes(BufferPoint colorPoint) => (colorPoints & (1 << (int)colorPoint)) != 0;
}
