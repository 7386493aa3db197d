using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Preprocessing;

namespace GlSoft.Shaders.Glsl.Parsing;

/// <summary>The parser's place in the preprocessed tokens.</summary>
internal sealed class TokenCursor(Preprocessor source, Dialect dialect)
{
    public Token Current { get; private set; } = source.Next();

    public Position Position => Current.Position;

    public bool IsAtName => Current.Kind == TokenKind.Word && !Keywords.IsKeyword(Current.Text, dialect);

    public bool IsAt(string text) => Current.Text == text;

    public Token Take()
    {
        Token taken = Current;
        Current = source.Next();
        return taken;
    }

    public bool Accept(string text)
    {
        if (!IsAt(text))
            return false;
        Take();
        return true;
    }

    public Token Expect(string text) => IsAt(text) ? Take() : throw Unexpected($"'{text}'");

    public Token ExpectName() => IsAtName ? Take() : throw Unexpected("a name");

    public GlslException Unexpected(string expected) =>
        Keywords.IsReserved(Current.Text, dialect) ? Current.Error($"'{Current.Text}' is a reserved word") : Current.Unexpected(expected);
}
