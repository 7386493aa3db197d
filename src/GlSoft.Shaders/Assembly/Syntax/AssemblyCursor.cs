using System.Buffers.Text;
using System.Text;

namespace GlSoft.Shaders.Assembly.Syntax;

/// <summary>The parsers' place in a program's text. It scans one token at a time, so whatever follows END is never looked at.</summary>
internal sealed class AssemblyCursor
{
    /// <summary>A message quotes at most this many characters of a token.</summary>
    private const int LongestQuote = 40;

    private readonly byte[] text;
    private readonly AssemblyLexer lexer;
    private AssemblyToken current;

    public AssemblyCursor(byte[] text, int start)
    {
        this.text = text;
        lexer = new AssemblyLexer(text);
        current = lexer.Scan(start);
    }

    /// <summary>The offset at which the current token begins.</summary>
    public int Position => current.Start;

    public ReadOnlySpan<byte> Token => text.AsSpan(current.Start..current.End);

    public bool IsAtWord => current.Kind == AssemblyTokenKind.Word;

    public bool IsAtNumber => current.Kind is AssemblyTokenKind.Integer or AssemblyTokenKind.Float;

    public bool IsAt(string token) => Ascii.Equals(Token, token);

    public void Advance() => current = lexer.Scan(current.End);

    /// <summary>Takes the current token if it is the given one, and returns whether it was.</summary>
    public bool Accept(string token)
    {
        if (!IsAt(token))
            return false;
        Advance();
        return true;
    }

    public void Expect(string token)
    {
        if (!Accept(token))
            throw Unexpected($"'{token}'");
    }

    /// <summary>Takes one of several words, and returns what it stands for.</summary>
    public T ExpectOneOf<T>(params ReadOnlySpan<(string Word, T Meaning)> choices)
    {
        List<string> refused = [];
        foreach ((string word, T meaning) in choices)
        {
            if (Accept(word))
                return meaning;
            refused.Add(word);
        }
        throw Unexpected($"one of {string.Join(", ", refused)}");
    }

    /// <summary>Takes a dot and the given word. If they are not both there it takes nothing, as the dot may begin a swizzle.</summary>
    public bool AcceptMember(string word)
    {
        AssemblyToken before = current;
        if (Accept(".") && Accept(word))
            return true;
        current = before;
        return false;
    }

    public void ExpectMember(string word)
    {
        Expect(".");
        Expect(word);
    }

    /// <summary>Takes a dot and one of several words, and returns what the word stands for.</summary>
    public T ExpectOneMemberOf<T>(params ReadOnlySpan<(string Word, T Meaning)> choices)
    {
        Expect(".");
        return ExpectOneOf(choices);
    }

    /// <summary>Returns the current token, which must be an identifier, without taking it.</summary>
    public string PeekName()
    {
        if (!IsAtWord || char.IsAsciiDigit((char)Token[0]))
            throw Unexpected("a name");
        return Encoding.ASCII.GetString(Token);
    }

    /// <summary>Takes an optional sign, and returns whether it was a minus.</summary>
    public bool AcceptSign() => !Accept("+") && Accept("-");

    public float ExpectNumber()
    {
        if (!IsAtNumber || !Utf8Parser.TryParse(Token, out float value, out _))
            throw Unexpected("a number");
        Advance();
        return value;
    }

    /// <param name="role">What the integer is for, which is the subject of the message if it is out of range.</param>
    public int ExpectInteger(int minimum, int maximum, string role)
    {
        if (current.Kind != AssemblyTokenKind.Integer)
            throw Unexpected("an integer");
        if (!Utf8Parser.TryParse(Token, out int value, out _) || value < minimum || value > maximum)
            throw Error($"{role} must be from {minimum} to {maximum}, not {DescribeToken()}");
        Advance();
        return value;
    }

    /// <summary>Takes <c>[n]</c>, where n is less than the count.</summary>
    public int ExpectIndex(int count, string role) => ExpectRange(count, role, allowsSeveral: false).First;

    /// <summary>Takes <c>[n]</c> if it is there. Without it, the index is 0.</summary>
    public int AcceptIndex(int count, string role) => IsAt("[") ? ExpectIndex(count, role) : 0;

    /// <summary>Takes <c>[a]</c>, or where several indices are allowed also <c>[a..b]</c>.</summary>
    public (int First, int Count) ExpectRange(int count, string role, bool allowsSeveral)
    {
        Expect("[");
        int first = ExpectInteger(0, count - 1, role);
        int last = first;
        if (allowsSeveral && Accept(".."))
            last = ExpectInteger(first, count - 1, "the range's end");
        Expect("]");
        return (first, last - first + 1);
    }

    public AssemblyException Error(string reason) => new(Position, reason);

    public AssemblyException Unexpected(string expected) => Error($"expected {expected}, but found {DescribeToken()}");

    private string DescribeToken()
    {
        if (current.Kind == AssemblyTokenKind.End)
            return "the end of the text";
        if (Token[0] is < (byte)' ' or > (byte)'~')
            return $"a byte of value {Token[0]}";
        ReadOnlySpan<byte> quoted = Token[..Math.Min(Token.Length, LongestQuote)];
        return $"'{Encoding.ASCII.GetString(quoted)}'";
    }
}
