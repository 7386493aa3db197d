using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Textures.Objects;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures.Images;

/// <summary>Manual mipmap generation (ARB_framebuffer_object).</summary>
public static class MipmapCommands
{
    public static void GenerateMipmap(Context gl, GLenum target)
    {
        if (TextureTarget.Of(target) is not { IsBinding: true, Shape: var shape and not TextureShape.Rectangle })
        {
            gl.Fail(GL_INVALID_ENUM, $"target {target} is not a texture binding that has mipmaps");
            return;
        }
        Texture texture = gl.Textures.Bound(shape);
        lock (gl.Shared.Lock)
        {
            if (shape == TextureShape.Cube && !Completeness.HasBaseLevel(texture))
            {
                gl.Fail(GL_INVALID_OPERATION, $"texture {texture.Name} is not cube complete");
                return;
            }

            // Stencil indices have no average. OpenGL 4.6, section 8.14.4, refuses them, and Mesa does in every version.
            if (texture.Level(0, texture.BaseLevel).Format is { HasStencil: true } format)
            {
                gl.Fail(GL_INVALID_OPERATION, $"mipmaps cannot be generated for the stencil indices of {format.Name}");
                return;
            }
            for (int face = 0; face < texture.FaceCount; face++)
                MipmapGeneration.Generate(gl, texture, face);
        }
    }
}
