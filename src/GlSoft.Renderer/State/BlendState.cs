using System.Numerics;

namespace GlSoft.Renderer.State;

public struct BlendState
{
    public bool Enabled;
    public BlendFunction Color, Alpha;
    public Vector4 Constant;

    internal readonly bool HasEffect =>
        Enabled && (Color != Alpha || Color != new BlendFunction(BlendEquation.Add, BlendFactor.One, BlendFactor.Zero));
}

public record struct BlendFunction(BlendEquation Equation, BlendFactor Source, BlendFactor Destination)
{
    /// <summary>The usual transparency.</summary>
    internal static BlendFunction Over => new(BlendEquation.Add, BlendFactor.SourceAlpha, BlendFactor.OneMinusSourceAlpha);
}

public enum BlendEquation : byte
{
    Add,
    Subtract,
    ReverseSubtract,
    Min,
    Max,
}

/// <summary>Each odd value is one minus the value before it.</summary>
public enum BlendFactor : byte
{
    Zero,
    One,
    SourceColor,
    OneMinusSourceColor,
    SourceAlpha,
    OneMinusSourceAlpha,
    DestinationAlpha,
    OneMinusDestinationAlpha,
    DestinationColor,
    OneMinusDestinationColor,
    ConstantColor,
    OneMinusConstantColor,
    ConstantAlpha,
    OneMinusConstantAlpha,
    SourceAlphaSaturate,
}

/// <summary>A truth table, in OpenGL's order: bit 0 is s and d, bit 1 s and not d, bit 2 not s and d, bit 3 neither.</summary>
public enum LogicOp : byte
{
    Clear,
    And,
    AndReverse,
    Copy,
    AndInverted,
    NoOp,
    Xor,
    Or,
    Nor,
    Equivalent,
    Invert,
    OrReverse,
    CopyInverted,
    OrInverted,
    Nand,
    Set,
}
