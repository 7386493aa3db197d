namespace GlSoft.Shaders.Tests.BackEnd;

/// <summary>
/// A generated program, with two meanings: what it asks of a builder, and what it does for one lane when it is run directly, with
/// real jumps and no optimisation. It computes with small whole numbers, so the two must agree exactly. An inexact program also
/// has the operations that round, and can only be built.
/// </summary>
internal sealed class RandomProgram
{
    public const int Inputs = 6, Uniforms = 24;
    private const int NoExit = int.MaxValue, Modulus = 16, MemoryWords = 6;

    private static readonly (Func<ShaderBuilder, Value, Value, Value> Build, Func<float, float, float> Run)[] ExactOperations =
    [
        ((b, x, y) => b.Add(x, y), (x, y) => x + y),
        ((b, x, y) => b.Subtract(x, y), (x, y) => x - y),
        ((b, x, y) => b.Multiply(x, y), (x, y) => x * y),
        ((b, x, y) => b.Add(b.Multiply(x, y), x), (x, y) => (x * y) + x),
        ((b, x, y) => b.Min(x, y), MathF.Min),
        ((b, x, y) => b.Max(x, y), MathF.Max),
        ((b, x, y) => b.Truncate(b.Divide(x, b.Add(b.Abs(y), Value.Float(1)))), (x, y) => MathF.Truncate(x / (MathF.Abs(y) + 1))),
        ((b, x, y) => b.Multiply(b.Sign(x), b.Negate(y)), (x, y) => MathF.Sign(x) * -y),
        ((b, x, _) => b.Ceiling(b.SquareRoot(b.Abs(x))), (x, _) => MathF.Ceiling(MathF.Sqrt(MathF.Abs(x)))),
        OnInts((b, x, y) => b.MultiplyAdd(x, y, x), (x, y) => (x * y) + x),
        OnInts((b, x, y) => b.Divide(x, y), (x, y) => y == 0 ? 0 : x / y),
        OnInts((b, x, y) => b.Remainder(x, y), (x, y) => y == 0 ? -1 : x % y),
        OnInts((b, x, y) => b.Xor(b.Min(x, y), b.Abs(y)), (x, y) => Math.Min(x, y) ^ Math.Abs(y)),
        OnInts((b, x, y) => b.ShiftRight(b.ShiftLeft(x, y), y), (x, y) => (x << y) >> y),
    ];

    private static readonly Func<ShaderBuilder, Value, Value, Value>[] InexactOperations =
    [
        (b, x, y) => b.Divide(x, y),
        (b, x, y) => b.Power(x, y),
        (b, x, y) => b.ArcTangent(x, y),
        (b, x, y) => b.MultiplyAdd(b.Sine(x), b.Log2(y), b.Cosine(y)),
        (b, x, y) => b.Add(b.DerivativeX(x), b.DerivativeY(y)),
    ];

    private readonly Random random;
    private readonly bool isExact;
    private readonly int globals;
    private readonly Statement body;

    // The variables, and the numbers of the blocks and loops, that the code being generated can name.
    private readonly List<int> visible = [], open = [];
    private readonly ScalarVariable[] variables;
    private readonly Dictionary<int, Label> labels = [];
    private LocalArray memory;
    private int variableCount, labelCount;

    public RandomProgram(int seed, bool isExact)
    {
        random = new Random(seed);
        this.isExact = isExact;
        variableCount = globals = random.Next(1, 30);
        visible.AddRange(Enumerable.Range(0, globals));
        body = Statements(depth: 4);
        variables = new ScalarVariable[variableCount];
    }

    public void Build(ShaderBuilder b)
    {
        memory = b.Allocate(MemoryWords);
        b.Clear(memory);
        for (int i = 0; i < globals; i++)
            b.Set(variables[i] = Host.Output(b, i), i % 3 == 0 ? Value.Float(i % 4) : Host.Input(b, i % Inputs));
        body.Build(b);
    }

    public float[] Run(float[] inputs, float[] uniforms)
    {
        var lane = new Lane(inputs, uniforms, new float[variableCount], new float[MemoryWords]);
        for (int i = 0; i < globals; i++)
            lane.Variables[i] = i % 3 == 0 ? i % 4 : inputs[i % Inputs];
        body.Run(lane);
        return lane.Variables[..globals];
    }

    private static Value ToInt(ShaderBuilder b, Value number) => b.Convert(number, ScalarType.Int);

    private static int WordAt(float offset) => (int)Math.Min((uint)(int)offset, MemoryWords - 1);

    private static (Func<ShaderBuilder, Value, Value, Value>, Func<float, float, float>) OnInts(
        Func<ShaderBuilder, Value, Value, Value> build, Func<int, int, int> run) =>
        ((b, x, y) => b.Convert(build(b, ToInt(b, x), ToInt(b, y)), ScalarType.Float), (x, y) => run((int)x, (int)y));

    private static Term<float> Wrapped(Func<ShaderBuilder, Value> build, Func<Lane, float> run) => new(
        b =>
        {
            Value value = build(b), turns = b.Floor(b.Add(b.Divide(value, Value.Float(Modulus)), Value.Float(0.5f)));
            return b.Subtract(value, b.Multiply(turns, Value.Float(Modulus)));
        },
        lane => run(lane) is var value ? value - (MathF.Floor((value / Modulus) + 0.5f) * Modulus) : 0);

    private Term<float> Number(int depth)
    {
        int pick = random.Next(1000), variable = visible[pick % visible.Count];
        switch (random.Next(depth > 0 ? 16 : 6))
        {
            case 0:
                return new(b => Value.Float((pick % 5) - 1), _ => (pick % 5) - 1);
            case 1:
                return new(b => b.Uniform(pick % Uniforms), lane => lane.Uniforms[pick % Uniforms]);
            case 2:
                return new(b => Host.Input(b, pick % Inputs), lane => lane.Inputs[pick % Inputs]);
            case 3 or 4 or 5:
                return new(b => b.Get(variables[variable]), lane => lane.Variables[variable]);
        }

        Term<float> x = Number(depth - 1), y = Number(depth - 1);
        switch (random.Next(isExact ? 10 : 14))
        {
            case 0:
                Term<bool> truth = Truth(depth - 1);
                return new(b => b.Select(truth.Build(b), x.Build(b), y.Build(b)), lane => truth.Run(lane) ? x.Run(lane) : y.Run(lane));
            case 1:
                int first = 4 + (pick % 4);
                return new(
                    b => b.IndexedUniform(first, 17, b.Multiply(ToInt(b, b.Clamp(x.Build(b), 0f, 4f)), Value.Int(4))),
                    lane => lane.Uniforms[first + (4 * (int)Math.Clamp(x.Run(lane), 0, 4))]);
            case 2:
                return Wrapped(
                    b => Host.Sample(b, pick % 3, x.Build(b), y.Build(b))[pick % 4],
                    lane => Host.Texel(pick % 3, pick % 4, [x.Run(lane), y.Run(lane)]));
            case 3:
                return new(b => b.Load(memory, ToInt(b, x.Build(b)), ScalarType.Float), lane => lane.Memory[WordAt(x.Run(lane))]);
            case < 10:
                var (build, run) = ExactOperations[pick % ExactOperations.Length];
                return Wrapped(b => build(b, x.Build(b), y.Build(b)), lane => run(x.Run(lane), y.Run(lane)));
            default:
                // Which NaN an operation gives is not defined, so none is let out.
                return new(
                    b => b.Clamp(
                        InexactOperations[pick % InexactOperations.Length](b, x.Build(b), y.Build(b)), Value.Float(-9), Value.Float(9)),
                    _ => throw new NotSupportedException());
        }
    }

    private Term<bool> Truth(int depth)
    {
        if (depth > 0 && random.Next(3) == 0)
        {
            Term<bool> p = Truth(depth - 1), q = Truth(depth - 1);
            return random.Next(4) switch
            {
                0 => new(b => b.And(p.Build(b), q.Build(b)), lane => p.Run(lane) && q.Run(lane)),
                1 => new(b => b.Or(p.Build(b), q.Build(b)), lane => p.Run(lane) || q.Run(lane)),
                2 => new(b => b.Xor(p.Build(b), q.Build(b)), lane => p.Run(lane) != q.Run(lane)),
                _ => new(b => b.Not(p.Build(b)), lane => !p.Run(lane)),
            };
        }
        Term<float> x = Number(depth), y = Number(0);
        return random.Next(4) switch
        {
            0 => new(b => b.Less(x.Build(b), y.Build(b)), lane => x.Run(lane) < y.Run(lane)),
            1 => new(b => b.GreaterOrEqual(x.Build(b), y.Build(b)), lane => x.Run(lane) >= y.Run(lane)),
            2 => new(b => b.Equal(x.Build(b), y.Build(b)), lane => x.Run(lane) == y.Run(lane)),
            _ => new(b => b.NotEqual(x.Build(b), y.Build(b)), lane => x.Run(lane) != y.Run(lane)),
        };
    }

    private Statement Statements(int depth)
    {
        int outerVariables = visible.Count;
        Statement[] all = [.. Enumerable.Range(0, random.Next(1, 7)).Select(_ => AnyStatement(depth))];
        visible.RemoveRange(outerVariables, visible.Count - outerVariables);
        return new(
            b => Array.ForEach(all, each => each.Build(b)), lane =>
                all.Select(each => each.Run(lane)).FirstOrDefault(exit => exit != NoExit, NoExit));
    }

    private Statement AnyStatement(int depth) => random.Next(depth > 0 ? 14 : 9) switch
    {
        0 => Assignment(declares: true),
        1 when open.Count > 0 => Branch(Exit(), Nothing()),
        2 when open.Count > 0 && random.Next(4) == 0 => Exit(),
        3 => Store(),
        < 9 => Assignment(declares: false),
        9 => Branch(Statements(depth - 1), Nothing()),
        10 => Branch(Statements(depth - 1), Statements(depth - 1)),
        11 => Repeated(depth, unrolled: true),
        _ => Repeated(depth, unrolled: false),
    };

    private static Statement Nothing() => new(_ => { }, _ => NoExit);

    private Statement Exit()
    {
        int label = open[random.Next(open.Count)];
        return new(b => b.Exit(labels[label]), _ => label);
    }

    private Statement Store()
    {
        Term<float> offset = Number(random.Next(2)), value = Number(random.Next(3));
        return new(
            b => b.Store(memory, ToInt(b, offset.Build(b)), value.Build(b)),
            lane =>
            {
                lane.Memory[WordAt(offset.Run(lane))] = value.Run(lane);
                return NoExit;
            });
    }

    private Statement Assignment(bool declares)
    {
        Term<float> value = Number(random.Next(4));
        int target = declares ? variableCount++ : visible[random.Next(visible.Count)];
        if (declares)
            visible.Add(target);
        return new(
            b => b.Set(declares ? variables[target] = b.Declare() : variables[target], value.Build(b)),
            lane =>
            {
                lane.Variables[target] = value.Run(lane);
                return NoExit;
            });
    }

    private Statement Branch(Statement then, Statement otherwise)
    {
        Term<bool> truth = Truth(random.Next(3));
        return new(
            b =>
            {
                b.If(truth.Build(b));
                then.Build(b);
                b.Else();
                otherwise.Build(b);
                b.End();
            },
            lane => (truth.Run(lane) ? then : otherwise).Run(lane));
    }

    // Leaving the outer label is a break, and leaving the inner one a continue.
    private Statement Repeated(int depth, bool unrolled)
    {
        int outer = labelCount++, inner = labelCount++, rounds = random.Next(1, unrolled ? 3 : 5);
        open.AddRange(outer, inner);
        Statement round = Statements(depth - 1);
        open.RemoveRange(open.Count - 2, 2);
        return new(
            b =>
            {
                ScalarVariable left = b.Declare(Value.Float(rounds));
                labels[outer] = unrolled ? b.Block() : b.Loop();
                for (int i = 0; i < (unrolled ? rounds : 1); i++)
                {
                    labels[inner] = b.Block();
                    round.Build(b);
                    b.End();
                    b.Set(left, b.Subtract(b.Get(left), Value.Float(1)));
                    b.If(b.Equal(b.Get(left), Value.Float(0)));
                    b.Exit(labels[outer]);
                    b.End();
                }
                b.End();
            },
            lane =>
            {
                int exit = NoExit;
                for (int i = 0; i < rounds && (exit == NoExit || exit == inner); i++)
                    exit = round.Run(lane);
                return exit < outer ? exit : NoExit;
            });
    }

    private sealed record Lane(float[] Inputs, float[] Uniforms, float[] Variables, float[] Memory);

    private sealed record Term<T>(Func<ShaderBuilder, Value> Build, Func<Lane, T> Run);

    /// <summary>Running one gives the label that it leaves.</summary>
    private sealed record Statement(Action<ShaderBuilder> Build, Func<Lane, int> Run);
}
