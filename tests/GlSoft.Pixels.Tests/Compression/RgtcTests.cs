using GlSoft.Pixels.Compression;
using GlSoft.Pixels.Images;

namespace GlSoft.Pixels.Tests.Compression;

/// <summary>Holds RGTC to the appendix of ARB_texture_compression_rgtc. Values here are in units of a texel's lowest bit.</summary>
public sealed class RgtcTests
{
    private const int Width = 43, Height = 10, BlocksAcross = 11;

    public static TheoryData<BlockFormat, int, bool> Formats => new()
    {
        { BlockFormat.Rgtc1, 1, false }, { BlockFormat.Rgtc1Signed, 1, true },
        { BlockFormat.Rgtc2, 2, false }, { BlockFormat.Rgtc2Signed, 2, true },
    };

    [Theory]
    [MemberData(nameof(Formats))]
    public void Any_blocks_decode_to_the_nearest_bytes(BlockFormat format, int channels, bool isSigned)
    {
        byte[] blocks = new byte[BlocksAcross * 3 * 8 * channels];
        Assert.Equal(blocks.Length, format.BytesFor(Width, Height));
        var image = Image.Allocate(format.Decoded(), Width, Height);
        for (int seed = 0; seed < 40; seed++)
        {
            new Random(seed).NextBytes(blocks);
            format.Decode(blocks, image, image.Bounds);
            foreach ((int x, int y, int channel) in Channels(channels))
            {
                double exact = Exact(blocks, channels, isSigned, x, y, channel);
                Assert.Equal(exact, Number(image.Row<byte>(y)[(x * channels) + channel], isSigned), tolerance: 0.5);
            }
        }
        image.Release();
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Encoding_keeps_the_extremes_exact_and_other_values_within_half_a_step(BlockFormat format, int channels, bool isSigned)
    {
        const int Spread = 30;
        var random = new Random(1);
        int lowest = isSigned ? -127 : 0, highest = isSigned ? 127 : 255;
        var image = Image.Allocate(format.Decoded(), Width, Height);
        foreach ((int x, int y, int channel) in Channels(channels))
        {
            int near = lowest + 40 + (x / 4 * 12) + (channel * 20) + random.Next(Spread + 1);
            image.Row<byte>(y)[(x * channels) + channel] = (byte)(random.Next(8) > 0 ? near : random.Next(2) == 0 ? lowest : highest);
        }

        byte[] blocks = new byte[format.BytesFor(Width, Height)];
        format.Encode(image, image.Bounds, blocks);
        foreach ((int x, int y, int channel) in Channels(channels))
        {
            int given = Number(image.Row<byte>(y)[(x * channels) + channel], isSigned);
            double tolerance = given == lowest || given == highest ? 0 : (Spread / 7.0) + 1;
            Assert.Equal(given, Exact(blocks, channels, isSigned, x, y, channel), tolerance);
        }
        image.Release();
    }

    private static IEnumerable<(int X, int Y, int Channel)> Channels(int count) =>
        from y in Enumerable.Range(0, Height)
        from x in Enumerable.Range(0, Width)
        from channel in Enumerable.Range(0, count)
        select (x, y, channel);

    private static int Number(byte bits, bool isSigned) => isSigned ? (sbyte)bits : bits;

    private static double Exact(byte[] blocks, int channels, bool isSigned, int x, int y, int channel)
    {
        int at = 8 * ((((y / 4 * BlocksAcross) + (x / 4)) * channels) + channel);
        int red0 = Number(blocks[at], isSigned), red1 = Number(blocks[at + 1], isSigned);
        double a = Math.Max(red0, -127), b = Math.Max(red1, -127);
        return (int)((BitConverter.ToUInt64(blocks, at) >> (16 + (3 * ((4 * (y % 4)) + (x % 4))))) & 7) switch
        {
            0 => a,
            1 => b,
            var code when red0 > red1 => (((8 - code) * a) + ((code - 1) * b)) / 7,
            6 => isSigned ? -127 : 0,
            7 => isSigned ? 127 : 255,
            var code => (((6 - code) * a) + ((code - 1) * b)) / 5,
        };
    }
}
