using System.Numerics;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.Sampling;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Fragments;

/// <summary>Adds the stages that colour a fragment where there is no shader: texturing, the colour sum and fog.</summary>
internal readonly unsafe ref struct FixedShading(StageList stages, DeviceState state, FragmentProgram* program, FragmentSource source)
{
    /// <summary>They are not where a combiner magnifies their rounding fourfold, or a deep texture's low bits at all.</summary>
    public bool BytesArePreciseEnough()
    {
        for (uint units = program->Layout.Units; units != 0; units &= units - 1)
        {
            ref TextureUnitState unit = ref state.Units[BitOperations.TrailingZeroCount(units)];
            int magnification = Math.Max(Doublings(unit.Color), Doublings(unit.Alpha));
            if (unit.Combines && magnification > (unit.Texture.Format == TexelFormat.Bgra8 ? 1 : 0))
                return false;
        }
        return !state.ForcesFloats;

        // A sum that is then scaled has the rounding of both its terms scaled.
        static int Doublings(in Combiner combiner) => combiner.ScaleShift + combiner.Function switch
        {
            CombineFunction.Dot3 => 2,
            CombineFunction.Replace or CombineFunction.Modulate or CombineFunction.Interpolate => 0,
            _ => Math.Min(combiner.ScaleShift, (byte)1),
        };
    }

    /// <summary>Returns the slot of the result.</summary>
    public ColorSlot AddStages<T>()
        where T : unmanaged, IColor<T>
    {
        VertexLayout layout = program->Layout;
        ColorSlot color = AddTexturing<T>();
        if (layout.Colors == 2)
        {
            AddInterpolatedColor(ColorSlot.Secondary, attribute: 1);
            stages.Add(Combining<T>.SumColors, ColorSlot.Result, color)->B = ColorSlot.Secondary;
            color = ColorSlot.Result;
        }
        if (layout.HasFog)
        {
            stages.Add(state.IsIndexed ? &Fog.Indices : &Fog.Colors<T>, ColorSlot.Result,
                color, stages.Keep(state.Fragments.Fog))->Argument = layout.Fog;
            color = ColorSlot.Result;
        }
        return color;
    }

    private ColorSlot AddTexturing<T>()
        where T : unmanaged, IColor<T>
    {
        // Going backwards finds which sources reach the result.
        const uint Previous = 1 << (int)ColorSource.Previous, Primary = 1 << (int)ColorSource.Primary;
        uint read = Previous, readLater = 0, combining = 0;
        for (int i = BitOperations.Log2(program->Layout.Units); i >= 0 && (read & Previous) != 0; i--)
        {
            ref TextureUnitState unit = ref state.Units[i];
            if ((program->Layout.Units & (1 << i)) == 0 || !unit.Combines)
                continue;
            (readLater, read) = (read, (read & ~Previous) | unit.Color.Sources | unit.Alpha.Sources);
            combining |= 1u << i;
        }

        // The usual first unit multiplies its texel by the primary colour, which then needs no array of its own.
        int first = BitOperations.TrailingZeroCount(combining);
        bool tints = program->HasByteColors && source != FragmentSource.ColorImage && combining != 0 && (read & Primary) == 0
            && (readLater & (1u << ((int)ColorSource.Texture0 + first))) == 0 && Tints(state.Units[first], first);
        if ((read & (Previous | Primary)) != 0 && source == FragmentSource.ColorImage)
            stages.Add(&PixelSources.Colors<T>, ColorSlot.Primary);
        else if ((read & (Previous | Primary)) != 0 && !tints)
            AddInterpolatedColor(ColorSlot.Primary, attribute: 0);
        for (uint units = (read >> (int)ColorSource.Texture0) & program->Layout.Units; units != 0; units &= units - 1)
        {
            int unit = BitOperations.TrailingZeroCount(units);
            Samplers.AddStages<T>(
                stages, state.Units[unit], program->Layout.TexCoords(unit), ColorSlot.Texture0 + (byte)unit, state.FiltersInFloats);
        }

        ColorSlot color = tints ? ColorSlot.Texture0 + (byte)first : ColorSlot.Primary;
        if (tints)
        {
            stages.Add(&Interpolation.Tint, color);
            combining &= combining - 1;
        }
        for (; combining != 0; combining &= combining - 1)
            color = new EnvironmentCompiler<T>(stages, in state.Units[BitOperations.TrailingZeroCount(combining)], color).Compile();
        return color;
    }

    private static bool Tints(in TextureUnitState unit, int number) =>
        unit.Color == unit.Alpha && unit.Color.Modulates(new(ColorSource.Texture0 + (byte)number), new(ColorSource.Previous));

    private void AddInterpolatedColor(ColorSlot target, byte attribute) => stages.Add(
        program->HasByteColors ? &Interpolation.ByteColors
            : state.IsIndexed ? &Interpolation.FloatColors<No>
            : &Interpolation.FloatColors<Yes>,
        target)->Argument = attribute;
}
