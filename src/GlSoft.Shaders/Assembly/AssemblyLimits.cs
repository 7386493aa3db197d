using GlSoft.Shaders.Glsl;

namespace GlSoft.Shaders.Assembly;

public enum ProgramTarget : byte
{
    Vertex,
    Fragment,
}

/// <summary>What a program uses, or may use (ARB_vertex_program 2.14.3.7, ARB_fragment_program 3.11.3.6).</summary>
public readonly record struct ProgramResources(
    int Instructions,
    int Temporaries,
    int Parameters,
    int Attributes,
    int AddressRegisters,
    int AluInstructions,
    int TextureInstructions,
    int TextureIndirections);

/// <summary>The limits of assembly programs. Those of the state that they name are in <see cref="GlslLimits"/>.</summary>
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

    /// <summary>Parameter bindings with their repeats, of which a short range such as <c>local[0..4095]</c> makes many.</summary>
    public const int Bindings = 65536;

    public static ProgramResources Of(ProgramTarget target) => target == ProgramTarget.Vertex
        ? new(Instructions, Temporaries, Parameters, GlslLimits.VertexAttribs, AddressRegisters, 0, 0, 0)
        : new(Instructions, Temporaries, Parameters, GlslLimits.VertexAttribs, 0, Instructions, Instructions, Instructions);
}
