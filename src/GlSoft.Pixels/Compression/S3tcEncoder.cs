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
        BlockFormat format = rows.Format;
        bool hasAlphaBlock = format is BlockFormat.Dxt3 or BlockFormat.Dxt5;
        Span<Vector<int>> texels = stackalloc Vector<int>[BlockFormats.Texels];
        for (int row = firstRow; row < firstRow + count; row++)
        {
            var words = (int*)rows.FirstBlock(row);
            for (int x = rows.Box.Left; x < rows.Box.Right; x += Side * Lane.Count)
            {
                rows.LoadTexels(x, row, texels);
                BlockHalf colors = ColorBlockEncoder.Encode(texels, hasCutouts: format == BlockFormat.Dxt1Alpha);
                BlockHalf alphas = hasAlphaBlock ? EncodeAlphas(texels) : default;
                for (int lane = 0; lane < Math.Min(Lane.Count, (rows.Box.Right - x) / Side); lane++)
                {
                    if (hasAlphaBlock)
                    {
                        *words++ = alphas.Low[lane];
                        *words++ = alphas.High[lane];
                    }
                    *words++ = colors.Low[lane];
                    *words++ = colors.High[lane];
                }
            }
        }
    }

    private BlockHalf EncodeAlphas(ReadOnlySpan<Vector<int>> texels)
    {
        Span<Vector<float>> alphas = stackalloc Vector<float>[BlockFormats.Texels];
        for (int i = 0; i < alphas.Length; i++)
            alphas[i] = Lane.ToFloat(texels[i] >>> 24);
        return rows.Format == BlockFormat.Dxt3
            ? ChannelBlockEncoder.Explicit(alphas)
            : ChannelBlockEncoder.Interpolated(alphas, lowest: 0, highest: byte.MaxValue);
    }
}
