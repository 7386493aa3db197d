using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Framebuffers;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Transfer;

namespace GlSoft.OpenGL.PixelRectangles;

/// <summary>Drawing, reading and copying pixels (sections 3.6.4 and 4.3).</summary>
public static unsafe class PixelRectangleCommands
{
    public static void DrawPixels(Context gl, int width, int height, GLenum format, GLenum type, void* pixels)
    {
        if (CheckSize(gl, width, height) && PixelFormats.TryParse(gl, format, type, out PixelFormat parsed)
            && CheckDrawable(gl, parsed.Kind) && ClientPixels.TryUnpack(gl, parsed, width, height, pixels, out PixelView source)
            && gl.Raster.IsValid && !gl.Feedback.Captures(GL_DRAW_PIXEL_TOKEN))
        {
            RectangleDrawer.Draw(gl, source, 0, 0);
        }
    }

    /// <summary>Pixels outside the framebuffer are undefined: their memory is left as it is.</summary>
    public static void ReadPixels(Context gl, int x, int y, int width, int height, GLenum format, GLenum type, void* pixels)
    {
        if (!CheckSize(gl, width, height) || !PixelFormats.TryParse(gl, format, type, out PixelFormat parsed))
            return;
        PixelTransfer transfer = gl.Pixels.Transfer;
        int dimensions = parsed.Kind == PixelKind.Color ? 2 : 0;
        (int packedWidth, int packedHeight) = transfer.SizeAfter(parsed.Kind, dimensions, width, height);
        lock (gl.Shared.Lock)
        {
            if (!gl.Framebuffers.TryRead(parsed.Kind, PixelBox.FromSize(x, y, width, height), out PixelView all)
                || !ClientPixels.TryPack(gl, parsed, packedWidth, packedHeight, pixels, out PixelView destination))
            {
                return;
            }

            PixelBox box = PixelBox.FromSize(x, y, width, height).Intersect(all.Bounds);
            if (box.IsEmpty || !destination.Exists)
                return;
            (int readWidth, int readHeight) = transfer.SizeAfter(parsed.Kind, dimensions, box.Width, box.Height);
            destination = destination.Region(PixelBox.FromSize(box.Left - x, box.Bottom - y, readWidth, readHeight));
            destination = destination with { ClampsColors = ClampsWhenRead(gl, all.Format.Type, parsed.Type) };
            PixelPipeline.Transfer(all.Region(box), destination, transfer, dimensions);
        }
    }

    public static void CopyPixels(Context gl, int x, int y, int width, int height, GLenum type)
    {
        if (!CheckSize(gl, width, height))
            return;
        if (type is not (GL_COLOR or GL_DEPTH or GL_STENCIL or GL_DEPTH_STENCIL))
        {
            gl.Fail(GL_INVALID_ENUM, $"type {type} is not COLOR, DEPTH, STENCIL or DEPTH_STENCIL");
            return;
        }

        PixelKind kind = type == GL_COLOR ? (gl.Format.ColorIndexed ? PixelKind.Index : PixelKind.Color)
            : type == GL_DEPTH ? PixelKind.Depth
            : type == GL_STENCIL ? PixelKind.Stencil
            : PixelKind.DepthStencil;
        lock (gl.Shared.Lock)
        {
            if (!CheckDrawable(gl, kind) || !gl.Framebuffers.TryRead(kind, PixelBox.FromSize(x, y, width, height), out PixelView all)
                || !gl.Raster.IsValid || gl.Feedback.Captures(GL_COPY_PIXEL_TOKEN))
            {
                return;
            }

            PixelBox box = PixelBox.FromSize(x, y, width, height).Intersect(all.Bounds);
            if (!box.IsEmpty)
                RectangleDrawer.Draw(gl, all.Region(box), box.Left - x, box.Bottom - y);
        }
    }

    internal static bool CheckSize(Context gl, int width, int height) =>
        (width | height) >= 0 || gl.Refuse(GL_INVALID_VALUE, $"width {width} or height {height} is negative");

    /// <summary>
    /// Colours that become integers are always clamped to [0, 1] (OpenGL 3.0, section 4.3.2). As in Mesa, signed integers from a
    /// signed buffer are an exception.
    /// </summary>
    private static bool ClampsWhenRead(Context gl, ElementType stored, ElementType wanted)
    {
        bool staysSigned = stored.Channels() == ChannelType.SignedNormalized && wanted.Channels() == ChannelType.SignedNormalized;
        return gl.Framebuffers.ClampsReadColors || !(wanted.IsFloat() || staysSigned);
    }

    private static bool CheckDrawable(Context gl, PixelKind kind)
    {
        if (kind == PixelKind.Color && gl.Format.ColorIndexed)
            return gl.Refuse(GL_INVALID_OPERATION, "colour components cannot be drawn in colour-index mode");
        if (!gl.PrepareShading())
            return false;
        DrawTarget target = gl.Framebuffers.Target;
        if (kind is PixelKind.Depth or PixelKind.DepthStencil && !target.Depth.Exists)
            return gl.Refuse(GL_INVALID_OPERATION, "the draw framebuffer has no depth buffer");
        if (kind is PixelKind.Stencil or PixelKind.DepthStencil && !target.Stencil.Exists)
            return gl.Refuse(GL_INVALID_OPERATION, "the draw framebuffer has no stencil buffer");
        return true;
    }
}
