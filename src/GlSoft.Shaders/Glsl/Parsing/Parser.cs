using GlSoft.Shaders.Glsl.Checking;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Language;
using GlSoft.Shaders.Glsl.Preprocessing;
using GlSoft.Shaders.Glsl.Tree;

namespace GlSoft.Shaders.Glsl.Parsing;

/// <summary>
/// Parses a shader by recursive descent (GLSL 1.20, chapter 9). Each part of the grammar has a class of its own, and they call each
/// other through this one.
/// </summary>
internal sealed class Parser
{
    private readonly TokenCursor tokens;
    private readonly Checker checker;

    private Parser(SourceText source, Dialect dialect)
    {
        tokens = new TokenCursor(new Preprocessor(source, dialect, Nesting), dialect);
        checker = new Checker(new TranslationUnit(dialect));
        Qualifiers = new QualifierParser(tokens, checker);
        Types = new TypeParser(this, tokens, checker);
        Expressions = new ExpressionParser(this, tokens, checker);
        Declarations = new DeclarationParser(this, tokens, checker);
        Statements = new StatementParser(this, tokens, checker);
    }

    public Nesting Nesting { get; } = new();

    public QualifierParser Qualifiers { get; }

    public TypeParser Types { get; }

    public ExpressionParser Expressions { get; }

    public DeclarationParser Declarations { get; }

    public StatementParser Statements { get; }

    /// <summary>Mesa takes a byte outside ASCII for the end of the source, so programs get away with garbage after their shaders.</summary>
    private bool IsAtTrailingGarbage => tokens.Current.IsOutsideAscii && checker.Unit.Functions.Count > 0;

    public static TranslationUnit Parse(SourceText source, Dialect dialect) => new Parser(source, dialect).ParseTranslationUnit();

    private TranslationUnit ParseTranslationUnit()
    {
        while (!tokens.IsAtEnd && !IsAtTrailingGarbage)
        {
            // The grammar has no empty declaration, but a semicolon after a function is common and harmless.
            if (tokens.Current.Kind == TokenKind.GlobalPragma || tokens.IsAt(";"))
                tokens.Take();
            else
                Declarations.ParseDeclaration();
        }
        if (!tokens.IsAtEnd)
            checker.Dialect.Log.Warn(tokens.Position, $"the byte {(int)tokens.Current.Text[0]} and all that follows it are ignored");
        return checker.Unit;
    }
}
