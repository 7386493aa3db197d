using System.Numerics;
using GlSoft.Shaders.Glsl;

namespace GlSoft.Shaders.Assembly.Syntax;

[Flags]
internal enum ProgramOptions
{
    None = 0,
    PositionInvariant = 1 << 0,
    FogExp = 1 << 1,
    FogExp2 = 1 << 2,
    FogLinear = 1 << 3,
    Fastest = 1 << 4,
    Nicest = 1 << 5,
    Shadow = 1 << 6,
    DrawBuffers = 1 << 7,
    OriginUpperLeft = 1 << 8,
    PixelCenterInteger = 1 << 9,
    Fog = FogExp | FogExp2 | FogLinear,
    Precision = Fastest | Nicest,
}

/// <summary>One bound vector. The source says which of the other three members describes it.</summary>
internal readonly record struct Parameter(ParameterSource Source, int Number = 0, StateVector State = default, Vector4 Value = default);

/// <summary>A run of <see cref="ParsedProgram.Parameters"/>.</summary>
internal sealed class ParameterArray(int first, int count)
{
    public int First => first;

    public int Count => count;

    public bool IsAddressedRelatively { get; set; }
}

/// <summary>A program with its names resolved.</summary>
internal sealed class ParsedProgram(ProgramTarget target)
{
    public ProgramTarget Target => target;

    public bool IsVertex => target == ProgramTarget.Vertex;

    public ProgramOptions Options { get; set; }

    public CoordinateConventions Conventions => (Has(ProgramOptions.OriginUpperLeft) ? CoordinateConventions.OriginUpperLeft : 0)
        | (Has(ProgramOptions.PixelCenterInteger) ? CoordinateConventions.PixelCenterInteger : 0);

    public List<AssemblyInstruction> Instructions { get; } = [];

    /// <summary>Every binding, in the text's order and with its repeats.</summary>
    public List<Parameter> Parameters { get; } = [];

    public List<ParameterArray> Arrays { get; } = [];

    /// <summary>A bit for each <see cref="Slot"/> that is bound as an attribute.</summary>
    public ulong Attributes { get; set; }

    public int Temporaries { get; set; }

    public int AddressRegisters { get; set; }

    /// <summary>By texture image unit.</summary>
    public SampledTarget[] Textures { get; } = new SampledTarget[GlslLimits.TextureImageUnits];

    public bool Has(ProgramOptions anyOf) => (Options & anyOf) != 0;
}
