using System.Numerics;
using GlSoft.Shaders.Glsl;

namespace GlSoft.Shaders.Assembly.Syntax;

/// <summary>What a program's OPTION statements ask for.</summary>
[Flags]
internal enum ProgramOptions
{
    None = 0,
    PositionInvariant = 1 << 0,
    FogExp = 1 << 1,
    FogExp2 = 1 << 2,
    FogLinear = 1 << 3,
    PrecisionFastest = 1 << 4,
    PrecisionNicest = 1 << 5,
    Shadow = 1 << 6,
    DrawBuffers = 1 << 7,
    OriginUpperLeft = 1 << 8,
    PixelCenterInteger = 1 << 9,
    AnyFog = FogExp | FogExp2 | FogLinear,
    AnyPrecision = PrecisionFastest | PrecisionNicest,
}

/// <summary>One vector that a program binds as a parameter.</summary>
/// <param name="Number">The number of an environment or local parameter.</param>
/// <param name="State">The OpenGL state that a state parameter follows.</param>
/// <param name="Value">The value of a constant.</param>
internal readonly record struct Parameter(ParameterSource Source, int Number = 0, StateVector State = default, Vector4 Value = default);

/// <summary>A run of <see cref="ParsedProgram.Parameters"/> that is declared as an array.</summary>
internal sealed class ParameterArray(int first, int count)
{
    public int First => first;

    public int Count => count;

    /// <summary>Whether any instruction subscripts it with an address register.</summary>
    public bool IsAddressedRelatively { get; set; }
}

/// <summary>A program with its names resolved. The parsers fill it in.</summary>
internal sealed class ParsedProgram(ProgramTarget target)
{
    public ProgramTarget Target => target;

    public bool IsVertex => target == ProgramTarget.Vertex;

    public ProgramOptions Options { get; set; }

    public CoordinateConventions Conventions =>
        (Has(ProgramOptions.OriginUpperLeft) ? CoordinateConventions.OriginUpperLeft : CoordinateConventions.None)
        | (Has(ProgramOptions.PixelCenterInteger) ? CoordinateConventions.PixelCenterInteger : CoordinateConventions.None);

    public List<AssemblyInstruction> Instructions { get; } = [];

    /// <summary>Every parameter binding in the order of the text, including those that repeat an earlier one.</summary>
    public List<Parameter> Parameters { get; } = [];

    public List<ParameterArray> Arrays { get; } = [];

    /// <summary>The attributes that are bound, each listed once.</summary>
    public List<Slot> Attributes { get; } = [];

    public int TemporaryCount { get; set; }

    public int AddressRegisterCount { get; set; }

    /// <summary>The target with which each texture image unit is sampled.</summary>
    public SampledTarget[] TextureTargets { get; } = new SampledTarget[GlslLimits.TextureImageUnits];

    public bool Has(ProgramOptions anyOf) => (Options & anyOf) != 0;
}
