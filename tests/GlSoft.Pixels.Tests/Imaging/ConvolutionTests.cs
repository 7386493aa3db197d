using System.Numerics;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Imaging;
using GlSoft.Pixels.Transfer;

namespace GlSoft.Pixels.Tests.Imaging;

public sealed unsafe class ConvolutionTests
{
    private static readonly BaseFormat[] FilterFormats =
        [BaseFormat.Rgba, BaseFormat.Rgb, BaseFormat.Alpha, BaseFormat.Luminance, BaseFormat.LuminanceAlpha, BaseFormat.Intensity];

    public static TheoryData<FilterShape, ConvolutionBorder> Kinds
    {
        get
        {
            var kinds = new TheoryData<FilterShape, ConvolutionBorder>();
            for (int i = 0; i < 9; i++)
                kinds.Add((FilterShape)(i / 3), (ConvolutionBorder)(i % 3));
            return kinds;
        }
    }

    /// <summary>The sizes include images that span several strips, and images smaller than their filter.</summary>
    [Theory]
    [MemberData(nameof(Kinds))]
    public void Convolution_equals_the_sums_of_section_3_6_5(FilterShape shape, ConvolutionBorder border)
    {
        var random = new Random(1);
        for (int round = 0; round < 24; round++)
        {
            bool isLine = shape == FilterShape.Line;
            (int width, int height) = (random.Next(1, round % 3 == 0 ? 600 : 40), isLine ? 1 : random.Next(1, 12));
            (int across, int up) = (round % 4 == 0 ? ConvolutionFilter.LargestSize : random.Next(1, 8), isLine ? 1 : random.Next(1, 6));
            BaseFormat format = FilterFormats[round % FilterFormats.Length];
            Vector4[] image = Colors(random, width * height, 1);
            Vector4[] weights = shape == FilterShape.Separable
                ? [.. Colors(random, across, 1f / across), .. Colors(random, up, 1f / up)]
                : Colors(random, across * up, 1f / (across * up));
            Vector4 borderColor = Colors(random, 1, 1)[0];

            var transfer = new PixelTransfer();
            transfer.Modes.Filters[(int)shape] = new FilterModes { Enabled = true, Border = border, BorderColor = borderColor };
            transfer.Filter(shape).Define([.. weights], across, up, format, ScaleAndBias.Identity);
            bool reduces = border == ConvolutionBorder.Reduce;
            (int Width, int Height) size = reduces ? (Math.Max(width - across + 1, 0), Math.Max(height - up + 1, 0)) : (width, height);
            Assert.Equal(size, transfer.SizeAfter(PixelKind.Color, isLine ? 1 : 2, width, height));
            var result = new Vector4[size.Width * size.Height];
            fixed (Vector4* source = image, destination = result)
                PixelPipeline.Transfer(
                    PixelView.Of(source, width, height), PixelView.Of(destination, size.Width, size.Height), transfer, isLine ? 1 : 2);

            for (int i = 0; i < result.Length; i++)
            {
                (int x, int y) = ((i % size.Width) - (reduces ? 0 : across / 2), (i / size.Width) - (reduces ? 0 : up / 2));
                for (int channel = 0; channel < 4; channel++)
                    Assert.Equal(Expected(x, y, channel), result[i][channel], 1e-5);
            }

            float Source(int x, int y, int channel) => border == ConvolutionBorder.Constant && (x < 0 || y < 0 || x >= width || y >= height)
                ? borderColor[channel]
                : image[(Math.Clamp(y, 0, height - 1) * width) + Math.Clamp(x, 0, width - 1)][channel];

            double Expected(int x, int y, int channel)
            {
                // Table 3.14: the filter's component for each of the image's, or none.
                char component = new[] { "0123", "012-", "---3", "000-", "0003", "0000" }[round % FilterFormats.Length][channel];
                if (component == '-')
                    return Source(x + (across / 2), y + (up / 2), channel);
                double sum = 0;
                for (int k = 0, c = component - '0'; k < across * up; k++)
                {
                    (int m, int n) = Math.DivRem(k, across);
                    sum += Source(x + n, y + m, channel)
                        * (shape == FilterShape.Separable ? weights[n][c] * weights[across + m][c] : weights[k][c]);
                }
                return sum;
            }
        }
    }

    private static Vector4[] Colors(Random random, int count, float scale) =>
        [.. Enumerable.Range(0, count)
            .Select(_ => new Vector4(random.NextSingle(), random.NextSingle(), random.NextSingle(), random.NextSingle()) * scale)];
}
