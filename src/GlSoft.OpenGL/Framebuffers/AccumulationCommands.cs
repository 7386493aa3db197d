using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Rectangles;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Framebuffers;

/// <summary>
/// The accumulation buffer (OpenGL 2.1, section 4.2.4). Only these commands touch it, so it needs no place in the device's queue.
/// </summary>
public static class AccumulationCommands
{
    public static void ClearAccum(Context gl, float red, float green, float blue, float alpha) =>
        gl.Framebuffers.AccumulationClear = Vector4.Min(Vector4.MaxNumber(new Vector4(red, green, blue, alpha), -Vector4.One), Vector4.One);

    public static void Accum(Context gl, GLenum op, float value)
    {
        FramebufferState state = gl.Framebuffers;
        if (op is < GL_ACCUM or > GL_ADD)
            gl.Fail(GL_INVALID_ENUM, $"op {op} is not an accumulation operation");
        else if (!state.HasAccumulation || gl.Format.ColorIndexed)
            gl.Fail(GL_INVALID_OPERATION, "the draw framebuffer has no accumulation buffer");
        else if (state.Read != state.ReadWindow || state.ReadWindow.Drawable != state.DrawWindow.Drawable)
            gl.Fail(GL_INVALID_OPERATION, "the read framebuffer is not the draw framebuffer");
        else if (gl.PrepareDraw() && !gl.Feedback.IsActive && !state.WritableBox.IsEmpty)
            Operate(gl, op, value);
    }

    internal static void ClearBuffer(Context gl)
    {
        if (gl.Framebuffers.HasAccumulation && !gl.Framebuffers.WritableBox.IsEmpty)
            AccumulatorOf(gl.Framebuffers).Clear(gl.Framebuffers.AccumulationClear);
    }

    private static Accumulator AccumulatorOf(FramebufferState state) => new(state.DrawWindow.Drawable!.Accumulation(), state.WritableBox);

    private static FloatAccumulator FloatAccumulatorOf(FramebufferState state) =>
        new(state.DrawWindow.Drawable!.Accumulation(), state.WritableBox);

    private static void Operate(Context gl, GLenum op, float value)
    {
        FramebufferState state = gl.Framebuffers;
        if (op is GL_MULT or GL_ADD)
        {
            AccumulatorOf(state).MultiplyAndAdd(op == GL_MULT ? value : 1, op == GL_ADD ? value : 0);
        }
        else if (op == GL_RETURN)
        {
            foreach (BufferImage buffer in state.Target.Colors)
                Return(gl, buffer, value);
        }
        else if (state.Read.ImageAt(state.Read.ReadPoint) is { Exists: true } source)
        {
            Accumulate(gl, source, value, keepsSums: op == GL_ACCUM);
        }
        else
        {
            gl.Fail(GL_INVALID_OPERATION, "the read buffer is NONE");
        }
    }

    private static void Accumulate(Context gl, BufferImage source, float weight, bool keepsSums)
    {
        gl.Device.PrepareRead(source.Image);
        if (HoldsPlainBytes(gl, source))
            AccumulatorOf(gl.Framebuffers).Accumulate(source.Image, source.Content == BaseFormat.Rgba, weight, keepsSums);
        else
            FloatAccumulatorOf(gl.Framebuffers).Accumulate(source.ColorView(gl.ColorBuffer.ConvertsSrgb), weight, keepsSums);
    }

    private static void Return(Context gl, BufferImage buffer, float factor)
    {
        FramebufferState state = gl.Framebuffers;
        ColorChannels present = buffer.Content == BaseFormat.Rgba ? ColorChannels.All : ColorChannels.Rgb;
        int channels = (int)(gl.ColorBuffer.ColorMasks[buffer.DrawBuffer] & present);
        gl.Device.PrepareWriteInPlace(buffer.Image);
        if (HoldsPlainBytes(gl, buffer))
            AccumulatorOf(state).Return(buffer.Image, (uint)TexelFormat.Bgra8.Info().MaskOf(channels), factor);
        else
            FloatAccumulatorOf(state).Return(buffer.ColorView(gl.ColorBuffer.ConvertsSrgb), channels, factor, state.ClampsFragmentColors);
        buffer.FinishWrite(state.WritableBox, buffer.Image.Format.Info().MaskOf(channels));
    }

    /// <summary>sRGB colours are accumulated as linear ones while their conversion is enabled (EXT_framebuffer_sRGB).</summary>
    private static bool HoldsPlainBytes(Context gl, BufferImage buffer) =>
        buffer.Image.Format == TexelFormat.Bgra8 && !(buffer.IsSrgb && gl.ColorBuffer.ConvertsSrgb);
}
