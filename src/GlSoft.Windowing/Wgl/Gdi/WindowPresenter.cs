using GlSoft.Pixels.Images;
using GlSoft.Windowing.Surfaces;
using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl.Gdi;

/// <summary>Shows colour buffers in a window's client area. Nothing here sends the window a message, so any thread may do it.</summary>
internal sealed unsafe class WindowPresenter(nint window, int displayRate, bool isColorIndexed) : IPresenter
{
    private (int Width, int Height) size;

    public bool IsWindow => true;

    /// <summary>Null unless colours are indices.</summary>
    public Palette? Palette { get; } = isColorIndexed ? new Palette() : null;

    /// <summary>0 for a hidden window. Virtual and remote displays report 0, 1 or some low rate that they do not keep.</summary>
    public int RefreshRate => IsWindowVisible(window) == 0 ? 0 : Math.Max(displayRate, SwapPacer.UsualRefreshRate);

    /// <summary>A minimised or destroyed window keeps the size that it had, and so its contents.</summary>
    public (int Width, int Height) Size(bool exact)
    {
        using var awareness = DpiAwareness.Adopt(window);
        RECT client;
        if (GetClientRect(window, &client) != 0 && client is { right: > 0, bottom: > 0 })
            size = (client.right, client.bottom);
        return size;
    }

    public ColorBuffer CreateBuffer(int width, int height) => new WindowBuffer(this, width, height);

    public void Dispose()
    {
    }

    /// <summary>Uses a DC from the cache: the program's may have a mapping mode, be in use on its thread, or have been released.</summary>
    private void Show(Image image, PixelBox box)
    {
        using var awareness = DpiAwareness.Adopt(window);
        int style = GetWindowLongW(window, GWL_STYLE);
        int clipping = ((style & WS_CLIPCHILDREN) != 0 ? DCX_CLIPCHILDREN : 0) | ((style & WS_CLIPSIBLINGS) != 0 ? DCX_CLIPSIBLINGS : 0);
        nint dc = GetDCEx(window, 0, (uint)(DCX_CACHE | clipping));
        if (dc == 0)
            return;

        // A right-to-left window's DC would mirror the picture.
        _ = SetLayout(dc, 0);
        Blit.ToDC(dc, image, box);
        _ = ReleaseDC(window, dc);
    }

    private sealed class WindowBuffer(WindowPresenter target, int width, int height) : ColorBuffer(width, height)
    {
        private readonly Image colors = target.Palette == null ? default : Image.Allocate(TexelFormat.Bgra8, width, height);

        public override void Dispose()
        {
            base.Dispose();
            colors.Release();
        }

        protected override void Show(PixelBox box)
        {
            target.Palette?.Apply(Image, colors, box);
            target.Show(colors.Exists ? colors : Image, box);
        }
    }
}
