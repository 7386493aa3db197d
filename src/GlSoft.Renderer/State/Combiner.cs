namespace GlSoft.Renderer.State;

/// <summary>
/// One function of a texture environment; the result is scaled by 2 to the power of <paramref name="ScaleShift"/>.
/// Where a unit's colour and alpha combiners are equal, both are computed in one pass. An alpha combiner reads only alphas.
/// </summary>
public record struct Combiner(
    CombineFunction Function,
    CombinerOperand A,
    CombinerOperand B = default,
    CombinerOperand C = default,
    CombinerOperand D = default,
    byte ScaleShift = 0)
{
    internal readonly int OperandCount => Function switch
    {
        CombineFunction.Replace => 1,
        CombineFunction.Interpolate => 3,
        CombineFunction.AddProducts or CombineFunction.AddProductsSigned or CombineFunction.SubtractProducts => 4,
        _ => 2,
    };

    /// <summary>A bit for each <see cref="ColorSource"/> that the function reads.</summary>
    internal readonly uint Sources => (1u << (int)A.Source)
        | (OperandCount > 1 ? 1u << (int)B.Source : 0)
        | (OperandCount > 2 ? 1u << (int)C.Source : 0)
        | (OperandCount > 3 ? 1u << (int)D.Source : 0);

    /// <summary>Whether the result is just the operand.</summary>
    internal readonly bool PassesOn(CombinerOperand operand) => Function == CombineFunction.Replace && ScaleShift == 0 && A == operand;

    /// <summary>Whether the result is just the product of the two operands.</summary>
    internal readonly bool Modulates(CombinerOperand first, CombinerOperand second) =>
        Function == CombineFunction.Modulate && ScaleShift == 0 && ((A == first && B == second) || (A == second && B == first));
}

/// <param name="Source">Where the colour comes from.</param>
/// <param name="Alpha">Whether the source's alpha stands in every channel.</param>
/// <param name="Inverted">Whether the operand is one minus the value.</param>
public record struct CombinerOperand(ColorSource Source, bool Alpha = false, bool Inverted = false)
{
    internal static CombinerOperand Previous => new(ColorSource.Previous);

    internal static CombinerOperand TextureOf(int unit) => new(ColorSource.Texture0 + (byte)unit);
}

public enum ColorSource : byte
{
    Zero,
    Previous,
    Primary,
    Constant,

    /// <summary>Unit n's texture is Texture0 + n. That unit must have one.</summary>
    Texture0,
}

public enum CombineFunction : byte
{
    /// <summary>A</summary>
    Replace,

    /// <summary>A B</summary>
    Modulate,

    /// <summary>A + B</summary>
    Add,

    /// <summary>A + B - 1/2</summary>
    AddSigned,

    /// <summary>A - B</summary>
    Subtract,

    /// <summary>A C + B (1 - C)</summary>
    Interpolate,

    /// <summary>4 (A - 1/2) . (B - 1/2) over red, green and blue, in every channel. As the alpha combiner it reads colours too.</summary>
    Dot3,

    /// <summary>A B + C D</summary>
    AddProducts,

    /// <summary>A B + C D - 1/2</summary>
    AddProductsSigned,

    /// <summary>A B - C D</summary>
    SubtractProducts,
}
