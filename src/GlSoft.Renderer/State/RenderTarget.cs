using System.Numerics;
using GlSoft.Pixels.Images;

namespace GlSoft.Renderer.State;

/// <summary>The images that draws go to; any may be missing. Drawing stays within the smallest.</summary>
/// <param name="Color">Of format Bgra8 or Rgba16.</param>
/// <param name="SecondColor">Gets the same fragments, as when front and back are drawn at once.</param>
/// <param name="Depth">Of either depth format.</param>
/// <param name="Stencil">Of format Depth24Stencil8, and often the same image as the depth.</param>
public readonly record struct RenderTarget(Attachment Color, Attachment SecondColor, Attachment Depth, Attachment Stencil)
{
    /// <summary>The attachments' images, the missing ones too.</summary>
    internal Four<Image> Images
    {
        get
        {
            Four<Image> images = default;
            (images[0], images[1], images[2], images[3]) = (Color.Image, SecondColor.Image, Depth.Image, Stencil.Image);
            return images;
        }
    }

    internal PixelBox Bounds()
    {
        PixelBox bounds = PixelBox.Everything;
        foreach (Image image in Images)
            bounds = image.Exists ? bounds.Intersect(image.Bounds) : bounds;
        return bounds == PixelBox.Everything ? default : bounds;
    }

    internal bool Has(Image image) => Color.Image == image || SecondColor.Image == image || Depth.Image == image || Stencil.Image == image;

    internal void RefreshAprons()
    {
        foreach (Attachment attachment in (ReadOnlySpan<Attachment>)[Color, SecondColor, Depth])
        {
            if (attachment.IsSampled)
                attachment.Image.RefreshApron(attachment.Image.Bounds, attachment.Slice, 1);
        }
    }
}

/// <param name="Image">The storage.</param>
/// <param name="Slice">Which slice of a volume is drawn to.</param>
/// <param name="Content">Which channels a colour image really has.</param>
/// <param name="IsSampled">Whether the image is a texture's, whose apron must be refreshed after drawing.</param>
public readonly record struct Attachment(Image Image, int Slice = 0, ColorContent Content = ColorContent.Rgba, bool IsSampled = false);

/// <summary>Writes keep the channels that are not there filled in, as <see cref="TexelFormat"/> describes.</summary>
public enum ColorContent : byte
{
    Rgba,
    Rgb,
    Alpha,
    Luminance,
    LuminanceAlpha,
    Intensity,

    /// <summary>An 8-bit colour index in the red channel. Colours carry the index over 255 in X.</summary>
    Index,
}

/// <summary>What a clear writes. A buffer whose mask is empty is left alone.</summary>
public struct ClearRequest
{
    public PixelBox Scissor;
    public ColorChannels ColorMask;

    /// <summary>Takes the colour mask's place for a target of colour indices.</summary>
    public byte IndexMask;
    public Vector4 Color;
    public bool ClearsDepth;
    public double Depth;
    public byte StencilMask, Stencil;
}
