using System.Numerics;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments.Depth;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.Multisampling;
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

/// <summary>
/// Turns state into a <see cref="FragmentProgram"/>. It is quick enough to run at every change, so nothing is cached.
/// The stages come in this order: coverage, early tests, shading, the alpha test, late tests, writing colours, counting samples.
/// </summary>
internal readonly unsafe ref struct ProgramCompiler
{
    private readonly StageList stages;
    private readonly DeviceState state;
    private readonly FragmentSource source;
    private readonly FragmentProgram* program;
    private readonly DepthRoutines depthRoutines;
    private readonly DepthStencilPlan tests;

    /// <summary>Whether a bitmap, a stipple or antialiasing removes fragments before they are shaded.</summary>
    private readonly bool masksFragments;

    /// <summary>Whether the alpha test, alpha to coverage or the shader removes fragments once they are shaded.</summary>
    private readonly bool discardsFragments;
    private readonly bool testsAlpha, shaderSetsDepth;

    /// <summary>The multisample operations on alpha (OpenGL 2.1, sections 3.13 and 4.1.3).</summary>
    private readonly bool fadesPoints, turnsAlphaToCoverage, setsAlphaToOne;

    private ProgramCompiler(StageList stages, DeviceState state, FragmentSource source, FragmentProgram* program)
    {
        this.stages = stages;
        this.state = state;
        this.source = source;
        this.program = program;
        testsAlpha = Fragments.AlphaTest != Comparison.Always && !state.IsIndexed;
        shaderSetsDepth = Shader != null && Shader->Writes(Slot.Depth);
        masksFragments = source == FragmentSource.Bitmap || program->Coverage != CoverageNeeds.None;
        bool hasMultisampleAlpha = program->Raster->IsMultisampled && !state.IsIndexed;
        fadesPoints = hasMultisampleAlpha && source == FragmentSource.Points && program->Raster->Points.MayFade(program->Layout);
        turnsAlphaToCoverage = hasMultisampleAlpha && Fragments.Multisample.AlphaToCoverage;
        setsAlphaToOne = hasMultisampleAlpha && Fragments.Multisample.AlphaToOne;
        discardsFragments = testsAlpha || turnsAlphaToCoverage || (Shader != null && Shader->Writes(Slot.Discard));
        depthRoutines = DepthRoutines.For(state.Target.Depth.Image);
        tests = new DepthStencilPlan(Fragments, state.Target, masksFragments || discardsFragments, ReplacesDepth);
    }

    private ref FragmentState Fragments => ref state.Fragments;

    private BoundShader* Shader => program->Shader;

    private bool ReplacesDepth => shaderSetsDepth || source == FragmentSource.DepthImage;

    private bool TestsAfterShading => tests.NeedsStage && (discardsFragments || shaderSetsDepth);

    private bool TestsBeforeShading => tests.NeedsStage && !TestsAfterShading;

    private bool HasSamples => state.TargetSamples > 0;

    private bool IsSmooth => (program->Coverage & CoverageNeeds.Smooth) != 0;

    public static FragmentProgram* Compile(StageList stages, Scene scene, DeviceState state, DrawState* draw, FragmentSource source)
    {
        RasterState* raster = draw->Raster;
        var (near, far) = raster->ClampsDepth ? (raster->Viewport.Near, raster->Viewport.Far) : (0, 1);
        FragmentProgram* program = scene.Recorded.Copy(new FragmentProgram
        {
            Raster = raster,
            Depth = new ImageSlice(state.Target.Depth),
            Color = new ImageSlice(state.Target.Color),
            DepthComparison = new RangeTest(state.Fragments.DepthTest),
            NearestDepth = near < far ? near : far,
            FarthestDepth = near < far ? far : near,
            Layout = draw->Layout,
            Shader = draw->FragmentShader,
            Coverage = CoverageOf(raster, source),
            IsFlatShaded = raster->FlatShaded,
            ClampsColors = state.Fragments.ClampsFragmentColors && !state.IsIndexed,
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

            // Under multisampling the rasteriser stipples lines, sample by sample.
            FragmentSource.Lines => (raster->Lines.Smooth, raster->Lines.Stippled && !raster->IsMultisampled),
            FragmentSource.Polygons => (raster->Polygons.Smooth, raster->Polygons.Stippled),
            _ => (false, false),
        };
        return (smooth ? CoverageNeeds.Smooth : 0) | (stippled ? CoverageNeeds.Stipple : 0);
    }

    private void AddStages()
    {
        bool countsSamples = Fragments.Counter.Block.Exists;
        program->EarlyDepth = tests.EarlyDepth;
        program->Rasterize = depthRoutines.RasterizerFor(tests.EarlyDepth);
        program->ResolvableDepth = depthRoutines.ResolvableDifference;
        program->Samples = SampleCompiler.Compile(stages, state, program->Raster, source, tests.EarlyDepth);
        program->TestsInStages = tests.NeedsStage || countsSamples;

        AddCoverage();
        if (source == FragmentSource.DepthImage)
            stages.Add(&PixelSources.Depths);
        if (tests.NeedsStage && tests.TestsDepth && !ReplacesDepth)
            stages.Add(&Interpolation.Depths);
        if (TestsBeforeShading)
            AddDepthAndStencilTests();

        // Without a colour to write, shading is needed only for its effect on the tests.
        var outputs = new ColorOutputs(stages, state, Shader);
        if (outputs.Count > 0 || discardsFragments || TestsAfterShading)
            AddShadingAndWriting(outputs);

        if (countsSamples)
        {
            stages.Scene.Hold(Fragments.Counter.Block);
            stages.Add(HasSamples ? &SampleStages.CountSamples : &SampleCounting.Run, data: stages.Keep(Fragments.Counter));
        }
    }

    private void AddCoverage()
    {
        if (source == FragmentSource.Bitmap)
            stages.Add(&PixelSources.MaskByBitmap);
        if ((program->Coverage & CoverageNeeds.Stipple) != 0)
            stages.Add(source == FragmentSource.Lines ? &Coverage.StippleLines : &Coverage.StipplePolygons);
        if (IsSmooth)
        {
            stages.Add(source switch
            {
                FragmentSource.Points => &Coverage.SmoothPoints,
                FragmentSource.Lines => &Coverage.SmoothLines,
                _ => &Coverage.SmoothPolygons,
            });
        }
    }

    private void AddDepthAndStencilTests()
    {
        Stage* stage = tests.TestsStencil
            ? stages.Add(depthRoutines.StencilStage, data: stages.Keep(new StencilTest(Fragments, state.Target.Stencil, tests.TestsDepth)))
            : stages.Add(depthRoutines.DepthStage(Fragments.WritesDepth));
        if (HasSamples)
            SampleCompiler.WrapTests(stages, stage, state.Target, tests, ReplacesDepth);
    }

    private void AddShadingAndWriting(in ColorOutputs outputs)
    {
        if (masksFragments || TestsBeforeShading)
            stages.Add(&Coverage.DropEmptyBlocks);

        if (fadesPoints)
            stages.Add(&SampleStages.FadePoints);

        bool usesBytes = outputs.TakeByteColors && BytesArePreciseEnough();
        bool keepsEveryFragment = !masksFragments && !program->TestsInStages;
        program->ReadsAttributes = true;
        program->HasByteColors = usesBytes && Shader == null;
        program->IsOpaque = outputs.Count > 0 && outputs.ReplaceEveryTexel && keepsEveryFragment && !discardsFragments;
        if (usesBytes)
            AddColorStages<ByteColor>(outputs);
        else
            AddColorStages<FloatColor>(outputs);

        bool changesAlpha = fadesPoints || turnsAlphaToCoverage || setsAlphaToOne;
        if (program->HasByteColors && outputs.Count == 1 && keepsEveryFragment && !changesAlpha)
            OfferFastPaths(outputs[0]);
    }

    /// <summary>Byte colours are always clamped, so they will not do where a colour outside [0, 1] could make a difference.</summary>
    private bool BytesArePreciseEnough()
    {
        if (state.ForcesFloats)
            return false;
        if (Shader != null)
            return Fragments.ClampsFragmentColors || !(testsAlpha || IsSmooth || fadesPoints);
        return Fragments.ClampsVertexColors && Fragments.ClampsFragmentColors
            && new FixedShading(stages, state, program, source).BytesArePreciseEnough();
    }

    /// <summary>Adds the stages from shading to writing, in one precision.</summary>
    private void AddColorStages<T>(in ColorOutputs outputs)
        where T : unmanaged, IColor<T>
    {
        // The alpha test takes the colour of draw buffer 0 (OpenGL 3.0, section 4.1.4).
        bool hasColorForEachBuffer = Shader != null && !Shader->Writes(Slot.Color);
        ColorSlot color;
        if (Shader == null)
        {
            color = new FixedShading(stages, state, program, source).AddStages<T>();
        }
        else
        {
            AddKernel();
            color = AddShaderColor<T>(hasColorForEachBuffer ? Slot.Data0 : Slot.Color);
        }
        color = AddAntialiasing<T>(color);
        if (turnsAlphaToCoverage)
            stages.Add(&SampleStages.AlphaToCoverage<T>, a: color);
        color = AddAlphaToOne<T>(color);
        if (testsAlpha)
            AlphaTest.AddStage<T>(stages, state, color);
        if (TestsAfterShading)
            AddDepthAndStencilTests();

        byte bufferInSlot = 0;
        for (int i = 0; i < outputs.Count; i++)
        {
            ColorOutput* output = outputs[i];
            if (hasColorForEachBuffer && output->DrawBuffer != bufferInSlot)
            {
                bufferInSlot = output->DrawBuffer;
                color = AddShaderColor<T>(Slot.Data0 + bufferInSlot);
                color = AddAntialiasing<T>(color);
                color = AddAlphaToOne<T>(color);
            }
            if (typeof(T) == typeof(ByteColor))
                stages.Add(ByteWriting.StageFor(output), a: color, data: output);
            else
                stages.Add(HasSamples ? &FloatSampleWriting.Run : &FloatWriting.Run, a: color, data: output);
        }
    }

    private void AddKernel()
    {
        FragmentKernels.Sources sources = FragmentKernels.Sources.None;
        if (source == FragmentSource.ColorImage)
        {
            stages.Add(&PixelSources.Colors<FloatColor>, ColorSlot.Primary);
            sources |= FragmentKernels.Sources.ImageColors;
        }
        if (source == FragmentSource.DepthImage)
            sources |= FragmentKernels.Sources.ImageDepths;
        if (!state.VertexShader.Kernel.Exists && Fragments.Fog.Distance == FogDistance.EyePlaneAbsolute)
            sources |= FragmentKernels.Sources.SignedFog;
        bool hasGradients = source is FragmentSource.Polygons or FragmentSource.Lines;
        if (program->Raster->IsMultisampled && hasGradients && Shader->ReadsCentroids())
        {
            stages.Add(&Centroids.Run);
            sources |= FragmentKernels.Sources.Centroids;
        }
        stages.Add(&FragmentKernels.Run, data: Shader, argument: (byte)sources);
    }

    private ColorSlot AddShaderColor<T>(Slot output)
        where T : unmanaged, IColor<T>
    {
        stages.Add(&FragmentKernels.TakeColors<T>, ColorSlot.Result, argument: (byte)output);
        return ColorSlot.Result;
    }

    private ColorSlot AddAntialiasing<T>(ColorSlot color)
        where T : unmanaged, IColor<T>
    {
        if (!IsSmooth && !fadesPoints)
            return color;
        stages.Add(state.IsIndexed ? &Coverage.ApplyToIndex : &Coverage.ApplyToAlpha<T>, ColorSlot.Result, color);
        return ColorSlot.Result;
    }

    private ColorSlot AddAlphaToOne<T>(ColorSlot color)
        where T : unmanaged, IColor<T>
    {
        if (!setsAlphaToOne)
            return color;
        stages.Add(&SampleStages.AlphaToOne<T>, ColorSlot.Result, color);
        return ColorSlot.Result;
    }

    /// <summary>Lets the blitter or the solid filler stand in for the stages, for the primitives that suit them.</summary>
    private void OfferFastPaths(ColorOutput* output)
    {
        bool hasOnlyColor = program->Layout.Count == 1;
        bool hasOnlyColorAndOneTexture = program->Layout is { Count: 2, TexCoordUnits: > 0 };
        if (hasOnlyColorAndOneTexture && program->IsOpaque && source == FragmentSource.Polygons && !HasSamples)
        {
            int unit = BitOperations.Log2(program->Layout.TexCoordUnits);
            program->Blitter = BlitterSetup.For(stages, state.Units[unit], unit, output);
        }
        if (hasOnlyColor && source != FragmentSource.ColorImage)
            program->SolidFiller = SolidFillerSetup.For(stages, Fragments, output);
    }
}
