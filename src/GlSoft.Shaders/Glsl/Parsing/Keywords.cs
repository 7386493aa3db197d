using GlSoft.Shaders.Glsl.Language;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Parsing;

/// <summary>The words that cannot be names (GLSL 1.10 and 1.20, section 3.6).</summary>
internal static class Keywords
{
    /// <summary>Whether the word has a meaning in the dialect.</summary>
    public static bool IsKeyword(string word, Dialect dialect) => word switch
    {
        "attribute" or "const" or "uniform" or "varying" or "in" or "out" or "inout" => true,
        "break" or "continue" or "do" or "for" or "while" or "if" or "else" or "discard" or "return" => true,
        "true" or "false" or "struct" => true,
        "centroid" => dialect.Has(Features.Centroid),
        "invariant" => dialect.Has(Features.Invariant),
        _ => FindType(word) is (_, var feature) && (feature == null || dialect.Has(feature)),
    };

    /// <summary>Whether the word is kept for future use.</summary>
    public static bool IsReserved(string word, Dialect dialect) => word switch
    {
        "asm" or "class" or "union" or "enum" or "typedef" or "template" or "this" or "packed" or "goto" or "switch" or "default" => true,
        "inline" or "noinline" or "volatile" or "public" or "static" or "extern" or "external" or "interface" => true,
        "long" or "short" or "double" or "half" or "fixed" or "unsigned" or "input" or "output" => true,
        "hvec2" or "hvec3" or "hvec4" or "dvec2" or "dvec3" or "dvec4" or "fvec2" or "fvec3" or "fvec4" => true,
        "sampler3DRect" or "sizeof" or "cast" or "namespace" or "using" => true,
        "lowp" or "mediump" or "highp" or "precision" => dialect.Has(Features.PrecisionWordsReserved),
        _ => false,
    };

    /// <summary>Returns the type that a word names in some dialect, with the feature that it takes to use that name.</summary>
    public static (GlslType Type, Feature? Feature)? FindType(string word)
    {
        if (BasicTypes.Find(word) is { } type)
        {
            bool namesColumnsAndRows = word is ['m', 'a', 't', _, 'x', _];
            return (type, namesColumnsAndRows ? Features.NonSquareMatrices : null);
        }
        return GlslNameOfCgType(word) is { } glslName ? (BasicTypes.Find(glslName)!, Features.CgTypes) : null;
    }

    /// <summary>Cg's types of lower precision become GLSL's floats.</summary>
    private static string? GlslNameOfCgType(string word) => word switch
    {
        "half" or "fixed" => "float",
        "float2" or "half2" or "fixed2" or "hvec2" or "fvec2" => "vec2",
        "float3" or "half3" or "fixed3" or "hvec3" or "fvec3" => "vec3",
        "float4" or "half4" or "fixed4" or "hvec4" or "fvec4" => "vec4",
        "int2" => "ivec2",
        "int3" => "ivec3",
        "int4" => "ivec4",
        "bool2" => "bvec2",
        "bool3" => "bvec3",
        "bool4" => "bvec4",
        "float2x2" or "half2x2" or "fixed2x2" => "mat2",
        "float3x3" or "half3x3" or "fixed3x3" => "mat3",
        "float4x4" or "half4x4" or "fixed4x4" => "mat4",
        "samplerCUBE" => "samplerCube",
        "samplerRECT" or "samplerRect" => "sampler2DRect",
        _ => null,
    };
}
