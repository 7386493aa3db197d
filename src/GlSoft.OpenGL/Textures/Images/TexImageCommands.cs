using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.PixelRectangles;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Transfer;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures.Images;

/// <summary>Images and sub-images from the program's memory (sections 3.8.1 and 3.8.2, EXT_subtexture).</summary>
public static unsafe class TexImageCommands
{
    public static void TexImage1D(
        Context gl, GLenum target, int level, int internalformat, int width, int border, GLenum format, GLenum type, void* pixels) =>
        Specify(gl, 1, target, level, (GLenum)internalformat, new(0, 0, 0, width, 1, 1), border, format, type, pixels);

    public static void TexImage2D(
        Context gl, GLenum target, int level, int internalformat, int width, int height,
            int border, GLenum format, GLenum type, void* pixels) =>
        Specify(gl, 2, target, level, (GLenum)internalformat, new(0, 0, 0, width, height, 1), border, format, type, pixels);

    public static void TexImage3D(
        Context gl, GLenum target, int level, int internalformat, int width, int height, int depth, int border, GLenum format, GLenum type,
        void* pixels) =>
        Specify(gl, 3, target, level, (GLenum)internalformat, new(0, 0, 0, width, height, depth), border, format, type, pixels);

    public static void TexSubImage1D(
        Context gl, GLenum target, int level, int xoffset, int width, GLenum format, GLenum type, void* pixels) =>
        Update(gl, 1, target, level, new(xoffset, 0, 0, width, 1, 1), format, type, pixels);

    public static void TexSubImage2D(
        Context gl, GLenum target, int level, int xoffset, int yoffset, int width, int height, GLenum format, GLenum type, void* pixels) =>
        Update(gl, 2, target, level, new(xoffset, yoffset, 0, width, height, 1), format, type, pixels);

    public static void TexSubImage3D(
        Context gl, GLenum target, int level, int xoffset, int yoffset, int zoffset, int width, int height, int depth, GLenum format,
        GLenum type, void* pixels) =>
        Update(gl, 3, target, level, new(xoffset, yoffset, zoffset, width, height, depth), format, type, pixels);

    private static void Specify(
        Context gl, int dimensions, GLenum target, int level, GLenum requested, TexelRegion size, int border, GLenum format, GLenum type,
        void* pixels)
    {
        if (!ImageAddress.TryFind(gl, target, level, dimensions, allowsProxy: true, out var address)
            || !PixelFormats.TryParse(gl, format, type, out PixelFormat given)
            || ChooseFormat(gl, address, requested, given) is not { } chosen
            || !ImageRules.CheckSource(gl, address.Texture.Shape, chosen, given, (format, type)))
        {
            return;
        }
        PixelTransfer transfer = gl.Pixels.Transfer;
        (int width, int height) = PixelSource.SizeAfter(transfer, chosen, dimensions, size.Width, size.Height);
        TextureLevel description = ImageRules.Describe(address.Texture.Shape, requested, chosen, (width, height, size.Depth), border);
        if (ImageRules.Admit(gl, address, description)
            && ClientPixels.TryUnpack(gl, given, size.Width, size.Height, size.Depth, dimensions == 3, pixels, out PixelView view))
        {
            LevelStorage.Define(gl, address, description, new PixelSource(view, transfer, dimensions), TexelRegion.All(description));
        }
    }

    private static void Update(
        Context gl, int dimensions, GLenum target, int level, TexelRegion asked, GLenum format, GLenum type, void* pixels)
    {
        if (!ImageAddress.TryFind(gl, target, level, dimensions, allowsProxy: false, out var address)
            || !PixelFormats.TryParse(gl, format, type, out PixelFormat given))
        {
            return;
        }
        lock (gl.Shared.Lock)
        {
            if (!ImageRules.CheckSpecified(gl, address)
                || !ImageRules.CheckSource(gl, address.Texture.Shape, address.Array.Format!, given, (format, type)))
            {
                return;
            }
            PixelTransfer transfer = gl.Pixels.Transfer;
            TexelRegion filtered =
                asked.Resized(PixelSource.SizeAfter(transfer, address.Array.Format!, dimensions, asked.Width, asked.Height));
            if (ImageRules.TryPlace(gl, address, filtered, out TexelRegion region)
                && ClientPixels.TryUnpack(gl, given, asked.Width, asked.Height, asked.Depth, dimensions == 3, pixels, out PixelView view))
            {
                LevelStorage.Update(gl, address, new PixelSource(view, transfer, dimensions), region);
            }
        }
    }

    private static InternalFormat? ChooseFormat(Context gl, in ImageAddress address, GLenum requested, PixelFormat given)
    {
        // EXT_paletted_texture lets a proxy ask which size of index is best. A rectangle then refuses it like any other.
        if (requested == GL_COLOR_INDEX && (address.IsProxy || address.Texture.Shape == TextureShape.Rectangle))
            requested = given.Type.Size() == 1 ? GL_COLOR_INDEX8_EXT : GL_COLOR_INDEX16_EXT;
        InternalFormat? chosen = InternalFormats.Choose(requested);
        if (chosen == null)
            gl.Fail(GL_INVALID_VALUE, $"internalformat {requested} is not an internal format");
        return chosen;
    }
}
