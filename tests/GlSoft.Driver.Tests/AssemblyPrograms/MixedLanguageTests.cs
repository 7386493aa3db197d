using GlSoft.Driver.Tests.Programs;

namespace GlSoft.Driver.Tests.AssemblyPrograms;

/// <summary>A GLSL shader overrides an assembly program on its own stage only.</summary>
public sealed class MixedLanguageTests : ProgramTest
{
    [Theory]
    [InlineData(null, null, 255, 0, 255)]
    [InlineData("void main() { gl_Position = gl_Vertex; gl_TexCoord[0] = vec4(0.0, 1.0, 0.0, 1.0); }", null, 0, 255, 255)]
    [InlineData(null, "void main() { gl_FragColor = gl_TexCoord[0]; }", 255, 0, 0)]
    public void EachStageRunsItsShaderOrElseItsProgram(string? vertices, string? fragments, byte red, byte green, byte blue)
    {
        AssemblyTest.Use(GL_VERTEX_PROGRAM_ARB, "OPTION ARB_position_invariant; MOV result.texcoord, {1, 0, 0, 1};");
        AssemblyTest.Use(GL_FRAGMENT_PROGRAM_ARB, "ADD result.color, fragment.texcoord, {0, 0, 1, 0};");
        if ((vertices ?? fragments) != null)
            Use(vertices, fragments);
        Cover();
        AssertAll(new Rgba(red, green, blue));
    }
}
