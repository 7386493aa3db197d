using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Threading;

namespace GlSoft.Pixels.Compression;

/// <summary>Encodes as many neighbouring RGTC blocks at once as a vector has lanes. A block has 64 bits for each channel.</summary>
[SkipLocalsInit]
internal readonly unsafe struct RgtcEncoder(BlockRows rows) : IRowWork
{
    private const int Side = BlockFormats.Side;
    private const int CostOfChannel = 8;

    public static void Encode(BlockFormat format, Image image, PixelBox box, Span<byte> blocks)
    {
        fixed (byte* first = blocks)
        {
            var rows = new BlockRows(format, first, blocks.Length, image, box);
            Bands.Run(new RgtcEncoder(rows), rows.Count, rows.TexelsInRow * image.BytesPerTexel * CostOfChannel);
        }
    }

    public void Run(int firstRow, int count)
    {
        int channels = rows.Image.BytesPerTexel;
        Span<Vector<int>> texels = stackalloc Vector<int>[BlockFormats.Texels];
        for (int row = firstRow; row < firstRow + count; row++)
        {
            var halves = (ulong*)rows.FirstBlock(row);
            for (int x = rows.Box.Left; x < rows.Box.Right; x += Side * Lane.Count, halves += channels * Lane.Count)
            {
                rows.LoadTexels(x, row, texels);
                int blocks = Math.Min(Lane.Count, (rows.Box.Right - x) / Side);
                for (int channel = 0; channel < channels; channel++)
                {
                    BlockHalf half = EncodeChannel(texels, channel);
                    for (int lane = 0; lane < blocks; lane++)
                        halves[(lane * channels) + channel] = (uint)half.Low[lane] | ((ulong)half.High[lane] << 32);
                }
            }
        }
    }

    private BlockHalf EncodeChannel(ReadOnlySpan<Vector<int>> texels, int channel)
    {
        bool isSigned = rows.Image.Format.Info().Type == ChannelType.SignedNormalized;
        float lowest = isSigned ? -sbyte.MaxValue : 0, highest = isSigned ? sbyte.MaxValue : byte.MaxValue;
        Span<Vector<float>> values = stackalloc Vector<float>[BlockFormats.Texels];
        for (int i = 0; i < values.Length; i++)
        {
            Vector<int> inTopByte = texels[i] << (24 - (8 * channel));
            values[i] = Lane.Max(Lane.ToFloat(isSigned ? inTopByte >> 24 : inTopByte >>> 24), Lane.All(lowest));
        }
        return ChannelBlockEncoder.Interpolated(values, lowest, highest);
    }
}
