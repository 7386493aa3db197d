using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Images;

namespace GlSoft.OpenGL.Textures.Images;

/// <summary>Images and sub-images from the read framebuffer (section 3.8.2).</summary>
public static class CopyTexImageCommands
{
    public static void CopyTexImage1D(Context gl, GLenum target, int level, GLenum internalformat, int x, int y, int width, int border) =>
        Specify(gl, 1, target, level, internalformat, x, y, width, 1, border);

    public static void CopyTexImage2D(
        Context gl, GLenum target, int level, GLenum internalformat, int x, int y, int width, int height, int border) =>
        Specify(gl, 2, target, level, internalformat, x, y, width, height, border);

    public static void CopyTexSubImage1D(Context gl, GLenum target, int level, int xoffset, int x, int y, int width) =>
        Update(gl, 1, target, level, new(xoffset, 0, 0, width, 1, 1), x, y);

    public static void CopyTexSubImage2D(
        Context gl, GLenum target, int level, int xoffset, int yoffset, int x, int y, int width, int height) =>
        Update(gl, 2, target, level, new(xoffset, yoffset, 0, width, height, 1), x, y);

    public static void CopyTexSubImage3D(
        Context gl, GLenum target, int level, int xoffset, int yoffset, int zoffset, int x, int y, int width, int height) =>
        Update(gl, 3, target, level, new(xoffset, yoffset, zoffset, width, height, 1), x, y);

    private static void Specify(
        Context gl, int dimensions, GLenum target, int level, GLenum requested, int x, int y, int width, int height, int border)
    {
        if (!ImageAddress.TryFind(gl, target, level, dimensions, allowsProxy: false, out var address))
            return;
        if (InternalFormats.IsComponentCount(requested) || InternalFormats.Choose(requested) is not { IsPaletted: false } chosen)
        {
            gl.Fail(GL_INVALID_ENUM, $"internalformat {requested} is not one that can be copied to");
            return;
        }
        var filtered = PixelSource.SizeAfter(gl.Pixels.Transfer, chosen, dimensions, width, height);
        TextureLevel description =
            ImageRules.Describe(address.Texture.Shape, requested, chosen, (filtered.Width, filtered.Height, 1), border);
        lock (gl.Shared.Lock)
        {
            var box = PixelBox.FromSize(x, y, width, height);
            if (!ImageRules.Admit(gl, address, description) || !gl.Framebuffers.TryRead(chosen.Kind, box, out var buffer))
                return;
            using var copied = new CopiedPixels(gl, buffer, box, address.Array.Image, dimensions);
            LevelStorage.Define(gl, address, description, copied.Source, copied.PartOf(TexelRegion.All(description)));
        }
    }

    private static void Update(Context gl, int dimensions, GLenum target, int level, TexelRegion asked, int x, int y)
    {
        if (!ImageAddress.TryFind(gl, target, level, dimensions, allowsProxy: false, out var address))
            return;
        lock (gl.Shared.Lock)
        {
            if (address.Array.Format is not { IsPaletted: false } format)
            {
                gl.Fail(GL_INVALID_OPERATION, $"level {level} of {target} has not been specified, or is paletted");
                return;
            }

            // The framebuffer's pixels are a two-dimensional image, whatever they are copied into.
            int imageDimensions = Math.Min(dimensions, 2);
            TexelRegion filtered =
                asked.Resized(PixelSource.SizeAfter(gl.Pixels.Transfer, format, imageDimensions, asked.Width, asked.Height));
            var box = PixelBox.FromSize(x, y, asked.Width, asked.Height);
            if (!ImageRules.TryPlace(gl, address, filtered, out var region) || !gl.Framebuffers.TryRead(format.Kind, box, out var buffer))
                return;
            using var copied = new CopiedPixels(gl, buffer, box, address.Array.Image, imageDimensions);
            LevelStorage.Update(gl, address, copied.Source, copied.PartOf(region));
        }
    }
}
