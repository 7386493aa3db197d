using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.PixelRectangles;
using GlSoft.OpenGL.Textures.Palettes;
using GlSoft.Pixels.Compression;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Transfer;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures.Images;

/// <summary>Queries of an image's description and texels (sections 6.1.3 and 6.1.4).</summary>
public static unsafe class ImageQueryCommands
{
    public static void GetTexLevelParameter(Context gl, GLenum target, int level, GLenum pname, Results results)
    {
        if (!ImageAddress.TryFind(gl, target, level, ImageAddress.AnyDimensions, allowsProxy: true, out var address))
            return;
        TextureLevel image = address.Array;
        switch (pname)
        {
            case GL_TEXTURE_WIDTH: results.Put(image.Width); break;
            case GL_TEXTURE_HEIGHT: results.Put(image.Height); break;
            case GL_TEXTURE_DEPTH: results.Put(image.Depth); break;
            case GL_TEXTURE_BORDER: results.Put(image.Border); break;
            case GL_TEXTURE_INTERNAL_FORMAT: results.Put(NameOfFormat(gl, image, address.Texture.Shape)); break;
            case GL_TEXTURE_COMPRESSED: results.Put(image.Format is { IsCompressed: true }); break;
            case GL_TEXTURE_COMPRESSED_IMAGE_SIZE when image.Format is { IsCompressed: true } && !address.IsProxy:
                results.Put(image.Format.Blocks.BytesFor(image.Width, image.Height));
                break;
            case GL_TEXTURE_COMPRESSED_IMAGE_SIZE:
                gl.Fail(GL_INVALID_OPERATION, $"level {level} of {target} is a proxy's, or is not compressed");
                break;
            case >= GL_TEXTURE_RED_SIZE and <= GL_TEXTURE_INTENSITY_SIZE:
            case GL_TEXTURE_DEPTH_SIZE or GL_TEXTURE_STENCIL_SIZE or GL_TEXTURE_SHARED_SIZE or GL_TEXTURE_INDEX_SIZE_EXT:
                results.Put(image.Format?.SizeOf(pname) ?? 0);
                break;
            case >= GL_TEXTURE_RED_TYPE and <= GL_TEXTURE_DEPTH_TYPE: results.Put(image.Format?.TypeOf(pname) ?? GL_NONE); break;
            default: gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a parameter of an image"); break;
        }
    }

    public static void GetTexImage(Context gl, GLenum target, int level, GLenum format, GLenum type, void* pixels)
    {
        if (!ImageAddress.TryFind(gl, target, level, ImageAddress.AnyDimensions, allowsProxy: false, out var address)
            || !PixelFormats.TryParse(gl, format, type, out PixelFormat wanted))
        {
            return;
        }
        lock (gl.Shared.Lock)
        {
            ref readonly TextureLevel image = ref address.Array;
            bool isVolume = address.Texture.Shape == TextureShape.Volume;
            if (CheckKind(gl, image.Format, wanted.Kind, format)
                && ClientPixels.TryPack(gl, wanted, image.Width, image.Height, image.Depth, isVolume, pixels, out PixelView destination)
                && destination.Exists)
            {
                PixelPipeline.Copy(Read(gl, address, wanted.Kind), destination);
            }
        }
    }

    private static GLenum NameOfFormat(Context gl, in TextureLevel image, TextureShape shape) => image.Format switch
    {
        null when image.IsRefused => 0,

        // EXT_texture_object's table, until OpenGL 1.2 made three-dimensional textures like the others.
        null when shape == TextureShape.Volume && gl.Capabilities.ReportedVersion is (1, < 2) => GL_LUMINANCE,
        null => (GLenum)1,
        _ => image.ReportedFormat,
    };

    private static bool CheckKind(Context gl, InternalFormat? format, PixelKind wanted, GLenum asked)
    {
        if (wanted == PixelKind.Stencil || (wanted == PixelKind.Index && format is not { IsPaletted: true }))
            return gl.Refuse(GL_INVALID_ENUM, $"format {asked} asks for indices that the texture does not have");
        return format == null || (wanted == PixelKind.DepthStencil ? format.HasStencil : (wanted == PixelKind.Depth) == format.IsDepth)
            || gl.Refuse(GL_INVALID_OPERATION, $"format {asked} asks for components of another kind than those of {format.Name}");
    }

    private static PixelView Read(Context gl, in ImageAddress address, PixelKind wanted)
    {
        ref TextureLevel image = ref address.Texture.LevelWithTexels(address.Face, address.Level);
        if (image.Format!.IsPaletted && wanted == PixelKind.Color)
        {
            Palette palette = gl.Textures.OverridingPalette ?? address.Texture.Palette;
            return PixelView.Of(palette.LookUp(ref image), palette.Format.Components);
        }
        gl.Device.PrepareRead(image.Image);
        return image.View;
    }
}
