using GlSoft.Pixels.Images;
using GlSoft.Renderer;

namespace GlSoft.OpenGL.Framebuffers;

/// <summary>The buffers that a drawable, and a context made for it, have. Colour is 8 bits a channel, or an 8-bit index.</summary>
public readonly record struct DrawableFormat(
    bool DoubleBuffered, bool HasAlpha, bool HasDepth, bool HasStencil, bool HasAccumulation, bool ColorIndexed = false);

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

    /// <summary>Of format Bgra8.</summary>
    Image Front(Device device);

    Image Back(Device device);

    /// <summary>Of format Depth24Stencil8.</summary>
    Image DepthStencil();

    /// <summary>Of format Rgba16, which holds signed values here.</summary>
    Image Accumulation();

    /// <summary>Takes on the window's size, and says whether it changed. Called at each Viewport, so it must be cheap.</summary>
    bool FollowSize(Device device);

    /// <summary>Shows what has been drawn to the front buffer; with <paramref name="wait"/>, before it returns.</summary>
    void ShowFront(Device device, bool wait);

    /// <summary>Returns when the window system has taken the frames that were swapped.</summary>
    void WaitUntilShown(Device device);
}
