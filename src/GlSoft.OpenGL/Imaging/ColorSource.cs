using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.PixelRectangles;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Transfer;

namespace GlSoft.OpenGL.Imaging;

/// <summary>
/// Where the colours of a table or a filter come from: memory or the framebuffer. They are taken up to the final expansion to
/// RGBA, before any transfer operation (section 3.6.3). Colours that the source lacks are zero.
/// </summary>
internal readonly unsafe struct ColorSource
{
    private readonly bool isFramebuffer;
    private readonly (int X, int Y) corner;
    private readonly GLenum format, type;
    private readonly void* pointer;

    public ColorSource(GLenum format, GLenum type, void* pointer)
    {
        (this.format, this.type) = (format, type);
        this.pointer = pointer;
    }

    public ColorSource(int x, int y) => (isFramebuffer, corner) = (true, (x, y));

    /// <summary>The checks that a proxy gets too.</summary>
    public bool Check(Context gl) => isFramebuffer || PixelFormats.TryParseColors(gl, format, type, out _);

    public bool TryRead(Context gl, int width, int height, [NotNullWhen(true)] out Vector4[]? colors)
    {
        colors = new Vector4[width * height];
        fixed (Vector4* first = colors)
        {
            var destination = PixelView.Of(first, width, height);
            return isFramebuffer ? TryReadFramebuffer(gl, destination) : TryReadMemory(gl, destination);
        }
    }

    private bool TryReadMemory(Context gl, in PixelView destination)
    {
        if (!PixelFormats.TryParseColors(gl, format, type, out PixelFormat parsed)
            || !ClientPixels.TryUnpack(gl, parsed, destination.Width, destination.Height, pointer, out PixelView source))
        {
            return false;
        }
        PixelPipeline.Copy(source, destination);
        return true;
    }

    private bool TryReadFramebuffer(Context gl, in PixelView destination)
    {
        lock (gl.Shared.Lock)
        {
            if (!gl.Framebuffers.TryRead(PixelKind.Color, PixelBox.Everything, out PixelView all))
                return false;
            if (all.Kind != PixelKind.Color)
                return gl.Refuse(GL_INVALID_OPERATION, "the framebuffer holds colour indices");
            PixelBox box = PixelBox.FromSize(corner.X, corner.Y, destination.Width, destination.Height).Intersect(all.Bounds);
            if (!box.IsEmpty)
                PixelPipeline.Copy(
                    all.Region(box), destination.Region(box.Left - corner.X, box.Bottom - corner.Y, 0, box.Width, box.Height, 1));
            return true;
        }
    }
}
