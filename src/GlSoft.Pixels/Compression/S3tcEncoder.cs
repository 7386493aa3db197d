using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Threading;

namespace GlSoft.Pixels.Compression;

/// <summary>Encodes as many neighbouring blocks at once as a vector has lanes.</summary>
[SkipLocalsInit]
public readonly unsafe struct S3tcEncoder : IRowWork
{
    private const int Side = BlockFormats.Side;
    private const int CostOfTexel = 32;

    private readonly BlockRows rows;

    private S3tcEncoder(in BlockRows rows) => this.rows = rows;

    /// <summary>Encodes the blocks of a Bgra8 image that touch <paramref name="box"/>, into their places among all its blocks.</summary>
    public static void Encode(BlockFormat format, Image image, PixelBox box, Span<byte> blocks)
    {
        fixed (byte* first = blocks)
        {
            var rows = new BlockRows(format, first, blocks.Length, image, box);
            Bands.Run(new S3tcEncoder(rows), rows.Count, rows.TexelsInRow * CostOfTexel);
        }
    }

    void IRowWork.Run(int firstRow, int count)
    {
        (BlockFormat format, PixelBox box) = (rows.Format, rows.Box);
        Span<Vector<int>> texels = stackalloc Vector<int>[BlockFormats.Texels];
        for (int row = firstRow; row < firstRow + count; row++)
        {
            var words = (int*)rows.FirstBlock(row);
            for (int x = box.Left; x < box.Right; x += Side * Lane.Count)
            {
                Gather(x, box.Bottom + (row * Side), texels);
                BlockHalf colors = ColorBlockEncoder.Encode(texels, hasCutouts: format == BlockFormat.Dxt1Alpha);
                BlockHalf alphas = format == BlockFormat.Dxt5 ? AlphaBlockEncoder.Interpolated(texels)
                    : format == BlockFormat.Dxt3 ? AlphaBlockEncoder.Explicit(texels)
                    : default;
                for (int lane = 0; lane < Math.Min(Lane.Count, (box.Right - x) / Side); lane++)
                {
                    if (format >= BlockFormat.Dxt3)
                        (*words++, *words++) = (alphas.Low[lane], alphas.High[lane]);
                    (*words++, *words++) = (colors.Low[lane], colors.High[lane]);
                }
            }
        }
    }

    /// <summary>A vector for each texel of a block. One past the image repeats its edge, which adds no colour to fit.</summary>
    private void Gather(int x, int y, Span<Vector<int>> texels)
    {
        int* columns = stackalloc int[Side * Lane.Count];
        for (int column = 0; column < Side; column++)
            Vector.Min(Vector.CreateSequence(x + column, Side), Lane.All(rows.Image.Width - 1)).Store(columns + (column * Lane.Count));
        for (int row = 0; row < Side; row++)
        {
            fixed (int* source = rows.Image.Row<int>(Math.Min(y + row, rows.Image.Height - 1)))
            {
                for (int column = 0; column < Side; column++)
                    texels[(row * Side) + column] = Lane.Gather(source, columns + (column * Lane.Count));
            }
        }
    }
}

/// <summary>The 64 bits of colour or of alpha of a block in each lane.</summary>
internal readonly record struct BlockHalf(Vector<int> Low, Vector<int> High);
