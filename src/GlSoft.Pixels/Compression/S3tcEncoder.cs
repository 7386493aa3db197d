using System.Buffers.Binary;
using GlSoft.Pixels.Images;

namespace GlSoft.Pixels.Compression;

public static class S3tcEncoder
{
    private const int Side = BlockFormats.Side;

    /// <summary>Encodes the blocks of a Bgra8 image that touch <paramref name="box"/>, into their places among all its blocks.</summary>
    public static void Encode(BlockFormat format, Image image, PixelBox box, Span<byte> blocks)
    {
        Span<uint> texels = stackalloc uint[BlockFormats.Texels];
        for (int y = box.Bottom & -Side; y < box.Top; y += Side)
        {
            for (int x = box.Left & -Side; x < box.Right; x += Side)
            {
                Gather(image, x, y, texels);
                Span<byte> block = blocks.Slice(format.OffsetOf(image.Width, x, y), format.BytesPerBlock());
                BinaryPrimitives.WriteUInt64LittleEndian(block[^8..], ColorBlockEncoder.Encode(texels, format == BlockFormat.Dxt1Alpha));
                if (format >= BlockFormat.Dxt3)
                    BinaryPrimitives.WriteUInt64LittleEndian(block, format == BlockFormat.Dxt3 ? Dxt3Alphas(texels) : Dxt5Alphas(texels));
            }
        }
    }

    /// <summary>A block that hangs over the image's edge repeats the edge, which adds no colour to fit.</summary>
    private static void Gather(Image image, int x, int y, Span<uint> texels)
    {
        for (int row = 0; row < Side; row++)
        {
            Span<uint> source = image.Row<uint>(Math.Min(y + row, image.Height - 1));
            for (int column = 0; column < Side; column++)
                texels[(row * Side) + column] = source[Math.Min(x + column, source.Length - 1)];
        }
    }

    private static ulong Dxt3Alphas(ReadOnlySpan<uint> texels)
    {
        ulong bits = 0;
        for (int i = 0; i < texels.Length; i++)
            bits |= (ulong)(((texels[i] >> 24) + 8) / 17) << (4 * i);
        return bits;
    }

    /// <summary>Tries eight steps over the whole range, and six over what lies between the exact 0 and 255.</summary>
    private static ulong Dxt5Alphas(ReadOnlySpan<uint> texels)
    {
        byte least = 255, most = 0, leastBetween = 255, mostBetween = 0;
        foreach (uint texel in texels)
        {
            byte alpha = (byte)(texel >> 24);
            (least, most) = (Math.Min(least, alpha), Math.Max(most, alpha));
            if (alpha is not (0 or 255))
                (leastBetween, mostBetween) = (Math.Min(leastBetween, alpha), Math.Max(mostBetween, alpha));
        }
        if (least == most)
            return least * 0x0101u;
        (ulong bits, int error) = FitAlphas(texels, most, least);
        if (error == 0 || (least > 0 && most < 255))
            return bits;
        (ulong otherBits, int otherError) = FitAlphas(texels, leastBetween, mostBetween);
        return otherError < error ? otherBits : bits;
    }

    private static (ulong Bits, int Error) FitAlphas(ReadOnlySpan<uint> texels, byte first, byte second)
    {
        Span<byte> palette = stackalloc byte[8];
        BlockPalettes.Alphas(first, second, palette);
        ulong bits = first | ((ulong)second << 8);
        int error = 0;
        for (int i = 0; i < texels.Length; i++)
        {
            // The code rides in the low bits of the distance, so that a minimum finds both.
            int best = int.MaxValue;
            for (int code = 0; code < palette.Length; code++)
            {
                int difference = palette[code] - (int)(texels[i] >> 24);
                best = Math.Min(best, ((difference * difference) << 3) | code);
            }
            bits |= (ulong)(best & 7) << (16 + (3 * i));
            error += best >> 3;
        }
        return (bits, error);
    }
}
