using System.Numerics;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.Shading;
using GlSoft.Renderer.State;
using GlSoft.Shaders;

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

    public static FragmentProgram* Compile(StageList stages, Scene scene, DeviceState state, DrawState* draw, FragmentSource source)
    {
        RasterState* raster = draw->Raster;
        var (near, far) = raster->ClampsDepth ? (raster->Viewport.Near, raster->Viewport.Far) : (0, 1);
        FragmentProgram* program = scene.Recorded.Copy(new FragmentProgram
        {
            Raster = raster,
            Depth = new Surface(state.Target.Depth),
            Color = new Surface(state.Target.Color),
            DepthTest = new RangeTest(state.Fragments.DepthTest),
            NearestDepth = (near < far ? near : far) * FragmentProgram.DepthOne,
            FarthestDepth = (near < far ? far : near) * FragmentProgram.DepthOne,
            Layout = draw->Layout,
            Shader = draw->FragmentShader,
            Coverage = CoverageOf(raster, source),
            IsFlatShaded = raster->FlatShaded,
        });
        stages.Begin(scene);
        new ProgramCompiler(stages, state, source, program).AddStages();
        program->Stages = stages.End();
        program->HasStages = program->Stages->Run != null;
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
        BoundShader* shader = program->Shader;
        bool setsDepth = shader != null && shader->Writes(Slot.Depth),
            discards = testsAlpha || (shader != null && shader->Writes(Slot.Discard));
        bool isMasked = AddCoverage();
        bool testsInStages =
            ChooseEarlyDepth(dropsFragments: isMasked || discards, replacesDepth: setsDepth || source == FragmentSource.DepthImage);
        bool testsLate = testsInStages && (discards || setsDepth), testsEarly = testsInStages && !testsLate;
        program->TestsInStages = testsInStages || Fragments.Counter.Block.Exists;
        if (testsInStages && testsDepth && source != FragmentSource.DepthImage && !setsDepth)
            stages.Add(&Interpolation.Depths);
        if (testsEarly)
            AddStencilAndDepth();

        ColorOutput** outputs = stackalloc ColorOutput*[ColorAttachments.Count];
        var (written, arePlain, areReplaced) = FindOutputs(outputs);
        if (written > 0 || discards || testsLate)
        {
            if (isMasked || testsEarly)
                stages.Add(&Coverage.DropEmptyBlocks);
            bool usesBytes = arePlain
                && (shader != null ? !state.ForcesFloats : new FixedShading(stages, state, program, source).BytesArePreciseEnough());
            program->ReadsAttributes = true;
            program->HasByteColors = usesBytes && shader == null;
            program->IsOpaque = written > 0 && areReplaced && !isMasked && !discards && !program->TestsInStages;
            if (usesBytes)
                AddColors<ByteColor>(outputs, testsLate);
            else
                AddColors<FloatColor>(outputs, testsLate);

            if (program->HasByteColors && written == 1 && outputs[0] != null && !isMasked && !program->TestsInStages)
                AddShortcuts(outputs[0]);
        }

        if (Fragments.Counter.Block.Exists)
        {
            stages.Scene.Hold(Fragments.Counter.Block);
            stages.Add(&FragmentTests.CountSamples, data: stages.Keep(Fragments.Counter));
        }
    }

    private void AddShortcuts(ColorOutput* output)
    {
        int unit = BitOperations.Log2(program->Layout.Units);
        if (program->IsOpaque && source == FragmentSource.Polygons && program->Layout is { Count: 2, Units: > 0 })
            program->Blit = Blit.For(stages, state.Units[unit], unit, output);
        if (program->Layout.Count == 1 && source != FragmentSource.ColorImage)
            program->SolidFill = SolidFill.For(stages, Fragments, output);
    }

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
    private bool ChooseEarlyDepth(bool dropsFragments, bool replacesDepth)
    {
        if (!testsDepth || replacesDepth)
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
        stages.Add(&StencilTest.Run, data: stages.Keep(new StencilTest(Fragments, state.Target.Stencil, testsDepth)));
    }

    /// <summary>Gives each attachment an output, or null where nothing is written to it, and says what holds for them all.</summary>
    private (int Written, bool ArePlain, bool AreReplaced) FindOutputs(ColorOutput** outputs)
    {
        var (written, arePlain, areReplaced) = (0, true, true);
        for (int i = 0; i < ColorAttachments.Count; i++)
        {
            outputs[i] = null;
            Attachment attachment = state.Target.Colors[i];
            if (!attachment.Image.Exists)
                continue;
            ColorOutput* output = stages.Keep(new ColorOutput(attachment, Fragments.ColorMask, Fragments.IndexMask));
            if (Fragments.AppliesLogicOp)
                output->LogicOp = Fragments.LogicOp;
            else if (!isIndexed && Fragments.Blend.HasEffect)
                output->Blend = attachment.Content == ColorContent.Rgb
                    ? Fragments.Blend with { Alpha = Fragments.Blend.Color }
                    : Fragments.Blend;

            // What a shader leaves unwritten is undefined, and best left as it is.
            BoundShader* shader = program->Shader;
            bool isWritten = output->Written != 0
                && (shader == null || shader->Writes(Slot.Color) || shader->Writes(Slot.Data0 + attachment.DrawBuffer));
            areReplaced &= isWritten && output->WritesEveryBit && output->LogicOp == LogicOp.Copy && !output->Blend.Enabled;
            if (!isWritten)
                continue;
            outputs[i] = output;
            written++;
            arePlain &= output->IsPlain;
        }
        return (written, arePlain, areReplaced);
    }

    /// <summary>Adds everything from the fragments' colours on, in one precision.</summary>
    private void AddColors<T>(ColorOutput** outputs, bool testsLate)
        where T : unmanaged, IColor<T>
    {
        BoundShader* shader = program->Shader;
        bool colorsEachBuffer = shader != null && !shader->Writes(Slot.Color);
        if (shader != null)
            AddKernel();
        ColorSlot color = Cover<T>(shader != null
            ? TakeColors<T>(colorsEachBuffer ? Slot.Data0 : Slot.Color)
            : new FixedShading(stages, state, program, source).AddStages<T>());
        if (testsAlpha)
        {
            Image target = state.Target.Color.Image;
            float one = typeof(T) == typeof(FloatColor) && target.Exists && target.Format == TexelFormat.Rgba16 ? 65535 : 255;
            int reference = Lane.Round(Lane.All(Fragments.AlphaReference * one))[0];
            var test = new AlphaTest { Test = new RangeTest(Fragments.AlphaTest), Reference = reference, One = one };
            stages.Add(&FragmentTests.Alpha<T>, a: color, data: stages.Keep(test));
        }
        if (testsLate)
            AddStencilAndDepth();

        for (int i = 0, taken = 0; i < ColorAttachments.Count; i++)
        {
            if (outputs[i] == null)
                continue;
            if (colorsEachBuffer && state.Target.Colors[i].DrawBuffer != taken)
                color = Cover<T>(TakeColors<T>(Slot.Data0 + (byte)(taken = state.Target.Colors[i].DrawBuffer)));
            stages.Add(typeof(T) == typeof(ByteColor) ? Writing.ForBytes(outputs[i]->Blend) : &Writing.General, a: color, data: outputs[i]);
        }
    }

    private void AddKernel()
    {
        if (source == FragmentSource.ColorImage)
            stages.Add(&PixelSources.Colors<FloatColor>, ColorSlot.Primary);
        bool hasSignedFog = !state.VertexShader.Kernel.Exists && Fragments.Fog.Distance == FogDistance.EyePlaneAbsolute;
        stages.Add(&FragmentKernels.Run, data: program->Shader)->Argument = (byte)((hasSignedFog ? FragmentKernels.Sources.SignedFog : 0)
            | (source == FragmentSource.ColorImage ? FragmentKernels.Sources.ImageColors : 0)
            | (source == FragmentSource.DepthImage ? FragmentKernels.Sources.ImageDepths : 0));
    }

    private ColorSlot TakeColors<T>(Slot slot)
        where T : unmanaged, IColor<T>
    {
        stages.Add(&FragmentKernels.TakeColors<T>, ColorSlot.Result)->Argument = (byte)slot;
        return ColorSlot.Result;
    }

    private ColorSlot Cover<T>(ColorSlot color)
        where T : unmanaged, IColor<T>
    {
        if ((program->Coverage & CoverageNeeds.Smooth) == 0)
            return color;
        stages.Add(isIndexed ? &Coverage.ApplyToIndex : &Coverage.ApplyToAlpha<T>, ColorSlot.Result, color);
        return ColorSlot.Result;
    }
}
