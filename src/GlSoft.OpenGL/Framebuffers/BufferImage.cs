using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Renderer;
using GlSoft.Renderer.Multisampling;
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

/// <summary>The memory of a buffer, as it is now and without a reference to it. The default is no buffer.</summary>
internal readonly record struct BufferImage(Image Image, BaseFormat Content, int Slice = 0, bool IsTexture = false, bool IsSrgb = false)
{
    /// <summary>In a <see cref="DrawTarget"/>, the number of the draw buffer that selects this colour buffer.</summary>
    public byte DrawBuffer { get; init; }

    /// <summary>What makes the buffer multisampled, if anything does.</summary>
    public SampleStore Samples { get; init; }

    public bool Exists => Image.Exists;

    /// <summary>The components that the buffer has. sRGB colours are shown as they are stored.</summary>
    public PixelView View => ViewOf(Content);

    /// <summary>All that the image stores, which may be a depth beside a stencil index that the buffer does not have.</summary>
    public PixelView WholeTexels => ViewOf(Image.Format.Info().Components);

    public Attachment Attachment => new(Image, Slice, Content, IsTexture, DrawBuffer, IsSrgb) { Samples = Samples };

    public PixelView ViewOf(BaseFormat content) => PixelView.Of(Image, content).Region(0, 0, Slice, Image.Width, Image.Height, 1);

    /// <summary>The buffer's colours, which are decoded and encoded if they are sRGB and FRAMEBUFFER_SRGB is enabled.</summary>
    public PixelView ColorView(bool convertsSrgb) => View with { IsSrgb = IsSrgb && convertsSrgb };

    /// <summary>
    /// Waits for the draws to the buffer, so that a box of its image can be read. A multisampled buffer's colours are then resolved, and
    /// its depths and stencil indices are those of each pixel's first sample.
    /// </summary>
    public void PrepareRead(Device device, PixelBox box)
    {
        device.PrepareRead(Image);
        box = box.Intersect(Image.Bounds);
        if (Samples.Exists && (Content.HasDepth() || Content.HasStencil()) && !box.IsEmpty)
            SampleTransfer.ReadSample(Attachment, sample: 0, box, Image);
    }

    /// <summary>Must follow a write that did not go through the device, and is told which bits of the texels it wrote.</summary>
    public void FinishWrite(PixelBox written, UInt128 bits)
    {
        if (Samples.Exists && !written.IsEmpty)
            SampleTransfer.Replicate(Attachment, written, bits);
        if (IsTexture)
            Image.RefreshApron(written, Slice, 1);
    }
}
