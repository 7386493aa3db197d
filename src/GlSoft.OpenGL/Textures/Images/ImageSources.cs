using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Framebuffers.Objects;
using GlSoft.OpenGL.Textures.Objects;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures.Images;

/// <summary>Which images of a context's objects an EGLImage may be made from (EGL 1.5, section 3.9).</summary>
public static class ImageSources
{
    /// <summary>The texture or renderbuffer, or null. A fit texture that has no such level sets <paramref name="lacksLevel"/>.</summary>
    public static NamedObject? Find(Context gl, GLenum target, uint name, int level, int slice, out bool lacksLevel)
    {
        lacksLevel = false;
        lock (gl.Shared.Lock)
        {
            if (target == GL_RENDERBUFFER)
                return gl.Shared.Find(ObjectKind.Renderbuffer, name) is Renderbuffer { Image.Exists: true } buffer ? buffer : null;
            TextureShape shape = target switch
            {
                GL_TEXTURE_2D => TextureShape.Plane,
                GL_TEXTURE_3D => TextureShape.Volume,
                _ => TextureShape.Cube,
            };
            if (gl.Shared.Find(ObjectKind.Texture, name) is not Texture texture || texture.Shape != shape)
                return null;
            if (Completeness.CountLevels(texture, texture.Parameters.Sampling) == 0 && (level != 0 || !HasOnlyFirstLevel(texture)))
                return null;
            lacksLevel = texture.Level(0, level).Width == 0;
            return lacksLevel || (uint)slice >= texture.Level(0, level).Depth ? null : texture;
        }
    }

    private static bool HasOnlyFirstLevel(Texture texture)
    {
        for (int face = 0; face < texture.FaceCount; face++)
        {
            for (int level = 0; level < TextureLimits.Levels; level++)
            {
                if ((texture.Level(face, level).Width > 0) != (level == 0))
                    return false;
            }
        }
        return true;
    }
}
