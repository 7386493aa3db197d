using System.Globalization;
using GlSoft.Fuzz.Calls;
using GlSoft.Fuzz.Catalog;

namespace GlSoft.Fuzz.Playing;

/// <summary>
/// How many bytes a pointer covers. Where the registry only says COMPSIZE, the rule is written here from the specification, and
/// not taken from the driver that it is to check. Arguments that make a call invalid give no bytes.
/// </summary>
internal sealed class Extents(Driver driver)
{
    /// <summary>How many elements each client array has.</summary>
    public const int ArrayLength = 64;

    /// <summary>A query by name is given room for the most values that any has.</summary>
    private const int MostAnswers = 16;

    private Registry Registry => driver.Registry;

    /// <summary>Whether the pointer is an offset while a pixel buffer is bound.</summary>
    public static bool IsPixels(Call call, Parameter parameter) =>
        (parameter.Type == "void" && (call.Has("format") || call.Name.Contains("Compressed")) && call.Has("type") != call.Name.Contains("Compressed"))
        || call.Name.Contains("PixelMap") || call.Name.EndsWith("PolygonStipple", StringComparison.Ordinal) || call.Name == "glBitmap";

    public static bool IsArray(Call call, Parameter parameter) => parameter is { Name: "pointer", IsConst: true } && call.Has("stride");

    public int TypeBytes(int type) => Registry.NameOf(type) switch
    {
        "GL_BYTE" or "GL_UNSIGNED_BYTE" => 1,
        "GL_SHORT" or "GL_UNSIGNED_SHORT" or "GL_2_BYTES" => 2,
        "GL_3_BYTES" => 3,
        "GL_INT" or "GL_UNSIGNED_INT" or "GL_FLOAT" or "GL_4_BYTES" => 4,
        "GL_DOUBLE" => 8,
        _ => 0,
    };

    /// <summary>As a double, which no arguments can overflow.</summary>
    public double BytesOf(Call call, Parameter parameter, ClientState client)
    {
        if (IsArray(call, parameter))
            return ArrayBytes(call);
        if (!parameter.Length.StartsWith("COMPSIZE", StringComparison.Ordinal))
            return parameter.Length.Split('*', StringSplitOptions.RemoveEmptyEntries).Aggregate((double)parameter.ElementBytes, (bytes, word) => bytes * Factor(word));
        if (call.Name.StartsWith("glGetCompressed", StringComparison.Ordinal))
            return Level(call, "COMPRESSED_IMAGE_SIZE");
        if (IsPixels(call, parameter) && !call.Name.Contains("PixelMap"))
            return ImageBytes(call, SizeOfImage(call, parameter), parameter.IsConst ? client.Unpack : client.Pack);
        return parameter.ElementBytes * Math.Max(0, Elements(call, parameter));

        double Factor(string word)
        {
            if (char.IsDigit(word[0]))
                return int.Parse(word, CultureInfo.InvariantCulture);
            int index = call.Function.IndexOf(word);
            return Math.Max(0, call.Function.Parameters[index].Type.Contains("ptr") ? call.Arguments[index] : call[word]);
        }
    }

    private double Elements(Call call, Parameter parameter) => call.Name switch
    {
        _ when parameter.IsVector => VectorLength(call["pname"]),
        _ when call.Has("type") && parameter.Type == "void" => (double)call[call.Has("n") ? "n" : "count"] * TypeBytes(call["type"]),
        _ when call.Has("order") => call["order"] < 1 ? 0 : ((call["order"] - 1.0) * call["stride"]) + MapComponents(call["target"]),
        _ when call.Has("uorder") => Math.Min(call["uorder"], call["vorder"]) < 1 ? 0
            : ((call["uorder"] - 1.0) * call["ustride"]) + ((call["vorder"] - 1.0) * call["vstride"]) + MapComponents(call["target"]),
        _ when call.Has("map") => driver.Ask("glGetIntegerv", call["map"] + Registry["GL_PIXEL_MAP_I_TO_I_SIZE"] - Registry["GL_PIXEL_MAP_I_TO_I"]),
        _ when call.Has("query") => 4 * Math.Pow(driver.Integer("GL_MAX_EVAL_ORDER"), 2),
        _ when parameter.Name == "string" => driver.Ask("glGetProgramivARB", call["target"], Registry["GL_PROGRAM_LENGTH_ARB"]),
        _ when parameter.Length.Contains("count") => call[call.Has("drawcount") ? "drawcount" : "primcount"],
        _ => MostAnswers,
    };

    private int VectorLength(int pname) => Registry.NameOf(pname)?[3..] switch
    {
        "SPOT_DIRECTION" or "COLOR_INDEXES" or "POINT_DISTANCE_ATTENUATION" => 3,
        "AMBIENT" or "DIFFUSE" or "SPECULAR" or "EMISSION" or "AMBIENT_AND_DIFFUSE" or "POSITION" or "LIGHT_MODEL_AMBIENT" or "FOG_COLOR" => 4,
        "TEXTURE_BORDER_COLOR" or "TEXTURE_ENV_COLOR" or "OBJECT_PLANE" or "EYE_PLANE" or "TEXTURE_SWIZZLE_RGBA" => 4,
        "COLOR_TABLE_SCALE" or "COLOR_TABLE_BIAS" or "CONVOLUTION_FILTER_SCALE" or "CONVOLUTION_FILTER_BIAS" or "CONVOLUTION_BORDER_COLOR" => 4,
        _ => 1,
    };

    private int MapComponents(int target) => Registry.NameOf(target) switch
    {
        [.., >= '1' and <= '4' and var count] => count - '0',
        "GL_MAP1_NORMAL" or "GL_MAP2_NORMAL" => 3,
        _ => 1,
    };

    private double ArrayBytes(Call call)
    {
        // An interleaved format's name spells it out: T2F_C4UB_V3F.
        int components = call.ValueOr("size", call.Name.Contains("Normal") ? 3 : 1);
        int element = call.Has("format")
            ? (Registry.NameOf(call["format"]) ?? "").Split('_').Sum(part => part switch { "C4UB" => 4, [_, var count, 'F'] => 4 * (count - '0'), _ => 0 })
            : Math.Clamp(components, 0, 4) * (call.Has("type") ? TypeBytes(call["type"]) : 1);
        return Math.Max(1, ((ArrayLength - 1.0) * (call["stride"] > 0 ? call["stride"] : element)) + element);
    }

    private (long Width, long Height, long Depth) SizeOfImage(Call call, Parameter parameter) => call.Name.Replace("EXT", "") switch
    {
        "glPolygonStipple" or "glGetPolygonStipple" => (32, 32, 1),
        "glGetTexImage" => (Level(call, "WIDTH"), Level(call, "HEIGHT"), Level(call, "DEPTH")),
        "glGetColorTable" => (Table(call, "ColorTable", "COLOR_TABLE_WIDTH"), 1, 1),
        "glGetHistogram" => (Table(call, "Histogram", "HISTOGRAM_WIDTH"), 1, 1),
        "glGetMinmax" => (2, 1, 1),
        "glGetConvolutionFilter" => (Table(call, "Convolution", "CONVOLUTION_WIDTH"), Math.Max(1, Table(call, "Convolution", "CONVOLUTION_HEIGHT")), 1),
        "glGetSeparableFilter" => (parameter.Name == "span" ? 0 : Table(call, "Convolution", parameter.Name == "row" ? "CONVOLUTION_WIDTH" : "CONVOLUTION_HEIGHT"), 1, 1),
        "glSeparableFilter2D" => (call[parameter.Name == "row" ? "width" : "height"], 1, 1),
        _ => (call[call.Has("width") ? "width" : "count"], call.ValueOr("height", 1), call.ValueOr("depth", 1)),
    };

    private long Level(Call call, string name) => driver.Ask("glGetTexLevelParameteriv", call["target"], call["level"], Registry["GL_TEXTURE_" + name]);

    private long Table(Call call, string kind, string name) => driver.Ask($"glGet{kind}Parameteriv", call["target"], Registry["GL_" + name]);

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
        [_, "UNSIGNED", var container, _, _, ..] => container == "BYTE" ? 1 : container == "SHORT" ? 2 : 4,
        _ => TypeBytes(type) * Registry.NameOf(format) switch
        {
            "GL_RGBA" or "GL_BGRA" or "GL_ABGR_EXT" => 4,
            "GL_RGB" or "GL_BGR" => 3,
            "GL_LUMINANCE_ALPHA" => 2,
            _ => 1,
        },
    };
}
