using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Multisampling;

namespace GlSoft.Renderer.State;

/// <summary>The images that draws go to. Any of them may be missing, and drawing stays within the smallest.</summary>
/// <param name="Colors">Of any renderable colour formats.</param>
/// <param name="Depth">Of a format that has depth.</param>
/// <param name="Stencil">Of a format that has stencil. It is often the same image as the depth.</param>
public readonly record struct RenderTarget(ColorAttachments Colors, Attachment Depth = default, Attachment Stencil = default)
{
    /// <summary>The first colour attachment.</summary>
    public Attachment Color => Colors[0];

    /// <summary>Samples for each pixel, which all attachments agree on. It is zero where they are not multisampled.</summary>
    internal int Samples => Math.Max(Color.Samples.Count, Math.Max(Depth.Samples.Count, Stencil.Samples.Count));

    /// <summary>The memory of all attachments and their samples, including those that are missing.</summary>
    internal TargetBlocks Blocks
    {
        get
        {
            TargetBlocks blocks = default;
            for (int i = 0; i < Colors.Count + 2; i++)
            {
                Attachment attachment = i < Colors.Count ? Colors[i] : i == Colors.Count ? Depth : Stencil;
                blocks[2 * i] = attachment.Image.Block;
                blocks[(2 * i) + 1] = attachment.Samples.Block;
            }
            return blocks;
        }
    }

    /// <summary>The images of all attachments, including those that are missing.</summary>
    internal TargetImages Images
    {
        get
        {
            TargetImages images = default;
            for (int i = 0; i < Colors.Count; i++)
                images[i] = Colors[i].Image;
            images[^2] = Depth.Image;
            images[^1] = Stencil.Image;
            return images;
        }
    }

    /// <summary>The pixels that every image has.</summary>
    internal PixelBox Bounds()
    {
        PixelBox bounds = PixelBox.Everything;
        foreach (Image image in Images)
            bounds = image.Exists ? bounds.Intersect(image.Bounds) : bounds;
        return bounds == PixelBox.Everything ? default : bounds;
    }

    internal bool Has(Image image) => Colors.Has(image) || Depth.Image == image || Stencil.Image == image;

    internal void RefreshAprons()
    {
        for (int i = 0; i < Colors.Count; i++)
            Colors[i].RefreshApron();
        Depth.RefreshApron();
    }
}

/// <summary>The colour images that are drawn to, with no gaps between them.</summary>
public struct ColorAttachments : IEquatable<ColorAttachments>
{
    private Eight<Attachment> attachments;

    public ColorAttachments(params ReadOnlySpan<Attachment> attachments)
    {
        foreach (Attachment attachment in attachments)
            Add(attachment);
    }

    public int Count { readonly get; private set; }

    /// <summary>An index beyond <see cref="Count"/> gives a missing image.</summary>
    public readonly Attachment this[int index] => attachments[index];

    public static bool operator ==(in ColorAttachments left, in ColorAttachments right) => left.Equals(right);

    public static bool operator !=(in ColorAttachments left, in ColorAttachments right) => !left.Equals(right);

    public void Add(in Attachment attachment) => attachments[Count++] = attachment;

    [UnscopedRef]
    public readonly ReadOnlySpan<Attachment>.Enumerator GetEnumerator() =>
        ((ReadOnlySpan<Attachment>)attachments)[..Count].GetEnumerator();

    public readonly bool Equals(ColorAttachments other)
    {
        bool areEqual = Count == other.Count;
        for (int i = 0; i < Count && areEqual; i++)
            areEqual = attachments[i] == other.attachments[i];
        return areEqual;
    }

    public override readonly bool Equals(object? obj) => obj is ColorAttachments other && Equals(other);

    public override readonly int GetHashCode() => attachments[0].GetHashCode();

    internal readonly bool Has(Image image)
    {
        foreach (ref readonly Attachment attachment in this)
        {
            if (attachment.Image == image)
                return true;
        }
        return false;
    }
}

/// <param name="Image">The storage.</param>
/// <param name="Slice">Which slice of a volume is drawn to.</param>
/// <param name="Content">
/// The components that a colour image really has, which may be fewer than its format stores. An image of colour indices keeps them in
/// its red channel, and colours for it carry the index, divided by 255, in X.
/// </param>
/// <param name="IsSampled">Whether the image is a texture's, whose apron must be refreshed after drawing.</param>
/// <param name="DrawBuffer">
/// Whose blend state and write mask apply, and which of a fragment shader's colours the image gets. A window's front and back buffer
/// can be one draw buffer together.
/// </param>
/// <param name="IsSrgb">Whether the image holds sRGB colours, which are converted while that is enabled.</param>
public readonly record struct Attachment(
    Image Image, int Slice = 0, BaseFormat Content = BaseFormat.Rgba, bool IsSampled = false, byte DrawBuffer = 0, bool IsSrgb = false)
{
    /// <summary>What makes the image multisampled, if anything does. It has the image's format and size.</summary>
    public SampleStore Samples { get; init; }

    internal void RefreshApron()
    {
        if (IsSampled)
            Image.RefreshApron(Image.Bounds, Slice, 1);
    }
}

/// <summary>Two blocks for each of the <see cref="TargetImages"/>.</summary>
[InlineArray(2 * (RendererLimits.DrawBuffers + 2))]
internal struct TargetBlocks
{
    private SharedBlock first;
}

/// <summary>An image for each colour attachment, one for depth and one for stencil.</summary>
[InlineArray(RendererLimits.DrawBuffers + 2)]
internal struct TargetImages
{
    private Image first;
}
