using GlSoft.Shaders.Glsl.Checking;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Language;
using GlSoft.Shaders.Glsl.Preprocessing;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Parsing;

/// <summary>
/// Parses expressions. The methods go from the operators that bind least to those that bind most (GLSL 1.20, section 5.1), and the
/// binary operators share one method, by precedence climbing.
/// </summary>
internal sealed class ExpressionParser(Parser parser, TokenCursor tokens, Checker checker)
{
    /// <summary>Folding removes a comma operator between constants, so this count is the only trace of one.</summary>
    private int sequencesParsed;

    public Expression ParseExpression() => ParseSequence(leftmost: null);

    /// <summary>
    /// Parses an expression that starts with a constructor whose type has been read. Only the token after a type tells a constructor
    /// from a declaration or a cast, so the caller cannot know sooner.
    /// </summary>
    public Expression ParseExpressionAfterType(Position position, GlslType type) => ParseSequence(ParseConstructor(position, type));

    /// <summary>Parses an expression without a comma operator, such as an argument.</summary>
    public Expression ParseAssignment() => ParseAssignment(leftmost: null);

    public Expression ParseArraySize()
    {
        int sequencesBefore = sequencesParsed;
        bool outerExpectsConstant = checker.ExpectsConstant;
        checker.ExpectsConstant = true;
        Expression size = ParseAssignment();
        checker.ExpectsConstant = outerExpectsConstant;
        if (sequencesParsed != sequencesBefore)
            throw size.Position.Error("the size of an array cannot contain the operator ','");
        return size;
    }

    /// <param name="leftmost">The primary expression that this one starts with, if it has been read already.</param>
    private Expression ParseSequence(Expression? leftmost)
    {
        Expression first = ParseAssignment(leftmost);
        if (!tokens.IsAt(","))
            return first;
        sequencesParsed++;
        List<Expression> parts = [first];
        while (tokens.Accept(","))
            parts.Add(ParseAssignment());
        return Operators.CheckSequence(first.Position, parts);
    }

    private Expression ParseAssignment(Expression? leftmost)
    {
        using Nesting.Level level = parser.Nesting.Enter(tokens.Position);
        Expression target = ParseConditional(leftmost);
        if (tokens.Current.Text is not ("=" or "+=" or "-=" or "*=" or "/=" or "%=" or "<<=" or ">>=" or "&=" or "^=" or "|="))
            return target;
        Token symbol = tokens.Take();
        Expression value = ParseAssignment();
        return checker.CheckAssignment(symbol.Position, symbol.Text, target, value);
    }

    private Expression ParseConditional(Expression? leftmost)
    {
        Expression firstOperand = leftmost == null ? ParseUnary() : ParsePostfix(leftmost);
        Expression condition = ParseBinary(firstOperand, Precedence.Lowest);
        if (!tokens.IsAt("?"))
            return condition;
        Position position = tokens.Take().Position;
        Expression ifTrue = ParseExpression();
        tokens.Expect(":");
        Expression ifFalse = ParseAssignment();
        return checker.CheckConditional(position, condition, ifTrue, ifFalse);
    }

    /// <summary>Extends an operand by all the operators that follow it and bind at least as tightly as the minimum.</summary>
    private Expression ParseBinary(Expression left, int minimumPrecedence)
    {
        while (Precedence.Of(tokens.Current) >= minimumPrecedence)
        {
            Token symbol = tokens.Take();
            Expression right = ParseBinary(ParseUnary(), Precedence.Of(symbol) + 1);
            left = checker.CheckBinary(symbol.Position, symbol.Text, left, right);
        }
        return left;
    }

    private Expression ParseUnary()
    {
        if (tokens.Current.Text is not ("+" or "-" or "!" or "~" or "++" or "--"))
            return ParsePostfix(ParsePrimary());
        Token symbol = tokens.Take();
        using Nesting.Level level = parser.Nesting.Enter(symbol.Position);
        Expression operand = ParseUnary();
        return symbol.Text is "++" or "--"
            ? checker.CheckIncrement(symbol.Position, symbol.Text, operand, isPostfix: false)
            : checker.CheckUnary(symbol.Position, symbol.Text, operand);
    }

    private Expression ParsePostfix(Expression operand)
    {
        while (tokens.Current.Text is "[" or "." or "++" or "--")
        {
            Token symbol = tokens.Take();
            operand = symbol.Text switch
            {
                "[" => ParseSubscript(symbol.Position, operand),
                "." => ParseSelection(operand),
                _ => checker.CheckIncrement(symbol.Position, symbol.Text, operand, isPostfix: true),
            };
        }
        return operand;
    }

    private Expression ParseSubscript(Position position, Expression whole)
    {
        Expression index = ParseExpression();
        tokens.Expect("]");
        return checker.CheckSubscript(position, whole, index);
    }

    /// <summary>Parses what follows a dot: a field, a swizzle or a method call.</summary>
    private Expression ParseSelection(Expression whole)
    {
        Token name = tokens.ExpectName();
        if (!tokens.IsAt("("))
            return checker.CheckSelection(name.Position, whole, name.Text);
        Expression result = checker.CheckMethod(name.Position, whole, name.Text);
        if (ParseArguments().Length > 0)
            throw name.Error($"the method '{name.Text}' takes no arguments");
        return result;
    }

    private Expression ParsePrimary()
    {
        Position position = tokens.Position;
        if (tokens.Current.Kind == TokenKind.Number)
            return Literals.Number(tokens.Take(), checker.Dialect);
        if (tokens.Current.Text is "true" or "false")
            return Literals.Bool(tokens.Take());
        if (tokens.Accept("("))
            return ParseParenthesizedOrCast();
        if (parser.Types.IsAtTypeName)
            return ParseConstructor(position, parser.Types.ParseType());
        if (!tokens.IsAtName)
            throw tokens.Unexpected("an expression");

        string name = tokens.ExpectName().Text;
        return tokens.IsAt("(") ? checker.CheckCall(position, name, ParseArguments()) : checker.CheckVariable(position, name);
    }

    /// <summary>Parses what follows a left parenthesis. A cast means the same as the constructor of its type.</summary>
    private Expression ParseParenthesizedOrCast()
    {
        Position position = tokens.Position;
        if (!parser.Types.IsAtTypeName)
            return ExpectRightParenthesisAfter(ParseExpression());

        using Nesting.Level level = parser.Nesting.Enter(position);
        GlslType type = parser.Types.ParseType();
        if (!tokens.Accept(")"))
            return ExpectRightParenthesisAfter(ParseExpressionAfterType(position, type));
        checker.Dialect.Use(Features.CgCasts, position);
        Expression operand = ParseUnary();
        return checker.CheckConstructor(position, type, [operand]);
    }

    private Expression ExpectRightParenthesisAfter(Expression inner)
    {
        tokens.Expect(")");
        return inner;
    }

    private Expression ParseConstructor(Position position, GlslType type) => checker.CheckConstructor(position, type, ParseArguments());

    private Expression[] ParseArguments() => tokens.ParenthesizedList(ParseAssignment);
}
