using System.Numerics;

namespace GlSoft.Driver.Tests.Programs;

/// <summary>OpenGL 2.1, sections 2.7, 2.8 and 2.15.3, "Vertex Attributes".</summary>
public sealed unsafe class GenericAttributeTests : ProgramTest
{
    public enum Way
    {
        DrawArrays,
        DrawElements,
        ArrayElement,
        List,
    }

    public static IEnumerable<object[]> Ways =>
        System.Enum.GetValues<Way>().SelectMany(way => new object[][] { [way, false], [way, true] });

    [Fact]
    public void Commands_fill_in_components_and_normalize_only_where_they_say_so()
    {
        Show("a", "attribute vec4 a;", null, "a");
        gl.VertexAttrib1s(1, -3);
        Assert.Equal(new Vector4(-3, 0, 0, 1), Shown());
        gl.VertexAttrib3dvARB(1, Native(1.0, 2, 3));
        Assert.Equal(new Vector4(1, 2, 3, 1), Shown());
        gl.VertexAttrib4ubv(1, Native<byte>(0, 51, 255, 7));
        Assert.Equal(new Vector4(0, 51, 255, 7), Shown());
        gl.VertexAttrib4Nub(1, 0, 51, 255, 0);
        AssertNear(new Vector4(0, 0.2f, 1, 0), Shown());
        gl.VertexAttrib4Nsv(1, Native<short>(short.MinValue, 0, short.MaxValue, 0));
        AssertNear(new Vector4(-1, 0, 1, 0), Shown());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_attribute_is_its_own_and_attribute_zero_makes_the_vertex(bool inList)
    {
        string[] names = [.. Enumerable.Range(0, 16).Select(index => $"a{index}")];
        Show(string.Join(" + ", names), $"attribute vec4 {string.Join(", ", names)};", names);
        gl.NewList(1, GL_COMPILE);
        DrawTwo();
        gl.EndList();
        Assert.Equal([new Vector4(65535, 16, 0, 16), new Vector4(65535, 32, 0, 16)], Shown(inList ? () => gl.CallList(1) : DrawTwo));

        static void DrawTwo()
        {
            gl.Begin(GL_POINTS);
            for (int vertex = 1; vertex <= 2; vertex++)
            {
                gl.Color4f(9, 9, 9, 9);
                gl.TexCoord4f(9, 9, 9, 9);
                for (int index = 15; index >= 0; index--)
                    gl.VertexAttrib2f((uint)index, 1 << index, vertex);
            }
            gl.End();
        }
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void Arrays_of_every_type_convert_alike_on_every_path(Way way, bool normalized)
    {
        Show("a", "attribute vec4 a;", null, null, "a");
        gl.VertexAttribPointer(0, 1, GL_FLOAT, false, 0, Native(0f, 0));
        gl.EnableVertexAttribArray(0);
        gl.EnableVertexAttribArray(2);
        Check(GL_BYTE, Native<sbyte>(0, 0, sbyte.MinValue, sbyte.MaxValue), sbyte.MinValue, sbyte.MaxValue);
        Check(GL_UNSIGNED_BYTE, Native<byte>(0, 0, 0, byte.MaxValue), 0, byte.MaxValue);
        Check(GL_SHORT, Native<short>(0, 0, short.MinValue, short.MaxValue), short.MinValue, short.MaxValue);
        Check(GL_UNSIGNED_SHORT, Native<ushort>(0, 0, 0, ushort.MaxValue), 0, ushort.MaxValue);
        Check(GL_INT, Native(0, 0, int.MinValue, int.MaxValue), int.MinValue, int.MaxValue);
        Check(GL_UNSIGNED_INT, Native(0u, 0u, 0u, uint.MaxValue), 0, uint.MaxValue);
        Check(GL_DOUBLE, Native(0.0, 0, -1, 1), -1, 1);

        void Check(GLEnum type, void* data, float least, float most)
        {
            gl.VertexAttribPointer(2, 2, type, normalized, 0, data);
            Vector4 expected = normalized ? new Vector4(Math.Sign(least), 1, 0, 1) : new Vector4(least, most, 0, 1);
            AssertNear(expected, Assert.Single(Shown(() => DrawSecondElement(way))));
        }
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void Array_zero_takes_the_place_of_the_vertex_array(Way way, bool isEnabled)
    {
        gl.VertexPointer(2, GL_FLOAT, 0, Native(0f, 0, -0.5f, 0));
        gl.EnableClientState(GL_VERTEX_ARRAY);
        gl.VertexAttribPointer(0, 1, GL_FLOAT, false, 0, Native(0f, 0.5f));
        if (isEnabled)
            gl.EnableVertexAttribArray(0);
        Assert.Equal(isEnabled ? 12 : 4, Assert.Single(VerticesOf(() => DrawSecondElement(way))).Position.X);
    }

    [Fact]
    public void A_vertex_shader_runs_without_an_array_of_positions()
    {
        gl.VertexAttribPointer(1, (int)GL_BGRA, GL_UNSIGNED_BYTE, true, 0, Native<byte>(0, 0, 0, 0, 0, 0, 255, 51));
        gl.EnableVertexAttribArray(1);
        Assert.Empty(Shown(() => DrawSecondElement(Way.DrawArrays)));
        Show("a", "attribute vec4 a;", null, "a");
        AssertNear(new Vector4(1, 0, 0, 0.2f), Assert.Single(Shown(() => DrawSecondElement(Way.DrawElements))));
    }

    [Fact]
    public void A_binding_takes_effect_at_the_next_link_and_a_matrix_takes_a_location_a_column()
    {
        uint program = Show("vec4(m[0], m[1]) + gl_Color", "attribute mat2 m; attribute float unused;", null, null, null, "m");
        gl.BindAttribLocation(program, 7, Text("m"));
        Assert.Equal([3, -1, -1], ((string[])["m", "unused", "gl_Color"]).Select(name => gl.GetAttribLocation(program, Text(name))));
        Assert.Equal((2, 9), (OfProgram(program, GL_ACTIVE_ATTRIBUTES), OfProgram(program, GL_ACTIVE_ATTRIBUTE_MAX_LENGTH)));
        gl.LinkProgram(program);
        gl.VertexAttrib2f(7, 1, 2);
        gl.VertexAttrib2f(8, 3, 4);
        Assert.Equal(new Vector4(2, 3, 4, 5), Shown());

        gl.BindAttribLocation(program, 15, Text("m"));
        gl.LinkProgram(program);
        Assert.Equal(0, OfProgram(program, GL_LINK_STATUS));
    }

    [Fact]
    public void Bad_arguments_are_errors()
    {
        uint program = gl.CreateProgram();
        (Action Command, GLEnum Error)[] cases =
        [
            (() => gl.VertexAttrib1f(16, 0), GL_INVALID_VALUE), (() => gl.EnableVertexAttribArray(16), GL_INVALID_VALUE),
            (() => gl.VertexAttribPointer(16, 4, GL_FLOAT, false, 0, null), GL_INVALID_VALUE),
            (() => gl.VertexAttribPointer(1, 5, GL_FLOAT, false, 0, null), GL_INVALID_VALUE),
            (() => gl.VertexAttribPointer(1, 4, GL_FLOAT, false, -1, null), GL_INVALID_VALUE),
            (() => gl.VertexAttribPointer(1, 4, GL_BITMAP, false, 0, null), GL_INVALID_ENUM),
            (() => gl.VertexAttribPointer(1, (int)GL_BGRA, GL_UNSIGNED_BYTE, false, 0, null), GL_INVALID_OPERATION),
            (() => gl.GetVertexAttribfv(0, GL_CURRENT_VERTEX_ATTRIB, null), GL_INVALID_OPERATION),
            (() => gl.GetVertexAttribfv(1, GL_VERTEX_ATTRIB_ARRAY_POINTER, null), GL_INVALID_ENUM),
            (() => gl.BindAttribLocation(program, 16, Text("a")), GL_INVALID_VALUE),
            (() => gl.BindAttribLocation(program, 1, Text("gl_a")), GL_INVALID_OPERATION),
            (() => gl.GetAttribLocation(program, Text("a")), GL_INVALID_OPERATION),
            (() => gl.GetActiveAttrib(program, 0, 0, null, null, (GLEnum*)null, (byte*)null), GL_INVALID_VALUE),
        ];
        Assert.All(cases, entry =>
        {
            entry.Command();
            AssertError(entry.Error);
        });
    }

    [Fact]
    public void Attribute_zero_is_a_constant_where_it_has_no_array()
    {
        gl.VertexAttribPointer(1, 1, GL_FLOAT, false, 0, Native(0f, 10));
        gl.EnableVertexAttribArray(1);
        Show("a + b.x", "attribute vec4 a, b;", "a", "b");
        gl.VertexAttrib2f(0, 1, 2);
        Assert.Equal(new Vector4(11, 12, 10, 11), Assert.Single(Shown(() => DrawSecondElement(Way.DrawArrays))));
    }

    private void DrawSecondElement(Way way)
    {
        switch (way)
        {
            case Way.DrawArrays:
                gl.DrawArrays(GL_POINTS, 1, 1u);
                break;
            case Way.DrawElements:
                gl.DrawElements(GL_POINTS, 1u, GL_UNSIGNED_INT, Native(1));
                break;
            case Way.ArrayElement:
                gl.Begin(GL_POINTS);
                gl.ArrayElement(1);
                gl.End();
                break;
            default:
                gl.NewList(1, GL_COMPILE);
                gl.DrawArrays(GL_POINTS, 1, 1u);
                gl.EndList();
                gl.CallList(1);
                break;
        }
    }
}
