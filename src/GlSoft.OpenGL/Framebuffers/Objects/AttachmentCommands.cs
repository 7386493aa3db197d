using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Textures;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Framebuffers.Objects;

/// <summary>Attaching images to framebuffer objects (ARB_framebuffer_object, sections 4.4.2.2 and 4.4.2.3).</summary>
public static class AttachmentCommands
{
    public static void FramebufferRenderbuffer(Context gl, GLenum target, GLenum attachment, GLenum renderbufferTarget, uint name)
    {
        if (FindObject(gl, target, attachment) is not { } framebuffer
            || (name != 0 && !RenderbufferCommands.CheckTarget(gl, renderbufferTarget)))
            return;
        lock (gl.Shared.Lock)
        {
            Renderbuffer? renderbuffer = gl.Framebuffers.RenderbufferNames.Find(name);
            if (name != 0 && renderbuffer == null)
                gl.Fail(GL_INVALID_OPERATION, $"there is no renderbuffer {name}");
            else
                Attach(gl, framebuffer, attachment, new AttachedImage(renderbuffer));
        }
    }

    public static void FramebufferTexture1D(Context gl, GLenum target, GLenum attachment, GLenum textureTarget, uint name, int level) =>
        AttachTexture(gl, target, attachment, 1, textureTarget, name, level, 0);

    public static void FramebufferTexture2D(Context gl, GLenum target, GLenum attachment, GLenum textureTarget, uint name, int level) =>
        AttachTexture(gl, target, attachment, 2, textureTarget, name, level, 0);

    public static void FramebufferTexture3D(
        Context gl, GLenum target, GLenum attachment, GLenum textureTarget, uint name, int level, int layer) =>
        AttachTexture(gl, target, attachment, 3, textureTarget, name, level, layer);

    public static void FramebufferTextureLayer(Context gl, GLenum target, GLenum attachment, uint name, int level, int layer) =>
        AttachTexture(gl, target, attachment, 3, GL_TEXTURE_3D, name, level, layer);

    private static void AttachTexture(
        Context gl, GLenum target, GLenum attachment, int dimensions, GLenum textureTarget, uint name, int level, int layer)
    {
        if (FindObject(gl, target, attachment) is not { } framebuffer)
            return;
        var images = TextureTarget.Of(textureTarget);
        lock (gl.Shared.Lock)
        {
            if (name == 0)
                Attach(gl, framebuffer, attachment, default);
            else if (gl.Textures.Names.Find(name) is not { } texture)
                gl.Fail(GL_INVALID_OPERATION, $"there is no texture {name}");
            else if (!images.HasImages || images.Dimensions != dimensions || images.Shape != texture.Shape)
                gl.Fail(GL_INVALID_OPERATION, $"textarget {textureTarget} does not match the command or texture {name}");
            else if ((uint)level >= TextureLimits.LevelsOf(texture.Shape))
                gl.Fail(GL_INVALID_VALUE, $"level {level} is not one that {textureTarget} can have");
            else if ((uint)layer >= TextureLimits.SizeOf(TextureShape.Volume))
                gl.Fail(GL_INVALID_VALUE, $"layer {layer} is not one that a texture can have");
            else
                Attach(gl, framebuffer, attachment, new AttachedImage(texture, level, images.Face, layer));
        }
    }

    private static FramebufferObject? FindObject(Context gl, GLenum target, GLenum attachment)
    {
        Framebuffer? bound = FramebufferObjectCommands.FindBound(gl, target);
        if (bound is WindowFramebuffer)
            gl.Fail(GL_INVALID_OPERATION, $"the window system's framebuffer is bound to {target}");
        else if (bound != null && FramebufferObject.PointOf(attachment) == BufferPoint.None)
            gl.Fail(GL_INVALID_ENUM, $"attachment {attachment} is not an attachment point");
        else
            return (FramebufferObject?)bound;
        return null;
    }

    private static void Attach(Context gl, FramebufferObject framebuffer, GLenum attachment, AttachedImage image)
    {
        bool changed = framebuffer.Attach(FramebufferObject.PointOf(attachment), image);
        if (attachment == GL_DEPTH_STENCIL_ATTACHMENT)
            changed |= framebuffer.Attach(BufferPoint.Stencil, image);
        if (changed)
            gl.Shared.NoteChange();
    }
}
