using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Images;

namespace GlSoft.OpenGL.Framebuffers;

/// <summary>
/// What a window system's framebuffer and a framebuffer object have in common. Hold the share group's lock to use its images.
/// </summary>
internal abstract class Framebuffer(uint name, GLenum initialBuffer) : NamedObject(name)
{
    public GLenum DrawBuffer { get; set; } = initialBuffer;

    public GLenum ReadBuffer { get; set; } = initialBuffer;

    /// <summary>The answer of CheckFramebufferStatus.</summary>
    public abstract GLenum Status { get; }

    /// <summary>The pixels that all of a complete framebuffer's buffers have.</summary>
    public abstract PixelBox Bounds { get; }

    /// <summary>The one or two colour buffers that are drawn to.</summary>
    public abstract (BufferPoint First, BufferPoint Second) DrawPoints { get; }

    public abstract BufferPoint ReadPoint { get; }

    /// <summary>Whether an argument of DrawBuffer or ReadBuffer names a colour buffer here.</summary>
    public abstract bool Offers(GLenum buffer);

    public abstract BufferFormat FormatAt(BufferPoint point);

    /// <summary>For a complete framebuffer. A window's buffer may be made only now.</summary>
    public abstract BufferImage ImageAt(BufferPoint point);
}
