namespace GlSoft.Shaders.Assembly.Syntax;

internal enum AssemblyTokenKind : byte
{
    End,

    /// <summary>An identifier, a keyword or a texture target.</summary>
    Word,
    Integer,
    Float,

    /// <summary>The two dots of a range, or any other single character.</summary>
    Symbol,
}

/// <summary>The bytes of the text from <paramref name="Start"/> up to, but not including, <paramref name="End"/>.</summary>
internal readonly record struct AssemblyToken(AssemblyTokenKind Kind, int Start, int End);

/// <summary>Finds the tokens of a program's text (ARB_vertex_program, section 2.14.2).</summary>
internal readonly struct AssemblyLexer(byte[] text)
{
    /// <summary>Returns the first token at or after the offset.</summary>
    public AssemblyToken Scan(int offset)
    {
        int start = SkipSpaceAndComments(offset);
        if (start == text.Length)
            return new AssemblyToken(AssemblyTokenKind.End, start, start);

        // The texture targets 1D, 2D and 3D are the only words that start with a digit.
        if (IsLetter(start) || (IsDigit(start) && At(start + 1) == 'D'))
            return ScanWord(start);
        if (IsDigit(start) || (At(start) == '.' && IsDigit(start + 1)))
            return ScanNumber(start);
        int length = At(start) == '.' && At(start + 1) == '.' ? 2 : 1;
        return new AssemblyToken(AssemblyTokenKind.Symbol, start, start + length);
    }

    /// <summary>A comment runs from <c>#</c> to the end of its line.</summary>
    private int SkipSpaceAndComments(int offset)
    {
        bool isInComment = false;
        for (; offset < text.Length; offset++)
        {
            char character = At(offset);
            if (character is '\n' or '\r')
                isInComment = false;
            else if (character == '#')
                isInComment = true;
            else if (!isInComment && character is not (' ' or '\t'))
                break;
        }
        return offset;
    }

    private AssemblyToken ScanWord(int start)
    {
        int end = start;
        while (IsLetter(end) || IsDigit(end))
            end++;
        return new AssemblyToken(AssemblyTokenKind.Word, start, end);
    }

    private AssemblyToken ScanNumber(int start)
    {
        int integerEnd = SkipDigits(start);
        int end = integerEnd;
        if (IsDecimalPoint(end))
            end = SkipDigits(end + 1);
        if (IsExponent(end))
            end = SkipDigits(FirstDigitOfExponent(end));
        return new AssemblyToken(end == integerEnd ? AssemblyTokenKind.Integer : AssemblyTokenKind.Float, start, end);
    }

    /// <summary>
    /// A dot after digits is not a decimal point in the range <c>0..3</c>, nor in the swizzled number <c>2.x</c>. The first dot of
    /// <c>2..x</c> is one.
    /// </summary>
    private bool IsDecimalPoint(int offset)
    {
        if (At(offset) != '.')
            return false;
        if (At(offset + 1) == '.')
            return IsLetter(offset + 2);
        return !IsLetter(offset + 1) || IsExponent(offset + 1);
    }

    private bool IsExponent(int offset) => At(offset) is 'e' or 'E' && IsDigit(FirstDigitOfExponent(offset));

    private int FirstDigitOfExponent(int letter) => At(letter + 1) is '+' or '-' ? letter + 2 : letter + 1;

    private int SkipDigits(int offset)
    {
        while (IsDigit(offset))
            offset++;
        return offset;
    }

    private bool IsDigit(int offset) => char.IsAsciiDigit(At(offset));

    private bool IsLetter(int offset) => char.IsAsciiLetter(At(offset)) || At(offset) is '_' or '$';

    private char At(int offset) => offset < text.Length ? (char)text[offset] : '\0';
}
