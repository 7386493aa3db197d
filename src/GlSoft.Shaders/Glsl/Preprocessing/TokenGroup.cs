namespace GlSoft.Shaders.Glsl.Preprocessing;

/// <summary>
/// A run of tokens that the macro expander moves as one. Its parentheses are balanced and it has no comma outside them, so it always
/// lies within one argument. Without groups, every macro that an argument passes through would scan all of it again, and nested
/// macros would take time in the square of their output.
/// </summary>
/// <param name="tokens">At least two tokens, which may be groups themselves.</param>
internal sealed class TokenGroup(Token[] tokens, bool isExpanded)
{
    public Token[] Tokens { get; } = tokens;

    /// <summary>Whether nothing in it can be expanded any further.</summary>
    public bool IsExpanded { get; } = isExpanded;

    public bool OpensParenthesis { get; } = tokens[0].OpensParenthesis;

    /// <summary>Replaces the tokens from <paramref name="start"/> to the end of a list by one token that stands for them.</summary>
    public static void Collapse(List<Token> list, int start, bool isExpanded)
    {
        var tokens = new Token[list.Count - start];
        list.CopyTo(start, tokens, 0, tokens.Length);
        list.RemoveRange(start, tokens.Length);
        list.Add(new Token(TokenKind.Group, "", tokens[0].Position) { Group = new TokenGroup(tokens, isExpanded) });
    }
}
