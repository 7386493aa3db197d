using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Textures;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;

namespace GlSoft.OpenGL.Imaging;

/// <summary>The internal formats that the imaging subset's tables, filters and proxies were asked for, which queries return.</summary>
internal sealed class ImagingFormats
{
    public TableFormat Histogram = TableFormat.Initial, ProxyHistogram = TableFormat.Initial, Minmax = TableFormat.Initial;

    /// <summary>The three colour tables, and then their proxies.</summary>
    public TableFormat[] ColorTables { get; } =
        [TableFormat.Initial, TableFormat.Initial, TableFormat.Initial, TableFormat.Initial, TableFormat.Initial, TableFormat.Initial];

    public GLenum[] Filters { get; } = [GL_RGBA, GL_RGBA, GL_RGBA];
}

/// <summary>A table's description. The default is a proxy's after a table that was too large.</summary>
internal readonly record struct TableFormat(GLenum Name, BaseFormat Content, int Width, bool HasFloats = false)
{
    /// <summary>Entries are floats or counters of this size, whatever was asked for.</summary>
    private const int ComponentBits = 32;

    public static TableFormat Initial => new(GL_RGBA, BaseFormat.Rgba, 0);

    /// <summary>Takes the colour formats of tables 3.15 and 3.16, and records the error of any other.</summary>
    public static bool TryParse(Context gl, GLenum name, int width, out TableFormat format)
    {
        InternalFormat? found = InternalFormats.IsComponentCount(name) ? InternalFormats.Choose(name) : InternalFormats.Find(name);
        bool isValid = found is { SuitsTables: true, IsCompressed: false, IsSrgb: false };
        format = isValid ? new TableFormat(name, found!.Components, width, found.Storage.Info().Pixel.Type.IsFloat()) : default;
        return isValid || gl.Refuse(GL_INVALID_ENUM, $"internalformat {name} is not one that a table or a filter can have");
    }

    /// <summary>The size of the red, green, blue, alpha, luminance or intensity component, which queries number in this order.</summary>
    public int SizeOf(uint component) => Width > 0 && component switch
    {
        < 3 => Content is BaseFormat.Rgb or BaseFormat.Rgba,
        3 => Content is BaseFormat.Alpha or BaseFormat.LuminanceAlpha or BaseFormat.Rgba,
        4 => Content is BaseFormat.Luminance or BaseFormat.LuminanceAlpha,
        _ => Content is BaseFormat.Intensity,
    } ? ComponentBits : 0;
}
