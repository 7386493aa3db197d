namespace GlSoft.Shaders.Tests.BackEnd;

public sealed unsafe class OptimizationTests
{
    [Fact]
    public void Work_on_uniforms_leaves_the_lanes_even_within_a_loop()
    {
        using var host = new Host(Engine.Interpreter, b =>
        {
            ScalarVariable sum = Host.Output(b, 0), angle = b.Declare(b.Uniform(0));
            Label loop = b.Loop();
            b.Set(sum, b.Add(b.Get(sum), b.Cosine(b.Get(angle))));
            b.If(b.GreaterOrEqual(b.Get(sum), Host.Input(b, 0)));
            b.Exit(loop);
            b.End();
            b.End();
        });
        Assert.DoesNotContain(host.Kernel.Image->Operations.Items.ToArray(), operation => operation.Op == Op.Floor);
        host.Uniforms = [0];
        Assert.Equal(Enumerable.Range(1, host.Lanes).Select(n => (float)n), host.Run((_, lane) => lane + 1)[0]);
    }

    [Fact]
    public void What_no_output_needs_is_neither_read_nor_sampled()
    {
        using var host = Host.Of(Engine.Interpreter, b =>
            [b.Add(Host.Input(b, 5), b.Multiply(Host.Sample(b, 0, Host.Input(b, 1))[0], Value.Float(0)))]);
        Assert.Equal(1, host.Kernel.Inputs.Length);
        Assert.All(host.Run((port, _) => port)[0], value => Assert.Equal(5, value));
        Assert.Equal(0, host.Samples);
    }

    [Fact]
    public void A_counter_stays_constant_after_a_conditional_break()
    {
        var b = new ShaderBuilder();
        ScalarVariable counter = b.Declare();
        Label loop = b.Block();
        b.If(b.Less(Host.Input(b, 0), Value.Float(1)));
        b.Exit(loop);
        b.End();
        b.Set(counter, b.Add(b.Get(counter), Value.Float(1)));
        Assert.Equal(Value.Float(1), b.Get(counter));
        b.End();
        Assert.False(b.Get(counter).IsConstant);
    }

    [Theory]
    [InlineData(-1, 0)]
    [InlineData(5, 1)]
    public void A_branch_is_skipped_unless_some_lane_takes_it(int takingLane, int samples)
    {
        using var host = new Host(Engine.Jit, b =>
        {
            b.If(b.Greater(Host.Input(b, 0), Value.Float(0)));
            b.Set(Host.Output(b, 0), Host.Sample(b, 2, Host.Input(b, 0))[0]);
            b.End();
        });
        float[] results = host.Run((_, lane) => lane == takingLane ? 1 : 0)[0];
        Assert.Equal(Enumerable.Range(0, host.Lanes).Select(lane => lane == takingLane ? Host.Texel(2, 0, [1]) : 0), results);
        Assert.Equal(samples, host.Samples);
    }

    [Theory]
    [MemberData(nameof(Host.Engines), MemberType = typeof(Host))]
    public void A_long_chain_reuses_its_arrays(Engine engine)
    {
        using var host = Host.Of(engine, b => [Enumerable.Range(0, 200).Aggregate(Host.Input(b, 0), (x, _) => b.Sine(x))]);
        Assert.InRange(host.Kernel.ArrayCount, 1, 5);
    }

    [Fact]
    public void A_fraction_of_a_product_is_never_negative()
    {
        using var host = Host.Of(Engine.Jit, b => [b.Fraction(b.Multiply(Host.Input(b, 0), Value.Float(10)))]);
        Assert.All(host.Run((_, lane) => lane / 10f)[0], fraction => Assert.InRange(fraction, 0, 1));
    }

    [Theory]
    [MemberData(nameof(Host.Engines), MemberType = typeof(Host))]
    public void A_sample_gets_each_of_its_operands(Engine engine)
    {
        using var host = Host.Of(engine, b =>
        {
            Value[] x = [.. Enumerable.Range(0, 6).Select(port => Host.Input(b, port))];
            TextureAccess biased = new TextureAccess(new TextureMode(1, LevelChoice.Biased))
                .With(TextureOperand.Coordinates, x.AsSpan(0, 3)).With(TextureOperand.Layer, x[4]).With(TextureOperand.Reference, x[5])
                .With(TextureOperand.Level, 7f).With(TextureOperand.SampleIndex, 8f).With(TextureOperand.Offset, 9f, 10f, 11f);
            TextureAccess graded = new TextureAccess(new TextureMode(4, LevelChoice.Gradients))
                .With(TextureOperand.Coordinates, x.AsSpan(0, 2)).With(TextureOperand.GradientX, x[2], x[3])
                .With(TextureOperand.GradientY, x[4], x[5]);
            return [biased.Emit(b)[3], graded.Emit(b)[1]];
        });
        float[][] outputs = host.Run((port, _) => port + 1);
        Assert.All(outputs[0], value => Assert.Equal(Host.Texel(1, 3, [1, 2, 3, 5, 6, 7, 8, 9, 10, 11]), value));
        Assert.All(outputs[1], value => Assert.Equal(Host.Texel(4, 1, [1, 2, 0, 0, 0, 0, 0, 0, 0, 0, 3, 4, 0, 5, 6, 0]), value));
    }

    [Theory]
    [InlineData(true, LevelChoice.Implicit)]
    [InlineData(false, LevelChoice.Gradients)]
    public void Gradients_that_are_the_coordinates_own_are_left_to_the_sampler(bool areOwn, LevelChoice expected)
    {
        using var host = Host.Of(Engine.Interpreter, b =>
        {
            Value s = Host.Input(b, 0), t = Host.Input(b, 1), dt = b.DerivativeY(areOwn ? t : s);
            return new TextureAccess(new TextureMode(0, LevelChoice.Gradients)).With(TextureOperand.Coordinates, s, t)
                .With(TextureOperand.GradientX, b.DerivativeX(s), b.DerivativeX(t))
                .With(TextureOperand.GradientY, b.DerivativeY(s), dt).Emit(b);
        });
        unsafe
        {
            Assert.Equal(expected, host.Kernel.Image->TextureRequests.Items[0].Mode.Level);
        }
    }

    [Fact]
    public void Products_of_uniforms_and_high_powers_are_never_denormal()
    {
        using var host = Host.Of(Engine.Jit, b => [b.Multiply(b.Uniform(0), b.Uniform(0)), b.Power(Host.Input(b, 0), Value.Float(100))]);
        host.Uniforms = [1e-20f];
        float[][] results = host.Run((_, lane) => lane == 0 ? 0.4f : -0.5f);
        Assert.Equal([0, 0, MathF.ScaleB(1, -100)], [results[0][0], results[1][0], results[1][1]]);
    }
}
