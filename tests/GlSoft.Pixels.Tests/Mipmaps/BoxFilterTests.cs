using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Mipmaps;
using GlSoft.Pixels.Tests.Images;

namespace GlSoft.Pixels.Tests.Mipmaps;

public sealed class BoxFilterTests : IDisposable
{
    private readonly List<Image> images = [];

    public void Dispose() => images.ForEach(image => image.Release());

    [Theory]
    [InlineData(64, 6, 1)]
    [InlineData(38, 2, 1)]
    [InlineData(7, 5, 1)]
    [InlineData(301, 3, 1)]
    [InlineData(1, 9, 1)]
    [InlineData(3, 1, 1)]
    [InlineData(4, 5, 6)]
    public void Each_texel_is_the_mean_of_the_area_that_it_covers(int width, int height, int depth)
    {
        Image source = Noise(width, height, depth), reduced = Reduce(source);
        foreach ((int x, int y, int z) in Texels(reduced))
        {
            for (int channel = 0; channel < 4; channel++)
            {
                double mean = Texels(source).Sum(at => source.Row<byte>(at.Y, at.Z)[(4 * at.X) + channel]
                    * Share(at.X, x, width) * Share(at.Y, y, height) * Share(at.Z, z, depth));
                Assert.Equal(mean, reduced.Row<byte>(y, z)[(4 * x) + channel], tolerance: 0.501);
            }
        }

        static double Share(int source, int destination, int side)
        {
            double span = side / (double)Math.Max(1, side / 2);
            return Math.Max(0, Math.Min(source + 1, (destination + 1) * span) - Math.Max(source, destination * span)) / span;
        }
    }

    [Theory]
    [MemberData(nameof(TexelModel.ColorFormats), MemberType = typeof(TexelModel))]
    public void Every_colour_format_is_reduced_to_the_nearest_texel(TexelFormat format)
    {
        foreach (int width in (int[])[2, 90, 75])
        {
            Image source = Allocate(format, width, 2);
            var random = new Random(width);
            TexelModel.FillWithFiniteTexels(random, format, source.Row<byte>(0));
            TexelModel.FillWithFiniteTexels(random, format, source.Row<byte>(1));
            Image reduced = Reduce(source, format.Info().IsSrgb ? TexelMeaning.Srgb : TexelMeaning.Plain);
            double span = width / (double)reduced.Width;
            for (int x = 0; x < reduced.Width; x++)
            {
                double[] mean = new double[4];
                for (int i = 0; i < 2 * width; i++)
                {
                    double share = Math.Max(0, Math.Min((i / 2) + 1, (x + 1) * span) - Math.Max(i / 2, x * span)) / span / 2;
                    double[] color = TexelModel.Decode(format, source.Row<byte>(i % 2), i / 2);
                    mean = [.. mean.Zip(color, (sum, channel) => sum + (channel * share))];
                }
                TexelModel.AssertNearest(format, mean, reduced.Row<byte>(0), x, slack: 1e-5);
            }
        }
    }

    [Fact]
    public void Float_depths_are_averaged_and_the_stencil_index_beside_them_is_not()
    {
        Image source = Allocate(TexelFormat.Depth32FStencil8, 2, 1);
        new[] { BitConverter.SingleToUInt32Bits(0.25f), 7u, BitConverter.SingleToUInt32Bits(0.5f), 9u }.CopyTo(source.Row<uint>(0));
        Assert.Equal([BitConverter.SingleToUInt32Bits(0.375f), 7], Reduce(source).Row<uint>(0).ToArray());
    }

    [Fact]
    public void Reducing_only_the_affected_box_gives_the_same_level()
    {
        var random = new Random(5);
        for (int trial = 0; trial < 500; trial++)
        {
            Image source = Noise(random.Next(1, 24), random.Next(1, 24), 1), patched = Reduce(source);
            var changed = PixelBox.FromSize(random.Next(source.Width), random.Next(source.Height), random.Next(1, 5), random.Next(1, 5))
                .Intersect(source.Bounds);
            for (int y = changed.Bottom; y < changed.Top; y++)
                random.NextBytes(source.Row<byte>(y)[(4 * changed.Left)..(4 * changed.Right)]);
            new BoxFilter(source, patched, 0, 2, TexelMeaning.Plain).Reduce(BoxFilter.Affected(changed, patched));
            Assert.Equal(Words(Reduce(source)), Words(patched));
        }
    }

    [Fact]
    public void A_border_is_reduced_along_its_length_only()
    {
        Image source = Of(TexelFormat.Bgra8, 4, [1, 10, 20, 2, 30, 100, 110, 50, 40, 120, 130, 60, 3, 70, 80, 4]);
        Image reduced = Allocate(TexelFormat.Bgra8, 3, 3);
        new BoxFilter(source, reduced, border: 1, 2, TexelMeaning.Plain).Reduce(reduced.Bounds);
        Assert.Equal([1, 15, 2, 35, 115, 55, 3, 75, 4], Words(reduced));
    }

    [Fact]
    public void Srgb_colours_are_averaged_as_light_and_their_alphas_as_they_are() =>
        Assert.Equal([0x80BCBCBC], Words(Reduce(Of(TexelFormat.Bgra8, 2, [0, 0xFFFFFFFF]), TexelMeaning.Srgb)));

    [Fact]
    public void Every_srgb_code_survives_the_trip_through_light() =>
        Assert.All(Enumerable.Range(0, 256), code => Assert.Equal(code, Srgb.FromLinear(Srgb.ToLinear(Lane.All(code)))[0]));

    [Fact]
    public void Sixteen_bit_channels_keep_all_their_bits()
    {
        Image source = Allocate(TexelFormat.Rgba16, 2, 1);
        new ushort[] { 0xFFFF, 0, 0x8000, 10, 0xFFFF, 2, 0x8004, 30 }.CopyTo(source.Row<ushort>(0));
        Assert.Equal([0xFFFF, 1, 0x8002, 20], Reduce(source).Row<ushort>(0).ToArray());
    }

    [Fact]
    public void Depths_keep_all_their_bits() =>
        Assert.Equal([0xFFFFFFFD], Words(Reduce(Of(TexelFormat.Depth32, 2, [0xFFFFFFFF, 0xFFFFFFFB]))));

    [Fact]
    public void Stencil_and_palette_indices_are_not_averaged()
    {
        Assert.Equal([0x00002007], Words(Reduce(Of(TexelFormat.Depth24Stencil8, 2, [0x00001007, 0x000030F0]))));
        Assert.Equal([9], Words(Reduce(Of(TexelFormat.Depth32, 2, [9, 201]), TexelMeaning.Indices)));
    }

    [Fact]
    public void Light_becomes_the_nearest_srgb_code()
    {
        for (int step = 0; step <= 100_000; step++)
        {
            float light = step / 100_000f;
            double code = 255 * (light <= 0.0031308 ? light * 12.92 : (1.055 * Math.Pow(light, 1 / 2.4)) - 0.055);
            Assert.Equal(code, Srgb.FromLinear(Lane.All(light))[0], tolerance: 0.501);
        }
    }

    [Theory]
    [InlineData(1024, 512)]
    [InlineData(1101, 301)]
    public void A_large_level_is_the_same_as_one_that_is_made_in_small_parts(int width, int height)
    {
        Image source = Noise(width, height, 1), whole = Reduce(source), pieced = Allocate(source.Format, whole.Width, whole.Height);
        foreach ((int x, int y, _) in Texels(pieced).Where(at => at.X % 50 == 0 && at.Y % 50 == 0))
            new BoxFilter(source, pieced, 0, 2, TexelMeaning.Plain).Reduce(PixelBox.FromSize(x, y, 50, 50).Intersect(pieced.Bounds));
        Assert.Equal(Words(pieced), Words(whole));
    }

    private static IEnumerable<(int X, int Y, int Z)> Texels(Image image) =>
        from z in Enumerable.Range(0, image.Depth)
        from y in Enumerable.Range(0, image.Height)
        from x in Enumerable.Range(0, image.Width)
        select (x, y, z);

    private static uint[] Words(Image image) => [.. Texels(image).Select(at => image.Row<uint>(at.Y, at.Z)[at.X])];

    private Image Reduce(Image source, TexelMeaning meaning = TexelMeaning.Plain)
    {
        Image reduced =
            Allocate(source.Format, Math.Max(1, source.Width / 2), Math.Max(1, source.Height / 2), Math.Max(1, source.Depth / 2));
        new BoxFilter(source, reduced, 0, 3, meaning).Reduce(reduced.Bounds);
        return reduced;
    }

    private Image Noise(int width, int height, int depth)
    {
        var random = new Random(width + (100 * height));
        Image image = Allocate(TexelFormat.Bgra8, width, height, depth);
        for (int row = 0; row < height * depth; row++)
            random.NextBytes(image.Row<byte>(row % height, row / height));
        return image;
    }

    private Image Of(TexelFormat format, int width, uint[] words)
    {
        Image image = Allocate(format, width, words.Length / width);
        for (int y = 0; y < image.Height; y++)
            words.AsSpan(y * width, width).CopyTo(image.Row<uint>(y));
        return image;
    }

    private Image Allocate(TexelFormat format, int width, int height, int depth = 1)
    {
        images.Add(Image.Allocate(format, width, height, depth));
        return images[^1];
    }
}
