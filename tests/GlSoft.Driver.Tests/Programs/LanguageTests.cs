using System.Numerics;

namespace GlSoft.Driver.Tests.Programs;

/// <summary>What shaders compute. Each vertex's x is an operand that the compiler cannot know.</summary>
public class LanguageTests : ProgramTest
{
    [Theory]
    [InlineData("mod(-x, 0.2)", 0.1f)]
    [InlineData("float(int(-7 * x) / 2)", -1)]
    [InlineData("min(x, sqrt(-x)) + max(sqrt(-x), x) + max(2.0, sqrt(-x))", 3)]
    [InlineData("degrees(atan(x, -x))", 135)]
    [InlineData("degrees(asin(x) + 2 * acos(x))", 150)]
    [InlineData("pow(9, x) + exp(log(x))", 3.5f)]
    [InlineData("smoothstep(0.0, 2.0, x) + step(0.5, x)", 1.15625f)]
    [InlineData("refract(vec2(x, -sqrt(0.75)), vec2(0, 1), 0.5).x", 0.25f)]
    [InlineData("length(refract(vec2(x, -sqrt(0.75)), vec2(0, 1), 3.0))", 0)]
    [InlineData("cross(vec3(x, 0, 0), vec3(0, 4, 0)).z", 2)]
    [InlineData("(mat2x3(1, 2, 3, 4, 5, 6) * vec2(x, 1)).z", 7.5f)]
    [InlineData("(vec3(x, 1, 0) * mat2x3(1, 2, 3, 4, 5, 6)).y", 7)]
    [InlineData("transpose(outerProduct(vec3(1, 2, x), vec2(3, 4)))[2][1]", 2)]
    [InlineData("mat3(mat2(x))[1][1] + mat3(mat2(x))[2][2]", 1.5f)]
    [InlineData("float(bvec2(x, 0) == not(bvec2(false, x)) ^^ x > 1)", 1)]
    [InlineData("max(int(x), 3) / 2", 1.5f)]
    [InlineData("vec3(7, 8, 9)[max(int(x), 3) / 2]", 8)]
    public void An_expression_has_one_value_whether_constant_or_not(string expression, float expected)
    {
        Assert.Equal(expected, Results($"r = {expression};", "", 0.5f)[0], 1e-3f);
        Assert.Equal(expected, Results($"const float x = 0.5, c = {expression}; r = c;", "", 0)[0], 1e-3f);
    }

    [Theory]
    [InlineData("for (int i = 0; i < n; i++) r += i;", 0, 0, 1, 6)]
    [InlineData("for (int i = 0; i < 4; i++) { if (i == n) break; r += 2; }", 0, 2, 4, 8)]
    [InlineData("for (int i = 0; i < 200; i++) { if (i >= n) continue; r++; }", 0, 1, 2, 4)]
    [InlineData("for (int i = 0; i < 8; i++) { i += n; r++; }", 8, 4, 3, 2)]
    [InlineData("do r++; while (r < n);", 1, 1, 2, 4)]
    [InlineData("while (bool more = n-- > 0) r += float(more);", 0, 1, 2, 4)]
    [InlineData("r = root(n);", 0, 1, 2, 2)]
    [InlineData("if (n > 1 && ++r > 0 || (r += 10) < 0) r *= 3;", 10, 10, 3, 3)]
    [InlineData("vec4 v = vec4(1, 2, 3, 4); v.wzx[n] = 9; r = dot(v, vec4(1000, 100, 10, 1));", 1239, 1294, 9234, 9234)]
    [InlineData("float a[2] = float[](1, 2); int i = 0; twice(a[i++], a[1]); r = a[n] + 10 * i;", 14, 12, 12, 12)]
    [InlineData("const int t[10] = int[](9, 8, 7, 6, 5, 4, 3, 2, 1, 0); r = t[n * 3 - 1];", 9, 7, 4, 0)]
    [InlineData("struct S { bool b; mat2 m; } s[2], t; s[n].m[n][1] = 5; t = s[1]; r = t.m[1].y + float(s[0] == t);", 0, 5, 5, 5)]
    public void Each_vertex_takes_its_own_path(string body, float at0, float at1, float at2, float at4)
    {
        const string Functions = """
            float root(int n) { for (int i = 0; ; i++) for (int j = 0; j < n + 1; j++) if (i * i >= n) return float(i); }
            void twice(out float result, float value) { value *= 2; result = value; }
            """;
        Assert.Equal([at0, at1, at2, at4], Results("int n = int(x);" + body, Functions, 0, 1, 2, 4));
    }

    [Theory]
    [InlineData("noise1(x)")]
    [InlineData("noise2(vec2(x, 0.3 * x)).y")]
    [InlineData("noise4(vec4(x, 0.3 * x, -0.7 * x, 1)).w")]
    public void Noise_is_bounded_centred_and_covers_its_range(string expression)
    {
        float[] values = Results($"r = {expression};", "", [.. Enumerable.Range(0, 1000).Select(i => i * 0.23f)]);
        Assert.InRange(values.Min(), -1, -0.6f);
        Assert.InRange(values.Max(), 0.6f, 1);
        Assert.InRange(values.Average(), -0.1f, 0.1f);
    }

    [Fact]
    public void A_subscript_chooses_the_sampler_of_each_fragment_and_discard_ends_a_loop()
    {
        BindTexel(0, 1, Rgba.Red);
        BindTexel(1, 2, Rgba.Green);
        Use(PlainVertices, """
            uniform sampler2D images[2];
            vec4 look(sampler2D image) { return texture2D(image, vec2(0.5)); }
            void main() { while (gl_FragCoord.y > 1.0) discard; gl_FragColor = look(images[int(gl_FragCoord.x)]); }
            """);
        gl.Uniform1i(Location("images[1]"), 1);
        gl.Clear(GL_COLOR_BUFFER_BIT);
        Cover();
        Assert.Equal([Rgba.Red, Rgba.Green, Rgba.Transparent], [Pixel(0, 0), Pixel(1, 0), Pixel(0, 1)]);
    }

    [Theory]
    [InlineData("", 2.5f, 3.5f)]
    [InlineData("layout(origin_upper_left)", 2.5f, 12.5f)]
    [InlineData("layout(pixel_center_integer)", 2, 3)]
    [InlineData("layout(pixel_center_integer, origin_upper_left)", 2, 12)]
    public void A_layout_chooses_how_the_fragment_coordinate_counts(string layout, float x, float y)
    {
        Use(PlainVertices, $$"""
            #extension GL_ARB_fragment_coord_conventions : require
            {{layout}} in vec4 gl_FragCoord;
            void main() { gl_FragColor = vec4(gl_FragCoord.xy * 2.0 / 255.0, 0.0, 1.0); }
            """);
        Cover();
        Assert.Equal(new Rgba((byte)(2 * x), (byte)(2 * y), 0, 255), Pixel(2, 3));
    }

    private float[] Results(string body, string functions, params float[] operands)
    {
        Show("vec4(run(gl_Vertex.x), 0, 0, 1)", $"{functions} float run(float x) {{ float r = 0; {{ {body} }} return r; }}");
        return [.. VerticesOf(() => Draw(GL_POINTS, [.. operands.Select(x => new Vector3(x, 0, 0))])).Select(vertex => vertex.TexCoord.X)];
    }
}
