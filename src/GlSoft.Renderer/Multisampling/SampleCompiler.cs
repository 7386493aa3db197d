using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Fragments.Depth;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Tiles;

namespace GlSoft.Renderer.Multisampling;

/// <summary>The part of compiling a <see cref="FragmentProgram"/> that only a multisampled target needs.</summary>
internal static unsafe class SampleCompiler
{
    /// <summary>Returns null where the target is not multisampled.</summary>
    public static SampleProgram* Compile(
        StageList stages, DeviceState state, RasterState* raster, FragmentSource source, EarlyDepth earlyDepth)
    {
        if (state.TargetSamples == 0)
            return null;
        SamplePattern* pattern = SamplePattern.For(state.TargetSamples, isAtCenters: !raster->IsMultisampled);
        return stages.Keep(new SampleProgram
        {
            Pattern = pattern,
            AllowedCoverage = raster->IsMultisampled ? AllowedCoverage(pattern, state.Fragments.Multisample) : pattern->FullCoverage,
            Depth = state.Target.Depth.Samples,
            DepthComparison = state.Fragments.DepthTest,
            TestDepth = DepthRoutines.For(state.Target.Depth.Image).SampleTestFor(earlyDepth),
            Trim = raster->IsMultisampled ? TrimFor(raster, source) : null,
        });
    }

    /// <summary>Turns the stage of the depth and stencil tests into one that does them for every sample.</summary>
    public static void WrapTests(StageList stages, Stage* stage, in RenderTarget target, in DepthStencilPlan plan, bool replacesDepth)
    {
        SampleDepthStencil* tests = stages.Keep(new SampleDepthStencil
        {
            PixelStage = *stage,
            Depth = plan.TestsDepth ? target.Depth.Samples : default,
            Stencil = plan.TestsStencil ? target.Stencil.Samples : default,
            SplitStencil = DepthRoutines.For(target.Stencil.Image).SplitBlock,
            ReplacesDepth = replacesDepth,
        });
        *stage = new Stage { Run = DepthRoutines.For(target.Depth.Image).SampleDepthStencilStage, Data = tests };
    }

    /// <summary>SAMPLE_COVERAGE lets the first samples through, or with inversion all the others (OpenGL 2.1, section 4.1.3).</summary>
    private static ulong AllowedCoverage(SamplePattern* pattern, in MultisampleState state)
    {
        if (!state.AppliesCoverage)
            return pattern->FullCoverage;
        int count = (int)((state.Coverage * pattern->Count) + 0.5f);
        uint firstSamples = (1u << count) - 1;
        return pattern->CoverageOfSamples(state.InvertsCoverage ? ~firstSamples : firstSamples);
    }

    private static delegate*<PrimitiveSetup*, CoveredBlocks*, void> TrimFor(RasterState* raster, FragmentSource source) => source switch
    {
        FragmentSource.Polygons => null,
        FragmentSource.Lines => &SampleShapes.TrimLine,
        FragmentSource.Points when raster->Points.Sprite => &SampleShapes.TrimSprite,
        FragmentSource.Points => &SampleShapes.TrimPoint,
        _ => &SampleShapes.TrimPixelRectangle,
    };
}
