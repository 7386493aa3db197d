using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Parsing;

/// <summary>The words that cannot be names (section 3.6 of each version).</summary>
internal static class Keywords
{
    public static bool IsKeyword(string word, Dialect dialect) => word switch
    {
        "attribute" or "const" or "uniform" or "varying" or "break" or "continue" or "do" or "for" or "while" or "if" or "else" => true,
        "in" or "out" or "inout" or "true" or "false" or "discard" or "return" or "struct" => true,
        "centroid" or "invariant" => dialect.Is120,
        _ => TypeOf(word, dialect) != null || IsReserved(word, dialect),
    };

    public static bool IsReserved(string word, Dialect dialect) => word switch
    {
        "asm" or "class" or "union" or "enum" or "typedef" or "template" or "this" or "packed" or "goto" or "switch" or "default" => true,
        "inline" or "noinline" or "volatile" or "public" or "static" or "extern" or "external" or "interface" => true,
        "long" or "short" or "double" or "half" or "fixed" or "unsigned" or "input" or "output" => true,
        "hvec2" or "hvec3" or "hvec4" or "dvec2" or "dvec3" or "dvec4" or "fvec2" or "fvec3" or "fvec4" => true,
        "sampler3DRect" or "sizeof" or "cast" or "namespace" or "using" => true,
        "lowp" or "mediump" or "highp" or "precision" => dialect.Is120,
        _ => false,
    };

    public static GlslType? TypeOf(string word, Dialect dialect) =>
        !dialect.Is120 && word is ['m', 'a', 't', _, 'x', _] ? null : BasicTypes.Find(word);
}
