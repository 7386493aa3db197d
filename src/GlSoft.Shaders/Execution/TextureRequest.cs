namespace GlSoft.Shaders.Execution;

public enum TextureOperation : byte
{
    /// <summary>Filters round float coordinates.</summary>
    Sample,

    /// <summary>Reads the one texel at int coordinates, of an int level or sample.</summary>
    Fetch,

    /// <summary>Gives the size of an int level.</summary>
    Size,
}

/// <summary>How the level of detail is found.</summary>
public enum LevelChoice : byte
{
    /// <summary>From the coordinates' derivatives; it is the base level in a vertex shader.</summary>
    Implicit,

    /// <summary>Implicitly, with <see cref="TextureOperand.Level"/> added.</summary>
    Biased,

    /// <summary>It is <see cref="TextureOperand.Level"/>.</summary>
    Explicit,

    /// <summary>From <see cref="TextureOperand.GradientX"/> and <see cref="TextureOperand.GradientY"/>.</summary>
    Gradients,
}

/// <summary>The operands that a texture access can have. A vector takes three numbers, one for each axis, from its own on.</summary>
public enum TextureOperand : byte
{
    /// <summary>s, t and r, already divided by q.</summary>
    Coordinates,
    Layer = Coordinates + 3,

    /// <summary>What a depth texture's texels are compared with.</summary>
    Reference,

    /// <summary>The level of detail, or its bias.</summary>
    Level,

    /// <summary>Which sample of a multisample texture is fetched.</summary>
    SampleIndex,

    /// <summary>A distance in whole texels.</summary>
    Offset,
    GradientX = Offset + 3,
    GradientY = GradientX + 3,
    Count = GradientY + 3,
}

/// <summary>What is known of a texture access while compiling.</summary>
/// <param name="Texture">Which of the stage's textures it reads.</param>
public readonly record struct TextureMode(
    byte Texture, LevelChoice Level = LevelChoice.Implicit, TextureOperation Operation = TextureOperation.Sample)
{
    private const int LevelShift = 8, OperationShift = 16;

    /// <summary>Whether the result depends on the other pixels of the quad.</summary>
    public bool TakesDerivatives => Operation == TextureOperation.Sample && Level is LevelChoice.Implicit or LevelChoice.Biased;

    internal static TextureMode Unpack(int immediate) =>
        new((byte)immediate, (LevelChoice)(byte)(immediate >> LevelShift), (TextureOperation)(immediate >> OperationShift));

    internal int Pack() => Texture | ((int)Level << LevelShift) | ((int)Operation << OperationShift);
}

/// <summary>A texture access for the host to carry out, by the numbers of the arrays that hold its operands and results.</summary>
public unsafe struct TextureRequest
{
    /// <summary>Stands for an operand that is not given, or a channel that is not wanted.</summary>
    public const ushort NoArray = ushort.MaxValue;

    public TextureMode Mode;

    /// <summary>Indexed by <see cref="TextureOperand"/>.</summary>
    public fixed ushort Operands[(int)TextureOperand.Count];

    /// <summary>Red, green, blue and alpha. They may be the operands' arrays.</summary>
    public fixed ushort Results[4];

    public readonly ushort ArrayOf(TextureOperand operand, int axis = 0) => Operands[(int)operand + axis];
}
