using GlSoft.Shaders.Glsl.Diagnostics;

namespace GlSoft.Shaders.Glsl.Preprocessing;

internal enum TokenKind : byte
{
    End,
    Newline,

    /// <summary>An identifier or a keyword.</summary>
    Word,

    /// <summary>Anything that starts like a number. Whether it is one matters only if the parser gets it.</summary>
    Number,

    /// <summary>An operator, or any other character.</summary>
    Symbol,

    /// <summary>Marks the place of a pragma that may stand only outside functions.</summary>
    GlobalPragma,

    /// <summary>Marks where the expansion of a macro ends.</summary>
    MacroEnd,
}

/// <param name="IsPainted">Whether it names a macro within that macro's own expansion, and so is never expanded.</param>
internal readonly record struct Token(TokenKind Kind, string Text, Position Position, bool FollowsSpace = false, bool IsPainted = false)
{
    public bool EndsLine => Kind is TokenKind.End or TokenKind.Newline;

    public GlslException Error(string reason) => Position.Error(reason);

    public GlslException Unexpected(string expected) => Error(Kind switch
    {
        TokenKind.End or TokenKind.Newline => $"expected {expected}, but nothing follows",
        TokenKind.GlobalPragma => $"{Text} may stand only between functions and declarations",
        TokenKind.Symbol when Text[0] is < ' ' or > '~' => $"the byte {(int)Text[0]} is no character of the language",
        _ => $"expected {expected}, but found '{Text}'",
    });
}
