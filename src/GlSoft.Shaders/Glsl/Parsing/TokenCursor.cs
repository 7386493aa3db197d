using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Preprocessing;

namespace GlSoft.Shaders.Glsl.Parsing;

/// <summary>How many braces and parentheses are open.</summary>
internal readonly record struct Depth(int Braces, int Parentheses);

/// <summary>The parser's place in the preprocessed tokens.</summary>
internal sealed class TokenCursor(Preprocessor source, Dialect dialect)
{
    private int openBraces, openParentheses;

    /// <summary>Stays set if the preprocessor throws, after which it cannot go on.</summary>
    private bool isReading;

    public Token Current { get; private set; } = source.Next();

    public Position Position => Current.Position;

    public bool IsAtName => Current.Kind == TokenKind.Word && !Keywords.IsKeyword(Current.Text, dialect);

    public Depth Depth => new(openBraces, openParentheses);

    /// <summary>Whether an error that is thrown now leaves more to be read and reported.</summary>
    public bool CanRecover => !isReading && Current.Kind != TokenKind.End && dialect.Log.Errors < GlslLimits.Errors - 1;

    public bool IsAt(string text) => Current.Text == text;

    public Token Take()
    {
        Token taken = Current;
        openBraces += IsAt("{") ? 1 : IsAt("}") ? -1 : 0;
        openParentheses += IsAt("(") ? 1 : IsAt(")") ? -1 : 0;
        isReading = true;
        Current = source.Next();
        isReading = false;
        return taken;
    }

    /// <summary>Passes the rest of a statement that began at that depth, with its 'else', but stays within its block.</summary>
    public void SkipStatement(Depth start)
    {
        while (Current.Kind != TokenKind.End && !(IsAt("}") && openBraces == start.Braces))
        {
            if (Take().Text is ";" or "}" && IsWithin(start) && !IsAt("else"))
                return;
        }
    }

    /// <summary>Goes to the comma or semicolon that ends an initializer which began at that depth.</summary>
    public void SkipInitializer(Depth start)
    {
        while (Current.Kind != TokenKind.End && Current.Text is not (";" or "}") && !(IsAt(",") && IsWithin(start)))
            Take();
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

    private bool IsWithin(Depth depth) => openBraces <= depth.Braces && openParentheses <= depth.Parentheses;
}
