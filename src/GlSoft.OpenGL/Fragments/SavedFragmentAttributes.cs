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
    private ColorClamps clamps;

    public override uint Groups =>
        GL_FOG_BIT | GL_SCISSOR_BIT | GL_MULTISAMPLE_BIT | GL_STENCIL_BUFFER_BIT | GL_DEPTH_BUFFER_BIT
        | GL_COLOR_BUFFER_BIT | GL_LIGHTING_BIT | GL_ENABLE_BIT;

    public override void Save(Context gl, uint mask)
    {
        (fog, scissor, multisample) = (gl.Fog, gl.Scissor, gl.Multisample);
        (stencil, depth, colorBuffer) = (gl.Stencil, gl.Depth, gl.ColorBuffer);
        clamps = gl.Fragments.Clamps;
    }

    public override void Restore(Context gl, uint mask)
    {
        if (Has(mask, GL_FOG_BIT))
            gl.Change(ref gl.Fog, fog, Dirty.Fragments);
        if (Has(mask, GL_SCISSOR_BIT))
            gl.Change(ref gl.Scissor, scissor, Dirty.Fragments);
        if (Has(mask, GL_MULTISAMPLE_BIT))
            gl.Change(ref gl.Multisample, multisample, Dirty.Raster | Dirty.Fragments);
        if (Has(mask, GL_STENCIL_BUFFER_BIT))
            gl.Change(ref gl.Stencil, stencil, Dirty.Fragments);
        if (Has(mask, GL_DEPTH_BUFFER_BIT))
            gl.Change(ref gl.Depth, depth, Dirty.Fragments);
        if (Has(mask, GL_COLOR_BUFFER_BIT))
            gl.Change(ref gl.ColorBuffer, colorBuffer, Dirty.Fragments);
        if (Has(mask, GL_ENABLE_BIT))
            RestoreEnables(gl);
        RestoreClamps(gl, mask);
    }

    private void RestoreClamps(Context gl, uint mask)
    {
        if (Has(mask, GL_LIGHTING_BIT) || Has(mask, GL_ENABLE_BIT))
            gl.Change(ref gl.Fragments.Clamps.Vertex, clamps.Vertex, ColorClamps.Dependents);
        if (Has(mask, GL_COLOR_BUFFER_BIT) || Has(mask, GL_ENABLE_BIT))
        {
            gl.Change(ref gl.Fragments.Clamps.Fragment, clamps.Fragment, ColorClamps.Dependents);
            gl.Fragments.Clamps.Read = clamps.Read;
        }
    }

    private void RestoreEnables(Context gl)
    {
        gl.Change(ref gl.Fog.Enabled, fog.Enabled, Dirty.Fragments);
        gl.Change(ref gl.Fog.SumsColors, fog.SumsColors, Dirty.Fragments);
        gl.Change(ref gl.Scissor.Tests, scissor.Tests, Dirty.Fragments);
        gl.Change(ref gl.Stencil.Tests, stencil.Tests, Dirty.Fragments);
        gl.Change(ref gl.Stencil.TwoSided, stencil.TwoSided, Dirty.Fragments);
        gl.Change(ref gl.Depth.Tests, depth.Tests, Dirty.Fragments);
        gl.Change(ref gl.ColorBuffer.TestsAlpha, colorBuffer.TestsAlpha, Dirty.Fragments);
        gl.Change(ref gl.ColorBuffer.BlendingBuffers, colorBuffer.BlendingBuffers, Dirty.Fragments);
        gl.Change(ref gl.ColorBuffer.ConvertsSrgb, colorBuffer.ConvertsSrgb, Dirty.Fragments);
        gl.Change(ref gl.ColorBuffer.AppliesColorLogicOp, colorBuffer.AppliesColorLogicOp, Dirty.Fragments);
        gl.Change(ref gl.ColorBuffer.AppliesIndexLogicOp, colorBuffer.AppliesIndexLogicOp, Dirty.Fragments);
        gl.ColorBuffer.Dithers = colorBuffer.Dithers;
        var enables = multisample with { Coverage = gl.Multisample.Coverage, InvertsCoverage = gl.Multisample.InvertsCoverage };
        gl.Change(ref gl.Multisample, enables, Dirty.Raster | Dirty.Fragments);
    }
}
