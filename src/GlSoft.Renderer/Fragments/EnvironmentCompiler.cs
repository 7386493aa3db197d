using System.Numerics;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments;

/// <summary>Turns the texture units into stages. An operand that needs no work is only a slot's name, and costs nothing.</summary>
internal readonly unsafe ref struct EnvironmentCompiler<T>(StageList stages, ref readonly TextureUnitState unit, ColorSlot previous)
    where T : unmanaged, IColor<T>
{
    private readonly ref readonly TextureUnitState unit = ref unit;

    /// <summary>Adds the unit's stages, and returns the slot of its result.</summary>
    public ColorSlot Compile()
    {
        if (unit.Color == Widened(unit.Alpha, unit.Color))
            return Combine(unit.Color, ColorSlot.Result, readsColors: true);

        ColorSlot alpha = Combine(unit.Alpha, ColorSlot.CombinedAlpha, readsColors: unit.Alpha.Function == CombineFunction.Dot3);
        ColorSlot color = Combine(unit.Color, ColorSlot.Operand0, readsColors: true);
        stages.Add(Combining<T>.MergeAlpha, ColorSlot.Result, color)->B = alpha;
        return ColorSlot.Result;
    }

    /// <summary>The alpha combiner as it would be if it were the colour combiner, which makes no difference to alpha.</summary>
    private static Combiner Widened(Combiner alpha, in Combiner color) => alpha.Function == CombineFunction.Dot3 ? alpha : alpha with
    {
        A = alpha.A with { Alpha = color.A.Alpha },
        B = alpha.B with { Alpha = color.B.Alpha },
        C = alpha.C with { Alpha = color.C.Alpha },
        D = alpha.D with { Alpha = color.D.Alpha },
    };

    private ColorSlot Combine(in Combiner combiner, ColorSlot target, bool readsColors)
    {
        int operands = combiner.OperandCount;
        ColorSlot result = Resolve(combiner.A, operands == 1 ? target : ColorSlot.Operand0, readsColors);
        if (operands > 1)
        {
            ColorSlot b = Resolve(combiner.B, ColorSlot.Operand0 + 1, readsColors);
            ColorSlot c = operands > 2 ? Resolve(combiner.C, ColorSlot.Operand0 + 2, readsColors) : default;
            ColorSlot d = operands > 3 ? Resolve(combiner.D, ColorSlot.Operand0 + 3, readsColors) : default;
            Stage* stage = stages.Add(Combining<T>.For(combiner.Function), target, result);
            (stage->B, stage->C, stage->D, result) = (b, c, d, target);
        }

        // Clamping before the scale as well as after it changes nothing.
        for (int i = 0; i < combiner.ScaleShift; i++, result = target)
            stages.Add(Combining<T>.For(CombineFunction.Add), target, result)->B = result;
        return result;
    }

    private ColorSlot Resolve(Operand operand, ColorSlot scratch, bool readsColors)
    {
        if (operand.Source is ColorSource.Zero or ColorSource.Constant)
        {
            Vector4 value = operand.Source == ColorSource.Zero ? default : operand.Alpha ? new Vector4(unit.Constant.W) : unit.Constant;
            stages.Add(&Combining<T>.Constant, scratch, data: stages.Keep(operand.Inverted ? Vector4.One - value : value));
            return scratch;
        }

        ColorSlot source = operand.Source switch
        {
            ColorSource.Previous => previous,
            ColorSource.Primary => ColorSlot.Primary,
            _ => ColorSlot.Texture0 + (byte)(operand.Source - ColorSource.Texture0),
        };
        var modify = Combining<T>.For(operand.Alpha && readsColors, operand.Inverted);
        if (modify == null)
            return source;
        stages.Add(modify, scratch, source);
        return scratch;
    }
}
