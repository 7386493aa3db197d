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

    /// <summary>Copies depths, the stencil bits in the mask, or both, from one image to another.</summary>
    internal static void CopyDepthAndStencil(
        Context gl, in Stretch stretch, BufferImage source, BufferImage destination, bool copiesDepth, byte stencilMask)
    {
        if (!Prepare(gl, source, destination))
            return;
        stretch.CopyDepthAndStencil(source.WholeTexels, destination.WholeTexels, copiesDepth, stencilMask);
        destination.FinishWrite(stretch.Written);
    }

    private static void CopyDepthAndStencil(Context gl, in Stretch stretch, Framebuffer read, in DrawTarget target, uint mask)
    {
        BufferImage depths = read.ImageAt(BufferPoint.Depth), indices = read.ImageAt(BufferPoint.Stencil);
        bool copiesDepth = (mask & GL_DEPTH_BUFFER_BIT) != 0;
        byte stencilMask = (mask & GL_STENCIL_BUFFER_BIT) != 0 ? byte.MaxValue : byte.MinValue;
        if (depths.Image == indices.Image && target.Depth.Image == target.Stencil.Image)
        {
            CopyDepthAndStencil(gl, stretch, depths, target.Depth, copiesDepth, stencilMask);
            return;
        }
        if (copiesDepth)
            CopyDepthAndStencil(gl, stretch, depths, target.Depth, copiesDepth: true, stencilMask: 0);
        if (stencilMask != 0)
            CopyDepthAndStencil(gl, stretch, indices, target.Stencil, copiesDepth: false, stencilMask);
    }

    private static void CopyColors(Context gl, in Stretch stretch, BufferImage source, BufferImage destination, GLenum filter)
    {
        if (!Prepare(gl, source, destination))
            return;

        // Colour indices are not numbers to interpolate. sRGB is converted as OpenGL 4.6 core, section 18.3.1, says.
        bool convertsSrgb = gl.ColorBuffer.ConvertsSrgb;
        if (gl.Format.ColorIndexed)
            stretch.CopyColors(source.WholeTexels, destination.WholeTexels, interpolates: false);
        else
            stretch.CopyColors(source.ColorView(convertsSrgb), destination.ColorView(convertsSrgb), filter == GL_LINEAR);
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
        return (mask & GL_DEPTH_BUFFER_BIT) == 0 || CheckDepthFormats(gl);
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
