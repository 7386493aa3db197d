using System.Text;
using GlSoft.Shaders.Glsl.Diagnostics;

namespace GlSoft.Shaders.Glsl.Preprocessing;

/// <summary>Obeys the directives and hands on the tokens between them, with macros expanded (GLSL 1.20, section 3.3).</summary>
internal sealed class Preprocessor
{
    private readonly Lexer lexer;
    private readonly Dialect dialect;
    private readonly Nesting nesting;
    private readonly Dictionary<string, Macro> macros = [];
    private readonly MacroExpander expander;
    private readonly Stack<Group> groups = new();
    private bool isAtLineStart = true;
    private bool hasSeenDirective;
    private bool hasSeenCode;

    public Preprocessor(Lexer lexer, Dialect dialect, Nesting nesting)
    {
        this.lexer = lexer;
        this.dialect = dialect;
        this.nesting = nesting;
        expander = new MacroExpander(macros, NextOutsideDirectives, nesting);
        Predefine("__LINE__", use => use.Position.Line);
        Predefine("__FILE__", use => use.Position.Source);
        Predefine("__VERSION__", _ => dialect.Version);
        foreach ((string name, _) in Dialect.KnownExtensions)
            Predefine(name, _ => 1);
    }

    private bool IsSkipping => groups.TryPeek(out Group? group) && !group.IsActive;

    public Token Next()
    {
        Token token = expander.Next();
        hasSeenCode |= token.Kind != TokenKind.GlobalPragma;
        return token;
    }

    private static Token MacroName(Token directive, List<Token> line) =>
        line is [{ Kind: TokenKind.Word } name, ..] ? name : throw directive.Error($"#{directive.Text} needs a macro's name");

    private static string Spell(List<Token> line)
    {
        var text = new StringBuilder();
        foreach (Token token in line)
            text.Append(token.FollowsSpace ? " " : "").Append(token.Text);
        return text.ToString();
    }

    private void Predefine(string name, Func<Token, int> value) => macros[name] = new Macro(null, []) { Predefined = value };

    private Token NextOutsideDirectives()
    {
        while (true)
        {
            Token token = lexer.Next();
            if (isAtLineStart && token.Text == "#")
            {
                if (ReadDirective() is { } pragma)
                    return pragma;
                continue;
            }
            isAtLineStart = token.EndsLine;
            if (token.Kind == TokenKind.End && groups.TryPeek(out Group? open))
                throw open.Start.Error($"#{open.Start.Text} has no #endif");
            if (token.Kind != TokenKind.Newline && !IsSkipping)
                return token;
        }
    }

    /// <returns>A token that stands for the directive, if the parser must see where it was.</returns>
    private Token? ReadDirective()
    {
        Token directive = lexer.Next();
        if (directive.EndsLine)
            return null;
        List<Token> line = [];
        for (Token token = lexer.Next(); !token.EndsLine; token = lexer.Next())
        {
            if (line.Count == GlslLimits.Tokens)
                throw directive.Error($"the directive has more than {GlslLimits.Tokens} tokens");
            line.Add(token);
        }

        bool isGlobalPragma = false;
        if (directive.Text is "if" or "ifdef" or "ifndef" or "elif" or "else" or "endif")
            Branch(directive, line);
        else if (!IsSkipping && directive.Text == "pragma")
            isGlobalPragma = DialectDirectives.Pragma(dialect, directive, line);
        else if (!IsSkipping)
            Obey(directive, line);
        hasSeenDirective = true;
        return isGlobalPragma ? new Token(TokenKind.GlobalPragma, "#pragma" + Spell(line), directive.Position) : null;
    }

    private void Obey(Token directive, List<Token> line)
    {
        switch (directive.Text)
        {
            case "define":
                Define(Changeable(MacroName(directive, line)), line);
                break;
            case "undef":
                macros.Remove(Changeable(MacroName(directive, line)).Text);
                WarnOfRest(line, 1);
                break;
            case "line":
                Renumber(directive, line);
                break;
            case "version" when hasSeenCode || hasSeenDirective:
                throw directive.Error("#version must come before everything but comments");
            case "version":
                DialectDirectives.Version(dialect, directive, line);
                break;
            case "extension" when hasSeenCode:
                throw directive.Error("#extension must come before all declarations");
            case "extension":
                DialectDirectives.Extension(dialect, directive, line);
                break;
            case "error":
                throw directive.Error("#error" + Spell(line));
            default:
                throw directive.Unexpected("a directive");
        }
    }

    private Token Changeable(Token name)
    {
        if (name.Text is "defined" or ['G', 'L', '_', ..] || macros.GetValueOrDefault(name.Text)?.Predefined != null)
            throw name.Error($"the macro name '{name.Text}' is reserved");
        return name;
    }

    private void Define(Token name, List<Token> line)
    {
        var macro = Macro.Parse(name, line);
        if (!macros.TryAdd(name.Text, macro) && !macros[name.Text].IsSameAs(macro))
            throw name.Error($"the macro '{name.Text}' is already defined as something else");
    }

    private void Renumber(Token directive, List<Token> line)
    {
        DirectiveExpression expression = Open(directive, line);
        long number = expression.Evaluate();
        long? source = expression.IsAtEnd ? null : expression.Evaluate();
        expression.ExpectEnd();
        if (number is < -1 or > int.MaxValue - GlslLimits.SourceBytes || source is < 0 or > int.MaxValue / 2)
            throw directive.Error("the numbers of #line are out of range");
        lexer.Renumber((int)number + 1, (int?)source);
    }

    private void Branch(Token directive, List<Token> line)
    {
        if (directive.Text is "if" or "ifdef" or "ifndef")
            groups.Push(new Group(directive) { IsDecided = IsSkipping });
        if (!groups.TryPeek(out Group? group))
            throw directive.Error($"#{directive.Text} has no #if");
        if (directive.Text is "else" or "endif")
            WarnOfRest(line, 0);
        if (directive.Text == "endif")
        {
            groups.Pop();
            return;
        }
        if (group.HasElse)
            throw directive.Error($"#{directive.Text} follows #else");
        group.HasElse = directive.Text == "else";
        group.IsActive = !group.IsDecided && (group.HasElse || Holds(directive, line));
        group.IsDecided |= group.IsActive;
    }

    private bool Holds(Token directive, List<Token> line)
    {
        if (directive.Text is "ifdef" or "ifndef")
        {
            WarnOfRest(line, 1);
            return macros.ContainsKey(MacroName(directive, line).Text) == (directive.Text == "ifdef");
        }
        DirectiveExpression expression = Open(directive, line);
        long value = expression.Evaluate();
        expression.ExpectEnd();
        return value != 0;
    }

    private DirectiveExpression Open(Token directive, List<Token> line)
    {
        expander.Insert(line, directive.Position);
        return new DirectiveExpression(expander, macros, nesting);
    }

    private void WarnOfRest(List<Token> line, int used)
    {
        if (line.Count > used)
            dialect.Log.Warn(line[used].Position, "the rest of the directive is ignored");
    }

    /// <summary>What lies between an #if and its #endif.</summary>
    private sealed class Group(Token start)
    {
        public Token Start { get; } = start;

        public bool IsActive { get; set; }

        /// <summary>Whether no later branch can be taken.</summary>
        public bool IsDecided { get; set; }

        public bool HasElse { get; set; }
    }
}
