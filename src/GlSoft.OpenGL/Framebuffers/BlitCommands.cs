using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Rectangles;

namespace GlSoft.OpenGL.Framebuffers;

/// <summary>BlitFramebuffer (ARB_framebuffer_object, section 4.3.3). Of the fragment operations only the scissor test applies.</summary>
public static class BlitCommands
{
    private const uint DepthAndStencil = GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;

    public static void BlitFramebuffer(
        Context gl, int srcX0, int srcY0, int srcX1, int srcY1, int dstX0, int dstY0, int dstX1, int dstY1, uint mask, GLenum filter)
    {
        lock (gl.Shared.Lock)
        {
            if (!Check(gl, mask, filter))
                return;
            Framebuffer read = gl.Framebuffers.Read;
            DrawTarget target = gl.Framebuffers.Target;
            var stretch = new Stretch(
                AxisMap.Between(srcX0, srcX1, dstX0, dstX1, read.Bounds.Width),
                AxisMap.Between(srcY0, srcY1, dstY0, dstY1, read.Bounds.Height),
                gl.Framebuffers.WritableBox);
            if (stretch.Written.IsEmpty)
                return;

            if ((mask & GL_COLOR_BUFFER_BIT) != 0)
            {
                BufferImage source = read.ImageAt(read.ReadPoint);
                foreach (BufferImage destination in target.Colors)
                    CopyColors(gl, stretch, source, destination, filter);
            }
            if ((mask & DepthAndStencil) != 0)
                CopyDepthAndStencil(gl, stretch, read, target, mask);
        }
    }

    internal static void CopyWords(Context gl, in Stretch stretch, BufferImage source, BufferImage destination, uint mask)
    {
        if (!Prepare(gl, source, destination))
            return;
        stretch.CopyWords(source.Words, destination.Words, mask);
        destination.FinishWrite(stretch.Written);
    }

    private static void CopyDepthAndStencil(Context gl, in Stretch stretch, Framebuffer read, in DrawTarget target, uint mask)
    {
        (BufferImage depths, BufferImage indices) = (read.ImageAt(BufferPoint.Depth), read.ImageAt(BufferPoint.Stencil));
        uint depthBits = (mask & GL_DEPTH_BUFFER_BIT) != 0 && target.Depth.Exists ? target.Depth.DepthMask : 0;
        uint stencilBits = (mask & GL_STENCIL_BUFFER_BIT) != 0 ? byte.MaxValue : 0u;
        if (depths.Image == indices.Image && target.Depth.Image == target.Stencil.Image)
            (depthBits, stencilBits) = (depthBits | stencilBits, 0);
        if (depthBits != 0)
            CopyWords(gl, stretch, depths, target.Depth, depthBits);
        if (stencilBits != 0)
            CopyWords(gl, stretch, indices, target.Stencil, stencilBits);
    }

    private static void CopyColors(Context gl, in Stretch stretch, BufferImage source, BufferImage destination, GLenum filter)
    {
        if (!Prepare(gl, source, destination))
            return;

        // Indices are not numbers to interpolate; as words, they go whole.
        if (gl.Format.ColorIndexed)
            stretch.CopyWords(source.Words, destination.Words, uint.MaxValue);
        else
            stretch.CopyColors(source.View, destination.View, filter == GL_LINEAR);
        destination.FinishWrite(stretch.Written);
    }

    /// <summary>A buffer that either framebuffer lacks is silently left out.</summary>
    private static bool Prepare(Context gl, BufferImage source, BufferImage destination)
    {
        if (!source.Exists || !destination.Exists)
            return false;
        gl.Device.PrepareRead(source.Image);
        gl.Device.PrepareWriteInPlace(destination.Image);
        return true;
    }

    private static bool Check(Context gl, uint mask, GLenum filter)
    {
        if ((mask & ~(GL_COLOR_BUFFER_BIT | DepthAndStencil)) != 0)
            return gl.Refuse(GL_INVALID_VALUE, $"mask {mask:X} has a bit that names no buffer");
        if (filter is not (GL_NEAREST or GL_LINEAR))
            return gl.Refuse(GL_INVALID_ENUM, $"filter {filter} is neither NEAREST nor LINEAR");
        if ((mask & DepthAndStencil) != 0 && filter != GL_NEAREST)
            return gl.Refuse(GL_INVALID_OPERATION, $"depth and stencil need the filter NEAREST, not {filter}");
        if (!FramebufferReader.CheckComplete(gl, gl.Framebuffers.Read) || !gl.PrepareDraw())
            return false;
        int from = gl.Framebuffers.Read.FormatAt(BufferPoint.Depth).DepthBits;
        int to = gl.Framebuffers.Draw.FormatAt(BufferPoint.Depth).DepthBits;
        return (mask & GL_DEPTH_BUFFER_BIT) == 0 || from == 0 || to == 0 || from == to
            || gl.Refuse(GL_INVALID_OPERATION, $"the two depth buffers' formats differ: they have {from} and {to} bits");
    }
}
