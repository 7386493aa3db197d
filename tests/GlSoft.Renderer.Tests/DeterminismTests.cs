namespace GlSoft.Renderer.Tests;

public sealed class DeterminismTests
{
    /// <summary>Brings random vertices inside the view, so that none is clipped.</summary>
    private static readonly Vector4 InView = new(0.75f, 0.75f, 0.5f, 1);

    public static TheoryData<int> Seeds => [1, 2, 3, 4, 5, 6];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_picture_is_the_same_on_1_2_and_7_threads(int seed)
    {
        uint[] alone = Draw(seed, threads: 1);
        Assert.True(alone.Distinct().Count() > 1000);
        Assert.Equal(alone, Draw(seed, threads: 2));
        Assert.Equal(alone, Draw(seed, threads: 7));
    }

    /// <summary>A draw that is finished by itself cannot be hidden by a later one, or share a batch with it.</summary>
    [Theory]
    [MemberData(nameof(Seeds))]
    public void Putting_off_shading_changes_no_pixel(int seed) =>
        Assert.Equal(Draw(seed + 100, threads: 2, finishesEach: true), Draw(seed + 100, threads: 2));

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_sample_is_the_same_on_any_threads_and_whether_shading_is_put_off_or_not(int seed)
    {
        int samples = 2 << (seed % 3);
        uint[] alone = Draw(seed, threads: 1, samples: samples);
        Assert.True(alone.Distinct().Count() > 1000);
        Assert.Equal(alone, Draw(seed, threads: 7, samples: samples));
        Assert.Equal(alone, Draw(seed, threads: 2, finishesEach: true, samples));
    }

    /// <summary>A long draw is culled before it is lit, and only the vertices that remain are; a lone triangle is lit first.</summary>
    [Theory]
    [MemberData(nameof(Seeds))]
    public void Culling_before_lighting_changes_no_pixel(int seed)
    {
        uint[] apart = DrawLit(trianglesInADraw: 1);
        Assert.InRange(apart.Distinct().Count(), 10, int.MaxValue);
        Assert.Equal(apart, DrawLit(trianglesInADraw: 400));

        uint[] DrawLit(int trianglesInADraw)
        {
            using var canvas = new Canvas(150, 140);
            var draws = new RandomDraws(canvas, seed);
            var random = new Random(seed);
            TestVertex[] vertices = [.. draws.Vertices(300, 0.29f).Select(vertex => vertex with { Position = vertex.Position * InView })];
            int[] indices = [.. Enumerable.Range(0, 1200).Select(i => ((i / 4) + random.Next(6)) % vertices.Length)];
            canvas.Device.ChangeRaster().Polygons.CullsBack = true;
            canvas.Device.ChangeRaster().FlatShaded = seed % 3 == 0;
            ref LightingState lighting = ref canvas.Device.ChangeLighting();
            (lighting.Enabled, lighting.EnabledLights, lighting.TracksColor) = (true, 1, MaterialProperties.FrontDiffuse);
            lighting.Lights[0] = new Light { Diffuse = Vector4.One, Position = Vector4.UnitZ, SpotCutoff = 180, ConstantAttenuation = 1 };
            foreach (int[] part in indices.Chunk(3 * trianglesInADraw))
                canvas.Draw(Topology.Triangles, vertices, part);
            return canvas.Read();
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_second_pass_has_equal_depth_under_any_shading(int seed)
    {
        using var canvas = new Canvas(150, 140);
        var draws = new RandomDraws(canvas, seed);
        TestVertex[] triangles = draws.Vertices(30, 1.5f);
        draws.SetShading();
        canvas.Device.ChangeFragments().TestsDepth = true;
        canvas.Draw(Topology.Triangles, triangles);

        // The alpha test moves depth from the rasteriser to a stage, and the scissor box moves where scanning starts.
        draws.SetShading();
        ref FragmentState second = ref canvas.Device.ChangeFragments();
        (second.TestsDepth, second.DepthTest, second.Scissor) = (true, Comparison.Equal, new PixelBox(3, 5, 150, 140));
        (second.AlphaTest, second.AlphaReference, second.TestsStencil) = (Comparison.GreaterOrEqual, 0, true);
        second.FrontStencil = second.BackStencil =
            new StencilFace { Test = Comparison.Always, Reference = 1, WriteMask = 1, Pass = StencilOp.Replace };
        canvas.Draw(Topology.Triangles, triangles);

        uint[] drawn = [.. canvas.Read(canvas.Depth).Where((word, i) => word >> 8 != 0xFFFFFF && i % 150 >= 3 && i / 150 >= 5)];
        Assert.NotEmpty(drawn);
        Assert.DoesNotContain(drawn, word => (word & 1) == 0);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    [InlineData(7, 2)]
    [InlineData(8, 4)]
    [InlineData(9, 8)]
    public void Nonsense_in_vertices_stays_within_bounds_and_spoils_no_later_draw(int seed, int samples = 0)
    {
        using var canvas = new Canvas(130, 70);
        if (samples > 0)
            canvas.AddSamples(samples);
        var draws = new RandomDraws(canvas, seed) { Nonsense = 0.03, IsMultisampled = samples > 0 };
        for (int i = 0; i < 150; i++)
            draws.DrawAnything();
        canvas.Device.Finish();

        canvas.Reset();
        canvas.Draw(Topology.Triangles, [canvas.At(0, 0), canvas.At(400, 0), canvas.At(0, 400)]);
        Assert.Equal([1u], canvas.Read().Distinct());
    }

    private static uint[] Draw(int seed, int threads, bool finishesEach = false, int samples = 0)
    {
        using var canvas = new Canvas(203, 141, threads);
        if (samples > 0)
            canvas.AddSamples(samples);
        var draws = new RandomDraws(canvas, seed) { IsMultisampled = samples > 0 };
        var pictures = new List<uint>();
        for (int i = 0; i < 80; i++)
        {
            draws.DrawAnything();
            if (finishesEach)
                canvas.Device.Finish();
            else if (i % 13 == 12)
                canvas.Device.Submit();
            if (i % 20 == 19)
                pictures.AddRange([.. canvas.Read(), .. samples > 0 ? canvas.ReadSamples() : canvas.Read(canvas.Depth)]);
        }
        return [.. pictures];
    }
}
