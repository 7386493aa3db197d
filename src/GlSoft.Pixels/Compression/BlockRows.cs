using GlSoft.Pixels.Images;
using GlSoft.Pixels.Memory;

namespace GlSoft.Pixels.Compression;

/// <summary>The rows of blocks that touch a box of a Bgra8 image, and their places among all of that image's blocks.</summary>
internal readonly unsafe struct BlockRows(BlockFormat format, byte* blocks, int length, Image image, PixelBox box)
{
    private readonly NativeSpan<byte> all = new(blocks, length);

    public BlockFormat Format => format;

    public Image Image => image;

    /// <summary>May reach beyond the image.</summary>
    public PixelBox Box { get; } = BlockFormats.WholeBlocks(box);

    public int Count => Box.Height / BlockFormats.Side;

    public long TexelsInRow => Box.Width * BlockFormats.Side;

    public byte* FirstBlock(int row) =>
        all.At(format.OffsetOf(image.Width, Box.Left, Box.Bottom + (row * BlockFormats.Side)), format.BytesPerRow(Box.Width));
}
