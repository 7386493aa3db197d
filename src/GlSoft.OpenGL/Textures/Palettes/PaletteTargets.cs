using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.PixelRectangles;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Transfer;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures.Palettes;

/// <summary>What the colour table commands do with a texture's target (EXT_paletted_texture, EXT_shared_texture_palette).</summary>
internal static unsafe class PaletteTargets
{
    /// <summary>Rectangle textures have no palettes.</summary>
    public static bool Includes(GLenum target) =>
        target == GL_SHARED_TEXTURE_PALETTE_EXT
        || TextureTarget.Of(target) is { Shape: not TextureShape.Rectangle } and ({ IsBinding: true } or { IsProxy: true });

    public static void ColorTable(Context gl, GLenum target, GLenum internalformat, int width, GLenum format, GLenum type, void* table)
    {
        if (InternalFormats.Choose(internalformat) is not { SuitsTables: true } chosen)
            gl.Fail(GL_INVALID_ENUM, $"internalformat {internalformat} is not an internal format that a palette can have");
        else if (!BitOperations.IsPow2(width))
            gl.Fail(GL_INVALID_VALUE, $"width {width} is not a power of two");
        else if (TryParse(gl, format, type, out PixelFormat given))
            Specify(gl, target, internalformat, InternalFormats.Uncompressed(chosen), width, given, table);
    }

    public static void ColorSubTable(Context gl, GLenum target, int start, int count, GLenum format, GLenum type, void* data)
    {
        if (!CheckHasEntries(gl, target) || !TryParse(gl, format, type, out PixelFormat given))
            return;
        if ((start | count) < 0)
        {
            gl.Fail(GL_INVALID_VALUE, $"start {start} or count {count} is negative");
            return;
        }
        lock (gl.Shared.Lock)
        {
            Palette palette = Find(gl, target);
            count = Math.Clamp(palette.Width - start, 0, count);
            if (!ClientPixels.TryUnpack(gl, given, count, 1, data, out PixelView source) || !source.Exists)
                return;
            PixelPipeline.Transfer(source, palette.View.Region(start, 0, 0, count, 1, 1), gl.Pixels.Transfer, dimensions: 0);
            palette.NoteChange();
            gl.Shared.NoteChange();
        }
    }

    public static void GetColorTable(Context gl, GLenum target, GLenum format, GLenum type, void* table)
    {
        if (!CheckHasEntries(gl, target) || !PixelFormats.TryParseColors(gl, format, type, out PixelFormat wanted))
            return;
        lock (gl.Shared.Lock)
        {
            Palette palette = Find(gl, target);
            if (ClientPixels.TryPack(gl, wanted, palette.Width, 1, table, out PixelView destination) && destination.Exists)
                PixelPipeline.Copy(palette.View, destination);
        }
    }

    public static void GetColorTableParameter(Context gl, GLenum target, GLenum pname, Results results)
    {
        Palette palette = Find(gl, target);
        switch (pname)
        {
            case GL_COLOR_TABLE_FORMAT: results.Put(palette.RequestedFormat); break;
            case GL_COLOR_TABLE_WIDTH: results.Put(palette.Width); break;
            case >= GL_COLOR_TABLE_RED_SIZE and <= GL_COLOR_TABLE_INTENSITY_SIZE:
                results.Put(palette.Width == 0 ? 0 : palette.Format.SizeOf(GL_TEXTURE_RED_SIZE + (pname - GL_COLOR_TABLE_RED_SIZE)));
                break;
            default: gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a parameter of a palette"); break;
        }
    }

    private static void Specify(
        Context gl, GLenum target, GLenum requested, InternalFormat format, int width, PixelFormat given, void* table)
    {
        bool fits = width <= TextureLimits.PaletteEntries;
        if (TextureTarget.Of(target).IsProxy)
        {
            Find(gl, target).Specify(requested, format, fits ? width : 0, default);
        }
        else if (!fits)
        {
            gl.Fail(GL_TABLE_TOO_LARGE, $"{width} entries are more than 16 bits can index");
        }
        else if (ClientPixels.TryUnpack(gl, given, width, 1, table, out PixelView source))
        {
            var entries = new TextureLevel(format, width, 1, 1, 0);
            entries.Allocate(blank: true);
            entries.MakeTexels();
            PixelPipeline.Transfer(source, entries.View, gl.Pixels.Transfer, dimensions: 0);
            lock (gl.Shared.Lock)
                Find(gl, target).Specify(requested, format, width, entries.Image);
            gl.Shared.NoteChange();
        }
    }

    private static Palette Find(Context gl, GLenum target) =>
        target == GL_SHARED_TEXTURE_PALETTE_EXT ? gl.Textures.SharedPalette : gl.Textures.Find(TextureTarget.Of(target)).Palette;

    private static bool CheckHasEntries(Context gl, GLenum target) =>
        !TextureTarget.Of(target).IsProxy || gl.Refuse(GL_INVALID_ENUM, $"target {target} is a proxy, whose palette has no entries");

    private static bool TryParse(Context gl, GLenum format, GLenum type, out PixelFormat parsed) =>
        PixelFormats.TryParse(gl, format, type, out parsed)
        && ((parsed.Kind <= PixelKind.Index && parsed.Type != ElementType.Bit)
            || gl.Refuse(GL_INVALID_ENUM, $"pixels of {format} and {type} cannot fill a palette"));
}
