using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.Multisampling;

namespace GlSoft.OpenGL.Framebuffers.Objects;

/// <summary>A renderbuffer object (OpenGL 3.0, section 4.4.2.1). Hold the share group's lock to use its image.</summary>
internal sealed class Renderbuffer(uint name) : NamedObject(name)
{
    public GLenum InternalFormat { get; private set; } = GL_RGBA;

    public BufferFormat Format { get; private set; }

    public int Width { get; private set; }

    public int Height { get; private set; }

    /// <summary>Missing while the size is zero.</summary>
    public Image Image { get; private set; }

    /// <summary>RENDERBUFFER_SAMPLES.</summary>
    public int Samples { get; private set; }

    /// <summary>Missing while there is no image, or the renderbuffer is not multisampled.</summary>
    public SampleStore SampleStore { get; private set; }

    /// <exception cref="OutOfMemoryException">There is no such memory; nothing has changed.</exception>
    public void Specify(GLenum internalFormat, BufferFormat format, int width, int height, int samples)
    {
        Image image = width > 0 && height > 0 ? Image.Allocate(format.Storage, width, height) : default;
        SampleStore store;
        try
        {
            store = image.Exists && samples > 0 ? SampleStore.Allocate(format.Storage, width, height, samples) : default;
        }
        catch (OutOfMemoryException)
        {
            image.Release();
            throw;
        }
        Image.Release();
        SampleStore.Release();
        (InternalFormat, Format, Width, Height, Samples) = (internalFormat, format, width, height, samples);
        (Image, SampleStore) = (image, store);
    }

    protected override void Free() => Specify(InternalFormat, format: default, width: 0, height: 0, samples: 0);
}
