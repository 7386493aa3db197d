using GlSoft.Shaders.Glsl;
using static GlSoft.Shaders.Tests.Glsl.Sources;

namespace GlSoft.Shaders.Tests.Glsl;

public class CompileTests
{
    [Theory]
    [InlineData("#version 130", "not supported")]
    [InlineData("int a;\n#version 120", "before everything")]
    [InlineData("int a;\n#extension all : warn", "before all declarations")]
    [InlineData("#extension GL_none : require", "not supported")]
    [InlineData("#if 1\n", "no #endif")]
    [InlineData("#if 1\n#else\n#elif 1\n#endif", "follows #else")]
    [InlineData("#if 1 / 0\n#endif", "divides by zero")]
    [InlineData("#define A 1\n#define A 2", "already defined")]
    [InlineData("#define GL_A", "reserved")]
    [InlineData("#define F(a) #a", "no strings")]
    [InlineData("#define F(a) a\nF(1, 2)", "takes 1 arguments")]
    [InlineData("#error out of  luck", "#error out of luck")]
    [InlineData("/* open", "never ends")]
    [InlineData("int a = 08;", "well-formed")]
    [InlineData("float \u00E9;", "byte 233")]
    [InlineData("float half;", "reserved word")]
    [InlineData("float gl_mine;", "reserved")]
    [InlineData("int a = 5 % 2;", "reserved")]
    [InlineData("float a = 1;", "must be of type float")]
    [InlineData("const float a = sin(1.0);", "constant expression")]
    [InlineData("mat2 m = mat2(mat3(1.0));", "#version 120")]
    [InlineData("void f(out float a[2]);", "#version 120")]
    [InlineData("vec3 v = vec3(1.0, 2.0);", "needs 3 components")]
    [InlineData("vec2 v = vec2(1.0, 2.0, 3.0);", "too many")]
    [InlineData("vec2 v; float f = v.z;", "no field")]
    [InlineData("vec4 v; vec2 f = v.xg;", "no field")]
    [InlineData("float a[2]; float b = a[2];", "outside the range")]
    [InlineData("float a[]; float b = a[3]; float a[3];", "already has the subscript 3")]
    [InlineData("vec4 c = gl_TexCoord[8];", "outside the range")]
    [InlineData("attribute float a;", "only a vertex shader")]
    [InlineData("varying int a;", "cannot be of type int")]
    [InlineData("sampler2D s;", "must be a uniform")]
    [InlineData("uniform float u; void main() { u = 1.0; }", "read-only")]
    [InlineData("void main() { gl_FragColor.xx = vec2(1.0); }", "repeats")]
    [InlineData("void main() { gl_FragColor = gl_FragData[0] = vec4(1.0); }", "both")]
    [InlineData("void main() { break; }", "not inside a loop")]
    [InlineData("void main() { if (1) ; }", "must be of type bool")]
    [InlineData("float f() { }", "never returns")]
    [InlineData("uniform sampler2D s; vec4 c = texture2DLod(s, vec2(0.0), 0.0);", "GL_ARB_shader_texture_lod")]
    [InlineData("uniform sampler2DRect s; vec4 c = texture2DRect(s, vec2(0.0), 1.0);", "no overload")]
    [InlineData(V120 + "void f(float a, int b); void f(int a, float b); void main() { f(1, 1); }", "more than one")]
    [InlineData(V120 + "float sin; float a = sin(1.0);", "not a function")]
    [InlineData(V120 + "struct A { struct B { int i; } b; };", "inside another")]
    [InlineData(V120 + "mat2x3 m = mat2x3(1) * mat2x3(1);", "does not take")]
    [InlineData("in vec4 gl_FragCoord;", "expected a type")]
    [InlineData(Conventions + "layout(upside_down) in vec4 gl_FragCoord;", "expected origin_upper_left")]
    [InlineData(Conventions + "vec4 a = gl_FragCoord; in vec4 gl_FragCoord;", "before it is used")]
    [InlineData(Conventions + "in vec4 gl_FragCoord; layout(origin_upper_left) in vec4 gl_FragCoord;", "another layout")]
    public void An_error_gives_its_reason(string source, string reason)
    {
        CompiledShader shader = Fragment(source);
        Assert.False(shader.Succeeded);
        Assert.Contains(reason, shader.Log);
    }

    [Theory]
    [InlineData("")]
    [InlineData("\u00EF\u00BB\u00BF#version 120\r\n// caf\u00E9 \u00C3\u00A9\r\nfloat a = 1; // no newline")]
    [InlineData("float a;\0")]
    [InlineData("#define SUM(a, b) \\\r\n (a + b)\nint a[SUM(1, SUM(1, 1))]; int b = a[2];")]
    [InlineData("#define JOIN(a, b) a ## b\nJOIN(vec, 4) JOIN(, v); vec4 w = v;")]
    [InlineData("#define F(a) float a;\nF(\n#undef F\nb) float F = b;")]
    [InlineData("#define a a\n#define f(x) x\nfloat a, f;")]
    [InlineData("#if 0\n'$ 09\n#nonsense\n#elif defined(GL_ARB_texture_rectangle) && (1 || 1 / 0)\n#else\n#error\n#endif")]
    [InlineData("float centroid, mat2x3, lowp; float lowp() { return lowp; }")]
    [InlineData("gl_LightSourceParameters light = gl_LightSource[gl_MaxLights - 1];")]
    [InlineData(V120 + "float a[]; float a[] = float[](1, 2); float b[a.length() * int(pow(3.0, 2.0))]; float c = b[17];")]
    public void Valid_source_compiles_without_a_word(string source)
    {
        CompiledShader shader = Fragment(source);
        Assert.Equal((true, ""), (shader.Succeeded, shader.Log));
    }

    [Theory]
    [InlineData("\n\n  oops", "0:3(3): error: ")]
    [InlineData("\r\n\r\n  oops", "0:3(3): error: ")]
    [InlineData("\r/*\r*/oops", "0:3(3): error: ")]
    [InlineData("#line 10 7\noops", "7:11(1): error: ")]
    [InlineData("#define M oops\n M", "0:2(2): error: ")]
    public void An_error_gives_its_place(string source, string start) => Assert.StartsWith(start, Fragment(source).Log);

    [Theory]
    [InlineData("a = 1;\nb = 2;", 1, 2)]
    [InlineData("float f = a, g = b;\nf = g;\nc();", 1, 1, 3)]
    [InlineData("const int n = a; float f[n];\nb;", 1, 2)]
    [InlineData("if (a) { int i; i; } else { }\nbreak;", 1, 2)]
    [InlineData("for (int i = 0; i < a; i++) { break; }\ni;\ncontinue;", 1, 2, 3)]
    [InlineData("{ sin(1.0; }\na;", 1, 2)]
    [InlineData("} float f() { return a; }\nvoid g() { b;", 1, 2)]
    [InlineData("a;\n#error\nb;", 1, 2)]
    public void Each_wrong_statement_is_reported_once(string body, params int[] lines)
    {
        string[] errors = Fragment($"void main() {{ {body} }}").Log.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(lines.Select(line => $"0:{line}"), errors.Select(error => error[..error.IndexOf('(')]));
    }

    [Fact]
    public void Errors_are_reported_up_to_a_limit() =>
        Assert.Equal(GlslLimits.Errors, Fragment($"void main() {{ {Repeat("a;", 1000)} }}").Log.Count('\n'));

    [Fact]
    public void Source_may_be_split_anywhere_and_lines_count_within_each_string()
    {
        ReadOnlySpan<byte> source = "#version 120\r\n/* c */ float a = 1.5e1;\r\n"u8;
        for (int split = 0; split <= source.Length; split++)
            Assert.True(CompiledShader.Compile(ShaderStage.Vertex, GlslOptions.Desktop, source, [0, split]).Succeeded);
        Assert.StartsWith("1:2(1)", CompiledShader.Compile(ShaderStage.Vertex, GlslOptions.Desktop, "\n\n\n\noops"u8, [0, 3]).Log);
    }
}
