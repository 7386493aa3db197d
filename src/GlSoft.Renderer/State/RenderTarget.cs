using System.Numerics;
using GlSoft.Pixels.Images;

namespace GlSoft.Renderer.State;

/// <summary>The images that draws go to; any may be missing. Drawing stays within the smallest.</summary>
/// <param name="Colors">Of format Bgra8 or Rgba16.</param>
/// <param name="Depth">Of either depth format.</param>
/// <param name="Stencil">Of format Depth24Stencil8, and often the same image as the depth.</param>
public readonly record struct RenderTarget(ColorAttachments Colors, Attachment Depth = default, Attachment Stencil = default)
{
    public Attachment Color => Colors.First;

    /// <summary>The attachments' images, the missing ones too.</summary>
    internal Eight<Image> Images
    {
        get
        {
            Eight<Image> images = default;
            (images[0], images[1], images[2], images[3]) =
                (Colors.First.Image, Colors.Second.Image, Colors.Third.Image, Colors.Fourth.Image);
            (images[4], images[5]) = (Depth.Image, Stencil.Image);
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

    internal bool Has(Image image) => Colors.First.Image == image || Colors.Second.Image == image || Colors.Third.Image == image
        || Colors.Fourth.Image == image || Depth.Image == image || Stencil.Image == image;

    internal void RefreshAprons()
    {
        foreach (Attachment attachment in (ReadOnlySpan<Attachment>)[Colors.First, Colors.Second, Colors.Third, Colors.Fourth, Depth])
        {
            if (attachment.IsSampled)
                attachment.Image.RefreshApron(attachment.Image.Bounds, attachment.Slice, 1);
        }
    }
}

/// <summary>All get the same colours, unless a fragment kernel writes several.</summary>
public readonly record struct ColorAttachments(
    Attachment First, Attachment Second = default, Attachment Third = default, Attachment Fourth = default)
{
    public const int Count = 4;

    public Attachment this[int index] => index == 0 ? First : index == 1 ? Second : index == 2 ? Third : Fourth;
}

/// <param name="Image">The storage.</param>
/// <param name="Slice">Which slice of a volume is drawn to.</param>
/// <param name="Content">Which channels a colour image really has.</param>
/// <param name="IsSampled">Whether the image is a texture's, whose apron must be refreshed after drawing.</param>
/// <param name="DrawBuffer">Which of a fragment kernel's several colours it gets. Front and back together are one draw buffer.</param>
public readonly record struct Attachment(
    Image Image, int Slice = 0, ColorContent Content = ColorContent.Rgba, bool IsSampled = false, byte DrawBuffer = 0);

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
