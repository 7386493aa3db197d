using GlSoft.Shaders.Glsl.Diagnostics;

namespace GlSoft.Shaders.Glsl.Preprocessing;

/// <summary>Evaluates the integer expressions of #if, #elif and #line (GLSL 1.20, section 3.3).</summary>
internal sealed class DirectiveExpression(MacroExpander tokens, Dictionary<string, Macro> macros, Nesting nesting)
{
    private Token current = tokens.Next();

    public bool IsAtEnd => current.Kind == TokenKind.End;

    public long Evaluate() => Binary(1, matters: true);

    public void ExpectEnd()
    {
        if (!IsAtEnd)
            throw current.Unexpected("the end of the directive");
    }

    private static int Precedence(string symbol) => symbol switch
    {
        "||" => 1,
        "&&" => 2,
        "|" => 3,
        "^" => 4,
        "&" => 5,
        "==" or "!=" => 6,
        "<" or ">" or "<=" or ">=" => 7,
        "<<" or ">>" => 8,
        "+" or "-" => 9,
        "*" or "/" or "%" => 10,
        _ => 0,
    };

    private static long Truth(bool value) => value ? 1 : 0;

    private static long Apply(Token symbol, long left, long right) => symbol.Text switch
    {
        "||" => Truth(left != 0 || right != 0),
        "&&" => Truth(left != 0 && right != 0),
        "|" => left | right,
        "^" => left ^ right,
        "&" => left & right,
        "==" => Truth(left == right),
        "!=" => Truth(left != right),
        "<" => Truth(left < right),
        ">" => Truth(left > right),
        "<=" => Truth(left <= right),
        ">=" => Truth(left >= right),
        "<<" => left << (int)right,
        ">>" => left >> (int)right,
        "+" => left + right,
        "-" => left - right,
        "*" => left * right,
        _ when right == 0 => throw symbol.Error("the directive divides by zero"),

        // The processor traps on the least integer divided by -1.
        "/" => right == -1 ? -left : left / right,
        _ => right == -1 ? 0 : left % right,
    };

    /// <param name="matters">False in an operand that '&amp;&amp;' or '||' skips, where dividing by zero is no error.</param>
    private long Binary(int loosest, bool matters)
    {
        long left = Unary(matters);
        while (Precedence(current.Text) >= loosest)
        {
            Token symbol = Take();
            bool isDecided = symbol.Text == (left == 0 ? "&&" : "||");
            long right = Binary(Precedence(symbol.Text) + 1, matters && !isDecided);
            left = matters ? Apply(symbol, left, right) : 0;
        }
        return left;
    }

    private long Unary(bool matters)
    {
        using Nesting.Level level = nesting.Enter(current.Position);
        if (current.Text == "defined")
            return Defined();
        if (IsAtEnd)
            throw current.Unexpected("an integer expression");
        Token token = Take();
        return token.Text switch
        {
            "+" => Unary(matters),
            "-" => -Unary(matters),
            "~" => ~Unary(matters),
            "!" => Truth(Unary(matters) == 0),
            "(" => Parenthesized(matters),
            _ when token.Kind == TokenKind.Number => Numbers.Integer(token),
            _ when token.Kind == TokenKind.Word => 0,
            _ => throw token.Unexpected("an integer expression"),
        };
    }

    private long Parenthesized(bool matters)
    {
        long value = Binary(1, matters);
        if (current.Text != ")")
            throw current.Unexpected("')'");
        Take();
        return value;
    }

    private long Defined()
    {
        Token first = tokens.NextUnexpanded();
        Token name = first.Text == "(" ? tokens.NextUnexpanded() : first;
        if (name.Kind != TokenKind.Word)
            throw name.Unexpected("a macro's name");
        if (first.Text == "(" && tokens.NextUnexpanded() is { Text: not ")" } other)
            throw other.Unexpected("')'");
        Take();
        return Truth(macros.ContainsKey(name.Text));
    }

    private Token Take()
    {
        Token taken = current;
        current = tokens.Next();
        return taken;
    }
}
