using System.Diagnostics.CodeAnalysis;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Framebuffers;

/// <summary>The images that drawing to a complete framebuffer goes to. The default has none.</summary>
internal readonly struct DrawTarget
{
    private readonly Four<BufferImage> colors;

    /// <summary>For each of <see cref="colors"/>, which of a fragment's colours it gets.</summary>
    private readonly Four<byte> outputs;
    private readonly int colorCount, pointMask;

    public DrawTarget(Framebuffer framebuffer)
    {
        (Depth, Stencil, Bounds) = (framebuffer.ImageAt(BufferPoint.Depth), framebuffer.ImageAt(BufferPoint.Stencil), framebuffer.Bounds);
        for (byte output = 0; output < FramebufferState.DrawBuffers; output++)
        {
            (BufferPoint first, BufferPoint second) = framebuffer.PointsOf(framebuffer.DrawBuffers[output]);
            foreach (BufferPoint point in (ReadOnlySpan<BufferPoint>)[first, second])
            {
                // Front and back may be one buffer, which must not be blended into twice.
                if (point == BufferPoint.None || Includes(point) || framebuffer.ImageAt(point) is not { Exists: true } image)
                    continue;
                (colors[colorCount], outputs[colorCount]) = (image, output);
                colorCount++;
                pointMask |= 1 << (int)point;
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

    public RenderTarget ForDevice => new(new(Color(0), Color(1), Color(2), Color(3)), Depth.Attachment, Stencil.Attachment);

    public bool Includes(BufferPoint colorPoint) => (pointMask & (1 << (int)colorPoint)) != 0;

    private Attachment Color(int index) => colors[index].Attachment with { DrawBuffer = outputs[index] };
}
