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
    // Sets of colour sources have a bit for each, as Combiner.Sources has.
    private const uint PreviousSource = 1 << (int)ColorSource.Previous;
    private const uint PrimarySource = 1 << (int)ColorSource.Primary;

    /// <summary>
    /// Byte colours are too coarse where a combiner magnifies their rounding more than twofold, or magnifies at all what a
    /// texture holds beyond 8 bits. They also cannot hold texels outside [0, 1].
    /// </summary>
    public bool BytesArePreciseEnough()
    {
        for (uint units = program->Layout.TexCoordUnits; units != 0; units &= units - 1)
        {
            ref TextureUnitState unit = ref state.Units[BitOperations.TrailingZeroCount(units)];
            int doublings = Math.Max(DoublingsOfError(unit.Color), DoublingsOfError(unit.Alpha));
            if (unit.Combines && doublings > 0 && (doublings > 1 || DeviceState.IsFinerThanBytes(unit.Texture.Format)))
                return false;
            if (unit.Texture.LeavesUnitRange)
                return false;
        }
        return true;
    }

    /// <summary>Returns the slot of the result.</summary>
    public ColorSlot AddStages<T>()
        where T : unmanaged, IColor<T>
    {
        VertexLayout layout = program->Layout;
        ColorSlot color = AddTexturing<T>();
        if (layout.ColorCount == 2)
        {
            AddInterpolatedColor(ColorSlot.Secondary, attribute: 1);
            stages.Add(Combining<T>.SumColors, ColorSlot.Result, color, ColorSlot.Secondary);
            color = ColorSlot.Result;
        }
        if (layout.HasFog)
        {
            FogState* fog = stages.Keep(state.Fragments.Fog);
            stages.Add(state.IsIndexed ? &Fog.Indices : &Fog.Colors<T>, ColorSlot.Result, color, data: fog, argument: layout.FogIndex);
            color = ColorSlot.Result;
        }
        return color;
    }

    /// <summary>How often a combiner can double its operands' rounding error. A sum that is scaled has that of both its terms.</summary>
    private static int DoublingsOfError(in Combiner combiner) => combiner.ScaleShift + combiner.Function switch
    {
        CombineFunction.Dot3 => 2,
        CombineFunction.Replace or CombineFunction.Modulate or CombineFunction.Interpolate => 0,
        _ => combiner.ScaleShift > 0 ? 1 : 0,
    };

    private static uint TextureSource(int unit) => 1u << ((int)ColorSource.Texture0 + unit);

    private ColorSlot AddTexturing<T>()
        where T : unmanaged, IColor<T>
    {
        LiveUnits live = FindLiveUnits();
        bool tints = CanTint(live);
        if (live.NeedsPrimaryColor && source == FragmentSource.ColorImage)
            stages.Add(&PixelSources.Colors<T>, ColorSlot.Primary);
        else if (live.NeedsPrimaryColor && !tints)
            AddInterpolatedColor(ColorSlot.Primary, attribute: 0);

        uint sampledUnits = (live.Sources >> (int)ColorSource.Texture0) & program->Layout.TexCoordUnits;
        for (; sampledUnits != 0; sampledUnits &= sampledUnits - 1)
            AddSampling<T>(BitOperations.TrailingZeroCount(sampledUnits));

        ColorSlot color = ColorSlot.Primary;
        uint units = live.Units;
        if (tints)
        {
            color = ColorSlot.Texture0 + (byte)live.First;
            stages.Add(&Interpolation.Tint, color);
            units &= ~(1u << live.First);
        }
        for (; units != 0; units &= units - 1)
        {
            ref TextureUnitState unit = ref state.Units[BitOperations.TrailingZeroCount(units)];
            color = new EnvironmentCompiler<T>(stages, in unit, color, program->ClampsColors).Compile();
            if (typeof(T) == typeof(FloatColor) && program->ClampsColors && HasTexelsBeyondUnitRange())
                stages.Add(&Combining<T>.Clamp, color);
        }
        return color;
    }

    /// <summary>
    /// Signed and floating-point texels can lie outside [0, 1]. ARB_texture_float would clamp them before a combiner, but Mesa
    /// clamps only its result, and programs rely on that to bring such texels into range.
    /// </summary>
    private bool HasTexelsBeyondUnitRange()
    {
        foreach (ref TextureUnitState unit in (Span<TextureUnitState>)state.Units)
        {
            if (unit.Texture is { Exists: true, LeavesUnitRange: true })
                return true;
        }
        return false;
    }

    /// <summary>Goes backwards from the last unit, until it meets one that ignores the result of those before it.</summary>
    private LiveUnits FindLiveUnits()
    {
        var live = new LiveUnits { Sources = PreviousSource };
        for (int i = BitOperations.Log2(program->Layout.TexCoordUnits); i >= 0 && (live.Sources & PreviousSource) != 0; i--)
        {
            ref TextureUnitState unit = ref state.Units[i];
            if ((program->Layout.TexCoordUnits & (1 << i)) == 0 || !unit.Combines)
                continue;
            live.SourcesAfterFirst = live.Sources;
            live.Sources = (live.Sources & ~PreviousSource) | unit.Color.Sources | unit.Alpha.Sources;
            live.Units |= 1u << i;
        }
        return live;
    }

    /// <summary>
    /// The usual first unit multiplies its texel by the primary colour. <see cref="Interpolation.Tint"/> does that in place, which is
    /// possible where no other unit needs the texel or the primary colour as they were.
    /// </summary>
    private bool CanTint(in LiveUnits live)
    {
        if (!program->HasByteColors || source == FragmentSource.ColorImage || live.Units == 0)
            return false;
        if ((live.Sources & PrimarySource) != 0 || (live.SourcesAfterFirst & TextureSource(live.First)) != 0)
            return false;
        ref TextureUnitState unit = ref state.Units[live.First];
        return unit.Color == unit.Alpha && unit.Color.Modulates(CombinerOperand.TextureOf(live.First), CombinerOperand.Previous);
    }

    private void AddSampling<T>(int unitNumber)
        where T : unmanaged, IColor<T>
    {
        ref TextureUnitState unit = ref state.Units[unitNumber];
        ColorSlot texels = ColorSlot.Texture0 + (byte)unitNumber;
        Samplers.AddStages<T>(stages, unit, program->Layout.TexCoordIndex(unitNumber), texels, state.FiltersInFloats);
    }

    private void AddInterpolatedColor(ColorSlot target, byte attribute) =>
        stages.Add(program->HasByteColors ? &Interpolation.ByteColors : &Interpolation.FloatColors, target, argument: attribute);

    /// <summary>The texture units whose results reach the fragment's colour.</summary>
    private struct LiveUnits
    {
        /// <summary>A bit for each unit.</summary>
        public uint Units;

        /// <summary>What they read. "Previous" is in the set only where the first of them reads it.</summary>
        public uint Sources;

        /// <summary>What all but the first of them read.</summary>
        public uint SourcesAfterFirst;

        public readonly int First => BitOperations.TrailingZeroCount(Units);

        /// <summary>For the first unit, the previous colour is the primary one.</summary>
        public readonly bool NeedsPrimaryColor => (Sources & (PreviousSource | PrimarySource)) != 0;
    }
}
