using GlSoft.Pixels.Images;

namespace GlSoft.Windowing.Surfaces;

/// <summary>A pbuffer's: of a fixed size, and shown nowhere.</summary>
internal sealed class OffscreenPresenter(int width, int height, TexelFormat color) : IPresenter
{
    public (int Width, int Height) Size(bool exact) => (width, height);

    public ColorBuffer CreateBuffer(int width, int height) => new(Image.Allocate(color, width, height));

    public void Dispose()
    {
    }
}
