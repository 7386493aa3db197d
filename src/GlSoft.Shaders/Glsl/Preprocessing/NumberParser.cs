using GlSoft.Shaders.Glsl.Diagnostics;

namespace GlSoft.Shaders.Glsl.Preprocessing;

/// <summary>
/// Finds the values of integer and floating-point literals (GLSL 1.20, sections 4.1.3 and 4.1.4). The runtime's own parsers would
/// bring cultures into the library.
/// </summary>
internal static class NumberParser
{
    /// <summary>Any exponent from here on gives zero or infinity, so a larger one is held to this.</summary>
    private const int LargestExponent = 100_000;

    /// <summary>Digits that would take the significand past this are far too small to change a float.</summary>
    private const double LargestSignificand = 1e30;

    /// <summary>Whether the literal has a decimal point or an exponent.</summary>
    public static bool IsFloat(Token token) => !IsHexadecimal(token.Text) && token.Text.AsSpan().ContainsAny('.', 'e', 'E');

    /// <summary>Returns 'f' for GLSL's suffix or 'h' for Cg's, in either case, or null if the literal has neither.</summary>
    public static char? FloatSuffixOf(Token token) => token.Text[^1] switch
    {
        _ when IsHexadecimal(token.Text) => null,
        'f' or 'F' => 'f',
        'h' or 'H' => 'h',
        _ => null,
    };

    /// <summary>As in Mesa, a literal that does not fit in 64 bits has the largest value that does.</summary>
    public static ulong ParseInteger(Token token)
    {
        ReadOnlySpan<char> digits = token.Text;
        uint radix = digits[0] == '0' ? 8u : 10u;
        if (IsHexadecimal(token.Text))
        {
            radix = 16;
            digits = digits["0x".Length..];
        }
        if (digits.IsEmpty)
            throw Malformed(token);

        ulong value = 0;
        foreach (char character in digits)
        {
            uint digit = DigitValue(character);
            if (digit >= radix)
                throw Malformed(token);
            bool overflows = value > (ulong.MaxValue - digit) / radix;
            value = overflows ? ulong.MaxValue : (value * radix) + digit;
        }
        return value;
    }

    public static float ParseFloat(Token token)
    {
        ReadOnlySpan<char> text = token.Text;
        if (FloatSuffixOf(token) != null)
            text = text[..^1];
        int exponent = 0;
        int exponentLetter = text.IndexOfAny('e', 'E');
        if (exponentLetter >= 0)
        {
            exponent = ParseExponent(text[(exponentLetter + 1)..], token);
            text = text[..exponentLetter];
        }

        // A double carries so many more digits than a float that its own rounding does not show in the result.
        double significand = 0;
        bool isPastPoint = false;
        foreach (char character in text)
        {
            if (character == '.' && !isPastPoint)
            {
                isPastPoint = true;
                continue;
            }
            if (!char.IsAsciiDigit(character))
                throw Malformed(token);
            if (significand < LargestSignificand)
                significand = (significand * 10) + (character - '0');
            else
                exponent++;
            if (isPastPoint)
                exponent--;
        }
        return (float)ScaleByPowerOfTen(significand, exponent);
    }

    /// <summary>Negative powers of ten are inexact, so this divides by the positive power instead.</summary>
    private static double ScaleByPowerOfTen(double significand, int exponent)
    {
        if (significand == 0)
            return 0;
        return exponent < 0 ? significand / Math.Pow(10, -exponent) : significand * Math.Pow(10, exponent);
    }

    private static int ParseExponent(ReadOnlySpan<char> text, Token token)
    {
        bool isNegative = text is ['-', ..];
        if (text is ['+' or '-', ..])
            text = text[1..];
        if (text.IsEmpty)
            throw Malformed(token);

        int magnitude = 0;
        foreach (char character in text)
        {
            if (!char.IsAsciiDigit(character))
                throw Malformed(token);
            magnitude = Math.Min((magnitude * 10) + (character - '0'), LargestExponent);
        }
        return isNegative ? -magnitude : magnitude;
    }

    /// <summary>A character that is not a digit gets a value that is too large for every radix.</summary>
    private static uint DigitValue(char character) => character switch
    {
        >= '0' and <= '9' => (uint)(character - '0'),
        >= 'a' and <= 'f' => (uint)(character - 'a' + 10),
        >= 'A' and <= 'F' => (uint)(character - 'A' + 10),
        _ => uint.MaxValue,
    };

    private static bool IsHexadecimal(string text) => text is ['0', 'x' or 'X', ..];

    private static GlslException Malformed(Token token) => token.Error($"'{token.Text}' is not a well-formed number");
}
