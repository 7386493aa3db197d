using GlSoft.OpenGL.Framebuffers;
using GlSoft.Pixels.Images;
using GlSoft.Renderer;

namespace GlSoft.OpenGL.Tests.Framebuffers;

/// <summary>A square drawable that no window system stands behind, and that counts how often its front buffer is shown.</summary>
internal sealed class MemoryDrawable(DrawableFormat format, int side = 8) : IDrawable, IDisposable
{
    private readonly Image front = Image.Allocate(TexelFormat.Bgra8, side, side), back = Image.Allocate(TexelFormat.Bgra8, side, side);
    private readonly Image depthStencil = Image.Allocate(TexelFormat.Depth24Stencil8, side, side);
    private readonly Image accumulation = Image.Allocate(TexelFormat.Rgba16, side, side);

    public DrawableFormat Format => format;

    public int Width => side;

    public int Height => side;

    public int TimesShown { get; private set; }

    public Image Front(Device device) => front;

    public Image Back(Device device) => format.DoubleBuffered ? back : throw new InvalidOperationException("There is no back buffer.");

    public Image DepthStencil() => depthStencil;

    public Image Accumulation() => accumulation;

    public bool FollowSize(Device device) => false;

    public void ShowFront(Device device, bool wait) => TimesShown++;

    public void WaitUntilShown(Device device) => device.Finish();

    public void Dispose()
    {
        foreach (Image image in new[] { front, back, depthStencil, accumulation })
            image.Release();
    }
}
