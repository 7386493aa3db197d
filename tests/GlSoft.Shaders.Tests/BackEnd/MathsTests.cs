namespace GlSoft.Shaders.Tests.BackEnd;

public sealed class MathsTests
{
    // The error is relative where the result is larger than one, and else absolute.
    private static readonly Dictionary<string,
        (Func<ShaderBuilder, Value, Value> Build, Func<double, double> Exact, float From, float To, double Error)> Functions = new()
        {
            ["sin"] = ((b, x) => b.Sine(x), Math.Sin, -1000, 1000, 3e-7),
            ["cos"] = ((b, x) => b.Cosine(x), Math.Cos, -1000, 1000, 3e-7),
            ["tan"] = ((b, x) => b.Tangent(x), Math.Tan, -1.5f, 1.5f, 1e-6),
            ["asin"] = ((b, x) => b.ArcSine(x), Math.Asin, -1, 1, 4e-7),
            ["acos"] = ((b, x) => b.ArcCosine(x), Math.Acos, -1, 1, 4e-7),
            ["atan"] = ((b, x) => b.ArcTangent(x, 1f), Math.Atan, -30, 30, 3e-7),
            ["atan of a point on the left"] = ((b, y) => b.ArcTangent(y, Value.Float(-2)), y => Math.Atan2(y, -2), -30, 31, 3e-7),
            ["exp2"] = ((b, x) => b.Exp2(x), x => Math.Pow(2, x), -20, 127, 3e-7),
            ["exp"] = ((b, x) => b.Exp(x), Math.Exp, -10, 10, 1e-6),
            ["log2"] = ((b, x) => b.Log2(x), Math.Log2, 0.001f, 5, 3e-7),
            ["log"] = ((b, x) => b.Log(x), Math.Log, 1, 1e30f, 3e-7),
            ["pow"] = ((b, x) => b.Power(x, Value.Float(2.5f)), x => Math.Pow(x, 2.5), 0, 20, 2e-6),
            ["whole pow"] = ((b, x) => b.Power(x, Value.Float(100)), x => Math.Pow(x, 100), -1, 1, 6e-6),
            ["inversesqrt"] = ((b, x) => b.InverseSquareRoot(x), x => 1 / Math.Sqrt(x), 0.001f, 5, 2e-7),
            ["floor"] = ((b, x) => b.Floor(x), Math.Floor, -9, 9, 0),
            ["floor beyond integers"] = ((b, x) => b.Floor(x), Math.Floor, -1e12f, 1e12f, 0),
        };

    public static TheoryData<string> Names => [.. Functions.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Functions_are_accurate(string name)
    {
        const int Batches = 40;
        var (build, exact, from, to, error) = Functions[name];
        using var host = Host.Of(Engine.Jit, b => [build(b, Host.Input(b, 0))]);
        host.Vectors = Invocation.MostVectors;
        for (int batch = 0; batch < Batches; batch++)
        {
            foreach (var (lane, actual) in host.Run((_, lane) => Argument(lane))[0].Index())
            {
                double expected = exact(Argument(lane));
                Assert.True(
                    Math.Abs(actual - expected) <= error * Math.Max(1, Math.Abs(expected)),
                    $"at {Argument(lane)}: {actual}, not {expected}");
            }

            float Argument(int lane) => (float)double.Lerp(from, to, ((batch * host.Lanes) + lane) / ((Batches * host.Lanes) - 1.0));
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Folding_and_the_prologue_give_the_bits_of_running_code(string name)
    {
        Func<ShaderBuilder, Value, Value> build = Functions[name].Build;
        foreach (float argument in (float[])[-1e9f, -2, -0.7f, 0, 0.3f, 1, 3.5f, 500])
        {
            using var host = Host.Of(Engine.Jit, b => [build(b, Host.Input(b, 0)), build(b, argument), build(b, b.Uniform(0))]);
            host.Uniforms = [argument];
            float[] results = [.. host.Run((_, _) => argument).Select(lanes => lanes[0])];
            Assert.Equal([results[0], results[0]], results[1..]);
        }
    }

    [Fact]
    public void Corner_cases_are_exact()
    {
        var b = new ExpressionBuilder();
        (Value Result, float Expected)[] cases =
        [
            (b.Exp2(Value.Float(10)), 1024),
            (b.Exp2(Value.Float(-126)), MathF.Pow(2, -126)),
            (b.Exp2(Value.Float(-500)), 0),
            (b.Exp2(Value.Float(500)), float.PositiveInfinity),
            (b.Log2(Value.Float(0.125f)), -3),
            (b.Log2(Value.Float(0)), float.NegativeInfinity),
            (b.Power(Value.Float(0), Value.Float(0.001f)), 0),
            (b.Power(Value.Float(0), Value.Float(0)), 1),
            (b.Power(Value.Float(4), Value.Float(-0.5f)), 0.5f),
            (b.Sine(Value.Float(0)), 0),
            (b.Sine(Value.Float(MathF.PI / 2)), 1),
            (b.Cosine(Value.Float(0)), 1),
            (b.Cosine(Value.Float(MathF.PI)), -1),
            (b.ArcTangent(Value.Float(0), Value.Float(0)), 0),
            (b.ArcCosine(Value.Float(1.0000001f)), 0),
        ];
        Assert.Equal(
            cases.Select(each => each.Expected), cases.Select(each => each.Result.IsConstant ? each.Result.Number : float.NaN));
    }

    [Theory]
    [MemberData(nameof(Host.Engines), MemberType = typeof(Host))]
    public void Derivatives_are_differences_within_each_quad(Engine engine)
    {
        using var host = Host.Of(engine, b => [b.DerivativeX(Host.Input(b, 0)), b.DerivativeY(Host.Input(b, 0))]);
        int rowLength = Vector<float>.Count / 2;
        float[][] outputs = host.Run((_, lane) => Cube(lane));
        for (int lane = 0; lane < host.Lanes; lane++)
        {
            Assert.Equal(Cube(lane | 1) - Cube(lane & ~1), outputs[0][lane]);
            Assert.Equal(Cube(lane | rowLength) - Cube(lane & ~rowLength), outputs[1][lane]);
        }

        static float Cube(int lane) => lane * lane * lane;
    }
}
