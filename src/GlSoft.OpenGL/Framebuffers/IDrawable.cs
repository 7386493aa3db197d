using GlSoft.Pixels.Images;
using GlSoft.Renderer;
using GlSoft.Renderer.Multisampling;

namespace GlSoft.OpenGL.Framebuffers;

/// <summary>The buffers that a drawable, and a context made for it, have.</summary>
public readonly record struct DrawableFormat(
    bool DoubleBuffered, bool HasAlpha, bool HasDepth, bool HasStencil, bool HasAccumulation, bool ColorIndexed = false)
{
    /// <summary>Any renderable format with red, green and blue. Colour indices are kept in the red of Bgra8.</summary>
    public TexelFormat Color { get; init; } = TexelFormat.Bgra8;

    /// <summary>Whether the colours count as sRGB, and so are converted while FRAMEBUFFER_SRGB is enabled. That needs Bgra8.</summary>
    public bool IsSrgb { get; init; }

    /// <summary>Any format with depth.</summary>
    public TexelFormat DepthStencil { get; init; } = TexelFormat.Depth24Stencil8;

    /// <summary>Samples for each pixel: 0, 2, 4 or 8.</summary>
    public int Samples { get; init; }

    /// <summary>Whether the samples are there because the user asked for them, and the program did not.</summary>
    public bool HasUnaskedSamples { get; init; }

    /// <summary>Whether the stencil indices need an image of their own, because <see cref="DepthStencil"/> has no room for them.</summary>
    public bool HasSeparateStencil => HasStencil && DepthStencil.Info().StencilBits == 0;
}

/// <summary>The buffers of a drawable that can have samples.</summary>
public enum DrawableBuffer
{
    Front,
    Back,
    DepthStencil,
    Stencil,
}

/// <summary>
/// A window system's framebuffer. Its images stay its own, and hold until it calls
/// <see cref="Contexts.Context.DrawableChanged"/> or <see cref="FollowSize"/> returns true. Each is made on first use.
/// </summary>
public interface IDrawable
{
    DrawableFormat Format { get; }

    /// <summary>At least 1, as the height is.</summary>
    int Width { get; }

    int Height { get; }

    /// <summary>Of the format <see cref="DrawableFormat.Color"/>, as the back buffer is.</summary>
    Image Front(Device device);

    Image Back(Device device);

    /// <summary>Of the format <see cref="DrawableFormat.DepthStencil"/>.</summary>
    Image DepthStencil();

    /// <summary>A drawable whose format <see cref="DrawableFormat.HasSeparateStencil"/> must give an image of format Stencil8.</summary>
    Image Stencil() => DepthStencil();

    /// <summary>
    /// The samples that go with a buffer's image, for a format that has <see cref="DrawableFormat.Samples"/>. Those of the back buffer
    /// stay with it when a swap gives it another image. Whoever writes to a colour image directly must have them forgotten.
    /// </summary>
    SampleStore SamplesOf(DrawableBuffer buffer) => default;

    /// <summary>Of format Rgba16, which holds signed values here.</summary>
    Image Accumulation();

    /// <summary>Takes on the window's size, and says whether it changed. Called at each Viewport, so it must be cheap.</summary>
    bool FollowSize(Device device);

    /// <summary>Shows what has been drawn to the front buffer; with <paramref name="wait"/>, before it returns.</summary>
    void ShowFront(Device device, bool wait);

    /// <summary>Returns when the window system has taken the frames that were swapped.</summary>
    void WaitUntilShown(Device device);
}
