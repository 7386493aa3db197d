using System.Runtime.CompilerServices;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Threading;

namespace GlSoft.Pixels.Compression;

/// <summary>Decodes blocks as the appendix of ARB_texture_compression_rgtc says, rounding each texel to the nearest byte.</summary>
[SkipLocalsInit]
internal readonly unsafe struct RgtcDecoder(BlockRows rows) : IRowWork
{
    private const int Side = BlockFormats.Side;
    private const int Codes = 8, CodeBits = 3;
    private const int CostOfChannel = 3;

    public static void Decode(BlockFormat format, ReadOnlySpan<byte> blocks, Image image, PixelBox box)
    {
        fixed (byte* first = blocks)
        {
            var rows = new BlockRows(format, first, blocks.Length, image, box);
            Bands.Run(new RgtcDecoder(rows), rows.Count, rows.TexelsInRow * image.BytesPerTexel * CostOfChannel);
        }
    }

    public void Run(int firstRow, int count)
    {
        Image image = rows.Image;
        bool isSigned = image.Format.Info().Type == ChannelType.SignedNormalized;
        Span<byte> palette = stackalloc byte[Codes];
        for (int row = firstRow; row < firstRow + count; row++)
        {
            var half = (ulong*)rows.FirstBlock(row);
            for (int x = rows.Box.Left; x < rows.Box.Right; x += Side)
            {
                for (int channel = 0; channel < image.BytesPerTexel; channel++, half++)
                {
                    ulong bits = Unsafe.ReadUnaligned<ulong>(half);
                    FillPalette(bits, isSigned, palette);
                    WriteChannel(bits >> 16, palette, x, rows.Box.Bottom + (row * Side), channel);
                }
            }
        }
    }

    /// <summary>Finds the eight values that a block's codes choose among.</summary>
    private static void FillPalette(ulong bits, bool isSigned, Span<byte> palette)
    {
        int lowest = isSigned ? -sbyte.MaxValue : 0, highest = isSigned ? sbyte.MaxValue : byte.MaxValue;
        int first = isSigned ? (sbyte)bits : (byte)bits, second = isSigned ? (sbyte)(bits >> 8) : (byte)(bits >> 8);
        bool hasEight = first > second;

        // The ends are measured from the lowest value, so that the divisions below round signed and unsigned values alike.
        first = Math.Max(first - lowest, 0);
        second = Math.Max(second - lowest, 0);
        palette[0] = (byte)(lowest + first);
        palette[1] = (byte)(lowest + second);
        if (hasEight)
        {
            for (int step = 1; step < 7; step++)
                palette[step + 1] = (byte)(lowest + ((((7 - step) * first) + (step * second) + 3) / 7));
            return;
        }
        for (int step = 1; step < 5; step++)
            palette[step + 1] = (byte)(lowest + ((((5 - step) * first) + (step * second) + 2) / 5));
        palette[6] = (byte)lowest;
        palette[7] = (byte)highest;
    }

    private void WriteChannel(ulong codes, ReadOnlySpan<byte> palette, int left, int bottom, int channel)
    {
        Image image = rows.Image;
        int size = image.BytesPerTexel, width = Math.Min(Side, image.Width - left), height = Math.Min(Side, image.Height - bottom);
        for (int y = 0; y < height; y++, codes >>= Side * CodeBits)
        {
            Span<byte> texels = image.Row<byte>(bottom + y)[((left * size) + channel)..];
            for (int x = 0; x < width; x++)
                texels[x * size] = palette[(int)(codes >> (x * CodeBits)) & (Codes - 1)];
        }
    }
}
