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

    /// <summary>These are drawn by the blitter, but for the tiles where a wrap mode does more than clamp.</summary>
    [Theory]
    [InlineData(Filter.Nearest, 1)]
    [InlineData(Filter.Linear, 2)]
    public void Upright_pictures_stay_near_the_float_stages(Filter filter, int mostError)
    {
        for (int seed = 0; seed < 60; seed++)
        {
            byte[] fast = DrawUpright(seed, filter, forcesFloats: false), exact = DrawUpright(seed, filter, forcesFloats: true);
            int wrong = fast.Zip(exact).Count(pair => Math.Abs(pair.First - pair.Second) > mostError);

            // A row or a column that falls between two texels may take either as the nearest.
            Assert.True(wrong <= (filter == Filter.Nearest ? fast.Length / 100 : 0), $"seed {seed}: {wrong} channels are off");
        }
    }

    private static byte[] DrawUpright(int seed, Filter filter, bool forcesFloats)
    {
        var random = new Random(seed);
        using var canvas = new Canvas(203, 150, threads: 1, forcesFloats);
        var draws = new RandomDraws(canvas, seed);
        Image image = Image.Allocate(TexelFormat.Bgra8, random.Next(1, 400), random.Next(1, 400));
        draws.Noise(image);
        draws.Noise(canvas.Color);
        CombinerOperand texel = new(ColorSource.Texture0), previous = new(ColorSource.Previous);
        Combiner color = seed % 2 == 0 ? new(CombineFunction.Replace, texel) : new(CombineFunction.Modulate, texel, previous);
        canvas.Device.ChangeTextureUnit(0) = new TextureUnitState
        {
            Texture = canvas.Chain(TextureShape.Plane, image),
            Sampler = new SamplerState { Magnify = filter, Minify = filter, WrapS = (Wrap)random.Next(5), WrapT = (Wrap)random.Next(5) },
            Combines = true,
            Color = color,
            Alpha = seed % 3 == 0 ? new(CombineFunction.Replace, previous) : color,
        };
        Vector4 range = (draws.Color() * 1.4f) - new Vector4(0.2f), tint = seed % 5 == 0 ? draws.Color() : Vector4.One;
        canvas.Draw(Topology.Quads, [Corner(3, 5, range.X, range.Y), Corner(201, 5, range.Z, range.Y),
            Corner(201, 150, range.Z, range.W), Corner(3, 150, range.X, range.W)]);
        return MemoryMarshal.AsBytes(canvas.Read().AsSpan()).ToArray();

        TestVertex Corner(int x, int y, float s, float t) => new(canvas.At(x, y).Position, tint, new Vector4(s, t, 0, 1));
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
