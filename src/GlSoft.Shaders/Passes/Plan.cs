using GlSoft.Shaders.Execution;

namespace GlSoft.Shaders.Passes;

/// <summary>A kernel while it is being made. Each value has an array of its own until <see cref="ArrayAllocator"/> has run.</summary>
internal sealed class Plan
{
    public int FirstGathered { get; set; }

    public int GatheredCount { get; set; }

    public List<Operation> Prologue { get; } = [];

    public int ConstantCount => GatheredCount + Prologue.Count;

    public List<Step> Steps { get; } = [];

    public List<Operation> Operations { get; } = [];

    public List<Lookup> Lookups { get; } = [];

    /// <summary>A port is four times its slot, plus its component.</summary>
    public List<(int Port, Operand Place)> Inputs { get; } = [];

    public List<(int Port, Operand Place)> Outputs { get; } = [];

    public int ValueCount { get; set; }
}

/// <summary>A <see cref="SampleRequest"/> whose arrays have no numbers yet. Null stands for none.</summary>
internal sealed class Lookup(int texture, LevelChoice choice)
{
    // Where each kind starts in Arrays.
    public const int Coordinates = 0, Level = 3, Gradients = 4, Results = 10;

    public int Texture { get; } = texture;

    public LevelChoice Choice { get; } = choice;

    public Operand?[] Arrays { get; } = new Operand?[Results + 4];
}
