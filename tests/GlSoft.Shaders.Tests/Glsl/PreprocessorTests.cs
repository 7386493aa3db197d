using System.Text;
using GlSoft.Shaders.Glsl;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Language;
using GlSoft.Shaders.Glsl.Preprocessing;
using static GlSoft.Shaders.Tests.Glsl.Sources;

namespace GlSoft.Shaders.Tests.Glsl;

public class PreprocessorTests
{
    private static readonly string[] LineEndings = ["\n", "\r\n", "\r", "\n\r"];

    [Theory]
    [InlineData("a // C:\\\nb\nc", "a c")]
    [InlineData("a // C:\\\\\nb\nc", "a c")]
    [InlineData("a // C:\\ \nb", "a b")]
    [InlineData("a //\\", "a")]
    [InlineData("fl\\\noat 1\\\n\\\n2 +\\\n=", "float 12 +=")]
    [InlineData("/\\\n* a *\\\n/ b /\\\n/ c", "b")]
    [InlineData("#def\\\nine A\\\n(x) [x \\\n x]\nA(1)", "[ 1 1 ]")]
    [InlineData("\\\n#ver\\\nsion 1\\\n20\n__VERSION__", "120")]
    [InlineData("#if 0\na\\\n#endif\n#endif\nb", "b")]
    [InlineData("\n\\\n__LINE__ \\\n__LINE__\n__LINE__", "2 2 5")]
    [InlineData("#define A \\\n1 \\\n2\n__LINE__", "4")]
    [InlineData("/* \\\n\n*/ __LINE__", "3")]
    public void A_backslash_joins_two_lines_wherever_it_stands(string source, string tokens)
    {
        foreach (string ending in LineEndings)
            Assert.Equal(tokens, Preprocess(source.Replace("\n", ending)));
    }

    [Fact]
    public void A_backslash_joins_lines_across_strings()
    {
        const string Source = "a // \\\r\nb\r\nc\\\r\nd";
        for (int split = 0; split <= Source.Length; split++)
            Assert.Equal("a cd", Preprocess(Source[..split], Source[split..]));
        Assert.Equal("1 3", Preprocess("\\\n// \\", "\n\n__FILE__ __LINE__"));
    }

    [Theory]
    [InlineData("#define F(x) [x]\n#define ID(x) x\nID(F)(1) ID(F(2)) ID(ID(F) (3))", "[ 1 ] [ 2 ] [ 3 ]")]
    [InlineData("#define F(x, y) [y x]\n#define CALL(f, x) f x\nCALL(F, (1 + 2, (3, 4)))", "[ ( 3 , 4 ) 1 + 2 ]")]
    [InlineData("#define PAIR 1, 2\n#define F(x, y) [y x]\n#define G(x) F(x)\nG(PAIR)", "[ 2 1 ]")]
    [InlineData("#define OPEN (\n#define F(x) [x]\n#define ID(x) x\nID(F OPEN 1) )", "[ 1 ]")]
    [InlineData("#define NONE\n#define F(x) [x]\n#define ID(x) x\nID(a F NONE (1) b)", "a [ 1 ] b")]
    [InlineData("#define JOIN(x, y) x ## y\n#define J(x, y) JOIN(x, y)\nJ(J(1 a, b 2) c, d (3))", "1 ab 2 cd ( 3 )")]
    [InlineData("#define f(a) a * g\n#define g(a) f(a)\nf(2)(9)", "2 * 9 * g")]
    [InlineData("#define x 1 + x\n#define ID(a) a\nID(ID(x))", "1 + x")]
    public void Arguments_are_scanned_again_in_their_new_place(string source, string tokens) => Assert.Equal(tokens, Preprocess(source));

    /// <summary>The longest case fits within the limit on copied tokens only if the work is linear in the output.</summary>
    [Theory]
    [InlineData(8)]
    [InlineData(16)]
    public void Macros_that_nest_each_other_cost_no_more_than_their_output(int levels)
    {
        string macros = "#define M0(x) (x * 2 + 1)\n" + Numbered(levels, i => $"#define M{i + 1}(x) M{i}(M{i}(x))\n");
        int calls = 1 << levels;
        Assert.Equal(Repeat("( ", calls) + "a" + Repeat(" * 2 + 1 )", calls), Preprocess($"{macros}M{levels}(a)"));
    }

    [Fact]
    public void Calls_nested_in_arguments_cost_no_more_than_their_output()
    {
        string terms = Repeat(" + 1", 50);
        string source = "#define F(x) x\n" + Repeat("F(", 500) + "a" + Repeat(terms + ")", 500);
        Assert.Equal("a" + Repeat(terms, 500), Preprocess(source));
    }

    [Theory]
    [InlineData("\u00FF")]
    [InlineData("\u00CD\u00CD garbage {")]
    public void Garbage_that_starts_outside_ASCII_may_follow_a_shader(string garbage)
    {
        CompiledShader shader = Fragment("void main() { }" + garbage);
        Assert.True(shader.Succeeded, shader.Log);
        Assert.Contains("warning: the byte", shader.Log);
    }

    private static string Preprocess(params string[] strings)
    {
        int[] starts = [.. strings.Select((_, index) => strings[..index].Sum(text => text.Length))];
        var source = SourceText.From(Encoding.Latin1.GetBytes(string.Concat(strings)), starts);
        var preprocessor = new Preprocessor(source, new Dialect(ShaderStage.Vertex, GlslOptions.Desktop, Tolerance.Minimal), new Nesting());
        List<string> tokens = [];
        for (Token token = preprocessor.Next(); token.Kind != TokenKind.End; token = preprocessor.Next())
            tokens.Add(token.Text);
        return string.Join(' ', tokens);
    }
}
