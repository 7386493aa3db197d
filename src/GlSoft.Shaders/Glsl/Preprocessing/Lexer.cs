using GlSoft.Shaders.Glsl.Diagnostics;

namespace GlSoft.Shaders.Glsl.Preprocessing;

/// <summary>Cuts source into tokens, drops its comments and counts its lines (GLSL 1.20, sections 3.1, 3.2 and 3.4).</summary>
internal sealed class Lexer
{
    private const string ByteOrderMark = "\u00EF\u00BB\u00BF";

    private static readonly string[] LongSymbols =
    [
        "<<=", ">>=", "++", "--", "<=", ">=", "==", "!=", "&&", "||", "^^",
        "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<", ">>", "##",
    ];

    private readonly string text;
    private readonly int[] stringStarts;
    private int next;
    private int nextString = 1;
    private int source;
    private int line = 1;
    private int lineStart;

    /// <param name="text">The source, with a character for each byte.</param>
    public Lexer(string text, int[] stringStarts)
    {
        // Programs that pass the size of a C string often count its terminator too.
        this.text = text.TrimEnd('\0');
        this.stringStarts = stringStarts;
    }

    public Token Next()
    {
        bool followsSpace = SkipSpace();
        Position position = Here();
        if (next == text.Length)
            return new Token(TokenKind.End, "", position);
        if (SkipNewline())
            return new Token(TokenKind.Newline, "", position);

        int start = next;
        TokenKind kind = Scan();
        if (next - start > GlslLimits.TokenLength)
            throw position.Error($"a name or number is longer than {GlslLimits.TokenLength} characters");
        return new Token(kind, text[start..next], position, followsSpace);
    }

    /// <summary>Gives numbers to the line that begins here.</summary>
    public void Renumber(int newLine, int? newSource)
    {
        Here();
        line = newLine;
        source = newSource ?? source;
    }

    private static bool IsWordPart(char letter) => char.IsAsciiLetterOrDigit(letter) || letter == '_';

    private char Peek(int ahead = 0) => next + ahead < text.Length ? text[next + ahead] : '\0';

    private bool IsAt(string expected) => text.AsSpan(next).StartsWith(expected);

    private Position Here()
    {
        for (; nextString < stringStarts.Length && stringStarts[nextString] <= next; nextString++)
        {
            source++;
            line = 1;
            lineStart = Math.Max(lineStart, stringStarts[nextString]);
        }
        return new Position(source, line, next - lineStart + 1);
    }

    private TokenKind Scan()
    {
        if (char.IsAsciiDigit(Peek()) || (Peek() == '.' && char.IsAsciiDigit(Peek(1))))
        {
            ScanNumber();
            return TokenKind.Number;
        }
        if (IsWordPart(Peek()))
        {
            while (IsWordPart(Peek()))
                next++;
            return TokenKind.Word;
        }
        next += SymbolLength();
        return TokenKind.Symbol;
    }

    private void ScanNumber()
    {
        bool isHexadecimal = Peek(1) is 'x' or 'X';
        while (IsWordPart(Peek()) || Peek() == '.' || (!isHexadecimal && Peek() is '+' or '-' && Peek(-1) is 'e' or 'E'))
            next++;
    }

    private int SymbolLength()
    {
        if (Peek(1) != '=' && Peek(1) != Peek())
            return 1;
        foreach (string symbol in LongSymbols)
        {
            if (IsAt(symbol))
                return symbol.Length;
        }
        return 1;
    }

    private bool SkipSpace()
    {
        for (int start = next; ;)
        {
            switch (Peek())
            {
                case ' ' or '\t' or '\v' or '\f':
                    next++;
                    break;
                case '/' when Peek(1) == '/':
                    while (next < text.Length && Peek() is not ('\r' or '\n'))
                        next++;
                    break;
                case '/' when Peek(1) == '*':
                    SkipBlockComment();
                    break;

                // The language has no continuation character, but long macros rely on every compiler having one.
                case '\\' when Peek(1) is '\r' or '\n':
                    next++;
                    SkipNewline();
                    break;

                // A file that was saved with a mark may follow the program's own prologue.
                case '\u00EF' when IsAt(ByteOrderMark):
                    next += ByteOrderMark.Length;
                    lineStart += ByteOrderMark.Length;
                    break;
                default:
                    return next > start;
            }
        }
    }

    private void SkipBlockComment()
    {
        Position start = Here();
        next += 2;
        while (Peek() != '*' || Peek(1) != '/')
        {
            if (next == text.Length)
                throw start.Error("the comment never ends");
            if (!SkipNewline())
                next++;
        }
        next += 2;
    }

    private bool SkipNewline()
    {
        if (Peek() is not ('\r' or '\n'))
            return false;
        Here();
        next += (Peek(), Peek(1)) is ('\r', '\n') or ('\n', '\r') ? 2 : 1;
        line++;
        lineStart = next;
        return true;
    }
}
