using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Language;

namespace GlSoft.Shaders.Glsl.Preprocessing;

/// <summary>Evaluates the integer expressions of #if, #elif and #line, by precedence climbing (GLSL 1.20, section 3.3).</summary>
internal sealed class DirectiveExpression(MacroExpander tokens, Dictionary<string, Macro> macros, Nesting nesting)
{
    private Token current = tokens.Next();

    public bool IsAtEnd => current.Kind == TokenKind.End;

    public long Evaluate() => Binary(Precedence.Lowest, isEvaluated: true);

    public void ExpectEnd(Dialect dialect)
    {
        if (!IsAtEnd && !dialect.TryUse(Features.ExtraDirectiveTokens, current.Position))
            throw current.Unexpected("the end of the directive");
        while (!IsAtEnd)
            Take();
    }

    /// <summary>The preprocessor has every binary operator of the language but the logical exclusive or.</summary>
    private static int PrecedenceOf(Token token) => token.Text == "^^" ? Precedence.None : Precedence.Of(token);

    private static long FromBool(bool value) => value ? 1 : 0;

    private static long Apply(Token symbol, long left, long right) => symbol.Text switch
    {
        "||" => FromBool(left != 0 || right != 0),
        "&&" => FromBool(left != 0 && right != 0),
        "|" => left | right,
        "^" => left ^ right,
        "&" => left & right,
        "==" => FromBool(left == right),
        "!=" => FromBool(left != right),
        "<" => FromBool(left < right),
        ">" => FromBool(left > right),
        "<=" => FromBool(left <= right),
        ">=" => FromBool(left >= right),
        "<<" => left << (int)right,
        ">>" => left >> (int)right,
        "+" => left + right,
        "-" => left - right,
        "*" => left * right,
        "/" => Divide(symbol, left, right).Quotient,
        _ => Divide(symbol, left, right).Remainder,
    };

    private static (long Quotient, long Remainder) Divide(Token symbol, long dividend, long divisor) => divisor switch
    {
        0 => throw symbol.Error("the directive divides by zero"),

        // The processor traps when it divides the least integer by -1.
        -1 => (-dividend, 0),
        _ => Math.DivRem(dividend, divisor),
    };

    /// <param name="isEvaluated">False within an operand that '&amp;&amp;' or '||' skips, where dividing by zero is no error.</param>
    private long Binary(int minimumPrecedence, bool isEvaluated)
    {
        long left = Unary(isEvaluated);
        while (PrecedenceOf(current) >= minimumPrecedence)
        {
            Token symbol = Take();
            bool shortCircuits = (symbol.Text == "&&" && left == 0) || (symbol.Text == "||" && left != 0);
            long right = Binary(PrecedenceOf(symbol) + 1, isEvaluated && !shortCircuits);
            left = isEvaluated ? Apply(symbol, left, right) : 0;
        }
        return left;
    }

    private long Unary(bool isEvaluated)
    {
        using Nesting.Level level = nesting.Enter(current.Position);
        if (current.Text == "defined")
            return Defined();
        if (IsAtEnd)
            throw current.Unexpected("an integer expression");

        Token token = Take();
        return token.Text switch
        {
            "+" => Unary(isEvaluated),
            "-" => -Unary(isEvaluated),
            "~" => ~Unary(isEvaluated),
            "!" => FromBool(Unary(isEvaluated) == 0),
            "(" => Parenthesized(isEvaluated),
            _ when token.Kind == TokenKind.Number => (long)NumberParser.ParseInteger(token),

            // As in C++, a name that is left after expansion counts as zero.
            _ when token.Kind == TokenKind.Word => 0,
            _ => throw token.Unexpected("an integer expression"),
        };
    }

    private long Parenthesized(bool isEvaluated)
    {
        long value = Binary(Precedence.Lowest, isEvaluated);
        if (current.Text != ")")
            throw current.Unexpected("')'");
        Take();
        return value;
    }

    /// <summary>Reads <c>defined NAME</c> or <c>defined(NAME)</c>, without expanding the name.</summary>
    private long Defined()
    {
        Token name = tokens.NextUnexpanded();
        bool isParenthesized = name.Text == "(";
        if (isParenthesized)
            name = tokens.NextUnexpanded();
        if (name.Kind != TokenKind.Word)
            throw name.Unexpected("a macro's name");
        if (isParenthesized)
        {
            Token closing = tokens.NextUnexpanded();
            if (closing.Text != ")")
                throw closing.Unexpected("')'");
        }
        Take();
        return FromBool(macros.ContainsKey(name.Text));
    }

    private Token Take()
    {
        Token taken = current;
        current = tokens.Next();
        return taken;
    }
}
