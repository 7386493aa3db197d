using GlSoft.Shaders.Glsl.Checking;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Preprocessing;
using GlSoft.Shaders.Glsl.Tree;

namespace GlSoft.Shaders.Glsl.Parsing;

/// <summary>Reads a shader by recursive descent (GLSL 1.20, chapter 9). Each part of the grammar has a class, and they meet here.</summary>
internal sealed class Parser
{
    private Parser(Lexer lexer, Dialect dialect)
    {
        Tokens = new TokenCursor(new Preprocessor(lexer, dialect, Nesting), dialect);
        Checker = new Checker(new Unit(dialect));
        Types = new TypeParser(this, Tokens, Checker);
        Expressions = new ExpressionParser(this, Tokens, Checker);
        Declarations = new DeclarationParser(this, Tokens, Checker);
        Statements = new StatementParser(this, Tokens, Checker);
    }

    public Nesting Nesting { get; } = new();

    public TypeParser Types { get; }

    public ExpressionParser Expressions { get; }

    public DeclarationParser Declarations { get; }

    public StatementParser Statements { get; }

    private TokenCursor Tokens { get; }

    private Checker Checker { get; }

    public static Unit Parse(Lexer lexer, Dialect dialect)
    {
        var parser = new Parser(lexer, dialect);
        TokenCursor tokens = parser.Tokens;
        while (tokens.Current.Kind != TokenKind.End)
        {
            // The grammar has no empty declaration, but a semicolon after a function is common and harmless.
            if (tokens.Current.Kind == TokenKind.GlobalPragma || tokens.IsAt(";"))
                tokens.Take();
            else
                parser.Declarations.Declaration();
        }
        return parser.Checker.Unit;
    }
}
