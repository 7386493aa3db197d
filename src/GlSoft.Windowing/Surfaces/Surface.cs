using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Framebuffers;
using GlSoft.Pixels.Images;
using GlSoft.Renderer;
using GlSoft.Renderer.Multisampling;
using GlSoft.Renderer.State;
using GlSoft.Windowing.Contexts;
using GlSoft.Windowing.Watching;

namespace GlSoft.Windowing.Surfaces;

/// <summary>
/// A window, pixmap or pbuffer with its buffers, for any window system. Contexts on any threads draw to it, each through a
/// <see cref="SurfaceBinding"/>. It lives until it has been destroyed and is bound nowhere.
/// </summary>
internal sealed class Surface : IDisposable
{
    public const int LargestSize = RendererLimits.TargetSize;

    private readonly Overlay? overlay = Settings.Overlay ? new Overlay() : null;
    private BufferSet buffers;
    private int bindings;
    private bool isDestroyed;
    private bool frontIsStale;

    /// <param name="format">The buffers that it has.</param>
    /// <param name="presenter">Now belongs to the surface.</param>
    public Surface(DrawableFormat format, IPresenter presenter)
    {
        Format = format;
        Presenter = presenter;
        (int width, int height) = BufferSize(exact: false);
        buffers = new BufferSet(presenter, width, height);
    }

    /// <summary>A change holds for later bindings: a window that was given no config has the buffers of its context.</summary>
    public DrawableFormat Format { get; set; }

    /// <summary>The buffers that it really has. A window whose program asked for no samples gets those of the user's setting.</summary>
    public DrawableFormat FormatWithSettings => Presenter.IsWindow && Format is { Samples: 0, ColorIndexed: false } && Settings.Samples > 0
        ? Format with { Samples = SampleStore.CountFor(Settings.Samples), HasUnaskedSamples = true }
        : Format;

    public IPresenter Presenter { get; }

    /// <summary>Whether the program may draw to it by other means after any flush, without saying so, as GDI does to a bitmap.</summary>
    public bool IsDrawnToUnannounced { get; init; }

    public SwapPacer Pacer { get; } = new();

    public bool IsBound => Volatile.Read(ref bindings) > 0;

    /// <summary>Guards the buffer sets.</summary>
    internal Lock Lock { get; } = new();

    /// <summary>Shows the back buffer, whatever contexts the surface is bound to. The back buffer keeps its contents.</summary>
    public void Swap()
    {
        SurfaceBinding? binding = RenderContext.Current?.BindingOf(this);
        if (!Format.DoubleBuffered)
        {
            RenderContext.Current?.Flush();
            return;
        }

        binding?.EndFrame();
        lock (Lock)
        {
            if (FrameCapture.Count() is { } frame && !isDestroyed)
            {
                binding?.Device.Finish();
                FrameCapture.Save(frame, buffers.Back.Image);
            }
            if (overlay != null && !isDestroyed)
                SwapWithOverlay(binding?.Device, overlay);
            else if (binding != null && bindings == 1)
                binding.Rotate();
            else
                CopyToFront(binding?.Device, PixelBox.Everything);
            frontIsStale = false;
        }
        Pacer.Pace();
    }

    /// <summary>Copies a part of the back buffer to the front, and shows that part.</summary>
    public void SwapPart(PixelBox box)
    {
        SurfaceBinding? binding = RenderContext.Current?.BindingOf(this);
        binding?.EndFrame();
        if (!Format.DoubleBuffered)
            return;
        lock (Lock)
            CopyToFront(binding?.Device, box);
    }

    /// <summary>Says that others may have drawn to the window, so that the front buffer is fetched before its next use.</summary>
    public void InvalidateFront()
    {
        lock (Lock)
            frontIsStale = true;
    }

    /// <summary>Takes effect at once, or else when the last context lets go.</summary>
    public void Dispose()
    {
        lock (Lock)
        {
            if (isDestroyed)
                return;
            isDestroyed = true;
            DisposeIfUnused();
        }
    }

    /// <summary>Null where another thread has just destroyed the surface.</summary>
    internal BufferSet? Attach()
    {
        lock (Lock)
        {
            if (isDestroyed && bindings == 0)
                return null;
            bindings++;
            buffers.Users++;
            return buffers;
        }
    }

    /// <summary>The context's drawing to the set must be done.</summary>
    internal void Detach(BufferSet set)
    {
        lock (Lock)
        {
            bindings--;
            Leave(set);
            DisposeIfUnused();
        }
    }

    /// <summary>Moves a context from its set to one of the window's size, and returns that.</summary>
    internal BufferSet Follow(BufferSet set, Device device, bool exact)
    {
        (int width, int height) = BufferSize(exact);
        lock (Lock)
        {
            if (set == buffers && (width, height) == (set.Width, set.Height))
                return set;
            device.Finish();
            if ((width, height) != (buffers.Width, buffers.Height))
            {
                BufferSet old = buffers;
                buffers = old.Resized(width, height);
                if (old.Users == 0)
                    old.Dispose();
            }
            buffers.Users++;
            Leave(set);
            return buffers;
        }
    }

    internal ColorBuffer FrontOf(BufferSet set, Device device)
    {
        lock (Lock)
        {
            ColorBuffer front = set.Front;
            if (frontIsStale)
            {
                device.Finish();
                front.WaitUntilIdle(device);
                front.Fetch();
                front.Image.ForgetNotes();
                set.Samples.ForgetFront();
                frontIsStale = false;
            }
            return front;
        }
    }

    /// <summary>Other threads' contexts hold on to the images, so they keep their roles.</summary>
    private void CopyToFront(Device? device, PixelBox box)
    {
        if (isDestroyed && bindings == 0)
            return;
        device?.Finish();
        buffers.CopyToFront(device, box);
    }

    /// <summary>The parts of the frame run one after another, so that each can be timed. The back buffer never holds the overlay.</summary>
    private void SwapWithOverlay(Device? device, Overlay shown)
    {
        shown.End(FramePart.Calls);
        device?.Finish();
        shown.End(FramePart.Draw);
        buffers.CopyToFront(device, PixelBox.Everything, shown);
        shown.End(FramePart.Show);
    }

    private (int Width, int Height) BufferSize(bool exact)
    {
        (int width, int height) = Presenter.Size(exact);
        return (Math.Clamp(width, 1, LargestSize), Math.Clamp(height, 1, LargestSize));
    }

    private void Leave(BufferSet set)
    {
        if (--set.Users == 0 && set != buffers)
            set.Dispose();
    }

    private void DisposeIfUnused()
    {
        if (!isDestroyed || bindings > 0)
            return;
        buffers.Dispose();
        Presenter.Dispose();
    }
}
