using System.Numerics;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Rectangles;

namespace GlSoft.Pixels.Tests.Rectangles;

public sealed class AccumulatorTests
{
    [Theory]
    [InlineData(3, 2)]
    [InlineData(21, 5)]
    [InlineData(403, 300)]
    public void Each_operation_follows_its_formula_within_the_box_and_changes_nothing_outside(int width, int height)
    {
        var box = PixelBox.FromSize(1, 1, width, height);
        Image sums = Image.Allocate(TexelFormat.Rgba16, width + 2, height + 2);
        Image colors = Image.Allocate(TexelFormat.Bgra8, width + 2, height + 2);
        var random = new Random(width);
        for (int y = 0; y < colors.Height; y++)
            random.NextBytes(colors.Row<byte>(y));
        Image before = colors.Duplicate();

        var accumulator = new Accumulator(sums, box);
        accumulator.Clear(new Vector4(0.5f, -0.25f, 0, 0.1f));
        accumulator.Accumulate(colors, hasAlpha: true, 0.75f, keepsSums: true);
        accumulator.MultiplyAndAdd(0.5f, 0.125f);
        accumulator.Return(colors, 0xFFFFFF00, 1.5f);

        double[] cleared = [0, -0.25, 0.5, 0.1];
        for (int i = 0; i < 4 * colors.Width * colors.Height; i++)
        {
            (int y, int at) = Math.DivRem(i, 4 * colors.Width);
            bool isInside = !PixelBox.FromSize(at / 4, y, 1, 1).Intersect(box).IsEmpty;
            double old = before.Row<byte>(y)[at], sum = isInside ? (Math.Min(cleared[at % 4] + (0.75 * old / 255), 1) / 2) + 0.125 : 0;
            Assert.Equal(sum * short.MaxValue, sums.Row<short>(y)[at], tolerance: 1.01);
            Assert.Equal(isInside && at % 4 != 0 ? Math.Clamp(1.5 * sum, 0, 1) * 255 : old, colors.Row<byte>(y)[at], tolerance: 0.52);
        }
        Array.ForEach([sums, colors, before], image => image.Release());
    }
}
