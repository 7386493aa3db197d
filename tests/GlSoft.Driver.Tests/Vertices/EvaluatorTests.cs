using System.Numerics;

namespace GlSoft.Driver.Tests.Vertices;

/// <summary>Section 5.1. Window x and y equal object x and y here, and window z is (1 - z) / 2.</summary>
public sealed unsafe class EvaluatorTests : GeometryTest
{
    public EvaluatorTests() => UsePixelCoordinates();

    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(2, 4, 3)]
    [InlineData(3, 2, 9)]
    [InlineData(4, 32, 32)]
    public void A_patch_is_the_sum_of_its_Bernstein_polynomials(int seed, int uOrder, int vOrder)
    {
        // Points are padded and ordered by v, to tell the strides apart.
        var random = new Random(seed);
        int uStride = 5, vStride = (5 * uOrder) + 1;
        float[] values = [.. Enumerable.Range(0, ((uOrder - 1) * uStride) + ((vOrder - 1) * vStride) + 4).Select(_ => random.NextSingle())];
        gl.Map2f(GL_MAP2_TEXTURE_COORD_4, 2, 4, uStride, uOrder, 1, -1, vStride, vOrder, Native<float>(values));
        gl.Enable(GL_MAP2_TEXTURE_COORD_4);
        gl.Enable(GL_MAP2_TEXTURE_COORD_1);
        gl.Enable(GL_MAP2_VERTEX_3);

        var (u, v) = (random.NextSingle(), random.NextSingle());
        Vector4 expected = default;
        for (int i = 0; i < uOrder; i++)
        {
            for (int j = 0; j < vOrder; j++)
            {
                var point = new Vector4(values.AsSpan((i * uStride) + (j * vStride)));
                expected += Bernstein(uOrder - 1, i, u) * Bernstein(vOrder - 1, j, v) * point;
            }
        }
        AssertNear(expected, PointAt(() => gl.EvalCoord2f(2 + (2 * u), 1 - (2 * v))).TexCoord, 1e-5f);
    }

    [Fact]
    public void A_rational_curve_is_a_circle()
    {
        double weight = Math.Sqrt(0.5);
        gl.Map1d(GL_MAP1_VERTEX_4, 0, 1, 4, 3, Native(20, 0, 0, 1, 20 * weight, 20 * weight, 0, weight, 0, 20, 0, 1));
        gl.Enable(GL_MAP1_VERTEX_4);
        gl.Enable(GL_MAP1_VERTEX_3);
        gl.MapGrid1f(10, 0.05f, 0.95f);
        FedVertex[] points = VerticesOf(() => gl.EvalMesh1(GL_POINT, 0, 10));
        Assert.Equal(11, points.Length);
        Assert.All(points, point => Assert.Equal(20, point.Position.AsVector2().Length(), 0.01));
    }

    [Fact]
    public void Evaluated_values_leave_the_current_ones_alone()
    {
        gl.Map1f(GL_MAP1_COLOR_4, 0, 1, 4, 2, Native<float>(1, 0, 0, 1, 0, 0, 1, 1));
        gl.Enable(GL_MAP1_COLOR_4);
        gl.Enable(GL_MAP1_VERTEX_3);
        gl.Color3f(0, 1, 0);
        gl.TexCoord2f(3, 4);
        FedVertex[] points = VerticesOf(() =>
        {
            gl.Begin(GL_POINTS);
            gl.EvalCoord1f(0.25f);
            gl.Vertex2f(1, 1);
            gl.End();
        });
        Assert.Equal([new Vector4(0.75f, 0, 0.25f, 1), new Vector4(0, 1, 0, 1)], points.Select(point => point.Color));
        Assert.Equal(new Vector4(3, 4, 0, 1), points[0].TexCoord);
        Assert.Equal(new Vector4(0, 1, 0, 1), Vector(GL_CURRENT_COLOR));
    }

    [Theory]
    [InlineData(0, 1, 1)]
    [InlineData(1, 0, -1)]
    public void Automatic_normals_are_the_cross_product_of_the_derivatives(float u1, float u2, float sign)
    {
        // The plane z = -x / 20, given with weights that must cancel.
        gl.Map2f(GL_MAP2_VERTEX_4, u1, u2, 4, 2, 0, 1, 8, 2, Native<float>(0, 0, 0, 1, 20, 0, -1, 2, 0, 30, 0, 3, 10, 10, -0.5f, 1));
        gl.Enable(GL_MAP2_VERTEX_4);
        gl.Enable(GL_MAP2_NORMAL);
        gl.Enable(GL_AUTO_NORMAL);
        foreach (int axis in Enumerable.Range(0, 3))
        {
            gl.TexGeni(GL_S + axis, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP);
            gl.Enable(GL_TEXTURE_GEN_S + axis);
        }
        AssertNear(new Vector4(Vector3.Normalize(new Vector3(1, 0, 20)) * sign, 1), PointAt(() => gl.EvalCoord2f(0.3f, 0.6f)).TexCoord);
    }

    [Theory]
    [InlineData(GL_POINT)]
    [InlineData(GL_LINE)]
    [InlineData(GL_FILL)]
    public void A_mesh_is_the_code_that_the_specification_gives_for_it(GLEnum mode)
    {
        gl.Map2f(GL_MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, 6, 2, Native<float>(8, 8, 0, 20, 9, 0, 9, 20, 0, 22, 24, 0));
        gl.Enable(GL_MAP2_VERTEX_3);
        gl.MapGrid2f(3, 0, 1, 4, 0, 1);
        int[] columns = [-1, 0, 1, 2], rows = [1, 2, 3];
        float[] expected = FeedbackOf(GL_2D, () =>
        {
            if (mode == GL_POINT)
                DrawPoints(GL_POINTS, rows.SelectMany(j => columns.Select(i => (i, j))));
            foreach (int j in mode == GL_FILL ? rows[..^1] : [])
                DrawPoints(GL_QUAD_STRIP, columns.SelectMany(i => new[] { (i, j), (i, j + 1) }));
            foreach (int j in mode == GL_LINE ? rows : [])
                DrawPoints(GL_LINE_STRIP, columns.Select(i => (i, j)));
            foreach (int i in mode == GL_LINE ? columns : [])
                DrawPoints(GL_LINE_STRIP, rows.Select(j => (i, j)));
        });
        Assert.NotEmpty(expected);
        Assert.Equal(expected, FeedbackOf(GL_2D, () => gl.EvalMesh2(mode, -1, 2, 1, 3)));
    }

    [Fact]
    public void The_ends_of_a_grid_are_exact()
    {
        gl.Map1f(GL_MAP1_TEXTURE_COORD_1, 0, 1, 1, 2, Native<float>(0, 1));
        gl.Enable(GL_MAP1_TEXTURE_COORD_1);
        gl.Enable(GL_MAP1_VERTEX_3);
        gl.MapGrid1f(49, 0.1f, 0.7f);
        Assert.Equal(new Vector4(0.1f, 0, 0, 1), PointAt(() => gl.EvalPoint1(0)).TexCoord);
        Assert.Equal(new Vector4(0.7f, 0, 0, 1), PointAt(() => gl.EvalPoint1(49)).TexCoord);
    }

    [Fact]
    public void Without_a_vertex_map_of_that_dimension_nothing_happens()
    {
        gl.Enable(GL_MAP2_VERTEX_3);
        gl.Enable(GL_MAP1_COLOR_4);
        Assert.Empty(VerticesOf(() => gl.EvalMesh1(GL_POINT, 0, 5)));
    }

    [Fact]
    public void A_map_reads_back_packed()
    {
        gl.Map2f(GL_MAP2_INDEX, 1, 2, 1, 2, 3, 4, 2, 3, Native<float>(0, 1, 2, 3, 4, 5.6f));
        int* values = Native<int>(new int[6]);
        gl.GetMapiv(GL_MAP2_INDEX, GL_COEFF, values);
        Assert.Equal([0, 2, 4, 1, 3, 6], new Span<int>(values, 6).ToArray());
        gl.GetMapiv(GL_MAP2_INDEX, GL_ORDER, values);
        gl.GetMapiv(GL_MAP2_INDEX, GL_DOMAIN, values + 2);
        Assert.Equal([2, 3, 1, 2, 3, 4], new Span<int>(values, 6).ToArray());
    }

    [Fact]
    public void A_mesh_beyond_the_limit_is_refused()
    {
        gl.Enable(GL_MAP2_VERTEX_3);
        gl.EvalMesh2(GL_FILL, int.MinValue, int.MaxValue, int.MinValue, int.MaxValue);
        AssertError(GL_OUT_OF_MEMORY);
    }

    private static float Bernstein(int n, int i, double t) =>
        (float)(Enumerable.Range(1, i).Aggregate(1.0, (product, k) => product * (n - i + k) / k) * Math.Pow(t, i) * Math.Pow(1 - t, n - i));

    private static void DrawPoints(GLEnum mode, IEnumerable<(int I, int J)> points)
    {
        gl.Begin(mode);
        foreach (var (i, j) in points)
            gl.EvalPoint2(i, j);
        gl.End();
    }

    private FedVertex PointAt(Action evaluate) => Assert.Single(VerticesOf(() =>
    {
        gl.Begin(GL_POINTS);
        evaluate();
        gl.End();
    }));
}
