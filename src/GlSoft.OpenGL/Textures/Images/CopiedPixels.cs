using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Transfer;

namespace GlSoft.OpenGL.Textures.Images;

/// <summary>
/// A box of the read buffer as the source of a texture's texels. Pixels outside the buffer are left out, or are zeros where
/// a convolution needs the whole box.
/// </summary>
internal readonly struct CopiedPixels : IDisposable
{
    private readonly PixelBox asked, supplied;

    /// <summary>Holds the pixels where they cannot be read in place.</summary>
    private readonly Image snapshot;

    /// <param name="gl">The context.</param>
    /// <param name="buffer">All of the read buffer.</param>
    /// <param name="box">What the command asks for, whose size has been checked.</param>
    /// <param name="destination">The image that is about to be written or replaced, which may be the read buffer.</param>
    /// <param name="dimensions">Which convolution filter applies.</param>
    public CopiedPixels(Context gl, in PixelView buffer, PixelBox box, Image destination, int dimensions)
    {
        PixelTransfer transfer = gl.Pixels.Transfer;
        PixelBox visible = box.Intersect(new PixelBox(0, 0, buffer.Width, buffer.Height));
        bool isPadded = visible != box && buffer.Kind <= PixelKind.Index && transfer.Convolves(dimensions);
        (asked, supplied) = (box, isPadded ? box : visible);

        PixelView view = buffer.Region(visible);
        if (view.Exists && (isPadded || view.LiesIn(destination)))
        {
            bool hasFloats = buffer.Format.Type.IsFloat();
            (TexelFormat storage, BaseFormat content) = buffer.Kind switch
            {
                PixelKind.Color => (TexelFormat.Rgba32F, BaseFormat.Rgba),
                PixelKind.Index => (TexelFormat.R16, BaseFormat.Index),
                PixelKind.Depth => (hasFloats ? TexelFormat.Depth32F : TexelFormat.Depth32, BaseFormat.Depth),
                _ => (hasFloats ? TexelFormat.Depth32FStencil8 : TexelFormat.Depth24Stencil8, BaseFormat.DepthStencil),
            };
            snapshot = Image.Allocate(storage, supplied.Width, supplied.Height);
            var whole = PixelView.Of(snapshot, content);
            PixelPipeline.Copy(
                view, whole.Region(visible.Left - supplied.Left, visible.Bottom - supplied.Bottom, 0, view.Width, view.Height, 1));
            view = whole;
        }
        Source = new PixelSource(view, transfer, dimensions);
    }

    public PixelSource Source { get; }

    /// <summary>The part of the command's destination that the pixels go to.</summary>
    public TexelRegion PartOf(TexelRegion region) =>
        !Source.View.Exists ? default
        : supplied == asked ? region
        : new(region.X + (supplied.Left - asked.Left), region.Y + (supplied.Bottom - asked.Bottom),
            region.Z, supplied.Width, supplied.Height, 1);

    public void Dispose() => snapshot.Release();
}
