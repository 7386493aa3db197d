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
            var sourceSize = (Math.Abs((long)srcX1 - srcX0), Math.Abs((long)srcY1 - srcY0));
            var destinationSize = (Math.Abs((long)dstX1 - dstX0), Math.Abs((long)dstY1 - dstY0));
            if (!Check(gl, mask, filter) || !CheckSamples(gl, sourceSize, destinationSize))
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
                    BufferCopy.OfColors(interpolates: filter == GL_LINEAR).Run(gl, stretch, source, destination);
            }
            if ((mask & DepthAndStencil) != 0)
                CopyDepthAndStencil(gl, stretch, read, target, mask);
        }
    }

    private static void CopyDepthAndStencil(Context gl, in Stretch stretch, Framebuffer read, in DrawTarget target, uint mask)
    {
        BufferImage depths = read.ImageAt(BufferPoint.Depth), indices = read.ImageAt(BufferPoint.Stencil);
        bool copiesDepth = (mask & GL_DEPTH_BUFFER_BIT) != 0;
        byte stencilMask = (mask & GL_STENCIL_BUFFER_BIT) != 0 ? byte.MaxValue : byte.MinValue;
        if (depths.Image == indices.Image && target.Depth.Image == target.Stencil.Image)
        {
            BufferCopy.OfDepthAndStencil(copiesDepth, stencilMask).Run(gl, stretch, depths, target.Depth);
            return;
        }
        if (copiesDepth)
            BufferCopy.OfDepthAndStencil(copiesDepth: true, stencilMask: 0).Run(gl, stretch, depths, target.Depth);
        if (stencilMask != 0)
            BufferCopy.OfDepthAndStencil(copiesDepth: false, stencilMask).Run(gl, stretch, indices, target.Stencil);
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
        return (mask & GL_DEPTH_BUFFER_BIT) == 0 || CheckDepthFormats(gl);
    }

    /// <summary>
    /// EXT_framebuffer_multisample also demands equal colour formats. OpenGL 4.4 dropped that rule, and Mesa follows it in every version.
    /// </summary>
    private static bool CheckSamples(Context gl, (long Width, long Height) from, (long Width, long Height) to)
    {
        int read = gl.Framebuffers.Read.RequestedSamples, drawn = gl.Framebuffers.Draw.RequestedSamples;
        if (read > 0 && drawn > 0 && read != drawn)
            return gl.Refuse(GL_INVALID_OPERATION, $"the read framebuffer has {read} samples, and the draw framebuffer {drawn}");
        return (read == 0 && drawn == 0) || from == to || gl.Refuse(
            GL_INVALID_OPERATION, $"samples cannot be stretched from {from.Width}x{from.Height} pixels to {to.Width}x{to.Height}");
    }

    private static bool CheckDepthFormats(Context gl)
    {
        BufferFormat from = gl.Framebuffers.Read.FormatAt(BufferPoint.Depth), to = gl.Framebuffers.Draw.FormatAt(BufferPoint.Depth);
        int fromBits = from.SizeOf(BufferComponent.Depth), toBits = to.SizeOf(BufferComponent.Depth);
        return fromBits == 0 || toBits == 0 || (fromBits == toBits && from.IsFloat == to.IsFloat) || gl.Refuse(
            GL_INVALID_OPERATION,
            $"the depth buffers differ: {fromBits} bits of {from.ComponentType}, and {toBits} bits of {to.ComponentType}");
    }
}
