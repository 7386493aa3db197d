using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Language;
using GlSoft.Shaders.Glsl.Preprocessing;

namespace GlSoft.Shaders.Glsl.Parsing;

/// <summary>How many braces and parentheses are open. Recovery from an error uses this to find where a construct ends.</summary>
internal readonly record struct BracketDepth(int Braces, int Parentheses);

/// <summary>The parser's place in the preprocessed tokens, with one token of lookahead.</summary>
internal sealed class TokenCursor(Preprocessor source, Dialect dialect)
{
    private int openBraces;
    private int openParentheses;

    /// <summary>This stays set if the preprocessor throws, after which it cannot go on.</summary>
    private bool isInPreprocessor;

    public Token Current { get; private set; } = source.Next();

    public Position Position => Current.Position;

    public BracketDepth Depth => new(openBraces, openParentheses);

    public bool IsAtEnd => Current.Kind == TokenKind.End;

    public bool IsAtName =>
        Current.Kind == TokenKind.Word
        && !Keywords.IsKeyword(Current.Text, dialect)
        && (!IsAtReservedWord || dialect.Allows(Features.ReservedWordsAsNames));

    /// <summary>Whether the parser can go on after an error that is thrown now. One error is kept for the one that ends it.</summary>
    public bool CanRecover => !isInPreprocessor && !IsAtEnd && dialect.Log.Errors < GlslLimits.Errors - 1;

    private bool IsAtReservedWord => Keywords.IsReserved(Current.Text, dialect);

    public bool IsAt(string text) => Current.Text == text;

    public Token Take()
    {
        Token taken = Current;
        switch (taken.Text)
        {
            case "{":
                openBraces++;
                break;
            case "}":
                openBraces--;
                break;
            case "(":
                openParentheses++;
                break;
            case ")":
                openParentheses--;
                break;
        }
        isInPreprocessor = true;
        Current = source.Next();
        isInPreprocessor = false;
        return taken;
    }

    /// <summary>Takes the current token if it is the given one, and returns whether it was.</summary>
    public bool Accept(string text)
    {
        if (!IsAt(text))
            return false;
        Take();
        return true;
    }

    public Token Expect(string text) => IsAt(text) ? Take() : throw Unexpected($"'{text}'");

    public Token ExpectName()
    {
        if (!IsAtName)
            throw Unexpected("a name");
        if (IsAtReservedWord)
            dialect.Use(Features.ReservedWordsAsNames, Position, Current.Text);
        return Take();
    }

    /// <summary>Reads the parenthesized list of a call or a prototype, in which a lone <c>void</c> stands for no items.</summary>
    public T[] ParenthesizedList<T>(Func<T> parseItem)
    {
        Expect("(");
        List<T> items = [];
        if (!Accept("void") && !IsAt(")"))
        {
            do
                items.Add(parseItem());
            while (Accept(","));
        }
        Expect(")");
        return [.. items];
    }

    public GlslException Unexpected(string expected) =>
        IsAtReservedWord ? Current.Error($"'{Current.Text}' is a reserved word") : Current.Unexpected(expected);

    /// <summary>Skips the rest of a statement that began at the given depth, with any <c>else</c>, but stays in its block.</summary>
    public void SkipStatement(BracketDepth start)
    {
        while (!IsAtEnd && !IsAtEndOfBlock(start))
        {
            Token skipped = Take();
            if (skipped.Text is ";" or "}" && IsBackAt(start) && !IsAt("else"))
                return;
        }
    }

    /// <summary>Skips to the comma or semicolon that ends an initializer which began at the given depth.</summary>
    public void SkipInitializer(BracketDepth start)
    {
        while (!IsAtEnd && !IsAtEndOfBlock(start) && !IsAt(";") && !(IsAt(",") && IsBackAt(start)))
            Take();
    }

    private bool IsAtEndOfBlock(BracketDepth inside) => IsAt("}") && openBraces == inside.Braces;

    private bool IsBackAt(BracketDepth depth) => openBraces <= depth.Braces && openParentheses <= depth.Parentheses;
}
