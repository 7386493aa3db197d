using System.Numerics;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;

namespace GlSoft.Pixels.Compression;

/// <summary>The rows of blocks that touch a box of a decoded image, and their places among all of that image's blocks.</summary>
internal readonly unsafe struct BlockRows(BlockFormat format, byte* blocks, int length, Image image, PixelBox box)
{
    private const int Side = BlockFormats.Side;

    private readonly NativeSpan<byte> all = new(blocks, length);

    public BlockFormat Format => format;

    public Image Image => image;

    /// <summary>The texels of the blocks, which may reach beyond the image.</summary>
    public PixelBox Box { get; } = BlockFormats.WholeBlocks(box);

    public int Count => Box.Height / Side;

    public long TexelsInRow => Box.Width * Side;

    public byte* FirstBlock(int row) =>
        all.At(format.OffsetOf(image.Width, Box.Left, Box.Bottom + (row * Side)), format.BytesPerRow(Box.Width));

    /// <summary>
    /// Loads neighbouring blocks from column x on, a block in each lane and a vector for each of its texels. A texel past the
    /// image repeats the edge, which adds no colour to fit. A texel of fewer than four bytes has others above it.
    /// </summary>
    public void LoadTexels(int x, int row, Span<Vector<int>> texels)
    {
        Vector<int>* offsets = stackalloc Vector<int>[Side];
        for (int column = 0; column < Side; column++)
            offsets[column] = Vector.Min(Vector.CreateSequence(x + column, Side), Lane.All(image.Width - 1)) * image.BytesPerTexel;
        for (int y = 0; y < Side; y++)
        {
            fixed (byte* source = image.Row<byte>(Math.Min(Box.Bottom + (row * Side) + y, image.Height - 1)))
            {
                for (int column = 0; column < Side; column++)
                    texels[(y * Side) + column] = Gather.Words(new QuadAddresses<byte>(source, source, (int*)(offsets + column)));
            }
        }
    }
}

/// <summary>The 64 bits of colour, or of one channel, of a block in each lane.</summary>
internal readonly record struct BlockHalf(Vector<int> Low, Vector<int> High);
