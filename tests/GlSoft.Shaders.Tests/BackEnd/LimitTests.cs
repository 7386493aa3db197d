namespace GlSoft.Shaders.Tests.BackEnd;

public sealed unsafe class LimitTests
{
    [Theory]
    [MemberData(nameof(Host.Engines), MemberType = typeof(Host))]
    public void Nested_endless_loops_share_a_lanes_count_of_repeats(Engine engine)
    {
        using var host = new Host(engine, b =>
        {
            b.Loop();
            b.Loop();
            Count(b);
            b.End();
            b.End();
        });
        host.Vectors = 1;
        Assert.All(host.Run((_, _) => 0)[0], rounds => Assert.Equal(ShaderLimits.LoopRepeats + 1, rounds));
        Assert.False(host.RanToEnd);
    }

    [Theory]
    [MemberData(nameof(Host.Engines), MemberType = typeof(Host))]
    public void A_lane_is_stopped_only_for_its_own_repeats(Engine engine)
    {
        const int Limit = 100, Loops = 4;
        using var host = new Host(engine, b =>
        {
            // Each lane spends its time in another of the loops, so the batch repeats far more often than any lane.
            for (int port = 0; port < Loops; port++)
            {
                ScalarVariable left = b.Declare(Host.Input(b, port));
                Label loop = b.Loop();
                Count(b);
                b.Set(left, b.Subtract(b.Get(left), 1f));
                b.If(b.Less(b.Get(left), 0f));
                b.Exit(loop);
                b.End();
                b.End();
            }
        });
        host.LoopLimit = Limit;
        Assert.All(host.Run((port, lane) => port == lane % Loops ? Limit : 0)[0], rounds => Assert.Equal(Limit + Loops, rounds));
        Assert.True(host.RanToEnd);

        float[] withRunaway = host.Run((port, lane) => lane == 0 ? float.NaN : port == lane % Loops ? Limit - lane : 0)[0];
        Assert.Equal(Enumerable.Range(0, host.Lanes).Select(lane => (float)(Limit - lane + Loops)), withRunaway);
        Assert.False(host.RanToEnd);
    }

    [Fact]
    public void Too_much_local_memory_is_refused()
    {
        var b = new ShaderBuilder();
        b.Allocate(ShaderLimits.LocalWords);
        Assert.Throws<ShaderLimitException>(() => b.Allocate(1));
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
            b.Discard(Value.True);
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
        (float Index, float Element)[] cases =
            [(0, 11), (2, 13), (4, 15), (5, 15), (-1, 15), (65536, 15), (1e30f, 15), (float.NaN, 15), (float.NegativeInfinity, 15)];
        using var host = Host.Of(engine, b =>
            [b.IndexedUniform(1, 5, Host.IntInput(b, 0)), b.IndexedUniform(1, 5, b.Convert(b.Uniform(0), ScalarType.Int))]);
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
        Value[] terms = [.. Enumerable.Range(1, ShaderLimits.LiveValues + 1).Select(n => b.Subtract(Host.Input(b, 0), Value.Float(n)))];
        return [terms.Aggregate(b.Max)];
    }));

    [Fact]
    public void A_shader_near_the_limit_runs()
    {
        const int Steps = ShaderLimits.Instructions - 100;
        using var host = Host.Of(Engine.Jit, b =>
            [Enumerable.Range(0, Steps).Aggregate(Host.Input(b, 0), (x, _) => b.Add(x, Value.Float(1)))]);
        Assert.Equal(Enumerable.Range(Steps, host.Lanes).Select(n => (float)n), host.Run((_, lane) => lane)[0]);
    }

    [Fact]
    public void The_deepest_nesting_needs_no_stack_and_deeper_is_refused()
    {
        const int Limit = 1 << 16;
        float[] results = [];
        var thread = new Thread(() => results = Nest(ShaderLimits.Nesting), maxStackSize: 128 << 10);
        thread.Start();
        thread.Join();
        Assert.Equal([0, 0, 0, Limit + 1], results[..4]);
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
                        b.If(b.Greater(Host.Input(b, 0), Value.Float(2)));
                }
                Count(b);
                for (int i = 0; i < depth; i++)
                    b.End();
            });
            host.LoopLimit = Limit;
            return host.Run((_, lane) => lane)[0];
        }
    }

    private static Value Count(ShaderBuilder b)
    {
        ScalarVariable rounds = Host.Output(b, 0);
        b.Set(rounds, b.Add(b.Get(rounds), Value.Float(1)));
        return b.Get(rounds);
    }
}
