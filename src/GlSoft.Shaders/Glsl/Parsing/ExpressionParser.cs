using GlSoft.Shaders.Glsl.Checking;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Lowering;
using GlSoft.Shaders.Glsl.Preprocessing;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Parsing;

/// <summary>Reads expressions, by the precedences of GLSL 1.20, section 5.1.</summary>
internal sealed class ExpressionParser(Parser parser, TokenCursor tokens, Checker checker)
{
    private int sequences;

    /// <param name="start">The constructor that the expression starts with, if the caller has read it already.</param>
    public Expression Expression(Expression? start = null)
    {
        Expression first = Assignment(start);
        if (!tokens.IsAt(","))
            return first;
        sequences++;
        List<Expression> parts = [first];
        while (tokens.Accept(","))
            parts.Add(Assignment());
        return Operators.Sequence(first.Position, parts);
    }

    public Expression Assignment(Expression? start = null)
    {
        using Nesting.Level level = parser.Nesting.Enter(tokens.Position);
        Expression left = Conditional(start);
        if (tokens.Current.Text is not ("=" or "+=" or "-=" or "*=" or "/=" or "%=" or "<<=" or ">>=" or "&=" or "^=" or "|="))
            return left;
        Token symbol = tokens.Take();
        return checker.Assign(symbol.Position, symbol.Text, left, Assignment());
    }

    /// <summary>The size of an array.</summary>
    public Expression Size()
    {
        int before = sequences;
        Expression size = Assignment();
        return sequences == before ? size : throw size.Position.Error("the size of an array cannot contain the operator ','");
    }

    public Expression Constructor(Position position, GlslType type) => checker.Construct(position, type, Arguments());

    private static int Precedence(Token token) => token.Kind != TokenKind.Symbol ? 0 : token.Text switch
    {
        "||" => 1,
        "^^" => 2,
        "&&" => 3,
        "|" => 4,
        "^" => 5,
        "&" => 6,
        "==" or "!=" => 7,
        "<" or ">" or "<=" or ">=" => 8,
        "<<" or ">>" => 9,
        "+" or "-" => 10,
        "*" or "/" or "%" => 11,
        _ => 0,
    };

    private Expression Conditional(Expression? start)
    {
        Expression condition = Binary(start == null ? Unary() : Postfix(start), 1);
        if (!tokens.IsAt("?"))
            return condition;
        Position position = tokens.Take().Position;
        Expression ifTrue = Expression();
        tokens.Expect(":");
        return checker.Choose(position, condition, ifTrue, Assignment());
    }

    private Expression Binary(Expression left, int loosest)
    {
        while (Precedence(tokens.Current) is int precedence && precedence >= loosest)
        {
            Token symbol = tokens.Take();
            left = checker.Binary(symbol.Position, symbol.Text, left, Binary(Unary(), precedence + 1));
        }
        return left;
    }

    private Expression Unary()
    {
        if (tokens.Current.Text is not ("+" or "-" or "!" or "~" or "++" or "--"))
            return Postfix(Primary());
        Token symbol = tokens.Take();
        using Nesting.Level level = parser.Nesting.Enter(symbol.Position);
        return symbol.Text is "++" or "--"
            ? checker.Increment(symbol.Position, symbol.Text, Unary(), isPostfix: false)
            : checker.Unary(symbol.Position, symbol.Text, Unary());
    }

    private Expression Postfix(Expression operand)
    {
        while (tokens.Current.Text is "[" or "." or "++" or "--")
        {
            Token symbol = tokens.Take();
            operand = symbol.Text switch
            {
                "[" => checker.Subscript(symbol.Position, operand, ExpressionBefore("]")),
                "." => Selection(operand),
                _ => checker.Increment(symbol.Position, symbol.Text, operand, isPostfix: true),
            };
        }
        return operand;
    }

    private Expression Selection(Expression whole)
    {
        Token name = tokens.ExpectName();
        if (!tokens.IsAt("("))
            return checker.Member(name.Position, whole, name.Text);
        Expression result = checker.Method(name.Position, whole, name.Text);
        return Arguments().Length == 0 ? result : throw name.Error($"the method '{name.Text}' takes no arguments");
    }

    private Expression Primary()
    {
        Position position = tokens.Position;
        if (tokens.Current.Kind == TokenKind.Number)
            return Number(tokens.Take());
        if (tokens.Current.Text is "true" or "false")
            return new Constant(position, BasicTypes.Bool, [Scalar.Of(tokens.Take().Text == "true")]);
        if (tokens.Accept("("))
            return ExpressionBefore(")");
        if (parser.Types.IsAtType && !tokens.IsAt("struct"))
            return Constructor(position, parser.Types.Type());
        if (!tokens.IsAtName)
            throw tokens.Unexpected("an expression");
        string name = tokens.Take().Text;
        return tokens.IsAt("(") ? checker.Call(position, name, Arguments()) : checker.Name(position, name);
    }

    private Constant Number(Token token)
    {
        if (!Numbers.IsFloat(token))
        {
            long value = Numbers.Integer(token);
            if (value > uint.MaxValue)
                checker.Dialect.Log.Warn(token.Position, $"the integer {token.Text} does not fit in 32 bits");
            return new Constant(token.Position, BasicTypes.Int, [(int)value]);
        }
        if (Numbers.HasSuffix(token) && !checker.Dialect.Is120)
            checker.Dialect.Log.Warn(token.Position, "the suffix 'f' is not part of GLSL 1.10");
        return new Constant(token.Position, BasicTypes.Float, [Numbers.Float(token)]);
    }

    private Expression ExpressionBefore(string closer)
    {
        Expression inner = Expression();
        tokens.Expect(closer);
        return inner;
    }

    private Expression[] Arguments()
    {
        tokens.Expect("(");
        List<Expression> arguments = [];
        if (!tokens.Accept("void") && !tokens.IsAt(")"))
        {
            do
                arguments.Add(Assignment());
            while (tokens.Accept(","));
        }
        tokens.Expect(")");
        return [.. arguments];
    }
}
