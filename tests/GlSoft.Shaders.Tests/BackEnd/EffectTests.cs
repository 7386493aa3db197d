namespace GlSoft.Shaders.Tests.BackEnd;

public sealed unsafe class EffectTests
{
    [Theory]
    [MemberData(nameof(Host.Engines), MemberType = typeof(Host))]
    public void No_offset_reaches_the_arrays_on_either_side(Engine engine)
    {
        int[] offsets = [0, 3, 4, -1, int.MaxValue, int.MinValue, 1 << 27];
        using var host = Host.Of(engine, b =>
        {
            LocalArray all = b.Allocate(6), inner = all.Slice(1, 4);
            Value offset = Host.Input(b, 0, ScalarType.Int);
            b.Clear(all);
            b.Store(inner, offset, Value.Int(7));
            IEnumerable<Value> words = Enumerable.Range(0, 6).Select(i => b.Load(all, Value.Int(i), ScalarType.Int));
            return [.. words, b.Load(inner, offset, ScalarType.Int)];
        });
        foreach (int spread in (int[])[0, 1])
        {
            for (int first = 0; first < offsets.Length; first++)
            {
                int[][] words = host.RunOnBits((_, lane) => OffsetOf(lane));
                for (int lane = 0; lane < host.Lanes; lane++)
                    Assert.Equal(OffsetOf(lane) == 0 ? [0, 7, 0, 0, 0, 0, 7] : [0, 0, 0, 0, 7, 0, 7], words.Select(word => word[lane]));

                int OffsetOf(int lane) => offsets[(first + (spread * lane)) % offsets.Length];
            }
        }
    }

    [Theory]
    [MemberData(nameof(Host.Engines), MemberType = typeof(Host))]
    public void Each_lane_emits_its_own_vertices_in_order(Engine engine)
    {
        using var host = new Host(engine, b =>
        {
            ScalarVariable number = Host.Output(b, 0);
            Label loop = b.Loop();
            b.If(b.GreaterOrEqual(b.Get(number), Host.Input(b, 0)));
            b.Exit(loop);
            b.End();
            b.Set(number, b.Add(b.Get(number), 1f));
            b.EmitVertex();
            b.If(b.Equal(b.Get(number), 2f));
            b.EndPrimitive();
            b.End();
            b.End();
        });
        host.Run((_, lane) => lane % 4);
        float?[][] expected = [[], [1], [1, 2, null], [1, 2, null, 3]];
        Assert.All(host.Emitted.Index(), each => Assert.Equal(expected[each.Index % 4], each.Item));
    }

    [Fact]
    public void One_jump_passes_a_store_and_the_lookup_that_feeds_it()
    {
        using var host = Host.Of(Engine.Jit, b =>
        {
            LocalArray array = b.Allocate(1);
            b.Clear(array);
            b.If(b.Greater(Host.Input(b, 0), 0f));
            b.Store(array, Value.Int(0), Host.Sample(b, 1, Host.Input(b, 0))[0]);
            b.End();
            return [b.Load(array, Value.Int(0), ScalarType.Float)];
        });
        Assert.Single(host.Kernel.Image->Steps.Items.ToArray(), step => step.Kind == StepKind.SkipIfNone);
        Assert.All(host.Run((_, _) => 0)[0], value => Assert.Equal(0, value));
        Assert.Equal(0, host.Samples);
    }

    [Theory]
    [MemberData(nameof(Host.Engines), MemberType = typeof(Host))]
    public void Counters_that_nothing_reads_afterwards_can_still_change_places(Engine engine)
    {
        using var host = new Host(engine, b =>
        {
            ScalarVariable sum = Host.Output(b, 0), previous = b.Declare(Value.Int(0)), current = b.Declare(Value.Int(1));
            ScalarVariable lagging = b.Declare(Value.Int(0));
            Label loop = b.Loop();
            Value next = b.Add(b.Get(previous), b.Get(current));
            b.Set(sum, b.Convert(b.Get(lagging), ScalarType.Float));
            b.Set(lagging, b.Get(previous));
            b.Set(previous, b.Get(current));
            b.Set(current, next);
            b.If(b.Greater(next, Host.IntInput(b, 0)));
            b.Exit(loop);
            b.End();
            b.End();
        });
        float[] bounds = [4, 7, 12, 20];
        Assert.Equal([1, 2, 3, 5], host.Run((_, lane) => bounds[lane % 4])[0][..4]);
    }

    [Fact]
    public void Only_the_uniforms_that_lanes_index_are_kept()
    {
        using var host = Host.Of(Engine.Jit, b =>
        {
            b.IndexedUniform(500, 100, Host.IntInput(b, 0));
            return [b.IndexedUniform(0, 100, b.Uniform(0, ScalarType.Int)), b.IndexedUniform(200, 10, Host.IntInput(b, 0))];
        });
        Assert.Equal(new UniformRange(200, 10), host.Kernel.IndexedUniforms);
    }
}
