using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Transfer;

namespace GlSoft.Pixels.Tests.Formats;

/// <summary>Seeded properties of the pipeline across formats and storage modes.</summary>
public sealed unsafe class ConversionTests
{
    private static readonly PixelFormat[] ColorFormats = [.. ClientImage.ColorFormats];

    private static readonly ElementType[] PlainTypes =
    [
        ElementType.UnsignedByte, ElementType.SignedByte, ElementType.UnsignedShort, ElementType.SignedShort,
        ElementType.UnsignedInt, ElementType.SignedInt, ElementType.Float,
    ];

    [Fact]
    public void The_model_covers_every_colour_format() => Assert.Equal((12 * 7) + 4 + (3 * 8), ColorFormats.Length);

    [Fact]
    public void Every_pair_of_colour_formats_converts_to_the_nearest_value_and_writes_only_pixels()
    {
        var random = new Random(1);
        foreach ((PixelFormat from, PixelFormat to) in ColorFormats.SelectMany(from => ColorFormats.Select(to => (from, to))))
        {
            (int, int, int) size = (random.Next(1, 20), random.Next(1, 3), 1);
            using ClientImage source = Make(random, from, size), destination = Make(random, to, size);
            PixelPipeline.Transfer(source.View, destination.View, new PixelTransfer(), 2);

            destination.AssertOnlyPixelsChanged();
            double step = to.Type is ElementType.SignedByte or ElementType.SignedShort ? 2 : 1;
            foreach (var at in source.Positions)
            {
                foreach ((int element, char name) in destination.Elements.Index())
                {
                    double exact = name == 'L' ? "RGB".Sum(channel => source.Channel(at, channel)) : source.Channel(at, name);
                    double tolerance = 1e-6 + (to.Type == ElementType.Float ? 0 : step / 2 / destination.Steps(element));
                    if (Math.Abs(Math.Clamp(exact, 0, 1) - destination.Component(at, element)) > tolerance)
                        Assert.Fail($"{from} to {to}: {name} at {at} is {destination.Component(at, element)}, not {exact}.");
                }
            }
        }
    }

    [Theory]
    [InlineData(TexelFormat.Bgra8, 255)]
    [InlineData(TexelFormat.Rgba16, 65535)]
    public void Pack_after_unpack_returns_every_colour_that_the_image_can_hold(TexelFormat storage, int steps)
    {
        var random = new Random(2);
        foreach (PixelFormat format in ColorFormats.Where(format => format.Type != ElementType.Float))
        {
            (int width, int height, int depth) = (random.Next(1, 300), random.Next(1, 4), random.Next(1, 3));
            using ClientImage given = Make(random, format, (width, height, depth)), returned = Make(random, format, (width, height, depth));
            if (given.Steps(0) > steps)
                continue;
            var image = Image.Allocate(storage, width, height, depth);
            PixelPipeline.Transfer(given.View, PixelView.Of(image, BaseFormat.Rgba), new PixelTransfer(), 3);
            PixelPipeline.Copy(PixelView.Of(image, BaseFormat.Rgba), returned.View);
            image.Release();
            AssertElements(given, returned, number => Math.Max(number, 0));
        }
    }

    [Theory]
    [InlineData(PixelLayout.ColorIndex)]
    [InlineData(PixelLayout.StencilIndex)]
    public void Indices_keep_the_bits_that_the_destination_type_has(PixelLayout layout)
    {
        var random = new Random(3);
        (ElementType Type, long Mask)[] masks =
        [
            (ElementType.Bit, 1), (ElementType.UnsignedByte, 0xFF), (ElementType.SignedByte, 0x7F), (ElementType.UnsignedShort, 0xFFFF),
            (ElementType.SignedShort, 0x7FFF), (ElementType.UnsignedInt, 0xFFFFFFFF), (ElementType.SignedInt, 0x7FFFFFFF),
        ];
        for (int round = 0; round < 500; round++)
        {
            (int, int, int) size = (random.Next(1, round % 10 == 0 ? 600 : 30), random.Next(1, 4), random.Next(1, 3));
            (ElementType from, (ElementType to, long mask)) = (masks[round % 7].Type, masks[round / 7 % 7]);
            using ClientImage source = Make(random, new(layout, from), size), destination = Make(random, new(layout, to), size);
            PixelPipeline.Transfer(source.View, destination.View, new PixelTransfer(), 2);
            AssertElements(source, destination, index => (long)index & mask);
        }
    }

    [Fact]
    public void Depths_convert_between_all_types_to_the_nearest_value()
    {
        var random = new Random(4);
        foreach ((ElementType from, ElementType to) in PlainTypes.SelectMany(from => PlainTypes.Select(to => (from, to))))
        {
            (int, int, int) size = (random.Next(1, 300), 2, 1);
            using ClientImage source = Make(random, new(PixelLayout.Depth, from), size);
            using ClientImage destination = Make(random, new(PixelLayout.Depth, to), size);
            PixelPipeline.Copy(source.View, destination.View);
            destination.AssertOnlyPixelsChanged();
            double tolerance = to == ElementType.Float ? 1e-7 : 1.0001 / destination.Steps(0);
            Assert.All(source.Positions, at => Assert.Equal(Math.Max(source.Component(at, 0), 0), destination.Component(at, 0), tolerance));
        }
    }

    [Fact]
    public void Depth_and_stencil_come_back_whole_and_apart()
    {
        var random = new Random(5);
        var packed = new PixelFormat(PixelLayout.DepthStencil, ElementType.Packed248);
        for (int round = 0; round < 40; round++)
        {
            (int width, int height, int depth) size = (random.Next(1, 70), random.Next(1, 4), 1);
            using ClientImage given = Make(random, packed, size), both = Make(random, packed, size);
            using ClientImage depths = Make(random, new(PixelLayout.Depth, ElementType.Float), size);
            using ClientImage stencils = Make(random, new(PixelLayout.StencilIndex, ElementType.UnsignedByte), size);
            var image = Image.Allocate(TexelFormat.Depth24Stencil8, size.width, size.height);
            var stored = PixelView.Of(image, BaseFormat.DepthStencil);
            PixelPipeline.Copy(given.View, stored);
            foreach (ClientImage returned in new[] { both, depths, stencils })
                PixelPipeline.Copy(stored, returned.View);
            AssertElements(given, both, number => number);
            Assert.All(given.Positions, at => Assert.Equal((float)given.Component(at, 0), depths.Number(at, 0)));
            Assert.All(given.Positions, at => Assert.Equal(given.Number(at, 1), stencils.Number(at, 0)));

            // Writing the depths back must leave the stencil indices in the same words alone.
            PixelPipeline.Copy(depths.View, stored);
            PixelPipeline.Copy(stored, both.View);
            image.Release();
            AssertElements(given, both, number => number);
        }
    }

    [Fact]
    public void A_tight_copy_holds_the_same_values_without_gaps()
    {
        var random = new Random(6);
        foreach (PixelFormat format in ColorFormats.Concat(Enumerable.Repeat(PixelFormat.Bitmap, 100)))
        {
            (int, int, int) size = (random.Next(1, 40), random.Next(1, 4), random.Next(1, 3));
            using ClientImage source = Make(random, format, size), copy = new(random, format, size, PixelStore.Tight);
            fixed (byte* memory = copy.Bytes)
                TightCopy.Write(source.View, memory);
            Assert.All(source.Positions,
                at => Assert.All(source.Elements.Index(), e => Assert.Equal(source.Number(at, e.Index), copy.Number(at, e.Index))));
        }
    }

    [Fact]
    public void An_arrangement_larger_than_any_memory_is_refused()
    {
        var store = new PixelStore { Alignment = 8, RowLength = int.MaxValue, ImageHeight = int.MaxValue, SkipImages = int.MaxValue };
        var format = new PixelFormat(PixelLayout.Rgba, ElementType.Float);
        Assert.False(store.TryLocate(format, 1, 1, 1, isVolume: true, out _, out _));
        Assert.True(store.TryLocate(format, 1, 1, 1, isVolume: false, out _, out long extent));
        Assert.Equal(16, extent);
    }

    private static ClientImage Make(Random random, PixelFormat format, (int Width, int Height, int Depth) size) =>
        new(random, format, size, ClientImage.RandomStore(random, size.Width, size.Height));

    private static void AssertElements(ClientImage source, ClientImage destination, Func<double, double> expected)
    {
        destination.AssertOnlyPixelsChanged();
        foreach (var at in source.Positions)
        {
            for (int element = 0; element < source.Elements.Length; element++)
            {
                (double given, double returned) = (source.Number(at, element), destination.Number(at, element));
                if (expected(given) != returned)
                    Assert.Fail($"{source.Format} to {destination.Format}: {given} at {at} became {returned}.");
            }
        }
    }
}
