using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Framebuffers;

/// <summary>
/// What a window system's framebuffer and a framebuffer object have in common. Hold the share group's lock to use its images.
/// </summary>
internal abstract class Framebuffer(uint name, GLenum initialBuffer) : NamedObject(name)
{
    /// <summary>Where each of a fragment's colours goes.</summary>
    public Eight<GLenum> DrawBuffers = Only(initialBuffer);

    public GLenum ReadBuffer { get; set; } = initialBuffer;

    /// <summary>The answer of CheckFramebufferStatus.</summary>
    public abstract GLenum Status { get; }

    /// <summary>The pixels that all of a complete framebuffer's buffers have.</summary>
    public abstract PixelBox Bounds { get; }

    /// <summary>SAMPLES: how many each pixel of a complete framebuffer has, or zero where it is not multisampled.</summary>
    public abstract int Samples { get; }

    /// <summary>The same, but zero where only the user has asked for samples. A program must not get errors because of those.</summary>
    public virtual int RequestedSamples => Samples;

    public BufferPoint ReadPoint => PointsOf(ReadBuffer).First;

    /// <summary>Whether none of the colour buffers that are drawn to holds floating-point numbers.</summary>
    public bool DrawsFixedPoint
    {
        get
        {
            foreach (GLenum buffer in DrawBuffers)
            {
                if (buffer != GL_NONE && FormatOf(buffer).IsFloat)
                    return false;
            }
            return true;
        }
    }

    /// <summary>The draw buffers that DrawBuffer selects.</summary>
    public static Eight<GLenum> Only(GLenum buffer)
    {
        Eight<GLenum> buffers = default;
        buffers[0] = buffer;
        return buffers;
    }

    /// <summary>The colour buffers, at most two, that NONE or an offered name stands for.</summary>
    public abstract (BufferPoint First, BufferPoint Second) PointsOf(GLenum buffer);

    /// <summary>Whether an argument of DrawBuffer or ReadBuffer names a colour buffer here.</summary>
    public abstract bool Offers(GLenum buffer);

    public abstract BufferFormat FormatAt(BufferPoint point);

    /// <summary>The format of the colour buffer that NONE or an offered name stands for.</summary>
    public BufferFormat FormatOf(GLenum buffer) => FormatAt(PointsOf(buffer).First);

    /// <summary>For a complete framebuffer. A window's buffer may be made only now.</summary>
    public abstract BufferImage ImageAt(BufferPoint point);
}
