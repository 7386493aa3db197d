using System.Numerics;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Rectangles;
using GlSoft.Pixels.Tests.Images;
using GlSoft.Pixels.Transfer;

namespace GlSoft.Pixels.Tests.Formats;

/// <summary>Transfers to and from every storage format, with values that leave [0, 1].</summary>
public sealed unsafe class FloatTransferTests : IDisposable
{
    private const int Width = 277;

    private readonly List<Image> images = [];

    public void Dispose() => images.ForEach(image => image.Release());

    [Theory]
    [MemberData(nameof(TexelModel.ColorFormats), MemberType = typeof(TexelModel))]
    public void Floats_become_the_nearest_texels_and_come_back_unclamped(TexelFormat format)
    {
        var random = new Random(1);
        Vector4[] given = [.. Enumerable.Range(0, Width).Select(_ => new Vector4(Next(), Next(), Next(), Next()))];
        var returned = new Vector4[Width];
        Image image = Allocate(format);
        fixed (Vector4* source = given, destination = returned)
        {
            PixelPipeline.Transfer(PixelView.Of(source, Width, 1), ViewOf(image), new PixelTransfer(), 2);
            PixelPipeline.Copy(ViewOf(image), PixelView.Of(destination, Width, 1));
        }

        bool hasOnlyRed = format.ToString()[0] is 'L' or 'I';
        for (int x = 0; x < Width; x++)
        {
            Vector4 color = format.Info().Clamp(given[x]);
            TexelModel.AssertNearest(format, [color.X, color.Y, color.Z, color.W], image.Row<byte>(0), x, slack: 1e-5);
            double[] stored = TexelModel.Decode(format, image.Row<byte>(0), x);
            Assert.Equal(stored[0], returned[x].X, 1e-6);
            Assert.Equal(hasOnlyRed ? 0 : stored[2], returned[x].Z, 1e-6);
            Assert.Equal(format.ToString()[0] == 'I' ? 1 : stored[3], returned[x].W, 1e-6);
        }

        float Next() => (random.NextSingle() * 4) - 2;
    }

    [Theory]
    [MemberData(nameof(TexelModel.ColorFormats), MemberType = typeof(TexelModel))]
    public void A_formats_own_pixels_keep_their_values_in_either_byte_order(TexelFormat format)
    {
        PixelFormat pixel = format.Info().Pixel;
        Image image = Allocate(format), copy = Allocate(format);
        TexelModel.FillWithFiniteTexels(new Random(2), format, image.Row<byte>(0));
        using var memory = new GuardedMemory(Width * pixel.BytesPerPixel);
        foreach (bool swaps in (bool[])[false, true])
        {
            Assert.True((PixelStore.Tight with { SwapsBytes = swaps }).TryLocate(pixel, Width, 1, 1, false, out PixelView client, out _));
            PixelPipeline.Copy(PixelView.Of(image, format.Info().Components), client.OffsetBy(memory.Data));
            PixelPipeline.Transfer(client.OffsetBy(memory.Data), PixelView.Of(copy, format.Info().Components), new PixelTransfer(), 2);
            for (int x = 0; x < Width; x++)
                Assert.Equal(TexelModel.Decode(format, image.Row<byte>(0), x), TexelModel.Decode(format, copy.Row<byte>(0), x));
        }
    }

    [Theory]
    [MemberData(nameof(TexelModel.ColorFormats), MemberType = typeof(TexelModel))]
    public void A_linear_blit_of_half_the_width_gives_the_means_of_pairs(TexelFormat format)
    {
        Image source = Allocate(format), destination = Allocate(format);
        TexelModel.FillWithFiniteTexels(new Random(3), format, source.Row<byte>(0));
        var stretch = new Stretch(new AxisMap(0, 0.5, 0, Width - 1), new AxisMap(0, 1, 0, 1), destination.Bounds);
        stretch.CopyColors(ViewOf(source), ViewOf(destination), interpolates: true);
        for (int x = 0; x < Width / 2; x++)
        {
            double[] left = TexelModel.Decode(format, source.Row<byte>(0), 2 * x);
            double[] right = TexelModel.Decode(format, source.Row<byte>(0), (2 * x) + 1);
            TexelModel.AssertNearest(format, [.. left.Zip(right, (a, b) => (a + b) / 2)], destination.Row<byte>(0), x, slack: 1e-5);
        }
    }

    [Theory]
    [InlineData(TexelFormat.Depth24Stencil8, TexelFormat.Depth32FStencil8)]
    [InlineData(TexelFormat.Depth32FStencil8, TexelFormat.Depth32FStencil8)]
    [InlineData(TexelFormat.Depth32FStencil8, TexelFormat.Depth24Stencil8)]
    public void Depth_and_masked_stencil_are_blitted_between_formats(TexelFormat from, TexelFormat to)
    {
        var packed = new PixelFormat(PixelLayout.DepthStencil, ElementType.Packed32F248Reversed);
        Image source = Allocate(from), destination = Allocate(to);
        (float Depth, uint Stencil)[] pixels = [(-1f, 0xFFFFFF5A), (2f, 0x33), (0.25f, 0xC6)];
        fixed (void* memory = pixels)
        {
            PixelPipeline.Copy(PixelView.Tight(memory, packed, 3, 1), ViewOf(source));
            new Stretch(AxisMap.Between(0, 3, 3, 0, Width), new AxisMap(0, 1, 0, 1), destination.Bounds)
                .CopyDepthAndStencil(ViewOf(source), ViewOf(destination), copiesDepth: true, stencilMask: 0x0F);
            PixelPipeline.Copy(ViewOf(destination).Region(new PixelBox(0, 0, 3, 1)), PixelView.Tight(memory, packed, 3, 1));
        }
        Assert.Equal([(0.25f, 6u), (1f, 3u), (0f, 10u)], pixels.Select(pixel => (MathF.Round(pixel.Depth, 6), pixel.Stencil)));
    }

    [Fact]
    public void Depths_and_indices_may_be_half_floats()
    {
        Half[] halves = [(Half)0.5, (Half)200];
        Image depths = Allocate(TexelFormat.Depth32F), indices = Allocate(TexelFormat.Stencil8);
        fixed (Half* memory = halves)
        {
            PixelPipeline.Copy(PixelView.Tight(memory, new(PixelLayout.Depth, ElementType.Half), 2, 1), ViewOf(depths));
            PixelPipeline.Copy(PixelView.Tight(memory, new(PixelLayout.StencilIndex, ElementType.Half), 2, 1), ViewOf(indices));
        }
        Assert.Equal([0.5f, 1f], depths.Row<float>(0)[..2].ToArray());
        Assert.Equal([0, 200], indices.Row<byte>(0)[..2].ToArray());
    }

    private static PixelView ViewOf(Image image) =>
        PixelView.Of(image, image.Format.Info().Components) with { IsSrgb = image.Format.Info().IsSrgb };

    private Image Allocate(TexelFormat format)
    {
        images.Add(Image.Allocate(format, Width, 1));
        return images[^1];
    }
}
