using GlSoft.Shaders.Glsl.Checking;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Preprocessing;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Parsing;

/// <summary>Parses the statements of a function's body (GLSL 1.20, sections 6.2 to 6.4).</summary>
internal sealed class StatementParser(Parser parser, TokenCursor tokens, Checker checker)
{
    private int loopDepth;

    /// <summary>Whether the innermost loop has had a <c>break</c> so far.</summary>
    private bool loopHasBreak;

    /// <summary>A <c>return</c> leaves all the loops around it, so each compares this count before and after its body.</summary>
    private int returnsParsed;

    /// <summary>Parses statements in braces, in the scope that is open. After an error it goes on with the next statement.</summary>
    public Block ParseBlock()
    {
        Position position = tokens.Expect("{").Position;
        var block = new Block(position, []);
        while (!tokens.Accept("}"))
        {
            BracketDepth brackets = tokens.Depth;
            int scopeDepth = checker.Scopes.Depth;
            int outerLoopDepth = loopDepth;
            try
            {
                block.Statements.Add(tokens.IsAt("{") ? ParseStatementInNewScope() : ParseStatement());
            }
            catch (GlslException error) when (tokens.CanRecover)
            {
                checker.Dialect.Log.Fail(error);
                tokens.SkipStatement(brackets);
                checker.Scopes.CloseDownTo(scopeDepth);
                loopDepth = outerLoopDepth;
            }
        }
        return block;
    }

    private Statement ParseStatementInNewScope()
    {
        checker.Scopes.Open();
        Statement statement = ParseStatement();
        checker.Scopes.Close();
        return statement;
    }

    private Statement ParseStatement()
    {
        using Nesting.Level level = parser.Nesting.Enter(tokens.Position);
        return tokens.Current.Text switch
        {
            "{" => ParseBlock(),
            "if" => ParseIf(),
            "for" or "while" or "do" => ParseLoop(),
            "break" or "continue" or "return" or "discard" => ParseJump(),
            _ => ParseDeclarationOrExpression(),
        };
    }

    private Statement ParseDeclarationOrExpression()
    {
        Position position = tokens.Position;
        if (tokens.Accept(";"))
            return new Block(position, []);
        if (parser.Qualifiers.IsAtQualifier)
            return parser.Declarations.ParseDeclaration();

        GlslType? type = parser.Types.IsAtType ? parser.Types.ParseType() : null;
        if (type != null && !tokens.IsAt("("))
            return parser.Declarations.ParseDeclarators(qualifiers: default, type);
        Expression expression = ParseExpressionAfter(position, type);
        tokens.Expect(";");
        return new ExpressionStatement(expression);
    }

    /// <param name="type">The type of the constructor that the expression starts with, if one has been read.</param>
    private Expression ParseExpressionAfter(Position position, GlslType? type) =>
        type == null ? parser.Expressions.ParseExpression() : parser.Expressions.ParseExpressionAfterType(position, type);

    private Expression AsCondition(Expression value) => checker.Convert(value, BasicTypes.Bool, "a condition");

    private Expression ParseParenthesizedCondition()
    {
        tokens.Expect("(");
        Expression condition = AsCondition(parser.Expressions.ParseExpression());
        tokens.Expect(")");
        return condition;
    }

    private IfStatement ParseIf()
    {
        Position position = tokens.Expect("if").Position;
        Expression condition = ParseParenthesizedCondition();
        Statement then = ParseStatementInNewScope();
        Statement? otherwise = tokens.Accept("else") ? ParseStatementInNewScope() : null;
        return new IfStatement(position, condition, then, otherwise);
    }

    /// <returns>A block with the initialization of a <c>for</c> loop, if there is one, and then the loop.</returns>
    private Block ParseLoop()
    {
        Token keyword = tokens.Take();
        var block = new Block(keyword.Position, []);
        bool outerLoopHasBreak = loopHasBreak;
        int returnsBefore = returnsParsed;
        loopHasBreak = false;
        loopDepth++;
        checker.Scopes.Open();

        Loop loop = keyword.Text switch
        {
            "for" => ParseFor(block),
            "while" => ParseWhile(keyword.Position),
            _ => ParseDo(keyword.Position),
        };
        block.Statements.Add(loop with { HasExit = loopHasBreak || returnsParsed > returnsBefore });

        checker.Scopes.Close();
        loopDepth--;
        loopHasBreak = outerLoopHasBreak;
        return block;
    }

    /// <param name="block">Gets the statement that runs before the loop.</param>
    private Loop ParseFor(Block block)
    {
        tokens.Expect("(");
        block.Statements.Add(ParseDeclarationOrExpression());
        LoopCondition? condition = tokens.IsAt(";") ? null : ParseLoopCondition();
        tokens.Expect(";");
        Expression? step = tokens.IsAt(")") ? null : parser.Expressions.ParseExpression();
        tokens.Expect(")");
        Statement body = ParseStatement();
        return new Loop(block.Position, condition, body, step, TestsFirst: true);
    }

    private Loop ParseWhile(Position position)
    {
        tokens.Expect("(");
        LoopCondition condition = ParseLoopCondition();
        tokens.Expect(")");
        Statement body = ParseStatement();
        return new Loop(position, condition, body, Step: null, TestsFirst: true);
    }

    private Loop ParseDo(Position position)
    {
        Statement body = ParseStatementInNewScope();
        tokens.Expect("while");
        var condition = new LoopCondition(ParseParenthesizedCondition(), Declared: null);
        tokens.Expect(";");
        return new Loop(position, condition, body, Step: null, TestsFirst: false);
    }

    /// <summary>The condition of a <c>for</c> or a <c>while</c> may declare a variable, as in <c>while (bool more = next())</c>.</summary>
    private LoopCondition ParseLoopCondition()
    {
        Position position = tokens.Position;
        Qualifiers qualifiers = parser.Qualifiers.ParseQualifiers(isInvariant: false);
        bool isQualified = qualifiers != default;
        GlslType? type = isQualified || parser.Types.IsAtType ? parser.Types.ParseType() : null;
        if (type == null || (!isQualified && tokens.IsAt("(")))
            return new LoopCondition(AsCondition(ParseExpressionAfter(position, type)), Declared: null);

        Declarator declarator = parser.Types.ParseDeclarator(type);
        if (declarator.Type != BasicTypes.Bool)
            throw declarator.Position.Error($"a condition must be of type bool, not {declarator.Type}");
        tokens.Expect("=");
        Expression value = AsCondition(parser.Expressions.ParseAssignment());
        return new LoopCondition(value, checker.DeclareVariable(qualifiers, declarator, value));
    }

    private Jump ParseJump()
    {
        Token keyword = tokens.Take();
        Jump jump = keyword.Text switch
        {
            "return" => ParseReturn(keyword),
            "discard" => Discard(keyword),
            _ => BreakOrContinue(keyword),
        };
        tokens.Expect(";");
        return jump;
    }

    private Jump ParseReturn(Token keyword)
    {
        returnsParsed++;
        Expression? value = tokens.IsAt(";") ? null : parser.Expressions.ParseExpression();
        return checker.CheckReturn(keyword.Position, value);
    }

    private Jump Discard(Token keyword) => checker.Dialect.Stage == ShaderStage.Fragment
        ? new Jump(keyword.Position, JumpKind.Discard)
        : throw keyword.Error("only a fragment shader can discard");

    private Jump BreakOrContinue(Token keyword)
    {
        if (loopDepth == 0)
            throw keyword.Error($"'{keyword.Text}' is not inside a loop");
        bool isBreak = keyword.Text == "break";
        loopHasBreak |= isBreak;
        return new Jump(keyword.Position, isBreak ? JumpKind.Break : JumpKind.Continue);
    }
}
