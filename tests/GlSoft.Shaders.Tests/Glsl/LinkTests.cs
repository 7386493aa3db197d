using GlSoft.Shaders.Glsl;
using static GlSoft.Shaders.Tests.Glsl.Sources;

namespace GlSoft.Shaders.Tests.Glsl;

public class LinkTests
{
    [Theory]
    [InlineData("void f() { }", "", "no function main")]
    [InlineData("void main() { }", "", "never writes gl_Position")]
    [InlineData(Placed, Placed, "two definitions")]
    [InlineData("vec4 f(); void main() { gl_Position = f(); }", "", "no definition of f()")]
    [InlineData("vec4 f(); void main() { gl_Position = f(); }", "float f() { return 1.0; }", "unlike its definition")]
    [InlineData("void g(); void f() { g(); }" + Placed, "void f(); void g() { f(); }", "recursive")]
    [InlineData("float a;" + Placed, "int a;", "different types")]
    [InlineData("struct S { int a; } s;" + Placed, "struct S { int b; } s;", "different types")]
    [InlineData("float a = 1.0;" + Placed, "float a = 2.0;", "different initializers")]
    [InlineData("float a[2];" + Placed, "float a[]; void f() { a[2] = 1.0; }", "uses its element 2")]
    [InlineData("attribute mat2 last; void main() { gl_Position = last[0].xyxy; }", "", "does not fit")]
    [InlineData("uniform vec4 u[4097]; void main() { gl_Position = u[0]; }", "", "uniform components")]
    public void Shaders_of_one_stage_must_fit_together(string first, string second, string reason) =>
        AssertRefused(Link(Vertex(first), Vertex(second)), reason);

    [Theory]
    [InlineData("", "varying vec4 v;", "never writes")]
    [InlineData("varying vec4 v;", "varying vec4 v;", "never writes")]
    [InlineData("varying vec3 v;", "varying vec4 v;", "vec3 in the vertex shader")]
    [InlineData("centroid varying vec4 v;", "varying vec4 v;", "one stage only")]
    [InlineData("uniform vec3 v;", "uniform vec4 v;", "different types")]
    public void The_stages_must_fit_together(string vertex, string fragment, string reason) =>
        AssertRefused(Link(Vertex(V120 + vertex + Placed), Fragment(fragment + "void main() { gl_FragColor = v; }")), reason);

    [Theory]
    [InlineData("", true)]
    [InlineData("layout(Origin_Upper_Left) in vec4 gl_FragCoord; vec4 a = gl_FragCoord;", true)]
    [InlineData("layout(pixel_center_integer) in vec4 gl_FragCoord;", false)]
    [InlineData("vec4 a = gl_FragCoord;", false)]
    public void Shaders_must_agree_on_the_layout_of_the_fragment_coordinate(string other, bool links)
    {
        CompiledShader main = Fragment(Conventions + "layout(origin_upper_left) in vec4 gl_FragCoord; void main() { }");
        Assert.Equal(links, Link(main, Fragment(Conventions + other)).Succeeded);
        Assert.Equal(links, Link(Fragment(Conventions + other), main).Succeeded);
    }

    [Theory]
    [InlineData(64, true)]
    [InlineData(65, false)]
    public void Varyings_are_packed_without_gaps(int floats, bool fits)
    {
        string varyings = $"varying float v[{floats}]; varying mat4 unread;";
        LinkedProgram program = Link(
            Vertex(varyings + "void main() { gl_Position = gl_Vertex; v[0] = 1.0; unread = mat4(1.0); }"),
            Fragment(varyings + "uniform int i; void main() { gl_FragColor = vec4(v[i]); }"));
        Assert.Equal(fits, program.Succeeded);
    }

    [Fact]
    public void Only_what_is_reached_is_active()
    {
        LinkedProgram program = Link(Vertex(V120 + """
            struct S { float f; vec2 v[2]; };
            uniform S s = S(1, vec2[](vec2(2, 3), vec2(4, 5)));
            uniform vec4 idle;
            attribute vec4 dead, first, bound;
            attribute mat2 wide;
            void main() { if (false) gl_Position = idle + dead; gl_Position = first + bound + wide[1].x * s.f * gl_Fog.end; }
            """));
        Assert.Equal([("first", 0), ("bound", 1), ("wide", 2)], program.Attributes.Select(each => (each.Name, each.Location)));
        Assert.Equal([("s.f", 0), ("s.v", 1), ("gl_Fog.end", -1)], program.Uniforms.Select(each => (each.Name, each.Offset)));
        Assert.Equal([1f, 2, 3, 4, 5], program.InitialValues[..5].Select(BitConverter.UInt32BitsToSingle));
        Assert.Equal(new StateVector(StateItem.FogParameters), Assert.Single(program.Vertex.State).State);
    }

    [Fact]
    public void A_uniform_with_an_initializer_is_active_though_nothing_reads_it()
    {
        LinkedProgram program = Link(Vertex(V120 + "uniform float given = 2, idle;" + Placed));
        int offset = Assert.Single(program.Uniforms, each => each.Name == "given").Offset;
        Assert.Equal(2, BitConverter.UInt32BitsToSingle(program.InitialValues[offset]));
        Assert.DoesNotContain(program.Uniforms, each => each.Name == "idle");
    }

    private static void AssertRefused(LinkedProgram program, string reason)
    {
        Assert.False(program.Succeeded);
        Assert.Contains(reason, program.Log);
    }
}
