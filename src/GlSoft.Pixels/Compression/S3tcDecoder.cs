using System.Buffers.Binary;
using GlSoft.Pixels.Images;

namespace GlSoft.Pixels.Compression;

public static class S3tcDecoder
{
    private const int Side = BlockFormats.Side;

    /// <summary>Decodes the blocks that touch <paramref name="box"/> into a Bgra8 image, given all of that image's blocks.</summary>
    public static void Decode(BlockFormat format, ReadOnlySpan<byte> blocks, Image image, PixelBox box)
    {
        Span<uint> texels = stackalloc uint[BlockFormats.Texels];
        for (int y = box.Bottom & -Side; y < box.Top; y += Side)
        {
            for (int x = box.Left & -Side; x < box.Right; x += Side)
            {
                DecodeBlock(format, blocks.Slice(format.OffsetOf(image.Width, x, y), format.BytesPerBlock()), texels);
                int columns = Math.Min(Side, image.Width - x), rows = Math.Min(Side, image.Height - y);
                for (int row = 0; row < rows; row++)
                    texels.Slice(row * Side, columns).CopyTo(image.Row<uint>(y + row)[x..]);
            }
        }
    }

    private static void DecodeBlock(BlockFormat format, ReadOnlySpan<byte> block, Span<uint> texels)
    {
        DecodeColors(format, BinaryPrimitives.ReadUInt64LittleEndian(block[^8..]), texels);
        ulong alphaBits = BinaryPrimitives.ReadUInt64LittleEndian(block);
        if (format == BlockFormat.Dxt3)
        {
            for (int i = 0; i < texels.Length; i++)
                texels[i] = WithAlpha(texels[i], (uint)((alphaBits >> (4 * i)) & 15) * 17);
        }
        else if (format == BlockFormat.Dxt5)
        {
            Span<byte> alphas = stackalloc byte[8];
            BlockPalettes.Alphas(block[0], block[1], alphas);
            for (int i = 0; i < texels.Length; i++)
                texels[i] = WithAlpha(texels[i], alphas[(int)(alphaBits >> (16 + (3 * i))) & 7]);
        }
    }

    private static void DecodeColors(BlockFormat format, ulong bits, Span<uint> texels)
    {
        ushort first = (ushort)bits, second = (ushort)(bits >> 16);
        Span<uint> colors = stackalloc uint[4];
        BlockPalettes.Colors(first, second, hasFour: first > second || format >= BlockFormat.Dxt3, colors);
        if (format == BlockFormat.Dxt1)
            colors[3] = WithAlpha(colors[3], 255);
        for (int i = 0; i < texels.Length; i++)
            texels[i] = colors[(int)(bits >> (32 + (2 * i))) & 3];
    }

    private static uint WithAlpha(uint color, uint alpha) => (color & 0xFFFFFF) | (alpha << 24);
}
