using System.Numerics;

namespace GlSoft.Driver.Tests.Vertices;

/// <summary>ARB_provoking_vertex, table 2.12.</summary>
public sealed unsafe class ProvokingVertexTests : GeometryTest
{
    private static readonly Vector2[] Zigzag = [new(2, 30), new(2, 2), new(12, 30), new(14, 2), new(22, 30), new(30, 2)];
    private static readonly Vector2[] Convex = [new(2, 2), new(20, 2), new(30, 12), new(30, 22), new(20, 30), new(2, 30)];

    public ProvokingVertexTests()
    {
        UsePixelCoordinates();
        gl.ShadeModel(GL_FLAT);
        gl.Enable(GL_CULL_FACE);
    }

    [Theory]
    [InlineData(GL_LINES, new[] { 1, 3, 5 }, new[] { 2, 4, 6 })]
    [InlineData(GL_LINE_STRIP, new[] { 1, 2, 3, 4, 5 }, new[] { 2, 3, 4, 5, 6 })]
    [InlineData(GL_LINE_LOOP, new[] { 1, 2, 3, 4, 5, 6 }, new[] { 2, 3, 4, 5, 6, 1 })]
    [InlineData(GL_TRIANGLES, new[] { 1, 4 }, new[] { 3, 6 })]
    [InlineData(GL_TRIANGLE_STRIP, new[] { 1, 2, 3, 4 }, new[] { 3, 4, 5, 6 })]
    [InlineData(GL_TRIANGLE_FAN, new[] { 2, 3, 4, 5 }, new[] { 3, 4, 5, 6 })]
    [InlineData(GL_QUADS, new[] { 4 }, new[] { 4 })]
    [InlineData(GL_QUAD_STRIP, new[] { 4, 6 }, new[] { 4, 6 })]
    [InlineData(GL_POLYGON, new[] { 1 }, new[] { 1 })]
    public void Each_primitive_has_the_colour_of_its_provoking_vertex(GLEnum mode, int[] first, int[] last)
    {
        AssertProvoking(mode, last);
        gl.ProvokingVertex(GL_FIRST_VERTEX_CONVENTION);
        AssertProvoking(mode, first);
    }

    [Fact]
    public void Another_convention_is_an_error()
    {
        gl.ProvokingVertex(GL_FLAT);
        AssertError(GL_INVALID_ENUM);
    }

    /// <summary>A vertex's red is its number, from one.</summary>
    private static void DrawNumbered(GLEnum mode)
    {
        gl.Begin(mode);
        foreach (var (index, corner) in (mode is GL_TRIANGLE_STRIP or GL_QUAD_STRIP ? Zigzag : Convex).Index())
        {
            gl.Color3ub((byte)(index + 1), 0, 0);
            gl.Vertex2f(corner.X, corner.Y);
        }
        gl.End();
    }

    private void AssertProvoking(GLEnum mode, int[] expected)
    {
        Assert.Equal(expected, VerticesOf(() => DrawNumbered(mode)).Select(vertex => (int)MathF.Round(vertex.Color.X * 255)).Distinct());
        gl.Clear(GL_COLOR_BUFFER_BIT);
        DrawNumbered(mode);
        Assert.Equal(expected.Append(0).Order(), Pixels().Pixels.Select(pixel => (int)pixel.R).Distinct().Order());
    }
}
