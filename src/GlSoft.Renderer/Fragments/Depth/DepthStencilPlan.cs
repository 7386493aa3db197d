using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments.Depth;

/// <summary>The part of the depth test that the rasteriser does, before any stage runs.</summary>
internal enum EarlyDepth : byte
{
    None,

    /// <summary>Drops the fragments that fail, or that are sure to fail a later stage's test.</summary>
    Test,

    /// <summary>Does the whole depth test.</summary>
    TestAndWrite,
}

/// <summary>
/// Decides where the depth and stencil tests run. OpenGL has them follow shading, but a fragment that fails early need not be shaded.
/// So each test runs as early as it can without changing the picture: in the rasteriser, or else in a stage before shading.
/// </summary>
internal readonly struct DepthStencilPlan
{
    /// <param name="state">The tests.</param>
    /// <param name="target">A test whose buffer is missing does not run.</param>
    /// <param name="stagesDropFragments">Whether a stipple, antialiasing, the alpha test or a shader may remove fragments.</param>
    /// <param name="stagesReplaceDepth">Whether depth comes from an image or a shader, and not from the primitive's plane.</param>
    public DepthStencilPlan(in FragmentState state, in RenderTarget target, bool stagesDropFragments, bool stagesReplaceDepth)
    {
        TestsDepth = state.TestsDepth && target.Depth.Image.Exists;
        TestsStencil = state.TestsStencil && target.Stencil.Image.Exists;
        if (!TestsDepth || stagesReplaceDepth)
        {
            NeedsStage = TestsDepth || TestsStencil;
        }
        else if (TestsStencil || (stagesDropFragments && state.WritesDepth))
        {
            NeedsStage = true;
            EarlyDepth = MayRejectEarly(state) ? EarlyDepth.Test : EarlyDepth.None;
        }
        else
        {
            EarlyDepth = state.WritesDepth ? EarlyDepth.TestAndWrite : EarlyDepth.Test;
        }
    }

    public bool TestsDepth { get; }

    public bool TestsStencil { get; }

    public EarlyDepth EarlyDepth { get; }

    /// <summary>Whether the rasteriser leaves any test, or the writing of depth, to a stage.</summary>
    public bool NeedsStage { get; }

    private static bool ActsOnFailure(in StencilFace face) => face.Fail != StencilOp.Keep || face.DepthFail != StencilOp.Keep;

    /// <summary>
    /// The rasteriser runs ahead of the stages, so it compares with depths that earlier fragments may still replace. That is safe
    /// because a write only makes the test harder to pass, for every comparison but "not equal".
    /// </summary>
    private bool MayRejectEarly(in FragmentState state)
    {
        bool writesCanHelp = state.WritesDepth && state.DepthTest == Comparison.NotEqual;
        bool failuresChangeStencil = TestsStencil && (ActsOnFailure(state.FrontStencil) || ActsOnFailure(state.BackStencil));
        return !writesCanHelp && !failuresChangeStencil;
    }
}
