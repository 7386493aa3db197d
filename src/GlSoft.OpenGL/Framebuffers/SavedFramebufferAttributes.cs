using System.Numerics;
using GlSoft.OpenGL.Attributes;
using GlSoft.OpenGL.Contexts;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Framebuffers;

/// <summary>The draw buffers, the read buffer and the accumulation buffer's clear value. Bindings are in no attribute group.</summary>
internal sealed class SavedFramebufferAttributes : SavedAttributes
{
    private Eight<GLenum> drawBuffers;
    private GLenum readBuffer;
    private Vector4 accumulationClear;

    public override uint Groups => GL_ACCUM_BUFFER_BIT | GL_COLOR_BUFFER_BIT | GL_PIXEL_MODE_BIT;

    public override void Save(Context gl, uint mask) =>
        (drawBuffers, readBuffer, accumulationClear) =
            (gl.Framebuffers.Draw.DrawBuffers, gl.Framebuffers.Read.ReadBuffer, gl.Framebuffers.AccumulationClear);

    public override void Restore(Context gl, uint mask)
    {
        FramebufferState state = gl.Framebuffers;
        if (Has(mask, GL_ACCUM_BUFFER_BIT))
            state.AccumulationClear = accumulationClear;

        // Another kind of framebuffer may have been bound meanwhile, which then keeps its own choice.
        bool restoresDraw = Has(mask, GL_COLOR_BUFFER_BIT);
        foreach (GLenum buffer in drawBuffers)
            restoresDraw &= buffer == GL_NONE || state.Draw.Offers(buffer);
        bool restoresRead = Has(mask, GL_PIXEL_MODE_BIT) && (readBuffer == GL_NONE || state.Read.Offers(readBuffer));
        state.SelectBuffers(restoresDraw ? drawBuffers : state.Draw.DrawBuffers, restoresRead ? readBuffer : state.Read.ReadBuffer);
    }
}
