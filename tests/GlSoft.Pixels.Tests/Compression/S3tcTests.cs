using GlSoft.Pixels.Compression;
using GlSoft.Pixels.Images;

namespace GlSoft.Pixels.Tests.Compression;

public sealed class S3tcTests
{
    public static TheoryData<BlockFormat> Formats => [BlockFormat.Dxt1, BlockFormat.Dxt1Alpha, BlockFormat.Dxt3, BlockFormat.Dxt5];

    [Theory]
    [MemberData(nameof(Formats))]
    public void Random_blocks_decode_as_the_appendix_of_the_extension_says(BlockFormat format)
    {
        var random = new Random(1);
        byte[] block = new byte[format.BytesPerBlock()];
        for (int trial = 0; trial < 2000; trial++)
        {
            random.NextBytes(block);
            uint[] texels = Decode(format, block, 4, 4);
            for (int i = 0; i < texels.Length; i++)
            {
                double[] expected =
                    [.. Enumerable.Range(0, 3).Select(channel => Color(format, block, i, channel)), Alpha(format, block, i)];
                for (int channel = 0; channel < 4; channel++)
                    Assert.Equal(expected[channel] * 255, Channel(texels[i], channel), tolerance: 1);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_block_of_one_colour_comes_back_within_two_steps(BlockFormat format)
    {
        var random = new Random(2);
        for (int trial = 0; trial < 2000; trial++)
        {
            uint color = (uint)random.Next(1 << 24) | 0xFF000000;
            Assert.All(RoundTrip(format, [.. Enumerable.Repeat(color, 16)], 4, 4), texel => Assert.InRange(Distance(texel, color), 0, 2));
        }
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Two_colours_that_565_holds_come_back_exactly(BlockFormat format)
    {
        var random = new Random(3);
        uint[] pure = [0xFF000000, 0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0xFFFFFF00, 0xFFFF00FF, 0xFF00FFFF, 0xFFFFFFFF];
        for (int trial = 0; trial < 500; trial++)
        {
            uint[] texels = random.GetItems(random.GetItems(pure, 2), 16);
            Assert.Equal(texels, RoundTrip(format, texels, 4, 4));
        }
    }

    [Theory]
    [InlineData(32, 32)]
    [InlineData(13, 7)]
    [InlineData(2, 1)]
    public void A_gradient_of_any_size_stays_close(int width, int height)
    {
        uint[] texels = [.. Enumerable.Range(0, width * height).Select(i => Gradient((uint)(i % width), (uint)(i / width)))];
        uint[] decoded = RoundTrip(BlockFormat.Dxt5, texels, width, height);
        Assert.InRange(texels.Zip(decoded, Distance).Max(), 0, 8);

        static uint Gradient(uint x, uint y) => ((255 - (7 * y)) << 24) | ((7 * x) << 16) | ((3 * (x + y)) << 8) | 90;
    }

    [Fact]
    public void Dxt1_with_alpha_cuts_out_texels_below_one_half_as_black()
    {
        uint[] texels = [.. Enumerable.Range(0, 16).Select(i => i % 3 == 0 ? 0x7FFF0000 : 0x80FF0000)];
        Assert.Equal(texels.Select(texel => texel < 0x80000000 ? 0 : 0xFFFF0000), RoundTrip(BlockFormat.Dxt1Alpha, texels, 4, 4));
    }

    [Fact]
    public void Dxt5_keeps_alphas_of_0_and_255_exact_beside_a_narrow_range()
    {
        uint[] texels =
            [.. new uint[] { 0, 255, 100, 102, 104, 106, 108, 110, 0, 255, 100, 102, 104, 106, 108, 110 }.Select(alpha => alpha << 24)];
        Assert.Equal(texels, RoundTrip(BlockFormat.Dxt5, texels, 4, 4));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_block_of_a_large_image_is_the_same_as_that_block_alone(BlockFormat format)
    {
        const int Width = 404, Height = 400;
        var random = new Random(4);
        uint[] texels = [.. Enumerable.Range(0, Width * Height).Select(i => (uint)random.NextInt64() & (i % 28 < 8 ? 0x8303FF0F : ~0u))];
        uint[] decoded = RoundTrip(format, texels, Width, Height);
        for (int trial = 0; trial < 500; trial++)
        {
            int corner = (4 * random.Next(Height / 4) * Width) + (4 * random.Next(Width / 4));
            int[] places = [.. Enumerable.Range(0, 16).Select(i => corner + (i / 4 * Width) + (i % 4))];
            Assert.Equal(RoundTrip(format, [.. places.Select(at => texels[at])], 4, 4), places.Select(at => decoded[at]));
        }
    }

    [Fact]
    public void Dxt3_keeps_the_nearest_of_sixteen_alphas()
    {
        uint[] decoded = RoundTrip(BlockFormat.Dxt3, [.. Enumerable.Range(0, 256).Select(alpha => (uint)alpha << 24)], 16, 16);
        Assert.Equal(Enumerable.Range(0, 256).Select(alpha => (uint)Math.Round(alpha / 17.0) * 17 << 24), decoded);
    }

    private static uint[] RoundTrip(BlockFormat format, uint[] texels, int width, int height)
    {
        var image = Image.Allocate(TexelFormat.Bgra8, width, height);
        for (int y = 0; y < height; y++)
            texels.AsSpan(y * width, width).CopyTo(image.Row<uint>(y));
        byte[] blocks = new byte[format.BytesFor(width, height)];
        S3tcEncoder.Encode(format, image, image.Bounds, blocks);
        image.Release();
        return Decode(format, blocks, width, height);
    }

    private static uint[] Decode(BlockFormat format, byte[] blocks, int width, int height)
    {
        var image = Image.Allocate(TexelFormat.Bgra8, width, height);
        S3tcDecoder.Decode(format, blocks, image, image.Bounds);
        uint[] texels = [.. Enumerable.Range(0, height).SelectMany(y => image.Row<uint>(y).ToArray())];
        image.Release();
        return texels;
    }

    private static int Channel(uint texel, int channel) => (byte)(texel >> (8 * channel));

    private static int Distance(uint a, uint b) =>
        Enumerable.Range(0, 4).Max(channel => Math.Abs(Channel(a, channel) - Channel(b, channel)));

    private static (int First, int Second, int Code) ColorFields(byte[] block, int texel) =>
        (block[^8] + (256 * block[^7]), block[^6] + (256 * block[^5]), (block[^(4 - (texel / 4))] >> (2 * (texel % 4))) & 3);

    /// <summary>Channel 0 is blue.</summary>
    private static double Color(BlockFormat format, byte[] block, int texel, int channel)
    {
        (int first, int second, int code) = ColorFields(block, texel);
        (int shift, int top) = channel == 0 ? (0, 31) : channel == 1 ? (5, 63) : (11, 31);
        double a = ((first >> shift) & top) / (double)top, b = ((second >> shift) & top) / (double)top;
        double[] colors = first > second || format >= BlockFormat.Dxt3
            ? [a, b, ((2 * a) + b) / 3, (a + (2 * b)) / 3]
            : [a, b, (a + b) / 2, 0];
        return colors[code];
    }

    private static double Alpha(BlockFormat format, byte[] block, int texel)
    {
        ulong bits = BitConverter.ToUInt64(block);
        if (format == BlockFormat.Dxt3)
            return ((bits >> (4 * texel)) & 15) / 15.0;
        if (format != BlockFormat.Dxt5)
            return format == BlockFormat.Dxt1Alpha && ColorFields(block, texel) is (var first, var second, 3) && first <= second ? 0 : 1;
        double a = block[0] / 255.0, b = block[1] / 255.0;
        return (int)((bits >> (16 + (3 * texel))) & 7) switch
        {
            0 => a,
            1 => b,
            var code when a > b => (((8 - code) * a) + ((code - 1) * b)) / 7,
            6 => 0,
            7 => 1,
            var code => (((6 - code) * a) + ((code - 1) * b)) / 5,
        };
    }
}
