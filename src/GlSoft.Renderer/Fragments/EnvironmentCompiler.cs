using System.Numerics;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments;

/// <summary>Turns one unit's texture environment into stages. An operand that needs no work is only the name of a slot.</summary>
/// <param name="stages">The list to add to.</param>
/// <param name="unit">The unit.</param>
/// <param name="previous">The slot with the result of the unit before, or with the primary colour.</param>
/// <param name="clamps">Whether fragment colours are clamped, which holds for the environment's constant too.</param>
internal readonly unsafe ref struct EnvironmentCompiler<T>(
    StageList stages, ref readonly TextureUnitState unit, ColorSlot previous, bool clamps)
    where T : unmanaged, IColor<T>
{
    private readonly ref readonly TextureUnitState unit = ref unit;

    /// <summary>Adds the unit's stages, and returns the slot of its result.</summary>
    public ColorSlot Compile()
    {
        if (ColorCombinerGivesAlpha())
            return AddCombiner(unit.Color, ColorSlot.Result, needsRgb: true);

        ColorSlot alpha = AddCombiner(unit.Alpha, ColorSlot.CombinedAlpha, needsRgb: unit.Alpha.Function == CombineFunction.Dot3);
        ColorSlot color = AddCombiner(unit.Color, ColorSlot.Operand0, needsRgb: true);
        stages.Add(Combining<T>.MergeAlpha, ColorSlot.Result, color, alpha);
        return ColorSlot.Result;
    }

    /// <summary>
    /// Whether the colour combiner, run on all four channels, also gives the alpha combiner's result. Whether an operand spreads
    /// its alpha makes no difference to the alpha channel, except in a dot product.
    /// </summary>
    private bool ColorCombinerGivesAlpha()
    {
        Combiner color = unit.Color, alpha = unit.Alpha;
        if (alpha.Function == CombineFunction.Dot3)
            return color == alpha;
        return color == alpha with
        {
            A = alpha.A with { Alpha = color.A.Alpha },
            B = alpha.B with { Alpha = color.B.Alpha },
            C = alpha.C with { Alpha = color.C.Alpha },
            D = alpha.D with { Alpha = color.D.Alpha },
        };
    }

    /// <summary>Returns the slot of the result, which is the target unless the combiner only passes a source on.</summary>
    private ColorSlot AddCombiner(in Combiner combiner, ColorSlot target, bool needsRgb)
    {
        int operands = combiner.OperandCount;
        ColorSlot result = AddOperand(combiner.A, operands == 1 ? target : ColorSlot.Operand0, needsRgb);
        if (operands > 1)
        {
            ColorSlot b = AddOperand(combiner.B, ColorSlot.Operand1, needsRgb);
            ColorSlot c = operands > 2 ? AddOperand(combiner.C, ColorSlot.Operand2, needsRgb) : default;
            ColorSlot d = operands > 3 ? AddOperand(combiner.D, ColorSlot.Operand3, needsRgb) : default;
            Stage* stage = stages.Add(Combining<T>.StageFor(combiner.Function), target, result, b);
            stage->C = c;
            stage->D = d;
            result = target;
        }

        // The scale doubles the result by adding it to itself. Clamping before the scale as well as after it changes nothing.
        for (int i = 0; i < combiner.ScaleShift; i++)
        {
            stages.Add(Combining<T>.StageFor(CombineFunction.Add), target, result, result);
            result = target;
        }
        return result;
    }

    /// <summary>Returns the slot of the operand, which is the scratch slot where that takes any work.</summary>
    private ColorSlot AddOperand(CombinerOperand operand, ColorSlot scratch, bool needsRgb)
    {
        if (operand.Source is ColorSource.Zero or ColorSource.Constant)
        {
            stages.Add(&Combining<T>.Constant, scratch, data: stages.Keep(ValueOf(operand)));
            return scratch;
        }

        ColorSlot source = operand.Source switch
        {
            ColorSource.Previous => previous,
            ColorSource.Primary => ColorSlot.Primary,
            _ => ColorSlot.Texture0 + (byte)(operand.Source - ColorSource.Texture0),
        };
        var modify = Combining<T>.StageForOperand(spreadsAlpha: operand.Alpha && needsRgb, operand.Inverted);
        if (modify == null)
            return source;
        stages.Add(modify, scratch, source);
        return scratch;
    }

    private Vector4 ValueOf(CombinerOperand constant)
    {
        Vector4 value = constant.Source == ColorSource.Zero ? Vector4.Zero : unit.Constant;
        if (clamps)
            value = Simd128.Saturate(value);
        if (constant.Alpha)
            value = new Vector4(value.W);
        return constant.Inverted ? Vector4.One - value : value;
    }
}
