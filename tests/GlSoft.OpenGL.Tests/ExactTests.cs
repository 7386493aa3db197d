using System.Numerics;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.OpenGL.Tests;

public sealed class ExactTests
{
    [Fact]
    public void Narrowing_gives_the_bits_of_a_cast()
    {
        var random = new Random(1);
        for (int i = 0; i < 100_000; i++)
        {
            double any = Math.ScaleB((2 * random.NextDouble()) + 1, random.Next(-126, 125));
            double tie = ((double)(float)any + MathF.BitIncrement((float)any)) / 2;
            Assert.True(Exact.TryNarrow(any, -tie, Math.BitIncrement(tie), Math.BitDecrement(tie), out Vector4 narrowed));
            Assert.Equal(new Vector4((float)any, (float)-tie, (float)Math.BitIncrement(tie), (float)Math.BitDecrement(tie)), narrowed);
        }
    }

    [Fact]
    public void Bytes_become_what_normalizing_makes_them()
    {
        for (int value = 0; value <= byte.MaxValue; value++)
        {
            Assert.True(Exact.TryNarrow(Exact.Component((byte)value), 0, -0.0, 1, out Vector4 narrowed));
            Assert.Equal(new Vector4(Normalize.Component((byte)value), 0, 0, 1), narrowed);
        }
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.NegativeInfinity)]
    [InlineData(double.Epsilon)]
    [InlineData(1e-38)]
    [InlineData(-3.5e38)]
    public void What_a_conversion_could_trap_on_is_refused(double value)
    {
        Assert.False(Exact.TryNarrow(value, 0, 0, 1, out _));
        Assert.False(Exact.TryNarrow(0, 0, 0, value, out _));
    }
}
