using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.PixelRectangles;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Framebuffers;

/// <summary>The rows of the state tables that belong to, or depend on, the bound framebuffers.</summary>
internal static class FramebufferValues
{
    public static bool TryGet(Context gl, GLenum name, Results results)
    {
        FramebufferState state = gl.Framebuffers;
        switch (name)
        {
            case GL_DRAW_BUFFER: results.Put(state.Draw.DrawBuffers[0]); break;
            case >= GL_DRAW_BUFFER0 and < GL_DRAW_BUFFER0 + FramebufferState.DrawBuffers:
                results.Put(state.Draw.DrawBuffers[(int)(name - GL_DRAW_BUFFER0)]);
                break;
            case GL_MAX_DRAW_BUFFERS: results.Put(gl.Capabilities.Limits.DrawBuffers); break;
            case GL_READ_BUFFER: results.Put(state.Read.ReadBuffer); break;
            case GL_DRAW_FRAMEBUFFER_BINDING: results.Put(state.Draw.Name); break;
            case GL_READ_FRAMEBUFFER_BINDING: results.Put(state.Read.Name); break;
            case GL_RENDERBUFFER_BINDING: results.Put(state.BoundRenderbuffer?.Name ?? 0); break;
            case GL_ACCUM_CLEAR_VALUE: results.PutColor(state.AccumulationClear); break;
            case GL_MAX_COLOR_ATTACHMENTS: results.Put(FramebufferState.ColorAttachments); break;
            case GL_MAX_RENDERBUFFER_SIZE: results.Put(RendererLimits.TargetSize); break;
            case GL_MAX_SAMPLES: results.Put(RendererLimits.Samples); break;
            case GL_SAMPLES: results.Put(state.Draw.Samples); break;
            case GL_SAMPLE_BUFFERS: results.Put(state.Draw.Samples > 0 ? 1 : 0); break;
            case GL_AUX_BUFFERS or GL_STEREO: results.Put(0); break;
            case GL_RGBA_MODE: results.Put(!gl.Format.ColorIndexed); break;
            case GL_INDEX_MODE: results.Put(gl.Format.ColorIndexed); break;
            case GL_INDEX_BITS: results.Put(gl.Format.ColorIndexed ? 8 : 0); break;
            case GL_DOUBLEBUFFER: results.Put(state.Draw == state.DrawWindow && state.DrawWindow.Format.DoubleBuffered); break;
            case >= GL_RED_BITS and <= GL_ALPHA_BITS: results.Put(ColorFormat(state).SizeOf((BufferComponent)(name - GL_RED_BITS))); break;
            case GL_DEPTH_BITS: results.Put(state.Draw.FormatAt(BufferPoint.Depth).SizeOf(BufferComponent.Depth)); break;
            case GL_STENCIL_BITS: results.Put(state.Draw.FormatAt(BufferPoint.Stencil).SizeOf(BufferComponent.Stencil)); break;
            case GL_RGBA_FLOAT_MODE_ARB: results.Put(ColorFormat(state).IsFloat); break;
            case GL_FRAMEBUFFER_SRGB_CAPABLE_EXT: results.Put(ColorFormat(state).IsSrgb); break;
            case GL_RGBA_SIGNED_COMPONENTS_EXT: PutSignedComponents(state.Draw, results); break;
            case >= GL_ACCUM_RED_BITS and <= GL_ACCUM_ALPHA_BITS: results.Put(state.HasAccumulation ? 16 : 0); break;
            case GL_IMPLEMENTATION_COLOR_READ_FORMAT: results.Put(PreferredRead(state).Format); break;
            case GL_IMPLEMENTATION_COLOR_READ_TYPE: results.Put(PreferredRead(state).Type); break;
            default: return false;
        }
        return true;
    }

    /// <summary>The format of the first draw buffer that exists, or else that of the first colour buffer.</summary>
    private static BufferFormat ColorFormat(FramebufferState state)
    {
        foreach (GLenum buffer in state.Draw.DrawBuffers)
        {
            if (state.Draw.FormatOf(buffer) is { Exists: true } format)
                return format;
        }
        for (BufferPoint point = BufferPoint.Color0; point < BufferPoint.Depth; point++)
        {
            if (state.Draw.FormatAt(point) is { Exists: true } format)
                return format;
        }
        return default;
    }

    /// <summary>Describes draw buffer 0. A luminance or an intensity counts for each channel that it stands for.</summary>
    private static void PutSignedComponents(Framebuffer framebuffer, Results results)
    {
        BufferFormat format = framebuffer.FormatOf(framebuffer.DrawBuffers[0]);
        for (int channel = 0; channel < 4; channel++)
            results.Put(format.IsSigned && format.Content.Stored()[channel] is not (Swizzle.Zero or Swizzle.One));
    }

    /// <summary>The read buffer's own layout, which needs no conversion.</summary>
    private static (GLenum Format, GLenum Type) PreferredRead(FramebufferState state)
    {
        BufferFormat format = state.Read.FormatOf(state.Read.ReadBuffer);
        if (format.Content == BaseFormat.Index)
            return (GL_COLOR_INDEX, GL_UNSIGNED_BYTE);
        return PixelFormats.NamesOf(format.Storage.Info().Pixel);
    }
}
