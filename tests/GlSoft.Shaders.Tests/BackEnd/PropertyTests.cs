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
    [MemberData(nameof(Host.Engines), MemberType = typeof(Host))]
    public void Each_lane_reads_its_own_element_of_an_array_beyond_16_bit_offsets(Engine engine)
    {
        const int Count = 40_000;
        using var host = Host.Of(engine, b => [b.IndexedUniform(3, (4 * Count) - 3, b.Multiply(Host.IntInput(b, 0), Value.Int(4)))]);
        host.Uniforms = [.. Enumerable.Range(0, 4 * Count).Select(i => (float)i)];
        int[] indices = [Count - 1, .. new Random(1).GetItems([.. Enumerable.Range(0, Count)], host.Lanes - 1)];
        Assert.Equal(indices.Select(index => 3f + (4 * index)), host.Run((_, lane) => indices[lane])[0]);
    }

    [Theory]
    [MemberData(nameof(Host.Engines), MemberType = typeof(Host))]
    public void Machine_code_is_made_where_it_is_allowed(Engine engine)
    {
        using var host = Host.Of(engine, b => [b.Negate(Host.Input(b, 0))]);
        Assert.Equal(Host.MakesMachineCode(engine), host.Kernel.IsMachineCode);
    }

    private static float[] WholeNumbers(Random random, int count) => [.. Enumerable.Range(0, count).Select(_ => (float)random.Next(-3, 7))];

    private static float[] Fractions(Random random, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => (random.NextSingle() * 8) - 3)];
}
