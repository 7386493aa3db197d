namespace GlSoft.Shaders.Tests.BackEnd;

/// <summary>Holds the builder's integer operations to C#'s, when they are folded, hoisted, interpreted and compiled.</summary>
public sealed class IntegerTests
{
    private const ScalarType Int = ScalarType.Int, Uint = ScalarType.Uint, Float = ScalarType.Float;

    private static readonly int[] Edges = [0, 1, -1, 2, 3, -3, 31, 32, 16777217, 0x7E8A53B1, int.MaxValue, int.MinValue, int.MinValue + 1];

    private static readonly Dictionary<string, (ScalarType Type, Func<ShaderBuilder, Value, Value, Value> Build, Func<int, int, int> Run)>
        Operations = new()
        {
            ["add"] = (Int, (b, x, y) => b.Add(x, y), (x, y) => x + y),
            ["subtract"] = (Uint, (b, x, y) => b.Subtract(x, y), (x, y) => x - y),
            ["multiply"] = (Int, (b, x, y) => b.Multiply(x, y), (x, y) => x * y),
            ["divide"] = (Int, (b, x, y) => b.Divide(x, y), (x, y) => y == 0 ? 0 : (int)((long)x / y)),
            ["unsigned divide"] = (Uint, (b, x, y) => b.Divide(x, y), (x, y) => y == 0 ? -1 : (int)((uint)x / (uint)y)),
            ["remainder"] = (Int, (b, x, y) => b.Remainder(x, y), (x, y) => y == 0 ? -1 : (int)((long)x % y)),
            ["unsigned remainder"] = (Uint, (b, x, y) => b.Remainder(x, y), (x, y) => y == 0 ? -1 : (int)((uint)x % (uint)y)),
            ["min"] = (Int, (b, x, y) => b.Min(x, y), Math.Min),
            ["max"] = (Int, (b, x, y) => b.Max(x, y), Math.Max),
            ["unsigned min"] = (Uint, (b, x, y) => b.Min(x, y), (x, y) => (int)Math.Min((uint)x, (uint)y)),
            ["unsigned max"] = (Uint, (b, x, y) => b.Max(x, y), (x, y) => (int)Math.Max((uint)x, (uint)y)),
            ["less"] = (Int, (b, x, y) => b.Less(x, y), (x, y) => x < y ? -1 : 0),
            ["unsigned at most"] = (Uint, (b, x, y) => b.LessOrEqual(x, y), (x, y) => (uint)x <= (uint)y ? -1 : 0),
            ["not equal"] = (Uint, (b, x, y) => b.NotEqual(x, y), (x, y) => x != y ? -1 : 0),
            ["abs"] = (Int, (b, x, _) => b.Abs(x), (x, _) => x < 0 ? -x : x),
            ["sign"] = (Int, (b, x, _) => b.Sign(x), (x, _) => Math.Sign(x)),
            ["bits"] = (Uint, (b, x, y) => b.Or(b.And(x, b.Not(y)), b.Xor(x, y)), (x, y) => (x & ~y) | (x ^ y)),
            ["shift left"] = (Uint, (b, x, y) => b.ShiftLeft(x, y), (x, y) => x << y),
            ["shift right"] = (Int, (b, x, y) => b.ShiftRight(x, y), (x, y) => x >> y),
            ["unsigned shift right"] = (Uint, (b, x, y) => b.ShiftRight(x, y), (x, y) => x >>> y),
            ["to float"] = (Int, (b, x, _) => b.Convert(x, Float), (x, _) => BitConverter.SingleToInt32Bits(x)),
            ["unsigned to float"] = (Uint, (b, x, _) => b.Convert(x, Float), (x, _) => BitConverter.SingleToInt32Bits((uint)x)),
            ["to bool and back"] = (Int, (b, x, _) => b.Convert(b.Convert(x, ScalarType.Bool), Int), (x, _) => x != 0 ? 1 : 0),
            ["from float"] = (Int, (b, x, _) => b.Convert(b.Divide(b.Convert(x, Float), 4f), Int), (x, _) => (int)(x / 4f)),
            ["unsigned from float"] =
                (Uint, (b, x, _) => b.Convert(b.Multiply(b.Convert(x, Float), 0.75f), Uint), (x, _) => (int)(uint)((uint)x * 0.75f)),
            ["round to even"] = (Int, (b, x, _) => b.Convert(b.RoundEven(b.Divide(b.Convert(x, Float), 2f)), Int),
                (x, _) => (int)MathF.Round(x / 2f, MidpointRounding.ToEven)),
        };

    public static TheoryData<string> Names => [.. Operations.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Running_code_is_exact(string name)
    {
        var (type, build, run) = Operations[name];
        foreach (Engine engine in Enum.GetValues<Engine>())
        {
            using var host = Host.Of(engine, b => [build(b, Host.Input(b, 0, type), Host.Input(b, 1, type))]);
            host.Vectors = Invocation.MostVectors;
            foreach ((int X, int Y)[] pairs in Pairs().Chunk(host.Lanes))
            {
                int[] results = host.RunOnBits((port, lane) => port == 0 ? pairs[lane % pairs.Length].X : pairs[lane % pairs.Length].Y)[0];
                Assert.Equal(pairs.Select(pair => run(pair.X, pair.Y)), results[..pairs.Length]);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Constant_and_uniform_operands_are_exact(string name)
    {
        var (type, build, run) = Operations[name];
        foreach (int y in Edges)
        {
            Value constant = Value.FromBits(type, y);
            using var host = Host.Of(Engine.Jit, b => [build(b, Host.Input(b, 0, type), constant), build(b, b.Uniform(0, type), constant)]);
            foreach (int x in Edges)
            {
                host.Uniforms = [BitConverter.Int32BitsToSingle(x)];
                int[][] results = host.RunOnBits((_, _) => x);
                int folded = build(new ShaderBuilder(), Value.FromBits(type, x), constant).Bits;
                Assert.Equal([run(x, y), run(x, y), run(x, y)], [results[0][0], results[1][0], folded]);
            }
        }
    }

    /// <summary>Every pair of edge cases, and then seeded pairs of all magnitudes.</summary>
    private static IEnumerable<(int X, int Y)> Pairs()
    {
        var random = new Random(1);
        return Edges.SelectMany(x => Edges.Select(y => (x, y))).Concat(Enumerable.Range(0, 2000).Select(_ => (Next(), Next())));

        int Next() => (int)random.NextInt64() >> random.Next(32);
    }
}
