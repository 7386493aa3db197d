using GlSoft.Shaders.Glsl;
using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Language;
using static GlSoft.Shaders.Tests.Glsl.Sources;

namespace GlSoft.Shaders.Tests.Glsl;

public class DialectTests
{
    /// <summary>The counts are those of the prototypes in chapter 8 of each version, with their generic types written out.</summary>
    [Theory]
    [InlineData("radians degrees sin cos tan asin acos pow exp log exp2 log2 sqrt inversesqrt abs sign floor ceil fract", 4, 4)]
    [InlineData("length distance dot normalize faceforward reflect refract dFdx dFdy fwidth noise1 noise2 noise3 noise4", 4, 4)]
    [InlineData("mod min max clamp mix step smoothstep", 7, 7)]
    [InlineData("atan", 8, 8)]
    [InlineData("cross", 1, 1)]
    [InlineData("matrixCompMult", 3, 9)]
    [InlineData("outerProduct transpose", 0, 9)]
    [InlineData("lessThan lessThanEqual greaterThan greaterThanEqual", 6, 6)]
    [InlineData("equal notEqual", 9, 9)]
    [InlineData("any all not", 3, 3)]
    [InlineData("texture1D texture2D texture3D texture3DProj textureCube shadow1D shadow2D shadow1DProj shadow2DProj", 2, 2)]
    [InlineData("texture1DProj texture2DProj", 4, 4)]
    [InlineData("ftransform texture2DLod texture2DGradARB texture round trunc saturate", 0, 0)]
    public void A_fragment_shader_has_the_overloads_of_its_version(string names, int in110, int in120)
    {
        foreach (string name in names.Split(' '))
            Assert.Equal((name, in110, in120), (name, CountOverloads(name, 110), CountOverloads(name, 120)));
    }

    [Fact]
    public void Integer_overloads_are_accepted_with_a_warning_as_Mesa_accepts_them()
    {
        CompiledShader shader = Fragment("int a = max(1, 2);");
        Assert.True(shader.Succeeded);
        Assert.Contains("warning: an integer overload of GLSL 1.30 (max)", shader.Log);
    }

    [Theory]
    [InlineData("0x7E8A53B1", 0x7E8A53B1)]
    [InlineData("16777217 - 16777216", 1)]
    [InlineData("017777777777", int.MaxValue)]
    [InlineData("0xFFFFFFFF", -1)]
    [InlineData("-2147483648", int.MinValue)]
    [InlineData("4294967298", 2)]
    [InlineData("99999999999999999999999", -1)]
    [InlineData("2147483647 * 2 + 5", 3)]
    [InlineData("2147483647 / 16807", 127773)]
    [InlineData("-2147483648 / -1", int.MinValue)]
    [InlineData("ivec2(1, 2147483645).y", 2147483645)]
    [InlineData("int(2147483647 > 2147483646)", 1)]
    public void An_integer_constant_keeps_all_32_bits(string expression, int expected)
    {
        LinkedProgram program = Link(Vertex($"{V120}uniform int value = {expression};{Placed}"));
        Assert.Equal(expected, (int)program.InitialValues[program.Uniforms.Single(uniform => uniform.Name == "value").Offset]);
    }

    [Fact]
    public void A_context_chooses_the_versions_and_extensions()
    {
        var only110 = new GlslOptions([new(110)], GlslExtensions.None, IsLenient: true);
        Assert.Contains("the supported versions are 110\n", Fragment(V120, only110).Log);
        Assert.Contains("is not supported", Fragment(Conventions, only110).Log);
        Assert.False(Fragment("uniform sampler2DRect s;", only110).Succeeded);
        Assert.Equal("", Fragment("#ifdef GL_ARB_draw_buffers\n#error\n#endif", only110).Log);
    }

    [Fact]
    public void Versions_of_GLSL_ES_have_features_of_their_own()
    {
        var es = new GlslOptions([new(100, IsEs: true), new(300, IsEs: true)], GlslExtensions.None);
        Assert.Equal("", Fragment("precision mediump float; mat2 m = mat2(mat3(1.0));", es).Log);
        Assert.Contains("needs #version 300 es", Fragment("#version 100\nint a = 7 % 2;", es).Log);
        Assert.Equal("", Fragment("#version 300 es\nint a = 7 % 2;", es).Log);
        Assert.False(Fragment("#version 300 es\nfloat a = 1;", es).Succeeded);
        Assert.False(Fragment("#version 300\n", es).Succeeded);
    }

    private static int CountOverloads(string name, int version) =>
        BuiltInFunctions.Find(name, ShaderStage.Fragment).Count(overload => overload.Function.Feature?.IsIn(new(version)) ?? true);
}
