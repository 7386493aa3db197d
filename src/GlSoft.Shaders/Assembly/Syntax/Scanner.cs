using System.Buffers.Text;
using System.Text;

namespace GlSoft.Shaders.Assembly.Syntax;

internal enum TokenKind : byte
{
    End,
    Word,
    Integer,
    Real,

    /// <summary>Two dots, or any other one character.</summary>
    Symbol,
}

/// <summary>Reads a program's tokens one at a time (ARB_vertex_program 2.14.2), so that what follows END is never looked at.</summary>
internal sealed class Scanner
{
    private readonly byte[] text;
    private int end;

    public Scanner(byte[] text, int start)
    {
        (this.text, end) = (text, start);
        Advance();
    }

    public TokenKind Kind { get; private set; }

    /// <summary>Where the current token begins.</summary>
    public int Position { get; private set; }

    public ReadOnlySpan<byte> Token => text.AsSpan(Position, end - Position);

    public bool IsNumber => Kind is TokenKind.Integer or TokenKind.Real;

    public bool Is(string token) => Ascii.Equals(Token, token);

    public bool Accept(string token)
    {
        bool isThere = Is(token);
        if (isThere)
            Advance();
        return isThere;
    }

    public void Expect(string token)
    {
        if (!Accept(token))
            throw Expected($"'{token}'");
    }

    /// <summary>Takes one of some words, and says which.</summary>
    public int Choose(params ReadOnlySpan<string> words)
    {
        for (int i = 0; i < words.Length; i++)
        {
            if (Accept(words[i]))
                return i;
        }
        throw Expected(words.Length == 1 ? words[0] : $"{string.Join(", ", words[..^1])} or {words[^1]}");
    }

    /// <summary>
    /// Takes a dot and one of some words, and says which; or takes nothing and returns -1, as the dot may begin a swizzle.
    /// </summary>
    public int AcceptMember(params ReadOnlySpan<string> words)
    {
        (TokenKind kind, int position, int oldEnd) = (Kind, Position, end);
        bool hasDot = Accept(".");
        for (int i = 0; hasDot && i < words.Length; i++)
        {
            if (Accept(words[i]))
                return i;
        }
        (Kind, Position, end) = (kind, position, oldEnd);
        return -1;
    }

    public int ChooseMember(params ReadOnlySpan<string> words)
    {
        Expect(".");
        return Choose(words);
    }

    /// <summary>The current token, which must be an identifier, without taking it.</summary>
    public string PeekName() => Kind == TokenKind.Word && !IsDigit(Position) ? Encoding.ASCII.GetString(Token) : throw Expected("a name");

    public int TakeInteger(int least, int most, string what)
    {
        if (Kind != TokenKind.Integer)
            throw Expected("an integer");
        if (!Utf8Parser.TryParse(Token, out int value, out _) || value < least || value > most)
            throw Error($"{what} must be from {least} to {most}");
        Advance();
        return value;
    }

    /// <summary>Takes <c>[n]</c>.</summary>
    public int TakeIndex(int count, string what)
    {
        Expect("[");
        int index = TakeInteger(0, count - 1, what);
        Expect("]");
        return index;
    }

    public int TakeOptionalIndex(int count, string what) => Is("[") ? TakeIndex(count, what) : 0;

    /// <summary>Takes an optional sign, and says whether it was a minus.</summary>
    public bool TakeSign() => !Accept("+") && Accept("-");

    public float TakeNumber()
    {
        if (!IsNumber || !Utf8Parser.TryParse(Token, out float value, out _))
            throw Expected("a number");
        Advance();
        return value;
    }

    public AssemblyException Error(string reason) => new(Position, reason);

    public AssemblyException Expected(string what) => Error($"expected {what}, but found {Describe()}");

    public void Advance()
    {
        SkipBlanks();
        Position = end;
        if (end == text.Length)
        {
            Kind = TokenKind.End;
        }
        else if (IsLetter(end) || (IsDigit(end) && At(end + 1) == 'D'))
        {
            // The texture targets 1D, 2D and 3D are words too.
            Kind = TokenKind.Word;
            while (IsLetter(end) || IsDigit(end))
                end++;
        }
        else if (IsDigit(end) || (At(end) == '.' && IsDigit(end + 1)))
        {
            ScanNumber();
        }
        else
        {
            Kind = TokenKind.Symbol;
            end += At(end) == '.' && At(end + 1) == '.' ? 2 : 1;
        }
    }

    private string Describe()
    {
        const int LongestQuote = 40;
        return Kind == TokenKind.End ? "the end of the text"
            : Token[0] is < (byte)' ' or > (byte)'~' ? $"a byte of value {Token[0]}"
            : $"'{Encoding.ASCII.GetString(Token[..Math.Min(Token.Length, LongestQuote)])}'";
    }

    private void SkipBlanks()
    {
        for (bool isComment = false; end < text.Length; end++)
        {
            isComment = At(end) is not ('\n' or '\r') && (isComment || At(end) == '#');
            if (!isComment && At(end) is not (' ' or '\t' or '\n' or '\r'))
                return;
        }
    }

    private void ScanNumber()
    {
        Kind = TokenKind.Integer;
        SkipDigits();

        // The dot is not the number's in the range 0..3, nor in the swizzled 2.x. The first of 2..x is.
        if (At(end) == '.' && (At(end + 1) == '.' ? IsLetter(end + 2) : !IsLetter(end + 1) || IsExponent(end + 1)))
        {
            (Kind, end) = (TokenKind.Real, end + 1);
            SkipDigits();
        }
        if (IsExponent(end))
        {
            (Kind, end) = (TokenKind.Real, end + 2);
            SkipDigits();
        }
    }

    private void SkipDigits()
    {
        while (IsDigit(end))
            end++;
    }

    private bool IsExponent(int index) => At(index) is 'e' or 'E' && IsDigit(At(index + 1) is '+' or '-' ? index + 2 : index + 1);

    private bool IsDigit(int index) => char.IsAsciiDigit(At(index));

    private bool IsLetter(int index) => char.IsAsciiLetter(At(index)) || At(index) is '_' or '$';

    private char At(int index) => index < text.Length ? (char)text[index] : '\0';
}
