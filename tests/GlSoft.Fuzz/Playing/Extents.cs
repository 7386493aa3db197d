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

    public ImageExtents Images { get; } = new(driver);

    private Registry Registry => driver.Registry;

    public static bool IsArray(Call call, Parameter parameter) => parameter is { Name: "pointer", IsConst: true } && call.Has("stride");

    /// <summary>As a double, which no arguments can overflow.</summary>
    public double BytesOf(Call call, Parameter parameter, ClientState client)
    {
        if (IsArray(call, parameter))
            return ArrayBytes(call);
        if (!parameter.Length.StartsWith("COMPSIZE", StringComparison.Ordinal))
        {
            return parameter.Length.Split('*', StringSplitOptions.RemoveEmptyEntries)
                .Aggregate((double)parameter.ElementBytes, (bytes, word) => bytes * Factor(word));
        }
        if (ImageExtents.IsPixels(call, parameter) && !call.Name.Contains("PixelMap"))
            return Images.BytesOf(call, parameter, parameter.IsConst ? client.Unpack : client.Pack);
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
        _ when call.Has("type") && parameter.Type == "void" => (double)call[call.Has("n") ? "n" : "count"] * Images.TypeBytes(call["type"]),
        _ when call.Has("order") => call["order"] < 1 ? 0 : ((call["order"] - 1.0) * call["stride"]) + MapComponents(call["target"]),
        _ when call.Has("uorder") => Math.Min(call["uorder"], call["vorder"]) < 1 ? 0
            : ((call["uorder"] - 1.0) * call["ustride"]) + ((call["vorder"] - 1.0) * call["vstride"]) + MapComponents(call["target"]),
        _ when call.Has("map") =>
            driver.Ask("glGetIntegerv", call["map"] + Registry["GL_PIXEL_MAP_I_TO_I_SIZE"] - Registry["GL_PIXEL_MAP_I_TO_I"]),
        _ when call.Has("query") => 4 * Math.Pow(driver.Integer("GL_MAX_EVAL_ORDER"), 2),
        _ when parameter.Name == "string" => driver.Ask("glGetProgramivARB", call["target"], Registry["GL_PROGRAM_LENGTH_ARB"]),
        _ when parameter.Length.Contains("count") => call[call.Has("drawcount") ? "drawcount" : "primcount"],
        _ => MostAnswers,
    };

    private int VectorLength(int pname) => Registry.NameOf(pname)?[3..] switch
    {
        "SPOT_DIRECTION" or "COLOR_INDEXES" or "POINT_DISTANCE_ATTENUATION" => 3,
        "AMBIENT" or "DIFFUSE" or "SPECULAR" or "EMISSION" or "AMBIENT_AND_DIFFUSE" or "POSITION" or "LIGHT_MODEL_AMBIENT" => 4,
        "FOG_COLOR" or "TEXTURE_BORDER_COLOR" or "TEXTURE_ENV_COLOR" or "OBJECT_PLANE" or "EYE_PLANE" or "TEXTURE_SWIZZLE_RGBA" => 4,
        "COLOR_TABLE_SCALE" or "COLOR_TABLE_BIAS" => 4,
        "CONVOLUTION_FILTER_SCALE" or "CONVOLUTION_FILTER_BIAS" or "CONVOLUTION_BORDER_COLOR" => 4,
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
            ? (Registry.NameOf(call["format"]) ?? "").Split('_')
                .Sum(part => part switch { "C4UB" => 4, [_, var count, 'F'] => 4 * (count - '0'), _ => 0 })
            : Math.Clamp(components, 0, 4) * (call.Has("type") ? Images.TypeBytes(call["type"]) : 1);
        return Math.Max(1, ((ArrayLength - 1.0) * (call["stride"] > 0 ? call["stride"] : element)) + element);
    }
}
