using GlSoft.OpenGL.Framebuffers;
using GlSoft.Pixels.Images;
using GlSoft.Renderer;
using GlSoft.Renderer.Multisampling;
using GlSoft.Renderer.State;
using GlSoft.Windowing.Watching;

namespace GlSoft.Windowing.Surfaces;

/// <summary>
/// A surface's buffers at one size, each made on first use. A resize makes a new set, so that a context on another thread
/// can go on with the old one until it notices. The surface's lock guards it.
/// </summary>
internal sealed class BufferSet(IPresenter presenter, int width, int height) : IDisposable
{
    /// <summary>One that the program records for, one that is being rendered, and one that the window system is reading.</summary>
    private const int MostColorBuffers = 3;

    /// <summary>The most recently swapped last.</summary>
    private readonly List<ColorBuffer> ring = new(MostColorBuffers);

    /// <summary>At most one of each format: two kinds of depth buffer, a stencil buffer and an accumulation buffer.</summary>
    private readonly List<Image> ancillaries = new(4);
    private ColorBuffer? front, back;

    public int Width => width;

    public int Height => height;

    /// <summary>How many contexts draw to or read from the set.</summary>
    public int Users { get; set; }

    public ColorBuffer Front => front ??= AddColorBuffer();

    public ColorBuffer Back => back ??= AddColorBuffer();

    public SampleStores Samples { get; } = new(width, height);

    /// <summary>The depth, stencil or accumulation buffer with that format. Contexts of different configs may share a window.</summary>
    public Image Ancillary(TexelFormat format)
    {
        foreach (Image image in ancillaries)
        {
            if (image.Format == format)
                return image;
        }
        ancillaries.Add(Image.Allocate(format, width, height));
        return ancillaries[^1];
    }

    /// <summary>Copies a part of the back buffer to the front and shows it. No drawing may be queued.</summary>
    public void CopyToFront(Device? device, PixelBox box, Overlay? overlay = null)
    {
        box = box.Intersect(Back.Image.Bounds);
        if (box.IsEmpty)
            return;
        Front.WaitUntilIdle(device);
        Copy(Back.Image, Front.Image, box);
        overlay?.Paint(Front.Image);
        Samples.ForgetFront();
        Front.ShowNow(device, box);
    }

    /// <summary>Swaps without waiting: the back buffer goes to the window when it is drawn, and another takes its place.</summary>
    public void Rotate(Device device)
    {
        ColorBuffer shown = Back;
        shown.QueueShow(device);
        ring.Remove(shown);
        ring.Add(shown);
        back = NextBack(device);
        front = shown;
        Samples.DropFront();

        // Programs that never clear expect their last frame, although no specification promises it.
        device.Copy(shown.Image, back.Image);
    }

    public void WaitUntilShown(Device? device) => front?.WaitUntilIdle(device);

    /// <summary>A set of another size with this one's contents, so that a frame survives a resize. No drawing may be queued.</summary>
    public BufferSet Resized(int newWidth, int newHeight)
    {
        var set = new BufferSet(presenter, newWidth, newHeight);
        try
        {
            if (front != null)
                CopyOverlap(front.Image, set.Front.Image);
            if (back != null)
                CopyOverlap(back.Image, set.Back.Image);
            foreach (Image image in ancillaries)
                CopyOverlap(image, set.Ancillary(image.Format));
            foreach (SampleStores.Entry samples in Samples.All)
            {
                if (samples.Buffer is DrawableBuffer.DepthStencil or DrawableBuffer.Stencil)
                    CopyFirstSamples(samples, set);
            }
            return set;
        }
        catch (OutOfMemoryException)
        {
            set.Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        foreach (ColorBuffer buffer in ring)
        {
            buffer.WaitUntilIdle(null);
            buffer.Dispose();
        }
        foreach (Image image in ancillaries)
            image.Release();
        Samples.Dispose();
    }

    private static void CopyOverlap(Image from, Image to) => Copy(from, to, from.Bounds.Intersect(to.Bounds));

    private static void Copy(Image from, Image to, PixelBox box)
    {
        to.ForgetNotes();
        int size = from.Format.BytesPerTexel();
        for (int y = box.Bottom; y < box.Top; y++)
            from.Row<byte>(y)[(box.Left * size)..(box.Right * size)].CopyTo(to.Row<byte>(y)[(box.Left * size)..]);
    }

    /// <summary>All samples of a pixel in the other set get the depth and the stencil index of its first sample here.</summary>
    private void CopyFirstSamples(SampleStores.Entry samples, BufferSet other)
    {
        Image from = Ancillary(samples.Format), to = other.Ancillary(samples.Format);
        PixelBox overlap = from.Bounds.Intersect(to.Bounds);
        SampleTransfer.ReadSample(new Attachment(from) { Samples = samples.Store }, sample: 0, overlap, to);
        SampleStore store = other.Samples.Of(samples.Buffer, samples.Format, samples.Store.Count);
        SampleTransfer.Replicate(new Attachment(to) { Samples = store }, overlap, UInt128.MaxValue);
    }

    private ColorBuffer NextBack(Device device)
    {
        // The newest idle one is likeliest to be in the cache.
        for (int at = ring.Count - 2; at >= 0; at--)
        {
            if (ring[at].IsIdle)
                return ring[at];
        }
        if (ring.Count < MostColorBuffers)
            return AddColorBuffer();
        ring[0].WaitUntilIdle(device);
        return ring[0];
    }

    private ColorBuffer AddColorBuffer()
    {
        ring.Insert(0, presenter.CreateBuffer(width, height));
        return ring[0];
    }
}
