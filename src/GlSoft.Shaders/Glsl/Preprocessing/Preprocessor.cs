using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Language;

namespace GlSoft.Shaders.Glsl.Preprocessing;

/// <summary>
/// Obeys the directives, and hands the tokens between them to the parser with their macros expanded (GLSL 1.20, section 3.3). It
/// reads only as far as the parser asks, so a directive takes effect at its own place in the shader.
/// </summary>
internal sealed class Preprocessor
{
    /// <summary>The largest numbers that #line may set. They leave room for all the lines or strings that can follow.</summary>
    private const int LargestLineNumber = int.MaxValue - GlslLimits.SourceBytes;
    private const int LargestStringNumber = int.MaxValue / 2;

    private readonly Lexer lexer;
    private readonly Dialect dialect;
    private readonly Nesting nesting;
    private readonly Dictionary<string, Macro> macros = [];
    private readonly MacroExpander expander;
    private readonly ConditionalStack conditionals;
    private bool isAtLineStart = true;
    private bool hasSeenDirective;
    private bool hasSeenCode;

    public Preprocessor(SourceText source, Dialect dialect, Nesting nesting)
    {
        this.dialect = dialect;
        this.nesting = nesting;
        lexer = new Lexer(source);
        expander = new MacroExpander(macros, NextOutsideDirectives, nesting);
        conditionals = new ConditionalStack(IsConditionTrue);

        macros["__LINE__"] = Macro.Predefined(use => use.Position.Line);
        macros["__FILE__"] = Macro.Predefined(use => use.Position.SourceString);
        macros["__VERSION__"] = Macro.Predefined(_ => dialect.Version.Number);
        foreach ((string name, GlslExtensions extension) in GlslExtensionNames.All)
        {
            if ((dialect.Options.Extensions & extension) != 0)
                macros[name] = Macro.Predefined(_ => 1);
        }
    }

    public Token Next()
    {
        Token token = expander.Next();
        hasSeenCode |= token.Kind != TokenKind.GlobalPragma;
        return token;
    }

    /// <summary>Returns the next token that is neither part of a directive nor skipped by one.</summary>
    private Token NextOutsideDirectives()
    {
        while (true)
        {
            Token token = lexer.Next();
            if (isAtLineStart && token.Text == "#")
            {
                if (ReadDirective() is not { } directive)
                    continue;
                Obey(directive);
                hasSeenDirective = true;
                if (!conditionals.IsSkipping && DialectDirectives.IsGlobalPragma(directive))
                    return new Token(TokenKind.GlobalPragma, directive.ToString(), directive.Position);
                continue;
            }

            isAtLineStart = token.EndsLine;
            if (token.Kind == TokenKind.End)
                conditionals.RequireAllClosed();
            if (token.Kind != TokenKind.Newline && !conditionals.IsSkipping)
                return token;
        }
    }

    /// <summary>Reads the rest of the line after a <c>#</c>. Returns null if there is nothing more on it.</summary>
    private Directive? ReadDirective()
    {
        Token name = lexer.Next();
        if (name.EndsLine)
            return null;
        List<Token> operands = [];
        for (Token token = lexer.Next(); !token.EndsLine; token = lexer.Next())
        {
            if (operands.Count == GlslLimits.Tokens)
                throw name.Error($"the directive has more than {GlslLimits.Tokens} tokens");
            operands.Add(token);
        }
        return new Directive(name.Text, name.Position, operands);
    }

    private void Obey(Directive directive)
    {
        if (ConditionalStack.IsConditional(directive))
        {
            if (directive.Name is "else" or "endif")
                IgnoreOperandsAfter(0, directive);
            conditionals.Obey(directive);
            return;
        }
        if (conditionals.IsSkipping)
            return;

        switch (directive.Name)
        {
            case "define":
                Define(directive);
                break;
            case "undef":
                macros.Remove(ExpectUnreservedName(directive).Text);
                IgnoreOperandsAfter(1, directive);
                break;
            case "line":
                Renumber(directive);
                break;
            case "version":
                if (hasSeenCode || hasSeenDirective)
                    dialect.Use(Features.LateVersion, directive.Position);
                DialectDirectives.Version(directive, dialect);
                break;
            case "extension":
                if (hasSeenCode)
                    dialect.Use(Features.LateExtension, directive.Position);
                DialectDirectives.Extension(directive, dialect);
                break;
            case "pragma":
                DialectDirectives.Pragma(directive, dialect);
                break;
            case "error":
                throw directive.Error(directive.ToString());
            default:
                throw directive.Error($"expected a directive, but found '{directive.Name}'");
        }
    }

    private Token ExpectUnreservedName(Directive directive)
    {
        Token name = directive.ExpectMacroName();
        bool isPredefined = macros.GetValueOrDefault(name.Text)?.PredefinedValue != null;
        if (isPredefined || name.Text == "defined")
            throw name.Error($"the macro name '{name.Text}' is reserved");
        if (name.Text.AsSpan().StartsWith("GL_") && !dialect.TryUse(Features.ReservedMacroNames, name.Position))
            throw name.Error($"the macro name '{name.Text}' is reserved, because it starts with 'GL_'");
        return name;
    }

    private void Define(Directive directive)
    {
        Token name = ExpectUnreservedName(directive);
        var macro = Macro.Parse(directive.Operands);
        if (macros.TryGetValue(name.Text, out Macro? earlier))
        {
            if (earlier.HasSameDefinition(macro))
                return;
            if (!dialect.TryUse(Features.MacroRedefinition, name.Position))
                throw name.Error($"the macro '{name.Text}' is already defined as something else");
        }
        macros[name.Text] = macro;
    }

    private void Renumber(Directive directive)
    {
        DirectiveExpression expression = BeginExpression(directive);
        long lineNumber = expression.Evaluate();
        long? stringNumber = expression.IsAtEnd ? null : expression.Evaluate();
        expression.ExpectEnd(dialect);
        if (lineNumber is < -1 or > LargestLineNumber || stringNumber is < 0 or > LargestStringNumber)
            throw directive.Error("the numbers of #line are out of range");

        // The number is that of the directive's own line, and the lexer is already on the next.
        lexer.Renumber((int)lineNumber + 1, (int?)stringNumber);
    }

    private bool IsConditionTrue(Directive directive)
    {
        if (directive.Name is "ifdef" or "ifndef")
        {
            IgnoreOperandsAfter(1, directive);
            bool isDefined = macros.ContainsKey(directive.ExpectMacroName().Text);
            return directive.Name == "ifdef" ? isDefined : !isDefined;
        }
        DirectiveExpression expression = BeginExpression(directive);
        long value = expression.Evaluate();
        expression.ExpectEnd(dialect);
        return value != 0;
    }

    private DirectiveExpression BeginExpression(Directive directive)
    {
        expander.Insert(directive.Operands, directive.Position);
        return new DirectiveExpression(expander, macros, nesting);
    }

    /// <summary>Text such as the name in <c>#endif NAME</c> cannot mean anything, so every dialect accepts it with a warning.</summary>
    private void IgnoreOperandsAfter(int count, Directive directive)
    {
        if (directive.Operands.Count > count)
            dialect.Log.Warn(directive.Operands[count].Position, "the rest of the directive is ignored");
    }
}
