using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Framebuffers;

/// <summary>Selecting and clearing buffers (OpenGL 2.1, sections 4.2.1, 4.2.3 and 4.3.2).</summary>
public static unsafe class WholeBufferCommands
{
    public static void DrawBuffer(Context gl, GLenum buffer)
    {
        if (CheckBuffer(gl, gl.Framebuffers.Draw, buffer))
            gl.Framebuffers.SelectBuffers(Framebuffer.Only(buffer), gl.Framebuffers.Read.ReadBuffer);
    }

    public static void DrawBuffers(Context gl, int n, GLenum* buffers)
    {
        if (n < 0 || n > gl.Capabilities.Limits.DrawBuffers)
        {
            gl.Fail(GL_INVALID_VALUE, $"n {n} is negative or more than MAX_DRAW_BUFFERS");
            return;
        }
        if (n > 0 && buffers == null)
            return;
        Eight<GLenum> chosen = default;
        for (int i = 0; i < n; i++)
        {
            if (!ApiGuards.CheckValue(gl, buffers[i]) || !CheckListedBuffer(gl, buffers[i], chosen[..i]))
                return;
            chosen[i] = buffers[i];
        }
        gl.Framebuffers.SelectBuffers(chosen, gl.Framebuffers.Read.ReadBuffer);
    }

    public static void ReadBuffer(Context gl, GLenum buffer)
    {
        if (CheckBuffer(gl, gl.Framebuffers.Read, buffer))
            gl.Framebuffers.SelectBuffers(gl.Framebuffers.Draw.DrawBuffers, buffer);
    }

    public static void Clear(Context gl, uint mask)
    {
        if ((mask & ~(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT)) != 0)
        {
            gl.Fail(GL_INVALID_VALUE, $"mask {mask:X} has a bit that names no buffer");
            return;
        }
        if (!gl.PrepareDraw() || gl.Feedback.IsActive)
            return;

        var request = new ClearRequest
        {
            Scissor = gl.Scissor.Box,
            Color = gl.ColorBuffer.ClearColor,
            ConvertsSrgb = gl.ColorBuffer.ConvertsSrgb,
            ClearsDepth = (mask & GL_DEPTH_BUFFER_BIT) != 0 && gl.Depth.Writes,
            Depth = gl.Depth.Clear,
            StencilMask = (byte)((mask & GL_STENCIL_BUFFER_BIT) != 0 ? gl.Stencil.Front.WriteMask : 0),
            Stencil = (byte)gl.Stencil.Clear,
        };
        if ((mask & GL_COLOR_BUFFER_BIT) != 0)
            (request.ColorMasks, request.IndexMask) = (gl.ColorBuffer.ColorMasks, (byte)gl.ColorBuffer.IndexMask);
        if (gl.Format.ColorIndexed)
            request.Color.X = (byte)(long)MathF.Floor(gl.ColorBuffer.ClearIndex) / 255f;
        gl.Device.Clear(request);
        if ((mask & GL_ACCUM_BUFFER_BIT) != 0)
            AccumulationCommands.ClearBuffer(gl);
    }

    /// <summary>How many buffers a display list must keep.</summary>
    public static int DrawBufferCount(int n) => n <= FramebufferState.DrawBuffers ? n : 0;

    private static bool CheckListedBuffer(Context gl, GLenum buffer, ReadOnlySpan<GLenum> earlier)
    {
        if (buffer is >= GL_FRONT and <= GL_FRONT_AND_BACK)
            return gl.Refuse(GL_INVALID_OPERATION, $"{buffer} may mean several buffers");
        foreach (GLenum other in earlier)
        {
            if (buffer == other && buffer != GL_NONE)
                return gl.Refuse(GL_INVALID_OPERATION, $"{buffer} is listed twice");
        }
        return CheckBuffer(gl, gl.Framebuffers.Draw, buffer);
    }

    private static bool CheckBuffer(Context gl, Framebuffer framebuffer, GLenum buffer)
    {
        if (buffer == GL_NONE || framebuffer.Offers(buffer))
            return true;
        return buffer is (>= GL_FRONT_LEFT and <= GL_AUX3) or (>= GL_COLOR_ATTACHMENT0 and <= GL_COLOR_ATTACHMENT15)
            ? gl.Refuse(GL_INVALID_OPERATION, $"the bound framebuffer has no colour buffer {buffer}")
            : gl.Refuse(GL_INVALID_ENUM, $"{buffer} names no colour buffer");
    }
}
