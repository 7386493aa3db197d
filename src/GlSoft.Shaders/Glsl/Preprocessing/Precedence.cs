namespace GlSoft.Shaders.Glsl.Preprocessing;

/// <summary>How tightly each binary operator binds, in directives and in the language (GLSL 1.20, sections 3.3 and 5.1).</summary>
internal static class Precedence
{
    /// <summary>The precedence of a token that is not a binary operator.</summary>
    public const int None = 0;
    public const int Lowest = 1;

    public static int Of(Token token) => token.Text switch
    {
        "||" => Lowest,
        "^^" => 2,
        "&&" => 3,
        "|" => 4,
        "^" => 5,
        "&" => 6,
        "==" or "!=" => 7,
        "<" or ">" or "<=" or ">=" => 8,
        "<<" or ">>" => 9,
        "+" or "-" => 10,
        "*" or "/" or "%" => 11,
        _ => None,
    };
}
