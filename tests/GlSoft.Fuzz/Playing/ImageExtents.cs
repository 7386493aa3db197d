using GlSoft.Fuzz.Calls;
using GlSoft.Fuzz.Catalog;

namespace GlSoft.Fuzz.Playing;

/// <summary>The part of <see cref="Extents"/> for rectangles of pixels.</summary>
internal sealed class ImageExtents(Driver driver)
{
    private Registry Registry => driver.Registry;

    /// <summary>Whether the pointer is an offset while a pixel buffer is bound.</summary>
    public static bool IsPixels(Call call, Parameter parameter) =>
        (parameter.Type == "void" && (call.Name.Contains("Compressed") ? !call.Has("type") : call.Has("format") && call.Has("type")))
        || call.Name.Contains("PixelMap") || call.Name.EndsWith("PolygonStipple", StringComparison.Ordinal) || call.Name == "glBitmap";

    public int TypeBytes(int type) => Registry.NameOf(type) switch
    {
        "GL_BYTE" or "GL_UNSIGNED_BYTE" => 1,
        "GL_SHORT" or "GL_UNSIGNED_SHORT" or "GL_HALF_FLOAT" or "GL_HALF_FLOAT_ARB" or "GL_2_BYTES" => 2,
        "GL_3_BYTES" => 3,
        "GL_INT" or "GL_UNSIGNED_INT" or "GL_FLOAT" or "GL_4_BYTES" => 4,
        "GL_DOUBLE" => 8,
        _ => 0,
    };

    public double BytesOf(Call call, Parameter parameter, PixelStore store) => call.Name.Contains("GetCompressed")
        ? Level(call, "COMPRESSED_IMAGE_SIZE")
        : ImageBytes(call, SizeOfImage(call, parameter), store);

    private (long Width, long Height, long Depth) SizeOfImage(Call call, Parameter parameter) => call.Name.Replace("EXT", "") switch
    {
        "glPolygonStipple" or "glGetPolygonStipple" => (32, 32, 1),
        "glGetTexImage" => (Level(call, "WIDTH"), Level(call, "HEIGHT"), Level(call, "DEPTH")),
        "glGetColorTable" => (Table(call, "ColorTable", "COLOR_TABLE_WIDTH"), 1, 1),
        "glGetHistogram" => (Table(call, "Histogram", "HISTOGRAM_WIDTH"), 1, 1),
        "glGetMinmax" => (2, 1, 1),
        "glGetConvolutionFilter" =>
            (Table(call, "Convolution", "CONVOLUTION_WIDTH"), Math.Max(1, Table(call, "Convolution", "CONVOLUTION_HEIGHT")), 1),
        "glGetSeparableFilter" when parameter.Name == "span" => (0, 1, 1),
        "glGetSeparableFilter" => (Table(call, "Convolution", parameter.Name == "row" ? "CONVOLUTION_WIDTH" : "CONVOLUTION_HEIGHT"), 1, 1),
        "glSeparableFilter2D" => (call[parameter.Name == "row" ? "width" : "height"], 1, 1),
        _ => (call[call.Has("width") ? "width" : "count"], call.ValueOr("height", 1), call.ValueOr("depth", 1)),
    };

    private long Level(Call call, string name) =>
        driver.Ask("glGetTexLevelParameteriv", call["target"], call["level"], Registry["GL_TEXTURE_" + name]);

    private long Table(Call call, string kind, string name) =>
        driver.Ask($"glGet{kind}Parameteriv", call["target"], Registry["GL_" + name]);

    /// <summary>OpenGL 1.5, section 3.6.4. The last row has no padding.</summary>
    private double ImageBytes(Call call, (long Width, long Height, long Depth) size, PixelStore store)
    {
        double pixel = call.Has("type") ? PixelBytes(call["format"], call["type"]) : 1 / 8.0;
        if (size is not ( > 0, > 0, > 0))
            return 0;
        bool isVolume = call.Has("depth") || (call.Name == "glGetTexImage" && call["target"] == Registry["GL_TEXTURE_3D"]);
        double row = Math.Ceiling(pixel * (store.RowLength > 0 ? store.RowLength : size.Width) / store.Alignment) * store.Alignment;
        double slices = isVolume ? store.SkipImages + size.Depth - 1.0 : 0;
        double rows = (slices * (store.ImageHeight > 0 ? store.ImageHeight : size.Height)) + store.SkipRows + size.Height - 1;
        return (rows * row) + Math.Ceiling(pixel * (store.SkipPixels + size.Width));
    }

    private double PixelBytes(int format, int type) => Registry.NameOf(type)?.Split('_') switch
    {
        [_, "BITMAP"] => 1 / 8.0,
        [_, "FLOAT", "32", "UNSIGNED", ..] => 8,
        [_, "UNSIGNED", var container, _, _, ..] => container == "BYTE" ? 1 : container == "SHORT" ? 2 : 4,
        _ => TypeBytes(type) * Registry.NameOf(format) switch
        {
            "GL_RGBA" or "GL_BGRA" or "GL_ABGR_EXT" => 4,
            "GL_RGB" or "GL_BGR" => 3,
            "GL_LUMINANCE_ALPHA" or "GL_RG" => 2,
            _ => 1,
        },
    };
}
