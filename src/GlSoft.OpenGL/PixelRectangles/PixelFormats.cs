using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Formats;

namespace GlSoft.OpenGL.PixelRectangles;

/// <summary>The format and type arguments of every command that takes or returns pixels (OpenGL 3.0, tables 3.5, 3.6 and 3.8).</summary>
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

    /// <summary>In the order of <see cref="PixelLayout"/>.</summary>
    private static ReadOnlySpan<GLenum> Formats =>
    [
        GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_RG, GL_RGB, GL_BGR, GL_RGBA, GL_BGRA, GL_ABGR_EXT,
        GL_COLOR_INDEX, GL_DEPTH_COMPONENT, GL_STENCIL_INDEX, GL_DEPTH_STENCIL,
    ];

    /// <summary>In the order of <see cref="ElementType"/>.</summary>
    private static ReadOnlySpan<GLenum> Types =>
    [
        GL_BITMAP, GL_UNSIGNED_BYTE, GL_BYTE, GL_UNSIGNED_SHORT, GL_SHORT, GL_UNSIGNED_INT, GL_INT, GL_HALF_FLOAT, GL_FLOAT,
        GL_UNSIGNED_BYTE_3_3_2, GL_UNSIGNED_BYTE_2_3_3_REV, GL_UNSIGNED_SHORT_5_6_5, GL_UNSIGNED_SHORT_5_6_5_REV,
        GL_UNSIGNED_SHORT_4_4_4_4, GL_UNSIGNED_SHORT_4_4_4_4_REV, GL_UNSIGNED_SHORT_5_5_5_1, GL_UNSIGNED_SHORT_1_5_5_5_REV,
        GL_UNSIGNED_INT_8_8_8_8, GL_UNSIGNED_INT_8_8_8_8_REV, GL_UNSIGNED_INT_10_10_10_2, GL_UNSIGNED_INT_2_10_10_10_REV,
        GL_UNSIGNED_INT_10F_11F_11F_REV, GL_UNSIGNED_INT_5_9_9_9_REV, GL_UNSIGNED_INT_24_8, GL_FLOAT_32_UNSIGNED_INT_24_8_REV,
    ];

    /// <summary>The format and the type that describe a pixel.</summary>
    public static (GLenum Format, GLenum Type) NamesOf(PixelFormat pixel) => (Formats[(int)pixel.Layout], Types[(int)pixel.Type]);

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
        if (layout == PixelLayout.DepthStencil && element is not (ElementType.Packed248 or ElementType.Packed32F248Reversed))
            return Fault.UnpackedDepthStencil;
        if (element.IsPacked() && element.FieldCount() != FieldsTakenBy(layout))
            return Fault.FieldCount;
        parsed = new PixelFormat(layout, element);
        return Fault.None;
    }

    private static int FieldsTakenBy(PixelLayout layout) =>
        layout is PixelLayout.Bgr or PixelLayout.LuminanceAlpha or PixelLayout.Rg ? 0 : layout.ElementCount();

    private static PixelLayout? LayoutOf(GLenum format) => Formats.IndexOf(format) is >= 0 and var index ? (PixelLayout)index : null;

    private static ElementType? TypeOf(GLenum type) => Types.IndexOf(type) is >= 0 and var index ? (ElementType)index : null;
}
