using GlSoft.OpenGL.Framebuffers;
using GlSoft.Pixels.Images;
using GlSoft.Renderer;

namespace GlSoft.OpenGL.Tests.Framebuffers;

/// <summary>A square drawable that no window system stands behind, and that counts how often its front buffer is shown.</summary>
internal sealed unsafe class MemoryDrawable : IDrawable, IDisposable
{
    private readonly GuardedMemory shared;
    private readonly Image front, back, depthStencil, stencil, accumulation;

    /// <summary>The back buffer lies top-down in memory of its own, as one that is shared with a window system does.</summary>
    public MemoryDrawable(DrawableFormat format, int side = 8)
    {
        (Format, Width) = (format, side);
        shared = new GuardedMemory((int)Image.BytesFor(format.Color, side, side));
        back = Image.WrapTopDown(format.Color, side, side, shared.Data);
        front = Image.Allocate(format.Color, side, side);
        depthStencil = Image.Allocate(format.DepthStencil, side, side);
        stencil = format.HasSeparateStencil ? Image.Allocate(TexelFormat.Stencil8, side, side) : depthStencil.Retain();
        accumulation = Image.Allocate(TexelFormat.Rgba16, side, side);
    }

    public DrawableFormat Format { get; }

    public int Width { get; }

    public int Height => Width;

    public int TimesShown { get; private set; }

    public Image Front(Device device) => front;

    public Image Back(Device device) => Format.DoubleBuffered ? back : throw new InvalidOperationException("There is no back buffer.");

    public Image DepthStencil() => depthStencil;

    public Image Stencil() => stencil;

    public Image Accumulation() => accumulation;

    public bool FollowSize(Device device) => false;

    public void ShowFront(Device device, bool wait) => TimesShown++;

    public void WaitUntilShown(Device device) => device.Finish();

    public void Dispose()
    {
        foreach (Image image in new[] { front, back, depthStencil, stencil, accumulation })
            image.Release();
        shared.Dispose();
    }
}
