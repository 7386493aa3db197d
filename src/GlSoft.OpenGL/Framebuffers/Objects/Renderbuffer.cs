using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Images;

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

    /// <exception cref="OutOfMemoryException">There is no such memory; nothing has changed.</exception>
    public void Specify(GLenum internalFormat, BufferFormat format, int width, int height)
    {
        Image fresh = width > 0 && height > 0 ? Image.Allocate(format.Storage, width, height) : default;
        Image.Release();
        (InternalFormat, Format, Width, Height, Image) = (internalFormat, format, width, height, fresh);
    }

    protected override void Free() => Specify(InternalFormat, default, 0, 0);
}
