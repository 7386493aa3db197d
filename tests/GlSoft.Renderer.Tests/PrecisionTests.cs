using System.Runtime.InteropServices;

namespace GlSoft.Renderer.Tests;

/// <summary>Holds the byte stages to the float ones. The textures are noise, which is the worst case for filtering.</summary>
public sealed class PrecisionTests
{
    /// <summary>In steps of 1/255, for a channel that has been through two units, fog and blending.</summary>
    private const int MostError = 8;
    private const double MostMeanError = 0.25;

    [Theory]
    [InlineData(0)]
    [InlineData(1000)]
    [InlineData(2000)]
    public void Byte_stages_stay_near_the_float_ones(int firstSeed)
    {
        long sum = 0, channels = 0;
        for (int seed = firstSeed; seed < firstSeed + 200; seed++)
        {
            byte[] fast = Draw(seed, forcesFloats: false), exact = Draw(seed, forcesFloats: true);
            int[] errors = [.. fast.Zip(exact, (a, b) => Math.Abs(a - b))];
            Assert.True(errors.Max() <= MostError, $"seed {seed}: a channel is {errors.Max()} off");
            (sum, channels) = (sum + errors.Sum(), channels + errors.Length);
        }
        Assert.InRange((double)sum / channels, 0.01, MostMeanError);
    }

    private static byte[] Draw(int seed, bool forcesFloats)
    {
        using var canvas = new Canvas(48, 40, threads: 1, forcesFloats);
        var draws = new RandomDraws(canvas, seed);
        draws.Noise(canvas.Color);
        draws.SetShading();
        TestVertex[] triangle = draws.Vertices(3, 0);
        (triangle[0].Position, triangle[1].Position, triangle[2].Position) =
            (canvas.At(0, 0, -0.5f).Position, canvas.At(100, 0, 0.5f, w: 2).Position, canvas.At(0, 90, 0, w: 0.7f).Position);
        canvas.Draw(Topology.Triangles, triangle);
        return MemoryMarshal.AsBytes(canvas.Read().AsSpan()).ToArray();
    }
}
