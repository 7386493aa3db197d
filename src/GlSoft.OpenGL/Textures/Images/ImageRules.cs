using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Compression;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures.Images;

/// <summary>The errors that the commands which specify and change images have in common (sections 3.8.1 to 3.8.3).</summary>
internal static class ImageRules
{
    /// <summary>Whether pixels of a format can become texels of an internal format.</summary>
    public static bool CheckSource(Context gl, TextureShape shape, InternalFormat format, PixelFormat source)
    {
        if (shape == TextureShape.Rectangle && (format.IsPaletted || source.Kind == PixelKind.Index))
            return gl.Refuse(GL_INVALID_ENUM, "a rectangle texture takes no colour indices");
        if (format.IsDepth != source.Kind is PixelKind.Depth or PixelKind.DepthStencil)
            return gl.Refuse(GL_INVALID_OPERATION, "only one of the format and the internal format has depth");
        if (source.Kind == PixelKind.Stencil)
            return gl.Refuse(GL_INVALID_ENUM, "a texture cannot be made of stencil indices");
        if (format.IsPaletted && source.Kind != PixelKind.Index)
            return gl.Refuse(GL_INVALID_OPERATION, "a paletted texture takes only colour indices");
        if (format.IsPaletted && source.Type is ElementType.Bit or ElementType.Float)
            return gl.Refuse(GL_INVALID_ENUM, "a paletted texture's indices must be integers");
        return true;
    }

    /// <summary>Checks the description of a new image, and says whether it is to be stored.</summary>
    public static bool Admit(Context gl, in ImageAddress address, in TextureLevel description) =>
        CheckDescription(gl, address, description) && AdmitSize(gl, address, description);

    /// <summary>The errors that a proxy gets too.</summary>
    public static bool CheckDescription(Context gl, in ImageAddress address, in TextureLevel description)
    {
        if (description.Border is not (0 or 1))
            return gl.Refuse(GL_INVALID_VALUE, "border is not 0 or 1");
        if ((description.Width | description.Height | description.Depth) < 0)
            return gl.Refuse(GL_INVALID_VALUE, "a size is negative");

        // OpenGL 1.5 refuses depths in a cube map too. OpenGL 3.0 lifted that, and programs now count on it in any context.
        if (description.Format!.IsDepth && address.Texture.Shape == TextureShape.Volume)
            return gl.Refuse(GL_INVALID_OPERATION, "a three-dimensional texture cannot hold depths");
        return !address.Texture.IsImmutable || gl.Refuse(GL_INVALID_OPERATION, "the texture's format and sizes are immutable");
    }

    /// <summary>
    /// A proxy's description is recorded here, or is zeroed where a texture's would have been refused; it is never stored.
    /// </summary>
    public static bool AdmitSize(Context gl, in ImageAddress address, in TextureLevel description)
    {
        (GLenum error, string reason) = FindSizeFault(address.Texture.Shape, address.Level, description);
        if (!address.IsProxy)
            return error == GL_NO_ERROR || gl.Refuse(error, reason);
        address.Texture.LevelToCacheIn(0, address.Level) = error == GL_NO_ERROR ? description : new TextureLevel { IsRefused = true };
        return false;
    }

    /// <summary>Checks the region of a sub-image command, and gives it in the terms of storage.</summary>
    public static bool TryPlace(Context gl, in ImageAddress address, TexelRegion asked, out TexelRegion region)
    {
        ref readonly TextureLevel level = ref address.Array;
        int dimensions = address.Texture.Dimensions;
        long x = (long)asked.X + level.Border;
        long y = (long)asked.Y + (dimensions > 1 ? level.Border : 0);
        long z = (long)asked.Z + (dimensions > 2 ? level.Border : 0);
        region = new TexelRegion((int)x, (int)y, (int)z, asked.Width, asked.Height, asked.Depth);
        if ((asked.Width | asked.Height | asked.Depth) < 0)
            return gl.Refuse(GL_INVALID_VALUE, "a size is negative");
        if ((x | y | z) < 0 || x + asked.Width > level.Width || y + asked.Height > level.Height || z + asked.Depth > level.Depth)
            return gl.Refuse(GL_INVALID_VALUE, "the region does not lie within the image");

        // EXT_texture_compression_s3tc lets a region of any size start at the origin.
        return !level.Format!.IsCompressed || (x | y) == 0 || CheckWholeBlocks(gl, level, region);
    }

    public static bool CheckWholeBlocks(Context gl, in TextureLevel level, TexelRegion region) =>
        ((region.X | region.Y) % BlockFormats.Side == 0
            && (region.Width % BlockFormats.Side == 0 || region.Box.Right == level.Width)
            && (region.Height % BlockFormats.Side == 0 || region.Box.Top == level.Height))
        || gl.Refuse(GL_INVALID_OPERATION, "the region does not consist of whole compressed blocks");

    public static bool CheckSpecified(Context gl, in ImageAddress address) =>
        address.Array.Format != null || gl.Refuse(GL_INVALID_OPERATION, "the image has not been specified");

    /// <summary>The image that a command would store. S3TC serves only planes and cube faces without a border.</summary>
    public static TextureLevel Describe(TextureShape shape, GLenum requested, InternalFormat chosen, (int X, int Y, int Z) size, int border)
    {
        InternalFormat stored = CanCompress(shape) && border == 0 ? chosen : InternalFormats.Uncompressed(chosen);
        return new TextureLevel(
            stored, size.X, size.Y, size.Z, border)
        { ReportedFormat = InternalFormats.NameToReport(requested, stored) };
    }

    public static bool CanCompress(TextureShape shape) => shape is TextureShape.Plane or TextureShape.Cube;

    private static (GLenum Error, string Reason) FindSizeFault(TextureShape shape, int level, in TextureLevel image)
    {
        int borders = 2 * image.Border, longest = (TextureLimits.SizeOf(shape) >> level) + borders;
        ReadOnlySpan<int> sides = [image.Width, image.Height, image.Depth];
        if (shape == TextureShape.Rectangle && borders != 0)
            return (GL_INVALID_VALUE, "a rectangle texture has no border");
        if (shape == TextureShape.Cube && image.Width != image.Height)
            return (GL_INVALID_VALUE, "a cube map's face must be square");
        foreach (int side in sides[..TextureTarget.DimensionsOf(shape)])
        {
            if (side > longest || (side != 0 && side < borders))
                return (GL_INVALID_VALUE, "a side is longer than the level allows, or shorter than its border");
        }
        return Image.BytesFor(image.Format!.Storage, image.Width, image.Height, image.Depth) > TextureLimits.BytesPerImage
            ? (GL_OUT_OF_MEMORY, "the image is larger than the limit on one image's bytes")
            : (GL_NO_ERROR, "");
    }
}
