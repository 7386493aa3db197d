using System.Runtime.InteropServices;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Rectangles;

namespace GlSoft.Pixels.Tests.Rectangles;

public sealed class StretchTests
{
    [Fact]
    public void Each_pixel_comes_from_the_source_pixel_whose_rectangle_holds_its_centre()
    {
        var random = new Random(1);
        for (int round = 0; round < 2000; round++)
        {
            // Quarters are exact in binary, and put many centres exactly on an edge.
            var map = new AxisMap(random.Next(-40, 120) / 4.0, random.Next(-12, 13) / 4.0, random.Next(3), random.Next(3, 20));
            (int first, int end) = map.Covered(2, 30);
            AxisMap visible = map.VisibleIn(2, 30);
            Assert.Equal(end <= first, visible.IsEmpty);
            for (int x = 2; x < 30; x++)
            {
                int[] covering = [.. Enumerable.Range(map.First, map.End - map.First).Where(n => Covers(n, x + 0.5))];
                Assert.Equal(covering, x >= first && x < end ? [map.Nearest(x)] : []);
                Assert.Equal(covering, x >= first && x < end ? [visible.Nearest(x)] : []);
            }

            bool Covers(int n, double centre) =>
                centre >= map.Origin + Math.Min(map.Zoom * n, map.Zoom * (n + 1))
                    && centre < map.Origin + Math.Max(map.Zoom * n, map.Zoom * (n + 1));
        }
    }

    [Theory]
    [InlineData(double.NaN, 1)]
    [InlineData(0, double.PositiveInfinity)]
    [InlineData(3, 0)]
    public void A_degenerate_map_covers_nothing(double origin, double zoom) =>
        Assert.True(new AxisMap(origin, zoom, 0, 4).VisibleIn(0, 10).IsEmpty);

    [Theory]
    [InlineData(TexelFormat.Bgra8, false)]
    [InlineData(TexelFormat.Bgra8, true)]
    [InlineData(TexelFormat.Rgba16, false)]
    [InlineData(TexelFormat.Rgba16, true)]
    public void Colours_are_sampled_as_a_texture_that_clamps_to_its_edge(TexelFormat format, bool interpolates)
    {
        var random = new Random(2);
        for (int round = 0; round < 40; round++)
        {
            (int width, int height) = (random.Next(1, 30), random.Next(1, 9));
            (int across, int up) =
                (round % 4 == 0 ? width : round % 10 == 1 ? 2500 : random.Next(1, 60), round % 8 < 2 ? height : random.Next(1, 9));
            (bool flipsX, bool flipsY) = (random.Next(3) == 0, random.Next(3) == 0);
            Image source = Image.Allocate(format, width, height), destination = Image.Allocate(format, across + 2, up + 2);
            for (int y = 0; y < height; y++)
                random.NextBytes(source.Row<byte>(y));
            AxisMap columns = AxisMap.Between(0, width, flipsX ? across + 1 : 1, flipsX ? 1 : across + 1, width);
            AxisMap rows = AxisMap.Between(flipsY ? height : 0, flipsY ? 0 : height, 1, up + 1, height);
            var stretch = new Stretch(columns, rows, destination.Bounds);
            stretch.CopyColors(PixelView.Of(source, BaseFormat.Rgba), PixelView.Of(destination, BaseFormat.Rgba), interpolates);

            Assert.Equal(new PixelBox(1, 1, across + 1, up + 1), stretch.Written);
            for (int i = 0; i < 4 * destination.Width * destination.Height; i++)
            {
                (int x, int y, int channel) = (i / 4 % destination.Width, i / 4 / destination.Width, i % 4);
                (double u, double v) = ((x - 0.5) / across, (y - 0.5) / up);
                double expected = u is < 0 or > 1 || v is < 0 or > 1 ? 0
                    : interpolates ? Bilinear(source, (width * (flipsX ? 1 - u : u)) - 0.5, (height * (flipsY ? 1 - v : v)) - 0.5, channel)
                    : Channel(source, columns.Nearest(x), rows.Nearest(y), channel);
                Assert.Equal(expected, Channel(destination, x, y, channel), 0.52);
            }
            source.Release();
            destination.Release();
        }
    }

    private static double Bilinear(Image image, double u, double v, int channel)
    {
        (int x, int y) = ((int)Math.Floor(u), (int)Math.Floor(v));
        return double.Lerp(Row(y), Row(y + 1), v - y);

        double Row(int row) => double.Lerp(Channel(image, x, row, channel), Channel(image, x + 1, row, channel), u - x);
    }

    private static double Channel(Image image, int x, int y, int channel)
    {
        Span<byte> row = image.Row<byte>(Math.Clamp(y, 0, image.Height - 1));
        int at = (4 * Math.Clamp(x, 0, image.Width - 1)) + channel;
        return image.Format == TexelFormat.Bgra8 ? row[at] : MemoryMarshal.Cast<byte, ushort>(row)[at];
    }
}
