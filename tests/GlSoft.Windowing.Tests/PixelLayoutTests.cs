using GlSoft.Windowing.X11;

namespace GlSoft.Windowing.Tests;

/// <summary>The layouts of servers that Xvfb cannot stand in for: big-endian, packed in three bytes, or with blue on top.</summary>
public sealed class PixelLayoutTests
{
    [Theory]
    [InlineData(24, 32, true, 0xFF0000, 0xFF00, 0xFF, "3080F000")]
    [InlineData(24, 32, false, 0xFF0000, 0xFF00, 0xFF, "00F08030")]
    [InlineData(24, 32, true, 0xFF, 0xFF00, 0xFF0000, "F0803000")]
    [InlineData(24, 24, true, 0xFF0000, 0xFF00, 0xFF, "3080F0")]
    [InlineData(16, 16, false, 0xF800, 0x7E0, 0x1F, "EC06")]
    [InlineData(30, 32, false, 0x3FF00000, 0xFFC00, 0x3FF, "3C3808C1")]
    public void A_texel_becomes_the_servers_bytes_and_any_pixel_comes_back_as_it_was(
        int depth, int bits, bool isLittleEndian, uint red, uint green, uint blue, string expected)
    {
        var layout = new PixelLayout(new XVisual(1, depth, Xlib.TrueColor, red, green, blue), bits, scanlinePad: 32, isLittleEndian);
        byte[] row = new byte[layout.RowBytes(101)], again = new byte[row.Length];
        Assert.Equal(0, row.Length % 4);
        layout.Encode([0x00F08030], row);
        Assert.Equal(expected, Convert.ToHexString(row, 0, bits / 8));

        var random = new Random(depth + bits);
        uint[] texels = [.. Enumerable.Range(0, 101).Select(_ => (uint)random.Next(1 << 24))], merged = new uint[texels.Length];
        layout.Encode(texels, row);
        layout.Merge(row, merged);
        layout.Encode(merged, again);
        Assert.Equal(row, again);
    }

    [Fact]
    public void A_long_row_of_16_bits_has_the_nearest_value_of_each_channel()
    {
        var layout = new PixelLayout(new XVisual(1, 16, Xlib.TrueColor, 0xF800, 0x7E0, 0x1F), 16, scanlinePad: 32, isLittleEndian: true);
        (int Red, int Green, int Blue)[] colors = [.. Enumerable.Range(0, 259).Select(i => (i % 256, i * 3 % 256, i * 7 % 256))];
        byte[] row = new byte[layout.RowBytes(colors.Length)];
        layout.Encode([.. colors.Select(color => 0xFF000000 | (uint)((color.Red << 16) | (color.Green << 8) | color.Blue))], row);
        Assert.Equal(
            colors.Select(color => (Nearest(color.Red, 31) << 11) | (Nearest(color.Green, 63) << 5) | Nearest(color.Blue, 31)),
            colors.Select((_, x) => (int)BitConverter.ToUInt16(row, 2 * x)));

        static int Nearest(int value, int most) => (int)Math.Round(value * most / 255.0);
    }
}
