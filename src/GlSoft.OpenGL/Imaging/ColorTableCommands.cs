using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.PixelRectangles;
using GlSoft.OpenGL.Textures.Palettes;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Imaging;
using GlSoft.Pixels.Transfer;

namespace GlSoft.OpenGL.Imaging;

/// <summary>Colour tables (sections 3.6.3 and 6.1.7). The same commands reach textures' palettes, through other targets.</summary>
public static unsafe class ColorTableCommands
{
    private const int Stages = 3;

    public static void ColorTable(Context gl, GLenum target, GLenum internalFormat, int width, GLenum format, GLenum type, void* data)
    {
        if (PaletteTargets.Includes(target))
            PaletteTargets.ColorTable(gl, target, internalFormat, width, format, type, data);
        else if (TryParse(gl, target, allowsProxy: true, out int table))
            Define(gl, table, internalFormat, width, new ColorSource(format, type, data));
    }

    public static void CopyColorTable(Context gl, GLenum target, GLenum internalFormat, int x, int y, int width)
    {
        if (TryParse(gl, target, allowsProxy: false, out int table))
            Define(gl, table, internalFormat, width, new ColorSource(x, y));
    }

    public static void ColorSubTable(Context gl, GLenum target, int start, int count, GLenum format, GLenum type, void* data)
    {
        if (PaletteTargets.Includes(target))
            PaletteTargets.ColorSubTable(gl, target, start, count, format, type, data);
        else
            Replace(gl, target, start, count, new ColorSource(format, type, data));
    }

    public static void CopyColorSubTable(Context gl, GLenum target, int start, int x, int y, int count) =>
        Replace(gl, target, start, count, new ColorSource(x, y));

    public static void ColorTableParameter(Context gl, GLenum target, GLenum pname, Parameters values)
    {
        if (!TryParse(gl, target, allowsProxy: false, out int table))
            return;
        if (pname == GL_COLOR_TABLE_SCALE)
            OnLoad(gl, table).Scale = values.Vector();
        else if (pname == GL_COLOR_TABLE_BIAS)
            OnLoad(gl, table).Bias = values.Vector();
        else
            gl.Fail(GL_INVALID_ENUM, $"pname {pname} is neither COLOR_TABLE_SCALE nor COLOR_TABLE_BIAS");
    }

    public static void GetColorTable(Context gl, GLenum target, GLenum format, GLenum type, void* data)
    {
        if (PaletteTargets.Includes(target))
        {
            PaletteTargets.GetColorTable(gl, target, format, type, data);
        }
        else if (TryParse(gl, target, allowsProxy: false, out int table)
            && PixelFormats.TryParseColors(gl, format, type, out PixelFormat parsed)
            && ClientPixels.TryPack(gl, parsed, Entries(gl, table).Width, 1, data, out PixelView destination))
        {
            Entries(gl, table).CopyTo(destination);
        }
    }

    public static void GetColorTableParameter(Context gl, GLenum target, GLenum pname, Results results)
    {
        if (PaletteTargets.Includes(target))
        {
            PaletteTargets.GetColorTableParameter(gl, target, pname, results);
            return;
        }
        if (!TryParse(gl, target, allowsProxy: true, out int table))
            return;
        TableFormat format = gl.Pixels.Formats.ColorTables[table];
        switch (pname)
        {
            case GL_COLOR_TABLE_SCALE when table < Stages: results.Put(OnLoad(gl, table).Scale); break;
            case GL_COLOR_TABLE_BIAS when table < Stages: results.Put(OnLoad(gl, table).Bias); break;
            case GL_COLOR_TABLE_FORMAT: results.Put(format.Name); break;
            case GL_COLOR_TABLE_WIDTH: results.Put(format.Width); break;
            case >= GL_COLOR_TABLE_RED_SIZE and <= GL_COLOR_TABLE_INTENSITY_SIZE:
                results.Put(format.SizeOf(pname - GL_COLOR_TABLE_RED_SIZE));
                break;
            default: gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a parameter of {target}"); break;
        }
    }

    public static int ColorTableValueCount(GLenum pname) => pname is GL_COLOR_TABLE_SCALE or GL_COLOR_TABLE_BIAS ? 4 : 0;

    /// <summary>The rule for the widths of colour tables and histograms.</summary>
    internal static bool CheckWidth(Context gl, int width) =>
        width == 0 || BitOperations.IsPow2(width) || gl.Refuse(GL_INVALID_VALUE, $"width {width} is neither zero nor a power of two");

    private static void Define(Context gl, int table, GLenum internalFormat, int width, ColorSource source)
    {
        if (!TableFormat.TryParse(gl, internalFormat, width, out TableFormat format) || !source.Check(gl) || !CheckWidth(gl, width))
            return;
        bool fits = width <= Pixels.Imaging.ColorTable.LargestWidth;
        if (table >= Stages)
        {
            gl.Pixels.Formats.ColorTables[table] = fits ? format : default;
        }
        else if (!fits)
        {
            gl.Fail(GL_TABLE_TOO_LARGE, $"width is {width}, and a colour table has at most 65536 entries");
        }
        else if (source.TryRead(gl, width, 1, out Vector4[]? colors))
        {
            Entries(gl, table).Define(colors, format.Content, OnLoad(gl, table), ClampsEntries(gl, format));
            gl.Pixels.Formats.ColorTables[table] = format;
        }
    }

    private static void Replace(Context gl, GLenum target, int start, int count, ColorSource source)
    {
        if (!TryParse(gl, target, allowsProxy: false, out int table) || !source.Check(gl))
            return;
        if ((start | count) < 0 || (long)start + count > Entries(gl, table).Width)
            gl.Fail(GL_INVALID_VALUE, $"{count} entries from {start} on do not lie within the table's {Entries(gl, table).Width}");
        else if (source.TryRead(gl, count, 1, out Vector4[]? colors))
            Entries(gl, table).Replace(start, colors, OnLoad(gl, table), ClampsEntries(gl, gl.Pixels.Formats.ColorTables[table]));
    }

    private static bool TryParse(Context gl, GLenum target, bool allowsProxy, out int table)
    {
        table = (int)(target - GL_COLOR_TABLE);
        return (uint)table < (allowsProxy ? 2 * Stages : Stages)
            || gl.Refuse(GL_INVALID_ENUM, $"target {target} is not a colour table that this command takes");
    }

    /// <summary>ARB_texture_float, section 3.6.3.</summary>
    private static bool ClampsEntries(Context gl, TableFormat format) => !format.HasFloats || gl.Framebuffers.ClampsFragmentColors;

    private static ColorTable Entries(Context gl, int table) => gl.Pixels.Transfer.Table((TableStage)table);

    private static ref ScaleAndBias OnLoad(Context gl, int table) => ref gl.Pixels.Modes.Tables[table].OnLoad;
}
