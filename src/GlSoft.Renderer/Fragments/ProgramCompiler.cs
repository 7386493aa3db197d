using System.Numerics;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.Sampling;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Fragments;

/// <summary>What a program's fragments come from.</summary>
internal enum FragmentSource : byte
{
    Points,
    Lines,
    Polygons,
    Bitmap,
    ColorImage,
    DepthImage,
}

/// <summary>Turns state into a <see cref="FragmentProgram"/>. It is quick enough to run at every change, so nothing is cached.</summary>
internal readonly unsafe ref struct ProgramCompiler
{
    private readonly StageList stages;
    private readonly DeviceState state;
    private readonly FragmentSource source;
    private readonly FragmentProgram* program;
    private readonly bool isIndexed, testsDepth, testsStencil, testsAlpha;

    private ProgramCompiler(StageList stages, DeviceState state, FragmentSource source, FragmentProgram* program)
    {
        this.stages = stages;
        this.state = state;
        this.source = source;
        this.program = program;
        isIndexed = state.IsIndexed;
        testsDepth = Fragments.TestsDepth && state.Target.Depth.Image.Exists;
        testsStencil = Fragments.TestsStencil && state.Target.Stencil.Image.Exists;
        testsAlpha = Fragments.AlphaTest != Comparison.Always && !isIndexed;
    }

    private ref FragmentState Fragments => ref state.Fragments;

    public static FragmentProgram* Compile(
        StageList stages, Scene scene, DeviceState state, RasterState* raster, VertexLayout layout, FragmentSource source)
    {
        var (near, far) = raster->ClampsDepth ? (raster->Viewport.Near, raster->Viewport.Far) : (0, 1);
        FragmentProgram* program = scene.Recorded.Copy(new FragmentProgram
        {
            Raster = raster,
            Depth = new Surface(state.Target.Depth),
            DepthTest = new RangeTest(state.Fragments.DepthTest),
            NearestDepth = (near < far ? near : far) * FragmentProgram.DepthOne,
            FarthestDepth = (near < far ? far : near) * FragmentProgram.DepthOne,
            Layout = layout,
            Coverage = CoverageOf(raster, source),
            IsFlatShaded = raster->FlatShaded,
        });
        stages.Begin(scene);
        new ProgramCompiler(stages, state, source, program).AddStages();
        program->Stages = stages.End();
        return program;
    }

    private static CoverageNeeds CoverageOf(RasterState* raster, FragmentSource source)
    {
        var (smooth, stippled) = source switch
        {
            FragmentSource.Points => (raster->Points.Smooth && !raster->Points.Sprite, false),
            FragmentSource.Lines => (raster->Lines.Smooth, raster->Lines.Stippled),
            FragmentSource.Polygons => (raster->Polygons.Smooth, raster->Polygons.Stippled),
            _ => (false, false),
        };
        return (smooth ? CoverageNeeds.Smooth : 0) | (stippled ? CoverageNeeds.Stipple : 0);
    }

    private void AddStages()
    {
        bool isMasked = AddCoverage();
        bool testsInStages = ChooseEarlyDepth(dropsFragments: isMasked || testsAlpha);
        program->TestsInStages = testsInStages || Fragments.Counter.Block.Exists;
        if (testsInStages && testsDepth && source != FragmentSource.DepthImage)
            stages.Add(&Interpolation.Depths);
        if (testsInStages && !testsAlpha)
            AddStencilAndDepth();
        ColorOutput* first = OutputTo(state.Target.Color), second = OutputTo(state.Target.SecondColor);
        if (first != null || second != null || testsAlpha)
        {
            if (isMasked || (testsInStages && !testsAlpha))
                stages.Add(&Coverage.DropEmptyBlocks);
            program->ReadsAttributes = true;
            program->HasByteColors = (first == null || first->IsPlain) && (second == null || second->IsPlain) && BytesArePreciseEnough();
            ColorSlot color = program->HasByteColors ? AddShading<ByteColor>() : AddShading<FloatColor>();
            if (testsInStages && testsAlpha)
                AddStencilAndDepth();
            AddWrite(first, color);
            AddWrite(second, color);
            program->IsOpaque = !isMasked && !testsAlpha && !program->TestsInStages
                && Replaces(first) && (!state.Target.SecondColor.Image.Exists || Replaces(second));
            int unit = BitOperations.Log2(program->Layout.Units);
            if (program->IsOpaque && program->HasByteColors && second == null && source == FragmentSource.Polygons && program->Layout is { Count: 2, Units: > 0 })
                program->Blit = Blit.For(stages, state.Units[unit], unit, first);
        }

        if (Fragments.Counter.Block.Exists)
        {
            stages.Scene.Hold(Fragments.Counter.Block);
            stages.Add(&FragmentTests.CountSamples, data: stages.Keep(Fragments.Counter));
        }
    }

    private static bool Replaces(ColorOutput* output) =>
        output != null && output->WritesEveryBit && output->LogicOp == LogicOp.Copy && !output->Blend.Enabled;

    /// <summary>Returns whether any of the stages drops fragments.</summary>
    private bool AddCoverage()
    {
        if (source == FragmentSource.Bitmap)
            stages.Add(&PixelSources.MaskByBitmap);
        if (source == FragmentSource.DepthImage)
            stages.Add(&PixelSources.Depths);
        if ((program->Coverage & CoverageNeeds.Stipple) != 0)
            stages.Add(source == FragmentSource.Lines ? &Coverage.StippleLines : &Coverage.StipplePolygons);
        if ((program->Coverage & CoverageNeeds.Smooth) != 0)
        {
            stages.Add(source switch
            {
                FragmentSource.Points => &Coverage.SmoothPoints,
                FragmentSource.Lines => &Coverage.SmoothLines,
                _ => &Coverage.SmoothPolygons,
            });
        }
        return source == FragmentSource.Bitmap || program->Coverage != CoverageNeeds.None;
    }

    /// <summary>Gives the rasteriser as much of the depth test as it can do, and returns whether tests are left for a stage.</summary>
    private bool ChooseEarlyDepth(bool dropsFragments)
    {
        if (!testsDepth || source == FragmentSource.DepthImage)
            return testsDepth || testsStencil;
        if (!testsStencil && !(dropsFragments && Fragments.WritesDepth))
        {
            program->EarlyDepth = Fragments.WritesDepth ? EarlyDepth.TestAndWrite : EarlyDepth.Test;
            return false;
        }

        // The rasteriser runs ahead of the batch's writes. Those only make the test harder to pass, except for NotEqual.
        bool mayDropEarly = !(Fragments.WritesDepth && Fragments.DepthTest == Comparison.NotEqual)
            && !(testsStencil && (ActsOnFailure(Fragments.FrontStencil) || ActsOnFailure(Fragments.BackStencil)));
        program->EarlyDepth = mayDropEarly ? EarlyDepth.Test : EarlyDepth.None;
        return true;

        static bool ActsOnFailure(in StencilFace face) => face.Fail != StencilOp.Keep || face.DepthFail != StencilOp.Keep;
    }

    private void AddStencilAndDepth()
    {
        if (!testsStencil)
        {
            stages.Add(Fragments.WritesDepth ? &FragmentTests.Depth<Yes> : &FragmentTests.Depth<No>);
            return;
        }
        stages.Add(&FragmentTests.StencilAndDepth, data: stages.Keep(new StencilTest
        {
            Stencil = new Surface(state.Target.Stencil),
            Front = Fragments.FrontStencil,
            Back = Fragments.BackStencil,
            TestsDepth = testsDepth,
            WritesDepth = Fragments.WritesDepth,
        }));
    }

    /// <summary>Null where nothing is written.</summary>
    private ColorOutput* OutputTo(in Attachment attachment)
    {
        if (!attachment.Image.Exists)
            return null;
        ColorOutput* output = stages.Keep(new ColorOutput(attachment, Fragments.ColorMask, Fragments.IndexMask));
        if (Fragments.AppliesLogicOp)
            output->LogicOp = Fragments.LogicOp;
        else if (!isIndexed)
            output->Blend = Fragments.Blend with { Enabled = Fragments.Blend.HasEffect };
        return output->Written == 0 ? null : output;
    }

    /// <summary>A deep target can hold what lies between the steps of 8-bit texels.</summary>
    private bool FiltersInFloats => state.ForcesFloats || state.Target.Color.Image is { Exists: true, Format: TexelFormat.Rgba16 };

    /// <summary>They are not where a combiner magnifies their rounding fourfold, or a deep texture's low bits at all.</summary>
    private bool BytesArePreciseEnough()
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

    private ColorSlot AddShading<T>()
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
            stages.Add(isIndexed ? &Fog.Indices : &Fog.Colors<T>, ColorSlot.Result, color, stages.Keep(Fragments.Fog))->Argument = layout.Fog;
            color = ColorSlot.Result;
        }
        if ((program->Coverage & CoverageNeeds.Smooth) != 0)
        {
            stages.Add(isIndexed ? &Coverage.ApplyToIndex : &Coverage.ApplyToAlpha<T>, ColorSlot.Result, color);
            color = ColorSlot.Result;
        }
        if (testsAlpha)
        {
            Image target = state.Target.Color.Image;
            float one = !program->HasByteColors && target.Exists && target.Format == TexelFormat.Rgba16 ? 65535 : 255;
            int reference = Lane.Round(Lane.All(Fragments.AlphaReference * one))[0];
            var test = new AlphaTest { Test = new RangeTest(Fragments.AlphaTest), Reference = reference, One = one };
            stages.Add(&FragmentTests.Alpha<T>, a: color, data: stages.Keep(test));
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
            Samplers.AddStages<T>(stages, state.Units[unit], program->Layout.TexCoords(unit), ColorSlot.Texture0 + (byte)unit, FiltersInFloats);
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
        program->HasByteColors ? &Interpolation.ByteColors : isIndexed ? &Interpolation.FloatColors<No> : &Interpolation.FloatColors<Yes>,
        target)->Argument = attribute;

    private void AddWrite(ColorOutput* output, ColorSlot color)
    {
        if (output != null)
            stages.Add(program->HasByteColors ? Writing.ForBytes(output->Blend) : &Writing.General, a: color, data: output);
    }
}
