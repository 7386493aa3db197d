using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Textures;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.Multisampling;

namespace GlSoft.OpenGL.Framebuffers.Objects;

/// <summary>An attachment point's state. The image is looked up when it is needed, as its owner may replace it.</summary>
/// <param name="Owner">A renderbuffer, a texture or nothing.</param>
/// <param name="Level">Of a texture.</param>
/// <param name="Face">Of a cube map.</param>
/// <param name="Layer">Of a volume.</param>
internal readonly record struct AttachedImage(NamedObject? Owner, int Level = 0, int Face = 0, int Layer = 0)
{
    public BufferFormat Format => Owner switch
    {
        Renderbuffer renderbuffer => renderbuffer.Format,
        Texture texture => BufferFormat.Of(texture.Level(Face, Level).Format),
        _ => default,
    };

    public Image Image => Owner switch
    {
        Renderbuffer renderbuffer => renderbuffer.Image,
        Texture texture => texture.LevelToDrawTo(Face, Level).Image,
        _ => default,
    };

    public SampleStore Samples => Owner is Renderbuffer renderbuffer ? renderbuffer.SampleStore : default;
}

/// <summary>A framebuffer object (OpenGL 3.0, section 4.4). Any mixture of sizes and renderable formats is complete.</summary>
internal sealed class FramebufferObject(uint name, bool isColorIndexed) : Framebuffer(name, GL_COLOR_ATTACHMENT0)
{
    private readonly AttachedImage[] attached = new AttachedImage[(int)BufferPoint.Count];

    public override GLenum Status
    {
        get
        {
            bool hasAny = false, isSupported = true, mixesSamples = false;
            int samples = Samples;
            for (BufferPoint point = 0; point < BufferPoint.Count; point++)
            {
                AttachedImage image = this[point];
                if (image.Owner == null)
                    continue;
                BufferFormat format = image.Format;
                if (!format.Suits(point) || !image.Image.Exists || image.Layer >= image.Image.Depth)
                    return GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
                hasAny = true;
                mixesSamples |= image.Samples.Count != samples;
                isSupported &= format.Storage.Info().IsRenderable && !(isColorIndexed && point < BufferPoint.Depth);
            }
            if (!hasAny)
                return GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT;
            if (IsAnyMissing(DrawBuffers))
                return GL_FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER;
            if (IsMissing(ReadBuffer))
                return GL_FRAMEBUFFER_INCOMPLETE_READ_BUFFER;
            if (mixesSamples)
                return GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE;
            return isSupported ? GL_FRAMEBUFFER_COMPLETE : GL_FRAMEBUFFER_UNSUPPORTED;
        }
    }

    public override PixelBox Bounds
    {
        get
        {
            PixelBox bounds = PixelBox.Everything;
            foreach (AttachedImage image in attached)
                bounds = image.Owner == null ? bounds : bounds.Intersect(image.Image.Bounds);
            return bounds;
        }
    }

    public override int Samples
    {
        get
        {
            foreach (AttachedImage image in attached)
            {
                if (image.Owner != null)
                    return image.Samples.Count;
            }
            return 0;
        }
    }

    public AttachedImage this[BufferPoint point] => point == BufferPoint.None ? default : attached[(int)point];

    /// <summary>DEPTH_STENCIL_ATTACHMENT gives the first of its two points.</summary>
    public static BufferPoint PointOf(GLenum attachment) => attachment switch
    {
        GL_DEPTH_ATTACHMENT or GL_DEPTH_STENCIL_ATTACHMENT => BufferPoint.Depth,
        GL_STENCIL_ATTACHMENT => BufferPoint.Stencil,
        _ when attachment - GL_COLOR_ATTACHMENT0 < FramebufferState.ColorAttachments => (BufferPoint)(attachment - GL_COLOR_ATTACHMENT0),
        _ => BufferPoint.None,
    };

    public override (BufferPoint First, BufferPoint Second) PointsOf(GLenum buffer) => (PointOf(buffer), BufferPoint.None);

    public override bool Offers(GLenum buffer) => PointOf(buffer) is >= BufferPoint.Color0 and < BufferPoint.Depth;

    public override BufferFormat FormatAt(BufferPoint point) => this[point].Format;

    public override BufferImage ImageAt(BufferPoint point)
    {
        AttachedImage image = this[point];
        BufferFormat format = image.Format;
        return new BufferImage(image.Image, format.Content, image.Layer, image.Owner is Texture, format.IsSrgb) { Samples = image.Samples };
    }

    /// <summary>Says whether that changed anything.</summary>
    public bool Attach(BufferPoint point, AttachedImage image)
    {
        AttachedImage old = attached[(int)point];
        image.Owner?.Retain();
        attached[(int)point] = image;
        old.Owner?.Release();
        return image != old;
    }

    public bool Detach(NamedObject owner)
    {
        bool changed = false;
        for (BufferPoint point = 0; point < BufferPoint.Count; point++)
            changed |= this[point].Owner == owner && Attach(point, default);
        return changed;
    }

    protected override void Free()
    {
        for (BufferPoint point = 0; point < BufferPoint.Count; point++)
            Attach(point, default);
    }

    private bool IsAnyMissing(ReadOnlySpan<GLenum> buffers)
    {
        foreach (GLenum buffer in buffers)
        {
            if (IsMissing(buffer))
                return true;
        }
        return false;
    }

    /// <summary>
    /// The initial choice is exempt. OpenGL 4.1 dropped these two rules and current drivers follow it in every version, so programs
    /// make depth-only framebuffers without selecting NONE.
    /// </summary>
    private bool IsMissing(GLenum buffer) => buffer is not (GL_NONE or GL_COLOR_ATTACHMENT0) && this[PointOf(buffer)].Owner == null;
}
