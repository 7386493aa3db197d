using System.Numerics;

namespace GlSoft.Renderer.State;

public struct BlendState
{
    /// <summary>Bit n is set where draw buffer n blends.</summary>
    public byte EnabledBuffers;
    public BlendFunction Color, Alpha;

    /// <summary>It is clamped to the range of each normalized image that it is used for.</summary>
    public Vector4 Constant;

    /// <summary>Whether blending does anything in the draw buffer but store the source.</summary>
    internal readonly bool Affects(int drawBuffer) =>
        (EnabledBuffers & (1 << drawBuffer)) != 0 && (Color != BlendFunction.Replace || Alpha != BlendFunction.Replace);
}

public record struct BlendFunction(BlendEquation Equation, BlendFactor Source, BlendFactor Destination)
{
    /// <summary>Gives the source, as if there were no blending.</summary>
    public static BlendFunction Replace => new(BlendEquation.Add, BlendFactor.One, BlendFactor.Zero);

    /// <summary>The usual transparency: the source over the destination.</summary>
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

internal static class BlendFactorPairs
{
    public static bool IsOneMinus(this BlendFactor factor) => ((int)factor & 1) != 0;

    public static BlendFactor WithoutOneMinus(this BlendFactor factor) => (BlendFactor)((int)factor & ~1);
}

/// <summary>
/// In OpenGL's order, which makes each value the truth table of its operation. Bit 0 is the result where the bits of the source and
/// the destination are both set, bit 1 where only the source's is, bit 2 where only the destination's is, and bit 3 where neither is.
/// </summary>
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
