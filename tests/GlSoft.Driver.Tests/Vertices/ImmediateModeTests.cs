using System.Numerics;

namespace GlSoft.Driver.Tests.Vertices;

/// <summary>Begin and End batch their vertices, and cut long primitives into pieces. Neither may show.</summary>
public sealed unsafe class ImmediateModeTests() : GeometryTest(64, 64)
{
    public static TheoryData<GLEnum> Modes => [.. Enumerable.Range(0, 10).Select(mode => (GLEnum)mode)];

    [Theory]
    [MemberData(nameof(Modes))]
    public void Primitives_of_any_length_are_those_of_an_array(GLEnum mode)
    {
        var random = new Random((int)mode);
        int[] lengths = [1, 2, 3, 5, 4089, 9, 4096, 4097, 0, 9001, 6];
        var vertices = new Vector4[2 * lengths.Sum()];
        for (int i = 0; i < vertices.Length; i += 2)
            (vertices[i], vertices[i + 1]) = (new Vector4(Next(random, -1), 1), new Vector4(Next(random, 0), 1));
        var data = (float*)Native<Vector4>(vertices);
        gl.VertexPointer(4, GL_FLOAT, 32, data);
        gl.ColorPointer(4, GL_FLOAT, 32, data + 4);
        gl.EnableClientState(GL_VERTEX_ARRAY);
        gl.EnableClientState(GL_COLOR_ARRAY);

        float[] expected = DrawEach((first, count) => gl.DrawArrays(mode, first, count));
        Assert.NotEmpty(expected);
        Assert.Equal(expected, DrawEach((first, count) =>
        {
            gl.Begin(mode);
            for (int i = first; i < first + count; i++)
            {
                gl.Color4fv(data + (8 * i) + 4);
                gl.Vertex4fv(data + (8 * i));
            }
            gl.End();
        }));

        float[] DrawEach(Action<int, int> draw) => FeedbackOf(
            GL_3D_COLOR,
            () =>
            {
                for (int i = 0; i < lengths.Length; i++)
                    draw(lengths[..i].Sum(), lengths[i]);
            },
            room: 1 << 19);
    }

    [Theory]
    [InlineData(GL_LINE_LOOP, 4096)]
    [InlineData(GL_LINE_LOOP, 8191)]
    [InlineData(GL_LINE_LOOP, 10000)]
    [InlineData(GL_POLYGON, 300000)]
    public void A_long_outline_is_closed_and_has_no_inner_edge(GLEnum mode, int count)
    {
        // A square whose first side takes all but three of the vertices.
        UsePixelCoordinates();
        gl.PolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        Vector3[] corners = [new(50.5f, 10.5f, 0), new(50.5f, 50.5f, 0), new(10.5f, 50.5f, 0)];
        Draw(mode, [corners[2], .. Enumerable.Range(0, count - 3).Select(i => new Vector3(10.5f + (40f * i / (count - 3)), 10.5f, 0)),
            .. corners[..2]]);
        Picture picture = Pixels();
        Assert.Equal([Rgba.White, Rgba.White, Rgba.White], [picture[10, 30], picture[50, 30], picture[30, 50]]);
        Assert.InRange(picture.Count(Rgba.White), 120, 164);
    }

    [Fact]
    public void State_that_changes_between_primitives_applies_only_to_later_ones()
    {
        UsePixelCoordinates();
        gl.Color3f(1, 0, 0);
        gl.Recti(0, 0, 8, 8);
        gl.Translatef(8, 0, 0);
        gl.Color3f(0, 1, 0);
        gl.Recti(0, 0, 8, 8);
        gl.Enable(GL_BLEND);
        gl.BlendFunc(GL_ONE, GL_ONE);
        gl.Color3f(0, 0, 1);
        gl.Recti(-4, 0, 4, 8);
        gl.ColorMask(false, false, false, false);
        gl.Color3f(1, 1, 1);
        Picture picture = Pixels();
        Assert.Equal([Rgba.Red, new(255, 0, 255), new(0, 255, 255), Rgba.Green],
            [picture[1, 1], picture[5, 1], picture[9, 1], picture[13, 1]]);
    }

    [Fact]
    public void Each_vertex_takes_the_material_of_its_moment()
    {
        gl.Enable(GL_LIGHTING);
        gl.LightModelfv(GL_LIGHT_MODEL_AMBIENT, Native<float>(0, 0, 0, 1));
        FedVertex[] points = VerticesOf(() =>
        {
            Draw(GL_POINTS, Vector3.Zero);
            gl.Begin(GL_POINTS);
            Emit(0.25f);
            gl.Vertex2f(0, 0);
            Emit(0.5f);
            gl.Vertex2f(0, 0);
            Emit(0.75f);
            gl.End();
            Draw(GL_POINTS, Vector3.Zero);
            Emit(1);
            Draw(GL_POINTS, Vector3.Zero);
        });
        Assert.Equal([0, 0.25f, 0.5f, 0.75f, 1], points.Select(point => point.Color.X));

        void Emit(float red) => gl.Materialfv(GL_FRONT, GL_EMISSION, Native(red, 0, 0, 1));
    }

    [Fact]
    public void Materials_hold_for_primitives_of_any_size()
    {
        var random = new Random(1);
        (float Red, int Count)[] primitives = [.. Enumerable.Range(0, 300).Select(_ => (random.Next(5) / 4f, random.Next(70)))];
        float* emission = Native<float>(0, 0, 0, 1);
        gl.Enable(GL_LIGHTING);
        gl.LightModelfv(GL_LIGHT_MODEL_AMBIENT, emission);
        FedVertex[] points = VerticesOf(
            () => Array.ForEach(primitives, primitive =>
            {
                emission[0] = primitive.Red;
                gl.Materialfv(GL_FRONT, GL_EMISSION, emission);
                Draw(GL_POINTS, new Vector3[primitive.Count]);
            }),
            room: 1 << 18);
        Assert.Equal(primitives.SelectMany(primitive => Enumerable.Repeat(primitive.Red, primitive.Count)),
            points.Select(point => point.Color.X));
    }

    [Fact]
    public void Integer_colours_and_normals_are_scaled_and_coordinates_are_not()
    {
        gl.Color4b(127, -128, 0, 127);
        AssertNear(new Vector4(1, -1, 1 / 255f, 1), Vector(GL_CURRENT_COLOR), 1e-6f);
        gl.Color3ui(uint.MaxValue, 0, 1u << 31);
        AssertNear(new Vector4(1, 0, 0.5f, 1), Vector(GL_CURRENT_COLOR), 1e-6f);
        gl.Normal3s(short.MaxValue, short.MinValue, short.MaxValue);
        Assert.Equal([1, -1, 1], Floats(GL_CURRENT_NORMAL, 3));
        gl.TexCoord2s(300, -2);
        Assert.Equal(new Vector4(300, -2, 0, 1), Vector(GL_CURRENT_TEXTURE_COORDS));
    }

    [Fact]
    public void Vertices_outside_Begin_and_End_are_dropped() => Assert.Single(VerticesOf(() =>
    {
        gl.Vertex2f(0, 0);
        Draw(GL_POINTS, Vector3.Zero);
        gl.Vertex2f(0, 0);
    }));

    private static Vector3 Next(Random random, float least) =>
        Vector3.Lerp(new Vector3(least), Vector3.One, new Vector3(random.NextSingle(), random.NextSingle(), random.NextSingle()));
}
