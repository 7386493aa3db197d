using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Rectangles;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Framebuffers;

/// <summary>The accumulation buffer (section 4.2.4). Only these commands touch it, so it needs no place in the device's queue.</summary>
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

    private static void Operate(Context gl, GLenum op, float value)
    {
        FramebufferState state = gl.Framebuffers;
        Accumulator accumulator = AccumulatorOf(state);
        if (op is GL_MULT or GL_ADD)
        {
            accumulator.MultiplyAndAdd(op == GL_MULT ? value : 1, op == GL_ADD ? value : 0);
        }
        else if (op == GL_RETURN)
        {
            DrawTarget target = state.Target;
            foreach (BufferImage buffer in target.Colors)
                Return(gl, accumulator, buffer, value);
        }
        else if (state.Read.ImageAt(state.Read.ReadPoint) is { Exists: true } source)
        {
            gl.Device.PrepareRead(source.Image);
            accumulator.Accumulate(source.Image, source.Content == BaseFormat.Rgba, value, keepsSums: op == GL_ACCUM);
        }
        else
        {
            gl.Fail(GL_INVALID_OPERATION, "the read buffer is NONE");
        }
    }

    private static void Return(Context gl, Accumulator accumulator, BufferImage buffer, float factor)
    {
        ColorChannels channels = gl.ColorBuffer.ColorMask & (buffer.Content == BaseFormat.Rgba ? ColorChannels.All : ~ColorChannels.Alpha);
        uint mask = Byte(ColorChannels.Blue, 0) | Byte(ColorChannels.Green, 1) | Byte(ColorChannels.Red, 2) | Byte(ColorChannels.Alpha, 3);
        gl.Device.PrepareWriteInPlace(buffer.Image);
        accumulator.Return(buffer.Image, mask, factor);

        uint Byte(ColorChannels channel, int position) => (channels & channel) != 0 ? 0xFFu << (8 * position) : 0;
    }
}
