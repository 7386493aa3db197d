namespace GlSoft.Shaders.Tests.BackEnd;

public sealed class PropertyTests
{
    private const int Programs = 400;

    [Theory]
    [MemberData(nameof(Host.Engines), MemberType = typeof(Host))]
    public void Optimised_programs_do_what_their_source_says(Engine engine)
    {
        for (int seed = 0; seed < Programs; seed++)
        {
            var program = new RandomProgram(seed, isExact: true);
            using var host = new Host(engine, program.Build);
            var random = new Random(seed);
            host.Vectors = random.Next(1, 4);
            host.Uniforms = WholeNumbers(random, RandomProgram.Uniforms);

            // Where few lanes differ, branches are skipped.
            float[][] kinds = [.. Enumerable.Range(0, 1 << (seed % 5)).Select(_ => WholeNumbers(random, RandomProgram.Inputs))];
            float[][] actual = host.Run((port, lane) => kinds[lane % kinds.Length][port]);
            for (int lane = 0; lane < host.Lanes; lane++)
            {
                float[] expected = program.Run(kinds[lane % kinds.Length], host.Uniforms);
                Assert.True(expected.SequenceEqual(actual.Select(output => output[lane])), $"seed {seed}, lane {lane}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Host.Jits), MemberType = typeof(Host))]
    public void Machine_code_gives_the_interpreters_bits(Engine engine)
    {
        for (int seed = 0; seed < Programs; seed++)
        {
            var program = new RandomProgram(seed, isExact: false);
            using Host interpreted = new(Engine.Interpreter, program.Build), compiled = new(engine, program.Build);
            var random = new Random(seed);
            compiled.Vectors = interpreted.Vectors = seed % 8 == 0 ? Invocation.MostVectors : random.Next(1, 6);
            compiled.Uniforms = interpreted.Uniforms = Fractions(random, RandomProgram.Uniforms);
            float[] inputs = Fractions(random, RandomProgram.Inputs * compiled.Lanes);
            Assert.True(Bits(interpreted).SequenceEqual(Bits(compiled)), $"seed {seed}");

            IEnumerable<int> Bits(Host host) =>
                host.Run((port, lane) => inputs[(lane * RandomProgram.Inputs) + port])
                    .SelectMany(lanes => lanes).Select(BitConverter.SingleToInt32Bits);
        }
    }

    [Theory]
    [MemberData(nameof(Host.Jits), MemberType = typeof(Host))]
    public void Each_operation_gives_the_interpreters_bits_for_odd_values_and_repeated_operands(Engine engine)
    {
        float[] odd =
        [
            0, -0f, 0.5f, -0.5f, -1, -2.5f, 1e-40f, -8388607.5f, 2147483648f, -2147483648f, float.MaxValue, float.MinValue,
            float.PositiveInfinity, float.NegativeInfinity, float.NaN,
        ];
        foreach (Op op in Enum.GetValues<Op>().Where(op => op.IsComputed() && op != Op.Gather))
        {
            for (int shape = 0; shape < 4 * 3 * 3; shape++)
            {
                using Host interpreted = Host.Of(Engine.Interpreter, Build), compiled = Host.Of(engine, Build);
                compiled.Vectors = interpreted.Vectors = Invocation.MostVectors;
                float[] inputs = new Random(shape).GetItems(odd, 3 * compiled.Lanes);
                Assert.True(Bits(interpreted).SequenceEqual(Bits(compiled)), $"{op}, shape {shape}");

                // The shape says which inputs the later operands are, and which input, if any, is needed afterwards.
                Value[] Build(ShaderBuilder b)
                {
                    Value[] all = [.. Enumerable.Range(0, 3).Select(port => b.Negate(Host.Input(b, port)))];
                    if (op == Op.Select)
                        all[0] = b.Less(all[0], all[1]);
                    Value result = b.Graph.Emit(
                        op, all[0], op.OperandCount() > 1 ? all[shape % 3] : default, op.OperandCount() > 2 ? all[shape / 3 % 3] : default);
                    return shape / 9 < all.Length ? [result, b.Abs(all[shape / 9])] : [result];
                }

                IEnumerable<int> Bits(Host host) => host.Run((port, lane) => inputs[(3 * lane) + port])
                    .SelectMany(lanes => lanes).Select(value => float.IsNaN(value) ? -1 : BitConverter.SingleToInt32Bits(value));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Host.Engines), MemberType = typeof(Host))]
    public void Each_lane_reads_its_own_element_of_the_longest_array(Engine engine)
    {
        const int Count = 4096;
        using var host = Host.Of(engine, b => [b.Uniform(3, 4, Count, Host.Input(b, 0))]);
        host.Uniforms = [.. Enumerable.Range(0, 4 * Count).Select(i => (float)i)];
        int[] indices = [Count - 1, .. new Random(1).GetItems([.. Enumerable.Range(0, Count)], host.Lanes - 1)];
        Assert.Equal(indices.Select(index => 3f + (4 * index)), host.Run((_, lane) => indices[lane])[0]);
    }

    [Theory]
    [MemberData(nameof(Host.Engines), MemberType = typeof(Host))]
    public void Machine_code_is_made_where_it_is_allowed(Engine engine)
    {
        using var host = Host.Of(engine, b => [b.Negate(Host.Input(b, 0))]);
        Assert.Equal(engine != Engine.Interpreter, host.Kernel.IsMachineCode);
    }

    private static float[] WholeNumbers(Random random, int count) => [.. Enumerable.Range(0, count).Select(_ => (float)random.Next(-3, 7))];

    private static float[] Fractions(Random random, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => (random.NextSingle() * 8) - 3)];
}
