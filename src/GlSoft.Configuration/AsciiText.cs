namespace GlSoft.Configuration;

/// <summary>Numbers and letter case without the class library's cultures, which would add to the library's size and its start-up.</summary>
public static class AsciiText
{
    /// <summary>Writes a number in decimal. It must not be negative.</summary>
    public static string Digits(long number) => (number >= 10 ? Digits(number / 10) : "") + (char)('0' + (number % 10));

    /// <summary>Parses one to nine decimal digits, which always fit an int. Returns null for any other text.</summary>
    public static int? Number(ReadOnlySpan<char> text)
    {
        int value = 0;
        foreach (char digit in text)
        {
            if (!char.IsAsciiDigit(digit) || text.Length > 9)
                return null;
            value = (value * 10) + digit - '0';
        }
        return text.IsEmpty ? null : value;
    }

    public static string ToUpper(string text)
    {
        char[] letters = text.ToCharArray();
        foreach (ref char letter in letters.AsSpan())
            letter = char.IsAsciiLetterLower(letter) ? (char)(letter - 'a' + 'A') : letter;
        return new string(letters);
    }
}
