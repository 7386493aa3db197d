using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Textures;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Framebuffers.Objects;

/// <summary>GetFramebufferAttachmentParameteriv (ARB_framebuffer_object, section 6.1.15).</summary>
public static class AttachmentQueryCommands
{
    public static void GetFramebufferAttachmentParameter(Context gl, GLenum target, GLenum attachment, GLenum pname, Results results)
    {
        switch (FramebufferObjectCommands.FindBound(gl, target))
        {
            case WindowFramebuffer window when WindowPointOf(attachment) is { } point:
                BufferFormat format = window.FormatAt(point);
                Answer(gl, format.Exists ? GL_FRAMEBUFFER_DEFAULT : GL_NONE, format, default, pname, results);
                break;
            case FramebufferObject framebuffer when FramebufferObject.PointOf(attachment) is var point and not BufferPoint.None:
                AttachedImage image = framebuffer[point];
                GLenum type = image.Owner == null ? GL_NONE : image.Owner is Texture ? GL_TEXTURE : GL_RENDERBUFFER;
                if (attachment == GL_DEPTH_STENCIL_ATTACHMENT && image.Owner != framebuffer[BufferPoint.Stencil].Owner)
                    gl.Fail(GL_INVALID_OPERATION, "the depth and stencil attachments are different objects");
                else
                    Answer(gl, type, image.Format, image, pname, results);
                break;
            case WindowFramebuffer when FramebufferObject.PointOf(attachment) != BufferPoint.None:
                gl.Fail(GL_INVALID_OPERATION, $"the window system's framebuffer is bound, which has no {attachment}");
                break;
            case not null:
                gl.Fail(GL_INVALID_ENUM, $"attachment {attachment} names no buffer of the bound framebuffer");
                break;
        }
    }

    private static BufferPoint? WindowPointOf(GLenum attachment) => attachment switch
    {
        GL_FRONT_LEFT => BufferPoint.Front,
        GL_BACK_LEFT => BufferPoint.Back,
        GL_DEPTH => BufferPoint.Depth,
        GL_STENCIL => BufferPoint.Stencil,
        GL_FRONT_RIGHT or GL_BACK_RIGHT or (>= GL_AUX0 and <= GL_AUX3) => BufferPoint.None,
        _ => null,
    };

    private static void Answer(Context gl, GLenum type, BufferFormat format, AttachedImage image, GLenum pname, Results results)
    {
        switch (pname)
        {
            case GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE: results.Put(type); break;
            case GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME when type != GL_FRAMEBUFFER_DEFAULT: results.Put(image.Owner?.Name ?? 0); break;
            case var _ when type == GL_NONE: gl.Fail(GL_INVALID_OPERATION, $"nothing is attached there, so there is no {pname}"); break;
            case >= GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE and <= GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE:
                results.Put(format.SizeOf((BufferComponent)(pname - GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE)));
                break;
            case GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE: results.Put(format.ComponentType); break;
            case GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING: results.Put(format.IsSrgb ? GL_SRGB : GL_LINEAR); break;
            case GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL when type == GL_TEXTURE: results.Put(image.Level); break;
            case GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER when type == GL_TEXTURE: results.Put(image.Layer); break;
            case GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE when image.Owner is Texture texture:
                results.Put(texture.Shape == TextureShape.Cube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + (uint)image.Face : GL_NONE);
                break;
            default: gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a parameter of an attachment of type {type}"); break;
        }
    }
}
