using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Formats;

namespace GlSoft.OpenGL.PixelRectangles;

/// <summary>The format and type arguments of every command that takes or returns pixels (tables 3.5, 3.6 and 3.8).</summary>
public static class PixelFormats
{
    private enum Fault
    {
        None,
        Format,
        Type,
        BitmapOfComponents,
        UnpackedDepthStencil,
        FieldCount,
    }

    /// <summary>Records the error of a pair that describes no pixel. Whether its kind suits the command is the caller's to check.</summary>
    public static bool TryParse(Context gl, GLenum format, GLenum type, out PixelFormat parsed) => Parse(format, type, out parsed) switch
    {
        Fault.None => true,
        Fault.Format => gl.Refuse(GL_INVALID_ENUM, $"format {format} is not a pixel format"),
        Fault.Type => gl.Refuse(GL_INVALID_ENUM, $"type {type} is not a pixel type"),
        Fault.BitmapOfComponents => gl.Refuse(GL_INVALID_ENUM, $"type {type} needs a format of indices, not {format}"),
        Fault.UnpackedDepthStencil => gl.Refuse(GL_INVALID_ENUM, $"format {format} needs a type of depth and stencil, not {type}"),
        _ => gl.Refuse(GL_INVALID_OPERATION, $"the packed type {type} does not match the format {format}"),
    };

    /// <summary>The same for commands that take colour components only.</summary>
    public static bool TryParseColors(Context gl, GLenum format, GLenum type, out PixelFormat parsed)
    {
        parsed = default;
        return LayoutOf(format)?.Kind() == PixelKind.Color
            ? TryParse(gl, format, type, out parsed)
            : gl.Refuse(GL_INVALID_ENUM, $"format {format} is not one of colour components");
    }

    /// <summary>Parses a pair without recording an error.</summary>
    internal static bool IsValid(GLenum format, GLenum type, out PixelFormat parsed) => Parse(format, type, out parsed) == Fault.None;

    private static Fault Parse(GLenum format, GLenum type, out PixelFormat parsed)
    {
        parsed = default;
        if (LayoutOf(format) is not { } layout)
            return Fault.Format;
        if (TypeOf(type) is not { } element)
            return Fault.Type;
        if (element == ElementType.Bit && layout.Kind() is not (PixelKind.Index or PixelKind.Stencil))
            return Fault.BitmapOfComponents;
        if (layout == PixelLayout.DepthStencil && element != ElementType.Packed248)
            return Fault.UnpackedDepthStencil;
        if (element.IsPacked() && element.FieldCount() != FieldsTakenBy(layout))
            return Fault.FieldCount;
        parsed = new PixelFormat(layout, element);
        return Fault.None;
    }

    private static int FieldsTakenBy(PixelLayout layout) =>
        layout is PixelLayout.Bgr or PixelLayout.LuminanceAlpha ? 0 : layout.ElementCount();

    private static PixelLayout? LayoutOf(GLenum format) => format switch
    {
        GL_RGBA => PixelLayout.Rgba,
        GL_BGRA => PixelLayout.Bgra,
        GL_ABGR_EXT => PixelLayout.Abgr,
        GL_RGB => PixelLayout.Rgb,
        GL_BGR => PixelLayout.Bgr,
        GL_RED => PixelLayout.Red,
        GL_GREEN => PixelLayout.Green,
        GL_BLUE => PixelLayout.Blue,
        GL_ALPHA => PixelLayout.Alpha,
        GL_LUMINANCE => PixelLayout.Luminance,
        GL_LUMINANCE_ALPHA => PixelLayout.LuminanceAlpha,
        GL_COLOR_INDEX => PixelLayout.ColorIndex,
        GL_DEPTH_COMPONENT => PixelLayout.Depth,
        GL_STENCIL_INDEX => PixelLayout.StencilIndex,
        GL_DEPTH_STENCIL => PixelLayout.DepthStencil,
        _ => null,
    };

    private static ElementType? TypeOf(GLenum type) => type switch
    {
        GL_BITMAP => ElementType.Bit,
        GL_UNSIGNED_BYTE => ElementType.UnsignedByte,
        GL_BYTE => ElementType.SignedByte,
        GL_UNSIGNED_SHORT => ElementType.UnsignedShort,
        GL_SHORT => ElementType.SignedShort,
        GL_UNSIGNED_INT => ElementType.UnsignedInt,
        GL_INT => ElementType.SignedInt,
        GL_FLOAT => ElementType.Float,
        GL_UNSIGNED_BYTE_3_3_2 => ElementType.Packed332,
        GL_UNSIGNED_BYTE_2_3_3_REV => ElementType.Packed233Reversed,
        GL_UNSIGNED_SHORT_5_6_5 => ElementType.Packed565,
        GL_UNSIGNED_SHORT_5_6_5_REV => ElementType.Packed565Reversed,
        GL_UNSIGNED_SHORT_4_4_4_4 => ElementType.Packed4444,
        GL_UNSIGNED_SHORT_4_4_4_4_REV => ElementType.Packed4444Reversed,
        GL_UNSIGNED_SHORT_5_5_5_1 => ElementType.Packed5551,
        GL_UNSIGNED_SHORT_1_5_5_5_REV => ElementType.Packed1555Reversed,
        GL_UNSIGNED_INT_8_8_8_8 => ElementType.Packed8888,
        GL_UNSIGNED_INT_8_8_8_8_REV => ElementType.Packed8888Reversed,
        GL_UNSIGNED_INT_10_10_10_2 => ElementType.Packed1010102,
        GL_UNSIGNED_INT_2_10_10_10_REV => ElementType.Packed2101010Reversed,
        GL_UNSIGNED_INT_24_8 => ElementType.Packed248,
        _ => null,
    };
}
