namespace GlSoft.Shaders.Tests.BackEnd;

public sealed unsafe class LimitTests
{
    [Theory]
    [MemberData(nameof(Host.Engines), MemberType = typeof(Host))]
    public void Endless_loops_share_one_count_of_rounds(Engine engine)
    {
        using var host = new Host(engine, b =>
        {
            b.Loop();
            b.Loop();
            Count(b);
            b.End();
            b.End();
        });
        Assert.All(host.Run((_, _) => 0)[0], rounds => Assert.Equal(ShaderLimits.LoopRounds + 1, rounds));
    }

    [Fact]
    public void Lanes_that_are_not_live_keep_no_loop_going()
    {
        using var host = new Host(Engine.Jit, b =>
        {
            Label loop = b.Loop();
            b.If(b.Equal(Count(b), Host.Input(b, 0)));
            b.Exit(loop);
            b.End();
            b.End();
        });
        host.IsLive = lane => lane == 9;
        Assert.All(host.Run((_, lane) => lane == 9 ? 3 : float.NaN)[0], rounds => Assert.Equal(3, rounds));
    }

    [Fact]
    public void A_discarded_fragment_leaves_its_loop()
    {
        using var host = new Host(Engine.Jit, b =>
        {
            b.Loop();
            b.If(b.Greater(Count(b), Host.Input(b, 0)));
            b.Discard(b.True);
            b.End();
            b.End();
        });
        float[][] outputs = host.Run((_, lane) => lane);
        Assert.Equal(Enumerable.Range(1, host.Lanes).Select(n => (float)n), outputs[0]);
        Assert.All(outputs[1], discarded => Assert.Equal(-1, BitConverter.SingleToInt32Bits(discarded)));
    }

    [Theory]
    [MemberData(nameof(Host.Engines), MemberType = typeof(Host))]
    public void An_index_never_leaves_its_array(Engine engine)
    {
        (float Index, float Element)[] cases = [(-1, 11), (1, 13), (3, 15), (1e30f, 15), (float.NaN, 11), (float.NegativeInfinity, 11)];
        using var host = Host.Of(engine, b => [b.Uniform(1, 2, 3, Host.Input(b, 0)), b.Uniform(1, 2, 3, b.Uniform(0))]);
        foreach (var (index, element) in cases)
        {
            host.Uniforms = [index, 11, 12, 13, 14, 15];
            Assert.All(host.Run((_, _) => index).SelectMany(lanes => lanes), value => Assert.Equal(element, value));
        }
    }

    [Fact]
    public void Too_many_instructions_are_refused() => Assert.Throws<ShaderLimitException>(() =>
        Host.Of(Engine.Jit, b => [Enumerable.Range(0, ShaderLimits.Instructions).Aggregate(Host.Input(b, 0), (x, _) => b.SquareRoot(x))]));

    [Theory]
    [MemberData(nameof(Host.Engines), MemberType = typeof(Host))]
    public void Too_many_values_at_one_time_are_refused(Engine engine) => Assert.Throws<ShaderLimitException>(() => Host.Of(engine, b =>
    {
        Value[] terms = [.. Enumerable.Range(1, ShaderLimits.Arrays + 1).Select(n => b.Subtract(Host.Input(b, 0), b.Constant(n)))];
        return [terms.Aggregate(b.Max)];
    }));

    [Fact]
    public void A_shader_near_the_limit_runs()
    {
        const int Steps = ShaderLimits.Instructions - 100;
        using var host = Host.Of(Engine.Jit, b =>
            [Enumerable.Range(0, Steps).Aggregate(Host.Input(b, 0), (x, _) => b.Add(x, b.Constant(1)))]);
        Assert.Equal(Enumerable.Range(Steps, host.Lanes).Select(n => (float)n), host.Run((_, lane) => lane)[0]);
    }

    [Fact]
    public void The_deepest_nesting_needs_no_stack_and_deeper_is_refused()
    {
        float[] results = [];
        var thread = new Thread(() => results = Nest(ShaderLimits.Nesting), maxStackSize: 128 << 10);
        thread.Start();
        thread.Join();
        Assert.Equal([0, 0, 0, ShaderLimits.LoopRounds + 1], results[..4]);
        Assert.Throws<ShaderLimitException>(() => Nest(ShaderLimits.Nesting + 1));

        static float[] Nest(int depth)
        {
            using var host = new Host(Engine.Jit, b =>
            {
                for (int i = 0; i < depth; i++)
                {
                    if (i % 2 == 0)
                        b.Loop();
                    else
                        b.If(b.Greater(Host.Input(b, 0), b.Constant(2)));
                }
                Count(b);
                for (int i = 0; i < depth; i++)
                    b.End();
            });
            return host.Run((_, lane) => lane)[0];
        }
    }

    private static Value Count(ShaderBuilder b)
    {
        Variable rounds = Host.Output(b, 0);
        b.Set(rounds, b.Add(b.Get(rounds), b.Constant(1)));
        return b.Get(rounds);
    }
}
