namespace GlSoft.Renderer.Tests;

public sealed class QueueTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_steady_frame_allocates_nothing_managed(int threads)
    {
        using var canvas = new Canvas(150, 100, threads);
        var draws = new RandomDraws(canvas, 11);
        draws.SetShading();
        TestVertex[] vertices = draws.Vertices(3000, 0.2f);

        // The first frames make the helper's parts and the means of waiting, each when it is first needed.
        long least = long.MaxValue;
        for (int round = 0; round < 6; round++)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int frame = 0; frame < 3; frame++)
            {
                canvas.Clear();
                for (Topology topology = Topology.Points; topology <= Topology.Triangles; topology++)
                    canvas.Draw(topology, vertices.AsSpan(0, topology == Topology.Points ? 3000 : 60));
                canvas.Device.Submit();
            }
            canvas.Device.Finish();
            least = Math.Min(least, GC.GetAllocatedBytesForCurrentThread() - before);
        }
        Assert.Equal(0, least);
    }

    [Theory]
    [InlineData(4, true)]
    [InlineData(600, true)]
    [InlineData(600, false)]
    public void A_draw_keeps_the_texels_that_it_was_issued_with(int size, bool keepsTexels)
    {
        using var canvas = new Canvas(8, 8);
        Image texture = Image.Allocate(TexelFormat.Bgra8, size, size);
        for (uint row = 0; row < 8; row++)
        {
            texture = canvas.Device.PrepareWrite(texture, keepsTexels);
            texture.Row<uint>(0)[0] = row + 1;
            MipChain chain = MipChain.Create(TextureShape.Plane, [texture]);
            var replace = new Combiner(CombineFunction.Replace, new(ColorSource.Texture0));
            canvas.Device.ChangeTextureUnit(0) =
                new TextureUnitState { Texture = chain, Combines = true, Color = replace, Alpha = replace };
            canvas.Draw(Topology.Points, [canvas.At(0.5, row + 0.5) with { TexCoords = Vector4.UnitW }]);
            chain.Release();
        }
        Assert.Equal([1u, 2, 3, 4, 5, 6, 7, 8], canvas.Read().Where((_, i) => i % 8 == 0));
        canvas.Device.Finish();
        Assert.False(texture.Block.IsShared);
        texture.Release();
    }

    [Theory]
    [InlineData(false, 7u)]
    [InlineData(true, 0u)]
    public void A_copy_shows_unless_a_clear_follows(bool clears, uint expected)
    {
        using var canvas = new Canvas(70, 70);
        Image source = Image.Allocate(TexelFormat.Bgra8, 70, 70);
        source.Row<uint>(69)[69] = 7;
        canvas.Device.Copy(source, canvas.Color);
        source.Release();
        if (clears)
            canvas.Clear();
        canvas.Draw(Topology.Points, [canvas.At(0.5, 0.5)]);
        uint[] pixels = canvas.Read();
        Assert.Equal((1u, expected), (pixels[0], pixels[^1]));
    }

    /// <summary>A tile that still holds what it was cleared to is not written again, which must never show.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_repeated_clear_undoes_whatever_came_between(int seed)
    {
        using var canvas = new Canvas(200, 140);
        var draws = new RandomDraws(canvas, seed);
        for (int round = 0; round < 120; round++)
        {
            if (round % 10 == 9)
                draws.Noise(round % 20 == 9 ? canvas.Color : canvas.Depth);
            else
                draws.DrawAnything();
            canvas.Clear();
            Assert.Equal([0u, 0xFFFFFF00], [.. canvas.Read().Distinct(), .. canvas.Read(canvas.Depth).Distinct()]);
        }
    }

    [Fact]
    public void Drawing_that_is_never_flushed_is_still_handed_over()
    {
        using var canvas = new Canvas(8, 8);
        long fence = canvas.Device.Submit();
        TestVertex[] points = [.. Enumerable.Repeat(canvas.At(20, 20), 100_000)];
        for (int i = 0; i < 20; i++)
            canvas.Draw(Topology.Points, points);
        Assert.True(canvas.Device.IsDone(fence + 2));
    }
}
