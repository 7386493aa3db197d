using GlSoft.Shaders.Glsl.Diagnostics;

namespace GlSoft.Shaders.Glsl.Preprocessing;

/// <summary>Cuts the source into tokens, and drops its comments and white space (GLSL 1.20, sections 3.1, 3.4 and 3.5).</summary>
internal sealed class Lexer(SourceText source)
{
    /// <summary>The three bytes of UTF-8's byte-order mark.</summary>
    private const string ByteOrderMark = "\u00EF\u00BB\u00BF";

    /// <summary>The operators of more than one character. The longest come first, so that they match before their prefixes.</summary>
    private static readonly string[] LongOperators =
    [
        "<<=", ">>=", "++", "--", "<=", ">=", "==", "!=", "&&", "||", "^^",
        "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<", ">>", "##",
    ];

    private readonly string text = source.Text;
    private readonly LineCounter lines = new(source);
    private int offset;

    private bool IsAtEnd => offset == text.Length;

    public Token Next()
    {
        bool followsSpace = SkipSpaceAndComments();
        Position position = lines.PositionAt(offset);
        if (IsAtEnd)
            return new Token(TokenKind.End, "", position);
        if (SkipLineEnding())
            return new Token(TokenKind.Newline, "", position);

        int start = offset;
        TokenKind kind = ScanToken();
        if (offset - start > GlslLimits.TokenLength)
            throw position.Error($"a name or number is longer than {GlslLimits.TokenLength} characters");
        return new Token(kind, text[start..offset], position, followsSpace);
    }

    /// <summary>Gives new numbers to the line that the lexer is about to read, as #line asks.</summary>
    public void Renumber(int lineNumber, int? stringNumber) => lines.Renumber(offset, lineNumber, stringNumber);

    private static bool IsWordCharacter(char character) => char.IsAsciiLetterOrDigit(character) || character == '_';

    private char Peek(int ahead = 0) => offset + ahead < text.Length ? text[offset + ahead] : '\0';

    private bool IsAt(string expected) => text.AsSpan(offset).StartsWith(expected);

    private TokenKind ScanToken()
    {
        if (char.IsAsciiDigit(Peek()) || (Peek() == '.' && char.IsAsciiDigit(Peek(1))))
        {
            ScanNumber();
            return TokenKind.Number;
        }
        if (IsWordCharacter(Peek()))
        {
            while (IsWordCharacter(Peek()))
                offset++;
            return TokenKind.Word;
        }
        offset += SymbolLength();
        return TokenKind.Symbol;
    }

    /// <summary>Takes all that could belong to a number. <see cref="NumberParser"/> decides later whether it is well formed.</summary>
    private void ScanNumber()
    {
        bool isHexadecimal = Peek(1) is 'x' or 'X';
        bool followsExponentLetter = false;
        while (IsWordCharacter(Peek()) || Peek() == '.' || (followsExponentLetter && Peek() is '+' or '-'))
        {
            followsExponentLetter = !isHexadecimal && Peek() is 'e' or 'E';
            offset++;
        }
    }

    private int SymbolLength()
    {
        // The second character of every long operator is '=' or repeats the first, so most symbols need no search.
        if (Peek(1) != '=' && Peek(1) != Peek())
            return 1;
        foreach (string candidate in LongOperators)
        {
            if (IsAt(candidate))
                return candidate.Length;
        }
        return 1;
    }

    /// <summary>Stops at a line ending, because that ends a directive. Returns whether anything was skipped.</summary>
    private bool SkipSpaceAndComments()
    {
        int start = offset;
        while (true)
        {
            switch (Peek())
            {
                case ' ' or '\t' or '\v' or '\f':
                    offset++;
                    break;
                case '/' when Peek(1) == '/':
                    SkipLineComment();
                    break;
                case '/' when Peek(1) == '*':
                    SkipBlockComment();
                    break;

                // The mark is skipped anywhere, because programs put their own lines before the file that starts with it.
                case '\u00EF' when IsAt(ByteOrderMark):
                    offset += ByteOrderMark.Length;
                    lines.SkipInvisible(ByteOrderMark.Length);
                    break;
                default:
                    return offset > start;
            }
        }
    }

    private void SkipLineComment()
    {
        while (!IsAtEnd && Peek() is not ('\r' or '\n'))
            offset++;
    }

    private void SkipBlockComment()
    {
        Position start = lines.PositionAt(offset);
        offset += "/*".Length;
        while (Peek() != '*' || Peek(1) != '/')
        {
            if (IsAtEnd)
                throw start.Error("the comment never ends");
            if (!SkipLineEnding())
                offset++;
        }
        offset += "*/".Length;
    }

    private bool SkipLineEnding()
    {
        int length = SourceText.LineEndingLength(Peek(), Peek(1));
        if (length == 0)
            return false;
        lines.EndLine(offset, length);
        offset += length;
        return true;
    }
}
