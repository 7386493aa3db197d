using GlSoft.Shaders.Glsl;
using static GlSoft.Shaders.Tests.Glsl.Sources;

namespace GlSoft.Shaders.Tests.Glsl;

public class LimitTests
{
    private const int Deep = 20_000;

    private static readonly Dictionary<string, (Func<string> Source, string Reason)> Cases = new()
    {
        ["source"] = (() => new string(' ', GlslLimits.SourceBytes + 1), "source is longer"),
        ["name"] = (() => new string('a', GlslLimits.TokenLength + 1), "name or number is longer"),
        ["parentheses"] = (() => "int a = " + Repeat("(", Deep), "levels deep"),
        ["signs"] = (() => "int a = " + Repeat("- ", Deep), "levels deep"),
        ["blocks"] = (() => "void main() " + Repeat("{", Deep), "levels deep"),
        ["directive"] = (() => "#if " + Repeat("(", Deep), "levels deep"),
        ["sum"] = (() => InMain("gl_FragColor = gl_Color" + Repeat(" + gl_Color", Deep) + ";"), "levels deep"),
        ["swizzles"] = (() => InMain("gl_FragColor = gl_Color" + Repeat(".wzyx", Deep) + ";"), "levels deep"),
        ["call chain"] =
            (() => "void f0() { }" + Numbered(Deep, i => $"void f{i + 1}() {{ f{i}(); }}") + InMain($"f{Deep}();"), "levels deep"),
        ["macro arguments"] = (() => "#define F(a) a\n" + Repeat("F(", Deep) + Repeat(")", Deep), "levels deep"),
        ["tokens"] = (() => "#define M0 ;\n" + Numbered(20, i => $"#define M{i + 1} M{i} M{i}\n") + "M20;", "has more than 1048576 tokens"),
        ["macro doubling"] = (() => "#define M0\n" + Numbered(60, i => $"#define M{i + 1} M{i} M{i}\n") + "M60", "tokens"),
        ["call doubling"] =
            (() => "void f0() { }" + Numbered(60, i => $"void f{i + 1}() {{ f{i}(); f{i}(); }}") + InMain("f60();"), "too large"),
        ["array"] = (() => "mat4 a[2000000000];", "components"),
        ["structures"] = (() => "struct S0 { int a; };" + Numbered(40, i => $"struct S{i + 1} {{ S{i} a; }};"), "within each other"),
        ["overloads"] = (() => Numbered(300, i => $"void f(int a[{i + 1}]);"), "overloads"),
        ["samplers"] = (() => "uniform sampler1D s[17]; uniform int i;" + InMain("gl_FragColor = texture1D(s[i], 0.0);"), "samplers"),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Past_a_limit_there_is_a_log_even_on_a_small_stack(string name) =>
        Assert.Contains(Cases[name].Reason, LogOnSmallStack(Cases[name].Source()));

    [Fact]
    public void Deep_nesting_within_the_limit_needs_no_large_stack() =>
        Assert.Equal("", LogOnSmallStack(InMain("gl_FragColor = " + Repeat("-(", 1000) + "gl_Color" + Repeat(")", 1000) + ";")));

    [Theory]
    [InlineData(30, 60, 1)]
    [InlineData(16, 16, 1)]
    [InlineData(1, 2, 3000)]
    public void Unrolling_never_makes_a_shader_too_large(int loops, int rounds, int statements)
    {
        string nest = Numbered(loops, i => $"for (int i{i} = 0; i{i} < {rounds}; i{i}++) ");
        string body = Repeat("gl_FragColor = exp(gl_FragColor);", statements);
        Assert.Equal("", LogOnSmallStack(InMain($"gl_FragColor = gl_Color; {nest} {{ {body} }}")));
    }

    private static string InMain(string body) => $"void main() {{ {body} }}";

    private static string LogOnSmallStack(string source)
    {
        string log = "";
        var thread = new Thread(() => log = Fragment(source) is var shader && shader.Succeeded ? Link(shader).Log : shader.Log, 256 << 10);
        thread.Start();
        thread.Join();
        return log;
    }
}
