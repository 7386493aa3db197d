using GlSoft.OpenGL.Attributes;
using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Fragments;

/// <summary>The attribute groups of fog and of the per-fragment operations.</summary>
internal sealed class SavedFragmentAttributes : SavedAttributes
{
    private FogAttributes fog;
    private ScissorAttributes scissor;
    private MultisampleAttributes multisample;
    private StencilAttributes stencil;
    private DepthAttributes depth;
    private ColorBufferAttributes colorBuffer;
    private SavedEnables enables;

    private static ReadOnlySpan<GLenum> Capabilities =>
    [
        GL_BLEND, GL_ALPHA_TEST, GL_COLOR_LOGIC_OP, GL_INDEX_LOGIC_OP, GL_DITHER, GL_DEPTH_TEST, GL_STENCIL_TEST,
        GL_STENCIL_TEST_TWO_SIDE_EXT, GL_SCISSOR_TEST, GL_FOG, GL_COLOR_SUM, GL_MULTISAMPLE, GL_SAMPLE_ALPHA_TO_COVERAGE,
        GL_SAMPLE_ALPHA_TO_ONE, GL_SAMPLE_COVERAGE,
    ];

    public override void Save(Context gl, uint mask)
    {
        (fog, scissor, multisample) = (gl.Fog, gl.Scissor, gl.Multisample);
        (stencil, depth, colorBuffer) = (gl.Stencil, gl.Depth, gl.ColorBuffer);
        if (Has(mask, GL_ENABLE_BIT))
            enables.Save(gl.Fragments, Capabilities);
    }

    public override void Restore(Context gl, uint mask)
    {
        if (Has(mask, GL_FOG_BIT))
            gl.Change(ref gl.Fog, fog, Dirty.Fragments);
        if (Has(mask, GL_SCISSOR_BIT))
            gl.Change(ref gl.Scissor, scissor, Dirty.Fragments);
        if (Has(mask, GL_MULTISAMPLE_BIT))
            gl.Multisample = multisample;
        if (Has(mask, GL_STENCIL_BUFFER_BIT))
            gl.Change(ref gl.Stencil, stencil, Dirty.Fragments);
        if (Has(mask, GL_DEPTH_BUFFER_BIT))
            gl.Change(ref gl.Depth, depth, Dirty.Fragments);
        if (Has(mask, GL_COLOR_BUFFER_BIT))
            gl.Change(ref gl.ColorBuffer, colorBuffer, Dirty.Fragments);
        if (Has(mask, GL_ENABLE_BIT))
            enables.Restore(gl, gl.Fragments, Capabilities);
    }
}
