using System.Text;
using GlSoft.Shaders.Glsl;

namespace GlSoft.Shaders.Tests.Glsl;

internal static class Sources
{
    public const string V120 = "#version 120\n";
    public const string Conventions = "#extension GL_ARB_fragment_coord_conventions : require\n";
    public const string Placed = "void main() { gl_Position = gl_Vertex; }";

    public static readonly GlslOptions Lenient = GlslOptions.Desktop with { IsLenient = true };

    public static CompiledShader Vertex(string source, GlslOptions? options = null) =>
        CompiledShader.Compile(ShaderStage.Vertex, options ?? GlslOptions.Desktop, Encoding.Latin1.GetBytes(source));

    public static CompiledShader Fragment(string source, GlslOptions? options = null) =>
        CompiledShader.Compile(ShaderStage.Fragment, options ?? GlslOptions.Desktop, Encoding.Latin1.GetBytes(source));

    /// <summary>The program's kernels are already released.</summary>
    public static LinkedProgram Link(params CompiledShader[] shaders) => Link(isLenient: false, shaders);

    public static LinkedProgram Link(bool isLenient, params CompiledShader[] shaders)
    {
        Assert.All(shaders, shader => Assert.True(shader.Succeeded, shader.Log));
        var locations = new Dictionary<string, int> { ["bound"] = 1, ["last"] = 15 };
        var program = LinkedProgram.Link(shaders, new LinkOptions(locations, new KernelOptions(AllowJit: false), isLenient));
        program.Release();
        return program;
    }

    public static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    public static string Numbered(int count, Func<int, string> text) => string.Concat(Enumerable.Range(0, count).Select(text));
}
