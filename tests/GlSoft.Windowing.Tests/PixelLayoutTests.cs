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
}
