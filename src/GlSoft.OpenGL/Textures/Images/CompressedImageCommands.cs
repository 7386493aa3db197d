using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Compression;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures.Images;

/// <summary>Images that arrive and leave compressed (sections 3.8.3 and 6.1.4, EXT_texture_compression_s3tc).</summary>
public static unsafe class CompressedImageCommands
{
    public static void CompressedTexImage1D(
        Context gl, GLenum target, int level, GLenum internalformat, int width, int border, int imageSize, void* data) =>
            RefuseDimensions(gl, target, internalformat);

    public static void CompressedTexImage3D(
        Context gl, GLenum target, int level, GLenum internalformat, int width, int height,
            int depth, int border, int imageSize, void* data) =>
        RefuseDimensions(gl, target, internalformat);

    public static void CompressedTexSubImage1D(
        Context gl, GLenum target, int level, int xoffset, int width, GLenum format, int imageSize, void* data) =>
        RefuseDimensions(gl, target, format);

    public static void CompressedTexSubImage3D(
        Context gl, GLenum target, int level, int xoffset, int yoffset, int zoffset, int width, int height, int depth, GLenum format,
        int imageSize, void* data) => RefuseDimensions(gl, target, format);

    public static void CompressedTexImage2D(
        Context gl, GLenum target, int level, GLenum internalformat, int width, int height, int border, int imageSize, void* data)
    {
        if (FindFormat(gl, target, internalformat) is not { } format
            || !ImageAddress.TryFind(gl, target, level, 2, allowsProxy: true, out var address))
        {
            return;
        }
        if (border != 0)
        {
            gl.Fail(GL_INVALID_OPERATION, $"border is {border}, and a compressed image has none");
            return;
        }
        var description = new TextureLevel(format, width, height, 1, 0);
        if (!CheckSize(gl, format, width, height, imageSize) || !ImageRules.Admit(gl, address, description)
            || !gl.Buffers.TryResolve(gl.Buffers.PixelUnpack, data, (nuint)imageSize, writes: false, out byte* blocks))
        {
            return;
        }
        lock (gl.Shared.Lock)
        {
            ref TextureLevel stored = ref LevelStorage.Specify(gl, address, description, willBeFilled: blocks != null);
            if (blocks != null && !stored.IsEmpty)
                Store(ref stored, new ReadOnlySpan<byte>(blocks, imageSize), TexelRegion.All(stored));
            MipmapGeneration.FollowChange(gl, address, changed: null);
        }
    }

    public static void CompressedTexSubImage2D(
        Context gl, GLenum target, int level, int xoffset, int yoffset, int width, int height, GLenum format, int imageSize, void* data)
    {
        if (FindFormat(gl, target, format) is not { } given
            || !ImageAddress.TryFind(gl, target, level, 2, allowsProxy: false, out var address))
        {
            return;
        }
        lock (gl.Shared.Lock)
        {
            if (address.Array.Format != given)
            {
                gl.Fail(GL_INVALID_OPERATION, $"level {level} of {target} has not been specified with the format {format}");
            }
            else if (CheckSize(gl, given, width, height, imageSize)
                && ImageRules.TryPlace(gl, address, new TexelRegion(xoffset, yoffset, 0, width, height, 1), out TexelRegion region)
                && ImageRules.CheckWholeBlocks(gl, address.Array, region)
                && gl.Buffers.TryResolve(gl.Buffers.PixelUnpack, data, (nuint)imageSize, writes: false, out byte* blocks)
                && blocks != null && !region.IsEmpty)
            {
                Store(ref LevelStorage.Open(gl, address, !region.Covers(address.Array)), new ReadOnlySpan<byte>(blocks, imageSize), region);
                MipmapGeneration.FollowChange(gl, address, region.Box);
            }
        }
    }

    public static void GetCompressedTexImage(Context gl, GLenum target, int level, void* img)
    {
        if (!ImageAddress.TryFind(gl, target, level, ImageAddress.AnyDimensions, allowsProxy: false, out var address))
            return;
        lock (gl.Shared.Lock)
        {
            Span<byte> blocks = address.Array.BlockBytes;
            if (address.Array.Format is not { IsCompressed: true })
                gl.Fail(GL_INVALID_OPERATION, $"level {level} of {target} is not compressed");
            else if (gl.Buffers.TryResolve(gl.Buffers.PixelPack, img, (nuint)blocks.Length, writes: true, out byte* to) && to != null)
                blocks.CopyTo(new Span<byte>(to, blocks.Length));
        }
    }

    private static void RefuseDimensions(Context gl, GLenum target, GLenum format) =>
        gl.Fail(GL_INVALID_ENUM, $"{format} is not a compressed format for {target}: all are for two dimensions");

    private static InternalFormat? FindFormat(Context gl, GLenum target, GLenum name)
    {
        if (TextureTarget.Of(target).Shape == TextureShape.Rectangle)
            gl.Fail(GL_INVALID_ENUM, $"target {target} is a rectangle texture, which cannot be compressed");
        else if (InternalFormats.Find(name) is { IsCompressed: true } format)
            return format;
        else
            gl.Fail(GL_INVALID_ENUM, $"{name} is not a specific compressed format");
        return null;
    }

    private static bool CheckSize(Context gl, InternalFormat format, int width, int height, int imageSize) =>
        ((width | height) >= 0 && imageSize == format.Blocks.BytesFor(width, height))
        || gl.Refuse(GL_INVALID_VALUE, $"imageSize {imageSize} is not that of {width}x{height} texels of {format.Name}");

    private static void Store(ref TextureLevel level, ReadOnlySpan<byte> blocks, TexelRegion region)
    {
        BlockFormat format = level.Format!.Blocks;
        int rowBytes = format.BytesPerRow(region.Width);
        for (int y = region.Y; !blocks.IsEmpty; y += BlockFormats.Side, blocks = blocks[rowBytes..])
            blocks[..rowBytes].CopyTo(level.BlockBytes[format.OffsetOf(level.Width, region.X, y)..]);
        level.FinishBlocks(region.Box);
    }
}
