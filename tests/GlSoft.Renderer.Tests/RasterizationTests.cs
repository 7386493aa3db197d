namespace GlSoft.Renderer.Tests;

public sealed class RasterizationTests
{
    /// <summary>A power of two, so that window coordinates survive the trip through clip space exactly.</summary>
    private const int Size = 128;

    public static TheoryData<int> Seeds => [1, 2, 3, 4, 5, 6, 7, 8];

    /// <summary>Odd seeds put the vertices on pixel centres and corners, where the fill rule decides.</summary>
    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_mesh_hits_every_pixel_once(int seed)
    {
        var random = new Random(seed);
        using var canvas = new Canvas(Size, Size);
        int cells = random.Next(3, 70);
        double cell = 3.0 * Size / cells, grain = seed % 2 == 1 ? 2 : 1000;
        var vertices = new List<TestVertex>();
        var indices = new List<int>();
        for (int i = 0; i < (cells + 1) * (cells + 1); i++)
        {
            int column = i % (cells + 1), row = i / (cells + 1), above = i + cells + 1;
            vertices.Add(canvas.At(Jitter(column), Jitter(row), w: seed % 2 == 1 ? 1 : 0.2f + (5 * random.NextSingle())));
            if (column < cells && row < cells)
                indices.AddRange(random.Next(2) == 0
                    ? [i, i + 1, above, above, i + 1, above + 1]
                    : [i, above + 1, i + 1, i, above + 1, above]);
        }
        canvas.CountHits();
        canvas.Draw(Topology.Triangles, [.. vertices], [.. indices]);
        Assert.Equal([1u], canvas.Read().Distinct());

        double Jitter(int line) => Math.Round((((line + (0.3 * (random.NextDouble() - 0.5))) * cell) - Size) * grain) / grain;
    }

    /// <summary>The eye is inside a solid, whose faces cross the near plane and the guard band.</summary>
    [Theory]
    [MemberData(nameof(Seeds))]
    public void Clipped_faces_of_a_closed_solid_hit_every_pixel_once(int seed)
    {
        var random = new Random(seed);
        using var canvas = new Canvas(Size + 9, Size - 3);
        canvas.CountHits();
        Vector3[] corners = [Vector3.UnitX, Vector3.UnitY, -Vector3.UnitX, -Vector3.UnitY, Vector3.UnitZ, -Vector3.UnitZ];
        TestVertex[] octahedron = [.. corners.Select(corner => canvas.At(0, 0) with { Position = new Vector4(corner * 50, 1) })];
        const int Views = 20;
        for (int view = 0; view < Views; view++)
        {
            canvas.Device.ChangeTransform() = new TransformState
            {
                ModelView = Matrix4x4.CreateFromYawPitchRoll(random.NextSingle() * 7, random.NextSingle() * 7, random.NextSingle() * 7),
                Projection = Matrix4x4.CreatePerspectiveFieldOfView(0.02f + (2 * random.NextSingle()), 1, 0.01f, 100),
            };
            canvas.Draw(Topology.Triangles, octahedron, [0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 4, 1, 0, 5, 2, 1, 5, 3, 2, 5, 0, 3, 5]);
        }
        Assert.Equal([(uint)Views], canvas.Read().Distinct());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_triangle_has_the_pixels_whose_centres_are_inside(int seed)
    {
        var random = new Random(seed);
        using var canvas = new Canvas(Size, Size);
        canvas.CountHits();
        uint[] expected = new uint[Size * Size];
        for (int triangle = 0; triangle < 40; triangle++)
        {
            int reach = 256 << random.Next(12), x = random.Next(Size * 256), y = random.Next(Size * 256);
            (long X, long Y)[] at =
                [.. Enumerable.Range(0, 3).Select(_ => ((long)x + random.Next(-reach, reach), (long)y + random.Next(-reach, reach)))];
            canvas.Draw(Topology.Triangles, [.. at.Select(point => canvas.At(point.X / 256.0, point.Y / 256.0))]);
            if (Side(at[0], at[1], at[2]) < 0)
                Array.Reverse(at);
            for (int i = 0; i < expected.Length; i++)
            {
                (long, long) center = ((i % Size * 256) + 128, (i / Size * 256) + 128);
                expected[i] += Owns(at[0], at[1], center) && Owns(at[1], at[2], center) && Owns(at[2], at[0], center) ? 1u : 0;
            }
        }
        Assert.Equal(expected, canvas.Read());

        static long Side((long X, long Y) from, (long X, long Y) to, (long X, long Y) point) =>
            ((to.X - from.X) * (point.Y - from.Y)) - ((to.Y - from.Y) * (point.X - from.X));

        static bool Owns((long X, long Y) from, (long X, long Y) to, (long X, long Y) point) =>
            Side(from, to, point) is var side && (side > 0 || (side == 0 && (to.Y < from.Y || (to.Y == from.Y && to.X > from.X))));
    }

    /// <summary>OpenGL 1.5, section 3.4.1. Odd seeds put the ends on centres and corners, where the perturbation decides.</summary>
    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_line_has_the_pixels_whose_diamonds_it_leaves(int seed)
    {
        var random = new Random(seed);
        using var canvas = new Canvas(Size, Size);
        canvas.CountHits();
        uint[] expected = new uint[Size * Size];
        int grain = seed % 2 == 1 ? 2 : 256;
        for (int line = 0; line < 40; line++)
        {
            double x0 = Any(), y0 = Any(), x1 = line % 5 == 0 ? x0 : Any(), y1 = line % 5 == 1 ? y0 : Any();

            // A line at exactly 45 degrees can run along the diamonds' sides, where the rule leaves the choice open.
            if (Math.Abs(x1 - x0) == Math.Abs(y1 - y0))
                continue;
            if (Math.Abs(x1 - x0) > Math.Abs(y1 - y0) && ((x0 % 1, y0 % 1) == (0, 0.5) || (x1 % 1, y1 % 1) == (0, 0.5)))
                continue;
            canvas.Draw(Topology.Lines, [canvas.At(x0, y0), canvas.At(x1, y1)]);
            for (int i = 0; i < expected.Length; i++)
                expected[i] += Leaves(x0 - (i % Size) - 0.5 - 1e-6, y0 - (i / Size) - 0.5 - 1e-10, x1 - x0, y1 - y0) ? 1u : 0;
        }
        Assert.Equal(expected, canvas.Read());

        double Any() => (double)random.Next(2 * grain, (Size - 2) * grain) / grain;

        // Turned by 45 degrees, the diamond is a square.
        static bool Leaves(double x, double y, double dx, double dy)
        {
            var (enterU, exitU) = Within(x + y, dx + dy);
            var (enterV, exitV) = Within(x - y, dx - dy);
            double exit = Math.Min(exitU, exitV);
            return Math.Max(enterU, enterV) < exit && exit > 0 && exit <= 1;
        }

        static (double Enter, double Exit) Within(double start, double step) =>
            ((-Math.CopySign(0.5, step) - start) / step, (Math.CopySign(0.5, step) - start) / step);
    }

    [Theory]
    [InlineData(20, 30)]
    [InlineData(30, 20)]
    public void A_line_between_side_corners_has_the_pixels_between_them(int from, int to)
    {
        using var canvas = new Canvas(Size, Size);
        canvas.Draw(Topology.Lines, [canvas.At(from, 0.5), canvas.At(to, 0.5)]);
        Assert.Equal(Enumerable.Range(20, 10), canvas.Read().Index().Where(pixel => pixel.Item != 0).Select(pixel => pixel.Index));
    }

    [Theory]
    [InlineData(Topology.LineStrip, 1)]
    [InlineData(Topology.LineLoop, 1)]
    [InlineData(Topology.TriangleStrip, 2)]
    [InlineData(Topology.QuadStrip, 2)]
    [InlineData(Topology.TriangleFan, 1)]
    [InlineData(Topology.Polygon, 1)]
    public void A_long_run_draws_as_its_primitives_would_one_by_one(Topology topology, int shared)
    {
        using Canvas whole = new(Size, Size), pieces = new(Size, Size);
        TestVertex[] vertices = new RandomDraws(whole, 5).Vertices(2000, 0.3f);
        whole.CountHits();
        pieces.CountHits();
        for (int i = 0; i < vertices.Length; i++)
            vertices[i].Color = new Vector4(1 - (i % 2), i % 3 / 2, i % 7 / 6, 0) / 255;
        whole.Device.ChangeRaster().FlatShaded = pieces.Device.ChangeRaster().FlatShaded = true;
        whole.Draw(topology, vertices);

        bool hasHub = topology is Topology.TriangleFan or Topology.Polygon;
        for (int i = hasHub ? 1 : 0; i + shared < vertices.Length; i += shared)
            pieces.Draw(topology == Topology.LineLoop ? Topology.LineStrip : topology,
                [.. vertices[..(hasHub ? 1 : 0)], .. vertices[i..(i + (2 * shared))]]);
        if (topology == Topology.LineLoop)
            pieces.Draw(Topology.Lines, [vertices[^1], vertices[0]]);
        Assert.Contains(whole.Read(), pixel => pixel != 0);
        Assert.Equal(pieces.Read(), whole.Read());
    }

    [Theory]
    [InlineData(Topology.Points, 7f * 7 / 4 * Math.PI)]
    [InlineData(Topology.Lines, 50 * 7)]
    [InlineData(Topology.Triangles, 50 * 50 / 2)]
    public void Smooth_coverage_adds_up_to_the_area(Topology topology, double area)
    {
        using var canvas = new Canvas(Size, Size);
        ref RasterState raster = ref canvas.Device.ChangeRaster();
        (raster.Points.Smooth, raster.Lines.Smooth, raster.Polygons.Smooth, raster.Points.Size, raster.Lines.Width) =
            (true, true, true, 7, 7);
        TestVertex[] corners = [canvas.At(60.3, 40.2), canvas.At(100.3, 70.2), canvas.At(30.3, 80.2)];
        canvas.Draw(topology, [.. corners.Take(topology == Topology.Points ? 1 : 3).Select(corner => corner with { Color = Vector4.One })]);
        Assert.InRange(canvas.Read().Sum(pixel => pixel >> 24) / 255.0, area * 0.98, area * 1.02);
    }
}
