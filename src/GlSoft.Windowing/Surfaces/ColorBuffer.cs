using GlSoft.Pixels.Images;
using GlSoft.Renderer;

namespace GlSoft.Windowing.Surfaces;

/// <summary>
/// A front or back buffer. As it stands it is seen nowhere; a window system derives one that it can show.
/// A swapped buffer is busy from the swap, through its rendering, until the window system has read it.
/// </summary>
internal class ColorBuffer(Image image) : ICompletion, IDisposable
{
    /// <summary>Reset while a show is queued. It holds no handle, so it need not be disposed.</summary>
    private readonly ManualResetEventSlim shown = new(initialState: true);
    private Device? queuedOn;
    private long fence;

    public ColorBuffer(int width, int height)
        : this(Image.Allocate(TexelFormat.Bgra8, width, height))
    {
    }

    public Image Image => image;

    public bool IsIdle => shown.IsSet && HasBeenRead(wait: false);

    /// <summary>Has the buffer shown by whichever thread finishes the work so far. It must be idle.</summary>
    public void QueueShow(Device device)
    {
        queuedOn = device;
        shown.Reset();
        try
        {
            fence = device.Submit(this);
        }
        catch (OutOfMemoryException)
        {
            shown.Set();
            throw;
        }
    }

    /// <summary>Shows a part of the buffer before it returns. No drawing to it may be queued.</summary>
    public void ShowNow(Device? device, PixelBox box)
    {
        WaitUntilIdle(device);
        Show(box.Intersect(image.Bounds));
        HasBeenRead(wait: true);
    }

    /// <summary>Helps with the rendering where it is the calling thread's <paramref name="device"/> that has it.</summary>
    public void WaitUntilIdle(Device? device)
    {
        if (!shown.IsSet && device != null && device == queuedOn)
            device.Wait(fence);
        shown.Wait();
        HasBeenRead(wait: true);
    }

    /// <summary>Takes in what others have drawn to the window. The buffer is idle.</summary>
    public virtual void Fetch()
    {
    }

    public virtual void Dispose() => image.Release();

    void ICompletion.Complete()
    {
        Show(image.Bounds);
        shown.Set();
    }

    /// <summary>Sends at least that part of the image on its way to the window. It runs on any thread, and must not throw.</summary>
    protected virtual void Show(PixelBox box)
    {
    }

    /// <summary>Whether the window system is done with the last <see cref="Show"/>.</summary>
    protected virtual bool HasBeenRead(bool wait) => true;
}
