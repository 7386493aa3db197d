using GlSoft.Shaders.Glsl.Diagnostics;

namespace GlSoft.Shaders.Glsl.Preprocessing;

internal enum TokenKind : byte
{
    /// <summary>The end of the source, of a directive or of a macro's argument.</summary>
    End,
    Newline,

    /// <summary>An identifier or a keyword.</summary>
    Word,

    /// <summary>Anything that starts like a number. It needs to be well formed only if its value is asked for.</summary>
    Number,

    /// <summary>An operator, or any other character.</summary>
    Symbol,

    /// <summary>Tells the parser where a pragma was that may stand only outside functions.</summary>
    GlobalPragma,

    /// <summary>Tells the macro expander where the replacement of a macro ends.</summary>
    MacroEnd,

    /// <summary>Stands for a <see cref="TokenGroup"/>. Only the macro expander sees these.</summary>
    Group,
}

/// <param name="FollowsSpace">Whether white space comes before it, which tells <c>#define A (x)</c> from <c>#define A(x)</c>.</param>
internal readonly record struct Token(TokenKind Kind, string Text, Position Position, bool FollowsSpace = false)
{
    /// <summary>Whether it names a macro within that macro's own replacement. As in C++, such a name is never expanded.</summary>
    public bool IsExpansionDisabled { get; init; }

    public TokenGroup? Group { get; init; }

    public bool EndsLine => Kind is TokenKind.End or TokenKind.Newline;

    /// <summary>Whether it is a left parenthesis, or a group that starts with one.</summary>
    public bool OpensParenthesis => Group?.OpensParenthesis ?? Text == "(";

    public bool IsOutsideAscii => Kind == TokenKind.Symbol && !char.IsAscii(Text[0]);

    public GlslException Error(string reason) => Position.Error(reason);

    public GlslException Unexpected(string expected) => Error(Kind switch
    {
        TokenKind.End or TokenKind.Newline => $"expected {expected}, but nothing follows",
        TokenKind.GlobalPragma => $"{Text} may stand only between functions and declarations",
        TokenKind.Symbol when Text[0] is < ' ' or > '~' => $"the byte {(int)Text[0]} is not a character of the language",
        _ => $"expected {expected}, but found '{Text}'",
    });
}
