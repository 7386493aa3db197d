using GlSoft.Shaders.Glsl;
using static GlSoft.Shaders.Tests.Glsl.Sources;

namespace GlSoft.Shaders.Tests.Glsl;

public class LeniencyTests
{
    private const string Setting = "GLSOFT_LENIENT_GLSL=1";

    [Theory]
    [InlineData("void main() { float g = 1.0; g *= 2; }", "conversion from int to float")]
    [InlineData("mat3 m = mat3(gl_ModelViewMatrix);", "matrix from a matrix")]
    [InlineData("precision mediump float; uniform highp vec4 a; lowp float f(mediump int i) { highp float x; return x; }", "precision")]
    [InlineData(V120 + "void main() { precision highp int; for (lowp int i = 0; i < 2; i++); }", "precision")]
    [InlineData("float a[2] = float[2](1.0, 2.0);", "array type")]
    [InlineData("float a[2], b[2]; bool c = a == b;", "whole array")]
    [InlineData("float a[2]; int n = a.length();", "method")]
    [InlineData("mat2x3 m;", "(mat2x3)")]
    [InlineData("mat2 m = transpose(mat2(1.0));", "(transpose)")]
    [InlineData("uniform float u = 1.0;", "initializer of a uniform")]
    [InlineData("const float a = sin(1.0); float b[int(pow(2.0, 2.0))];", "constant expression")]
    [InlineData("invariant centroid varying vec4 v;", "centroid")]
    [InlineData(V120 + "void main() { void f(); }", "inside a function")]
    [InlineData(V120 + "struct A { struct B { int i; } b; };", "inside another")]
    [InlineData("int a = 7 % 2;", "'%'")]
    [InlineData("float a = round(1.5);", "(round)")]
    [InlineData("uniform sampler2D s; vec4 c = texture(s, vec2(0.0));", "(texture)")]
    [InlineData(V120 + "void f(float a, float b); void f(int a, float b); void main() { f(1, 1); }", "closest")]
    [InlineData(V120 + "float f() { return 1; }", "returned value")]
    [InlineData("float a[] = { 1.0, 2.0, }; struct S { vec2 v; int i; } s = { { 1.0, 2.0 }, 3 };", "braces")]
    [InlineData("float a; vec2 b = a.xx;", "swizzle of a scalar")]
    [InlineData("uniform float u; const float c = u;", "not constant")]
    [InlineData("void f(in const float a);", "'const' after 'in'")]
    [InlineData("uniform sampler2D s; vec4 c = texture2DLod(s, vec2(0.0), 0.0);", "GL_ARB_shader_texture_lod")]
    [InlineData("half4 a = half4(float3(1.0), 1.0);", "(float3)")]
    [InlineData("float a = saturate(frac(lerp(1.0, 2.0, 0.5)));", "(saturate)")]
    [InlineData("static const float a = 1.0; inline void f() { }", "'static' or 'inline'")]
    [InlineData("float a = 1f + 0.5h;", "(0.5h)")]
    [InlineData("float a = (float)1;", "cast")]
    [InlineData("vec3 a = gl_Color;", "(vec4 to vec3)")]
    [InlineData("void main() { if (1) ; }", "(int to bool)")]
    [InlineData("#define A\n#version 120\nmat2x3 m;", "#version")]
    [InlineData("int a;\n#extension GL_ARB_draw_buffers : enable", "#extension")]
    [InlineData("#version 120 compatibility\n#if 1;\n#endif\n#extension all : warn;", "end of a directive")]
    [InlineData("#define A 1\n#define A 2\nint a[A]; int b = a[1];", "different definition")]
    [InlineData("#define GL_MINE", "'GL_'")]
    [InlineData("float input, half; float output = input * half;", "(half)")]
    [InlineData("varying vec4 gl_Color; uniform mat4 gl_ModelViewMatrix;", "(gl_Color)")]
    [InlineData("float max(float a, float b, float c) { return max(a, max(b, c)); }", "hides")]
    [InlineData("uniform int i; vec4 c = gl_TexCoord[i];", "gl_TexCoord")]
    [InlineData("float f() { }", "never returns")]
    public void A_vendors_liberty_is_refused_with_a_hint_or_accepted_with_a_warning(string source, string warning)
    {
        CompiledShader strict = Fragment(source);
        Assert.False(strict.Succeeded);
        Assert.Contains(Setting, strict.Log);

        CompiledShader lenient = Fragment(source, Lenient);
        Assert.True(lenient.Succeeded, lenient.Log);
        Assert.Contains(warning, lenient.Log);
        Assert.DoesNotContain(Setting, lenient.Log);
    }

    [Theory]
    [InlineData("float a = b;")]
    [InlineData("float a = 1; float b = c;")]
    [InlineData("vec4 a = vec3(1.0);")]
    [InlineData("varying vec3 gl_Color;")]
    [InlineData("void main() { if (bvec2(true)) ; }")]
    [InlineData("void f(out vec4 a); void main() { vec3 b; f(b); }")]
    [InlineData("uniform float u; const float c = u; void main() { c = 1.0; }")]
    [InlineData("struct S { int a; } s = { 1, 2 };")]
    [InlineData("#version 999")]
    public void The_log_does_not_name_the_setting_where_it_would_not_help(string source)
    {
        Assert.False(Fragment(source, Lenient).Succeeded);
        Assert.False(Fragment(source).Succeeded);
        Assert.DoesNotContain(Setting, Fragment(source).Log);
    }

    [Theory]
    [InlineData("struct float3 { int i; }; float3 a = float3(1); int b = a.i;")]
    [InlineData("float lowp, centroid, half4; void main() { lowp = centroid = half4; }")]
    [InlineData("int saturate(int a) { return a; } int b[2]; int c = b[saturate(1)];")]
    public void A_shaders_own_names_win_over_the_vendors(string source)
    {
        Assert.Equal("", Fragment(source, Lenient).Log);
        CompiledShader invalidElsewhere = Fragment(source + "float needsLeniency = 1;", Lenient);
        Assert.True(invalidElsewhere.Succeeded, invalidElsewhere.Log);
        Assert.Equal(1, invalidElsewhere.Log.Count('\n'));
    }

    [Theory]
    [InlineData("", "never writes")]
    [InlineData("varying vec4 v;", "never writes")]
    [InlineData("centroid varying vec4 v; void f() { v = vec4(1); }", "one stage only")]
    public void Mismatched_varyings_link_only_when_lenient(string declarations, string reason)
    {
        CompiledShader[] shaders = [Vertex(V120 + declarations + Placed), Fragment("varying vec4 v; void main() { gl_FragColor = v; }")];
        LinkedProgram strict = Link(isLenient: false, shaders);
        Assert.False(strict.Succeeded);
        Assert.Contains(Setting, strict.Log);

        LinkedProgram lenient = Link(isLenient: true, shaders);
        Assert.True(lenient.Succeeded, lenient.Log);
        Assert.Matches($"^warning: .*{reason}\n$", lenient.Log);
    }
}
