using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Framebuffers;
using GlSoft.Pixels.Images;
using GlSoft.Renderer;
using GlSoft.Renderer.Multisampling;
using GlSoft.Windowing.Contexts;

namespace GlSoft.Windowing.Surfaces;

/// <summary>
/// A surface as one context sees it. Its size and images change only within that context's own calls, whatever other threads do.
/// A context keeps its bindings for life, so that making it current allocates nothing.
/// </summary>
internal sealed class SurfaceBinding(RenderContext owner) : IDrawable
{
    private readonly Context gl = owner.Gl;
    private readonly ResizeHints hints = new();
    private BufferSet? buffers;

    public Surface? Surface { get; private set; }

    public Device Device => gl.Device;

    public DrawableFormat Format { get; private set; }

    public int Width => buffers!.Width;

    public int Height => buffers!.Height;

    /// <summary>Fails where the surface has been destroyed meanwhile.</summary>
    public bool Attach(Surface surface)
    {
        buffers = surface.Attach();
        Surface = buffers == null ? null : surface;
        Format = surface.FormatWithSettings;
        return buffers != null;
    }

    /// <summary>The context's drawing must be done.</summary>
    public void Detach()
    {
        Surface?.Detach(buffers!);
        (Surface, buffers) = (null, null);
    }

    public Image Front(Device device)
    {
        if (Surface!.IsDrawnToUnannounced && !gl.Framebuffers.FrontAwaitsShowing)
            Surface.InvalidateFront();
        return Surface.FrontOf(buffers!, device).Image;
    }

    public Image Back(Device device)
    {
        lock (Surface!.Lock)
            return buffers!.Back.Image;
    }

    public Image DepthStencil() => Ancillary(Format.DepthStencil);

    public Image Stencil() => Ancillary(Format.HasSeparateStencil ? TexelFormat.Stencil8 : Format.DepthStencil);

    public SampleStore SamplesOf(DrawableBuffer buffer)
    {
        // Stencil indices that share their image with the depths share its samples too.
        if (buffer == DrawableBuffer.Stencil && !Format.HasSeparateStencil)
            buffer = DrawableBuffer.DepthStencil;
        TexelFormat format = buffer switch
        {
            DrawableBuffer.DepthStencil => Format.DepthStencil,
            DrawableBuffer.Stencil => TexelFormat.Stencil8,
            _ => Format.Color,
        };
        lock (Surface!.Lock)
            return buffers!.Samples.Of(buffer, format, Format.Samples);
    }

    public Image Accumulation() => Ancillary(TexelFormat.Rgba16);

    public bool FollowSize(Device device)
    {
        bool isSuspect = hints.SuggestResize(gl.Viewport.Rectangle, Width, Height);
        return (hints.IsFirstInFrame() || isSuspect) && Follow(exact: isSuspect);
    }

    /// <summary>Takes on the window's size, and says whether it changed.</summary>
    public bool Follow(bool exact)
    {
        if (exact)
            owner.AwaitProgram();
        BufferSet before = buffers!;
        buffers = Surface!.Follow(before, gl.Device, exact);
        if (buffers == before)
            return false;
        hints.Forget();
        gl.DrawableChanged();
        return true;
    }

    /// <summary>It always waits: the window system would otherwise show part of what is drawn next.</summary>
    public void ShowFront(Device device, bool wait)
    {
        owner.AwaitProgram();
        device.Finish();
        hints.NextFrame();
        lock (Surface!.Lock)
            Surface.FrontOf(buffers!, device).ShowNow(device, PixelBox.Everything);
    }

    public void WaitUntilShown(Device device)
    {
        lock (Surface!.Lock)
            buffers!.WaitUntilShown(device);
    }

    /// <summary>Readies the back buffer for a swap.</summary>
    public void EndFrame()
    {
        gl.FlushVertices();
        gl.Programs.ReportStoppedLoops();
        Follow(exact: false);
        hints.NextFrame();
    }

    public void Rotate()
    {
        gl.DrawableChanged();
        buffers!.Rotate(gl.Device);
    }

    private Image Ancillary(TexelFormat format)
    {
        lock (Surface!.Lock)
            return buffers!.Ancillary(format);
    }
}
