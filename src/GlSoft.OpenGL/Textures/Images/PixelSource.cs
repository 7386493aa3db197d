using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Transfer;

namespace GlSoft.OpenGL.Textures.Images;

/// <summary>Pixels on their way into a texture.</summary>
/// <param name="view">Does not exist for a null image.</param>
/// <param name="transfer">The operations on the way.</param>
/// <param name="dimensions">Those of the command, which choose the convolution filter.</param>
internal readonly struct PixelSource(in PixelView view, PixelTransfer transfer, int dimensions)
{
    public readonly PixelView View = view;

    public PixelTransfer Transfer => transfer;

    public int Dimensions => dimensions;

    /// <summary>The size of pixels once they are texels of a format. Palette indices are not convolved.</summary>
    public static (int Width, int Height) SizeAfter(PixelTransfer transfer, InternalFormat format, int dimensions, int width, int height) =>
        format.Components.IsColor() ? transfer.SizeAfter(PixelKind.Color, dimensions, width, height) : (width, height);

    public bool Fills(InternalFormat format) => format.IsPaletted || transfer.Fills(View.Format, format.Components);

    public bool IsDiscarded(InternalFormat format) => format.Components.IsColor() && transfer.DiscardsColors;
}
