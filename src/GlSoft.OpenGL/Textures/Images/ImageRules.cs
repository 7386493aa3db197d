using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Compression;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures.Images;

/// <summary>The errors that the commands which specify and change images have in common (sections 3.8.1 to 3.8.3).</summary>
internal static class ImageRules
{
    private enum SizeFault
    {
        None,
        Border,
        NotSquare,
        Side,
        Bytes,
    }

    /// <summary>Whether pixels of a format can become texels of an internal format.</summary>
    public static bool CheckSource(
        Context gl, TextureShape shape, InternalFormat format, PixelFormat source, (GLenum Format, GLenum Type) given)
    {
        if (shape == TextureShape.Rectangle && (format.IsPaletted || source.Kind == PixelKind.Index))
            return gl.Refuse(GL_INVALID_ENUM, $"a rectangle texture takes no colour indices, as {given.Format} for {format.Name} needs");
        if (format.IsDepth != source.Kind is PixelKind.Depth or PixelKind.DepthStencil)
            return gl.Refuse(
                GL_INVALID_OPERATION, $"only one of the format {given.Format} and the internal format {format.Name} has depth");
        if (source.Kind == PixelKind.Stencil)
            return gl.Refuse(GL_INVALID_ENUM, $"a texture cannot be made of {given.Format}");
        if (format.IsPaletted && source.Kind != PixelKind.Index)
            return gl.Refuse(GL_INVALID_OPERATION, $"a texture of {format.Name} takes only colour indices, not {given.Format}");
        if (format.IsPaletted && (source.Type == ElementType.Bit || source.Type.IsFloat()))
            return gl.Refuse(GL_INVALID_ENUM, $"a paletted texture's indices must be integers, not {given.Type}");
        return true;
    }

    /// <summary>Checks the description of a new image, and says whether it is to be stored.</summary>
    public static bool Admit(Context gl, in ImageAddress address, in TextureLevel description) =>
        CheckDescription(gl, address, description) && AdmitSize(gl, address, description);

    /// <summary>The errors that a proxy gets too.</summary>
    public static bool CheckDescription(Context gl, in ImageAddress address, in TextureLevel description)
    {
        if (description.Border is not (0 or 1))
            return gl.Refuse(GL_INVALID_VALUE, $"border {description.Border} is not 0 or 1");
        if ((description.Width | description.Height | description.Depth) < 0)
            return gl.Refuse(GL_INVALID_VALUE, $"a size of {description.Width}x{description.Height}x{description.Depth} is negative");

        // OpenGL 1.5 refuses depths in a cube map too. OpenGL 3.0 lifted that, and programs now count on it in any context.
        if (description.Format!.IsDepth && address.Texture.Shape == TextureShape.Volume)
            return gl.Refuse(GL_INVALID_OPERATION, $"a three-dimensional texture cannot hold the depths of {description.Format.Name}");
        return !address.Texture.IsImmutable
            || gl.Refuse(GL_INVALID_OPERATION, $"the format and sizes of texture {address.Texture.Name} are immutable");
    }

    /// <summary>
    /// A proxy's description is recorded here, or is zeroed where a texture's would have been refused; it is never stored.
    /// </summary>
    public static bool AdmitSize(Context gl, in ImageAddress address, in TextureLevel description)
    {
        SizeFault fault = FindSizeFault(address.Texture.Shape, address.Level, description);
        if (!address.IsProxy)
            return fault == SizeFault.None || RefuseSize(gl, fault, address.Level, description);
        address.Texture.LevelToCacheIn(0, address.Level) = fault == SizeFault.None ? description : new TextureLevel { IsRefused = true };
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
            return gl.Refuse(GL_INVALID_VALUE, $"a size of {asked.Width}x{asked.Height}x{asked.Depth} is negative");
        if ((x | y | z) < 0 || x + asked.Width > level.Width || y + asked.Height > level.Height || z + asked.Depth > level.Depth)
        {
            return gl.Refuse(
                GL_INVALID_VALUE,
                $"{asked.Width}x{asked.Height}x{asked.Depth} texels at ({asked.X}, {asked.Y}, {asked.Z}) " +
                $"do not lie within the image's {level.Width}x{level.Height}x{level.Depth}");
        }

        // EXT_texture_compression_s3tc lets a region of any size start at the origin.
        return !level.Format!.IsCompressed || (x | y) == 0 || CheckWholeBlocks(gl, level, region);
    }

    public static bool CheckWholeBlocks(Context gl, in TextureLevel level, TexelRegion region) =>
        ((region.X | region.Y) % BlockFormats.Side == 0
            && (region.Width % BlockFormats.Side == 0 || region.Box.Right == level.Width)
            && (region.Height % BlockFormats.Side == 0 || region.Box.Top == level.Height))
        || gl.Refuse(
            GL_INVALID_OPERATION, $"the {region.Width}x{region.Height} texels at ({region.X}, {region.Y}) are not whole compressed blocks");

    public static bool CheckSpecified(Context gl, in ImageAddress address) =>
        address.Array.Format != null
        || gl.Refuse(GL_INVALID_OPERATION, $"level {address.Level} of texture {address.Texture.Name} has not been specified");

    /// <summary>The image that a command would store. Compression serves only planes and cube faces without a border.</summary>
    public static TextureLevel Describe(TextureShape shape, GLenum requested, InternalFormat chosen, (int X, int Y, int Z) size, int border)
    {
        InternalFormat stored = CanCompress(shape) && border == 0 ? chosen : InternalFormats.Uncompressed(chosen);
        GLenum reported = InternalFormats.NameToReport(requested, stored);
        return new TextureLevel(stored, size.X, size.Y, size.Z, border) { ReportedFormat = reported };
    }

    public static bool CanCompress(TextureShape shape) => shape is TextureShape.Plane or TextureShape.Cube;

    private static SizeFault FindSizeFault(TextureShape shape, int level, in TextureLevel image)
    {
        int borders = 2 * image.Border, longest = (TextureLimits.SizeOf(shape) >> level) + borders;
        ReadOnlySpan<int> sides = [image.Width, image.Height, image.Depth];
        if (shape == TextureShape.Rectangle && borders != 0)
            return SizeFault.Border;
        if (shape == TextureShape.Cube && image.Width != image.Height)
            return SizeFault.NotSquare;
        foreach (int side in sides[..TextureTarget.DimensionsOf(shape)])
        {
            if (side > longest || (side != 0 && side < borders))
                return SizeFault.Side;
        }
        return Image.BytesFor(image.Format!.Storage, image.Width, image.Height, image.Depth) > TextureLimits.BytesPerImage
            ? SizeFault.Bytes
            : SizeFault.None;
    }

    private static bool RefuseSize(Context gl, SizeFault fault, int level, in TextureLevel image) => fault switch
    {
        SizeFault.Border => gl.Refuse(GL_INVALID_VALUE, $"border is {image.Border}, and a rectangle texture has none"),
        SizeFault.NotSquare => gl.Refuse(GL_INVALID_VALUE, $"a cube map's face must be square, not {image.Width}x{image.Height}"),
        SizeFault.Side => gl.Refuse(
            GL_INVALID_VALUE,
            $"a side of {image.Width}x{image.Height}x{image.Depth} is longer than level {level} allows, or shorter than its border"),
        _ => gl.Refuse(
            GL_OUT_OF_MEMORY,
            $"{image.Width}x{image.Height}x{image.Depth} texels of {image.Format!.Name} are more than the limit on one image's bytes"),
    };
}
