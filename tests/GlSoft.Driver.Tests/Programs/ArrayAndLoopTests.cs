using System.Numerics;

namespace GlSoft.Driver.Tests.Programs;

public unsafe class ArrayAndLoopTests : ProgramTest
{
    /// <summary>Each body runs for vertices whose n is -1, 0, 3 and 2000.</summary>
    [Theory]
    [InlineData("", "float a[1024]; for (int i = 0; i < 1024; i++) a[i] = i + 1; r = a[n];", 1, 1, 4, 1024)]
    [InlineData("", "float before = 5, a[8], after = 6; a[n] = 9; r = before + after + a[0] + 2 * a[7];", 20, 20, 11, 29)]
    [InlineData("", "for (int i = 0; i < n + 2 && i < 9; i++) { float a[9]; r += a[i] + a[0]; a[i] = 1; a[0] = 1; }", 0, 0, 0, 0)]
    [InlineData("", "int a[6]; if (n > 0) a[n] = 7; else a[n + 2] = 8; r = a[1] + 10 * a[2] + 100 * a[3];", 8, 80, 700, 0)]
    [InlineData("", "int a[6], b[6], c[6], d[6]; a[n] = 2; b[a[0]] = 3; c[b[2]] = 4; d[c[3]] = 5; r = d[4];", 5, 5, 0, 0)]
    [InlineData("", "mat4 m = mat4(2); m[n][n] += 1; r = m[0][0] + 10 * m[3][3];", 23, 23, 32, 32)]
    [InlineData("float g[6] = float[](1, 2, 3, 4, 5, 6);", "if (n > 5) g[n] = 0; r = g[n] + g[5];", 7, 7, 10, 0)]
    [InlineData("struct S { bool b; ivec2 v; };", "S s[5]; s[n] = S(true, ivec2(n, 4)); r = s[3].b ? s[n].v.x : s[n].v.y;", 4, 4, 3, 4)]
    [InlineData("float at(float a[6], int i) { return a[i]; }",
        "r = at(float[](n, 1, 2, 3, 4, 5), n) + at(float[](0, 0, 0, n, 0, 9), n);", -1, 0, 6, 14)]
    [InlineData("void put(inout int a[6], int i) { if (i < 0) return; a[i]++; }", "int a[6]; put(a, n); put(a, n); r = a[n];", 0, 2, 2, 2)]
    public void An_indexed_array_holds_each_vertexs_own_values(string declarations, string body, params int[] expected)
    {
        Show("vec4(run(int(gl_Vertex.x)), 0, 0, 1)", $"{declarations} float run(int n) {{ float r = 0; {body} return r; }}");
        Vector4[] shown = Shown(() => Draw(GL_POINTS, new(-1, 0, 0), Vector3.Zero, new(3, 0, 0), new(2000, 0, 0)));
        Assert.Equal(expected, shown.Select(each => (int)each.X));
    }

    [Fact]
    public void Arrays_past_the_limit_of_local_memory_are_refused_with_a_log()
    {
        uint program = gl.CreateProgram();
        gl.AttachShader(program, Shader(GL_FRAGMENT_SHADER, "uniform int n; void main() { vec4 a[8193]; a[n].x = 1.0; }"));
        gl.LinkProgram(program);
        Assert.Contains("indexed arrays have more than 32768 components", ProgramLog(program));
    }

    [Fact]
    public void Queued_draws_keep_the_uniform_array_that_they_were_made_with()
    {
        Use(PlainVertices, "uniform vec4 colors[16]; void main() { gl_FragColor = colors[int(gl_FragCoord.x)]; }");
        gl.Uniform4f(Location("colors[9]"), 1, 0, 0, 1);
        gl.Rectf(-1, -1, 1, 0);
        gl.Uniform4f(Location("colors[9]"), 0, 1, 0, 1);
        gl.Rectf(-1, 0, 1, 1);
        Assert.Equal([Rgba.Red, Rgba.Green, Rgba.Transparent], [Pixel(9, 0), Pixel(9, 15), Pixel(8, 0)]);
    }

    /// <summary>Each column is busy in another pass, so a batch repeats 1.6 million times and no fragment a tenth of that.</summary>
    [Fact]
    public void Neighbours_long_loops_do_not_cut_a_fragments_own()
    {
        gl.Enable(GL_DEBUG_OUTPUT);
        Use(PlainVertices, """
            void main() {
                int count = 0, column = int(gl_FragCoord.x);
                for (int pass = 0; pass < 100; pass++)
                    for (int i = 0; i < (pass == column ? 100000 : 0); i++) count++;
                gl_FragColor = count == 100000 ? vec4(0.0, 1.0, 0.0, 1.0) : vec4(1.0, 0.0, 0.0, 1.0);
            }
            """);
        Cover();
        AssertAll(Rgba.Green);
        Assert.Equal(0, Integer(GL_DEBUG_LOGGED_MESSAGES));
    }

    [Fact]
    public void An_endless_loop_is_stopped_and_reported_and_spares_its_neighbours()
    {
        gl.Enable(GL_DEBUG_OUTPUT);
        Use(PlainVertices, """
            void main() {
                while (gl_FragCoord.x < 1.0) { while (gl_FragCoord.y > 0.0) gl_FragColor.r += 1.0; }
                int count = 0;
                while (count < 1000 + int(gl_FragCoord.x)) count++;
                gl_FragColor += vec4(0.0, count >= 1000, 0.0, 1.0);
            }
            """);
        Cover();
        Assert.Equal([Rgba.Red, Rgba.Green, Rgba.Green], [Pixel(0, 0), Pixel(1, 0), Pixel(15, 15)]);

        GLEnum type;
        int length;
        byte* text = stackalloc byte[256];
        Assert.Equal(1u, gl.GetDebugMessageLog(1, 256, (GLEnum*)null, &type, (uint*)null, (GLEnum*)null, &length, text));
        Assert.Equal(GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR, type);
        Assert.Contains("fragment shader was stopped in a loop", new string((sbyte*)text));
    }

    /// <summary>Only one pixel is covered, and those to its right and above it need more iterations than it does.</summary>
    [Fact]
    public void Uncovered_pixels_finish_the_loops_that_derivatives_depend_on()
    {
        Use(PlainVertices, """
            void main() {
                float sum = 0.0;
                while (sum < 10.0 * gl_FragCoord.x + 20.0 * gl_FragCoord.y) sum += 1.0;
                gl_FragColor = vec4(dFdx(sum), dFdy(sum), 0.0, 255.0) / 255.0;
            }
            """);
        gl.Rectf(-1, -1, -0.875f, -0.875f);
        Assert.Equal(new Rgba(10, 20, 0, 255), Pixel(0, 0));
    }
}
