using GlSoft.Shaders.Glsl;

namespace GlSoft.Shaders.Assembly;

/// <summary>The stage that an assembly program is for, which also decides its language.</summary>
public enum ProgramTarget : byte
{
    Vertex,
    Fragment,
}

/// <summary>
/// What a program uses, or may use (ARB_vertex_program, section 2.14.3.7; ARB_fragment_program, section 3.11.3.6). Only a vertex
/// program has address registers, and only a fragment program has the last three counts.
/// </summary>
public readonly record struct ProgramResources(
    int Instructions,
    int Temporaries,
    int Parameters,
    int Attributes,
    int AddressRegisters = 0,
    int AluInstructions = 0,
    int TextureInstructions = 0,
    int TextureIndirections = 0);

/// <summary>The limits of assembly programs. Those of the OpenGL state that they can name are in <see cref="GlslLimits"/>.</summary>
public static class AssemblyLimits
{
    public const int SourceBytes = 4 << 20;
    public const int Instructions = 4096;
    public const int Temporaries = 1024;
    public const int Parameters = 4096;
    public const int LocalParameters = 4096;
    public const int EnvironmentParameters = 256;
    public const int AddressRegisters = 4;
    public const int ProgramMatrices = 8;
    public const int Names = 65536;

    /// <summary>Parameter bindings, repeats included. A text as short as <c>program.local[0..4095]</c> makes thousands.</summary>
    public const int Bindings = 65536;

    public static ProgramResources Of(ProgramTarget target)
    {
        var shared = new ProgramResources(Instructions, Temporaries, Parameters, GlslLimits.VertexAttribs);
        return target == ProgramTarget.Vertex
            ? shared with { AddressRegisters = AddressRegisters }
            : shared with { AluInstructions = Instructions, TextureInstructions = Instructions, TextureIndirections = Instructions };
    }
}
