using GlSoft.Shaders.Glsl.Checking;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Preprocessing;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Parsing;

/// <summary>Reads the statements of a function's body (GLSL 1.20, sections 6.2 to 6.4).</summary>
internal sealed class StatementParser(Parser parser, TokenCursor tokens, Checker checker)
{
    private int loops, breaks, returns;

    /// <summary>Reads statements in braces, in the scope that is open. After an error it goes on with the next.</summary>
    public Block Block()
    {
        var block = new Block(tokens.Expect("{").Position, []);
        while (!tokens.Accept("}"))
        {
            (Depth depth, int scopes, int outerLoops) = (tokens.Depth, checker.Scopes.Level, loops);
            try
            {
                block.Statements.Add(tokens.IsAt("{") ? ScopedStatement() : Statement());
            }
            catch (GlslException error) when (tokens.CanRecover)
            {
                checker.Dialect.Log.Fail(error);
                tokens.SkipStatement(depth);
                checker.Scopes.CloseDownTo(scopes);
                loops = outerLoops;
            }
        }
        return block;
    }

    private Statement ScopedStatement()
    {
        checker.Scopes.Open();
        Statement statement = Statement();
        checker.Scopes.Close();
        return statement;
    }

    private Statement Statement()
    {
        using Nesting.Level level = parser.Nesting.Enter(tokens.Position);
        return tokens.Current.Text switch
        {
            "{" => Block(),
            "if" => Branch(),
            "for" or "while" or "do" => Loop(),
            "break" or "continue" or "return" or "discard" => Jump(),
            _ => DeclarationOrExpression(),
        };
    }

    private Statement DeclarationOrExpression()
    {
        Position position = tokens.Position;
        if (tokens.Accept(";"))
            return new Block(position, []);
        if (parser.Types.IsAtQualifier)
            return parser.Declarations.Declaration();
        GlslType? type = parser.Types.IsAtType ? parser.Types.Type() : null;
        if (type != null && !tokens.IsAt("("))
            return parser.Declarations.Declaration(type);
        Expression expression = ExpressionAfter(position, type);
        tokens.Expect(";");
        return new Evaluation(expression);
    }

    /// <summary>Only the token after a type tells a declaration from a constructor, so the type may have been read.</summary>
    private Expression ExpressionAfter(Position position, GlslType? type) =>
        parser.Expressions.Expression(type == null ? null : parser.Expressions.Constructor(position, type));

    private Expression Boolean(Expression condition)
    {
        checker.RequireType(condition, BasicTypes.Bool, "a condition");
        return condition;
    }

    private Expression ParenthesizedCondition()
    {
        tokens.Expect("(");
        Expression condition = Boolean(parser.Expressions.Expression());
        tokens.Expect(")");
        return condition;
    }

    private Branch Branch() =>
        new(tokens.Take().Position, ParenthesizedCondition(), ScopedStatement(), tokens.Accept("else") ? ScopedStatement() : null);

    private Block Loop()
    {
        Token keyword = tokens.Take();
        var block = new Block(keyword.Position, []);
        (int outerBreaks, int earlierReturns) = (breaks, returns);
        checker.Scopes.Open();
        loops++;
        Loop loop = keyword.Text switch
        {
            "for" => For(block),
            "while" => While(keyword.Position),
            _ => Do(keyword.Position),
        };
        loops--;
        checker.Scopes.Close();
        block.Statements.Add(loop with { HasExit = breaks > outerBreaks || returns > earlierReturns });
        breaks = outerBreaks;
        return block;
    }

    /// <param name="block">Gets the statement that runs before the loop.</param>
    private Loop For(Block block)
    {
        tokens.Expect("(");
        block.Statements.Add(DeclarationOrExpression());
        Condition? condition = tokens.IsAt(";") ? null : Condition();
        tokens.Expect(";");
        Expression? step = tokens.IsAt(")") ? null : parser.Expressions.Expression();
        tokens.Expect(")");
        return new Loop(block.Position, condition, Statement(), step, TestsFirst: true);
    }

    private Loop While(Position position)
    {
        tokens.Expect("(");
        Condition condition = Condition();
        tokens.Expect(")");
        return new Loop(position, condition, Statement(), null, TestsFirst: true);
    }

    private Loop Do(Position position)
    {
        Statement body = ScopedStatement();
        tokens.Expect("while");
        var condition = new Condition(ParenthesizedCondition(), null);
        tokens.Expect(";");
        return new Loop(position, condition, body, null, TestsFirst: false);
    }

    private Condition Condition()
    {
        Position position = tokens.Position;
        Qualifiers qualifiers = parser.Types.Qualifiers(isInvariant: false);
        GlslType? type = qualifiers != default || parser.Types.IsAtType ? parser.Types.Type() : null;
        if (type == null || (qualifiers == default && tokens.IsAt("(")))
            return new Condition(Boolean(ExpressionAfter(position, type)), null);

        Declarator declarator = parser.Types.Declarator(type);
        tokens.Expect("=");
        Expression value = Boolean(parser.Expressions.Assignment());
        return new Condition(value, checker.Declare(qualifiers, declarator, value));
    }

    private Jump Jump()
    {
        Token keyword = tokens.Take();
        Jump jump = keyword.Text switch
        {
            "return" => checker.Return(keyword.Position, tokens.IsAt(";") ? null : parser.Expressions.Expression()),
            "discard" when checker.Dialect.Stage == ShaderStage.Fragment => new Jump(keyword.Position, JumpKind.Discard),
            "discard" => throw keyword.Error("only a fragment shader can discard"),
            _ when loops == 0 => throw keyword.Error($"'{keyword.Text}' is not inside a loop"),
            _ => new Jump(keyword.Position, keyword.Text == "break" ? JumpKind.Break : JumpKind.Continue),
        };
        breaks += jump.Kind == JumpKind.Break ? 1 : 0;
        returns += jump.Kind == JumpKind.Return ? 1 : 0;
        tokens.Expect(";");
        return jump;
    }
}
