using GlSoft.Shaders.Glsl.Diagnostics;

namespace GlSoft.Shaders.Glsl.Preprocessing;

/// <summary>Reads the constants of GLSL 1.20, sections 4.1.3 and 4.1.4.</summary>
internal static class Numbers
{
    private const int LargestExponent = 10_000;

    public static bool IsFloat(Token token) => !IsHexadecimal(token.Text) && token.Text.AsSpan().ContainsAny('.', 'e', 'E');

    public static bool HasSuffix(Token token) => token.Text[^1] is 'f' or 'F';

    public static long Integer(Token token)
    {
        string text = token.Text;
        (int radix, int start) = IsHexadecimal(text) ? (16, 2) : text[0] == '0' ? (8, 0) : (10, 0);
        if (start == text.Length)
            throw Malformed(token);
        long value = 0;
        foreach (char letter in text.AsSpan(start))
        {
            int digit = char.IsAsciiDigit(letter) ? letter - '0' : char.IsAsciiHexDigit(letter) ? (letter | ' ') - 'a' + 10 : radix;
            if (digit >= radix)
                throw Malformed(token);
            if (value > (long.MaxValue - digit) / radix)
                throw token.Error($"the integer {text} is too large");
            value = (value * radix) + digit;
        }
        return value;
    }

    public static float Float(Token token)
    {
        ReadOnlySpan<char> text = HasSuffix(token) ? token.Text.AsSpan(..^1) : token.Text;
        int exponentAt = text.IndexOfAny('e', 'E');
        int exponent = exponentAt < 0 ? 0 : Exponent(text[(exponentAt + 1)..], token);

        // A double carries so many more digits than the result that its own rounding does not show.
        double digits = 0;
        bool isFraction = false;
        foreach (char letter in exponentAt < 0 ? text : text[..exponentAt])
        {
            if (letter == '.' && !isFraction)
                isFraction = true;
            else if (!char.IsAsciiDigit(letter))
                throw Malformed(token);
            else if (digits < 1e30)
                (digits, exponent) = ((digits * 10) + (letter - '0'), isFraction ? exponent - 1 : exponent);
            else if (!isFraction)
                exponent++;
        }
        return digits == 0 ? 0 : (float)(exponent < 0 ? digits / Math.Pow(10, -exponent) : digits * Math.Pow(10, exponent));
    }

    private static int Exponent(ReadOnlySpan<char> text, Token token)
    {
        ReadOnlySpan<char> digits = text is ['+' or '-', .. var rest] ? rest : text;
        if (digits.IsEmpty)
            throw Malformed(token);
        int value = 0;
        foreach (char letter in digits)
            value = char.IsAsciiDigit(letter) ? Math.Min((value * 10) + (letter - '0'), LargestExponent) : throw Malformed(token);
        return text[0] == '-' ? -value : value;
    }

    private static bool IsHexadecimal(string text) => text is ['0', 'x' or 'X', ..];

    private static GlslException Malformed(Token token) => token.Error($"'{token.Text}' is not a well-formed number");
}
