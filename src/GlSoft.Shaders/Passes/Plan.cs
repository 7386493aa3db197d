using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Passes;

/// <summary>A kernel while it is being made. Each value has an array of its own until <see cref="ArrayAllocator"/> has run.</summary>
internal sealed class Plan
{
    public List<Operation> Prologue { get; } = [];

    public UniformRange IndexedUniforms { get; set; }

    public List<Step> Steps { get; } = [];

    /// <summary>The basic blocks, one after another.</summary>
    public List<Operation> Operations { get; } = [];

    public List<PlannedTextureAccess> TextureAccesses { get; } = [];

    public List<PlannedPort> Inputs { get; } = [];

    public List<PlannedPort> Outputs { get; } = [];

    public List<PlannedPort> EmittedPorts { get; } = [];

    public int ValueCount { get; set; }

    public int LocalWords { get; init; }

    /// <summary>See <see cref="Kernel.NeedsHelpersInLoops"/>.</summary>
    public bool NeedsHelpersInLoops { get; set; }

    /// <summary>What a step other than a basic block reads.</summary>
    public Operand[] ReadsOf(in Step step) => step.Kind switch
    {
        StepKind.Texture => TextureAccesses[step.First].Operands,
        StepKind.Load => [step.Offset],
        StepKind.EmitVertex => [step.Mask, .. EmittedPorts.GetRange(step.First, step.Count).ConvertAll(port => port.Place)],
        _ => [step.Mask, step.Offset, step.Data],
    };

    /// <summary>What a step other than a basic block writes.</summary>
    public Operand[] WritesOf(in Step step) => step.Kind switch
    {
        StepKind.Texture => TextureAccesses[step.First].Results,
        StepKind.Load => [step.Data],
        _ => [],
    };
}

/// <param name="Number">A <see cref="PortNumber"/>.</param>
internal readonly record struct PlannedPort(int Number, Operand Place);

/// <summary>A <see cref="TextureRequest"/> whose arrays have no final numbers yet.</summary>
internal sealed class PlannedTextureAccess(TextureMode mode)
{
    public TextureMode Mode { get; } = mode;

    public Operand[] Operands { get; } = new Operand[(int)TextureOperand.Count];

    public Operand[] Results { get; } = new Operand[TextureAccess.Channels];
}
