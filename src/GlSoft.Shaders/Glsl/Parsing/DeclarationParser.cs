using GlSoft.Shaders.Glsl.Checking;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Language;
using GlSoft.Shaders.Glsl.Preprocessing;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Parsing;

/// <summary>Parses the declarations of variables and functions (GLSL 1.20, chapter 4 and section 6.1).</summary>
internal sealed class DeclarationParser(Parser parser, TokenCursor tokens, Checker checker)
{
    /// <returns>The statements that start the lives of any local variables that it declares.</returns>
    public Block ParseDeclaration()
    {
        var nothingToRun = new Block(tokens.Position, []);
        if (checker.Scopes.IsGlobal && parser.Qualifiers.IsAtFragCoordQualifier)
        {
            ParseFragCoordDeclaration();
            return nothingToRun;
        }
        if (parser.Qualifiers.AcceptOptionalKeyword("precision"))
        {
            ParseDefaultPrecision();
            return nothingToRun;
        }
        bool isInvariant = parser.Qualifiers.AcceptOptionalKeyword("invariant");
        if (isInvariant && tokens.IsAtName && !parser.Qualifiers.IsAtQualifier)
        {
            ParseInvariantNames();
            return nothingToRun;
        }

        Qualifiers qualifiers = parser.Qualifiers.ParseQualifiers(isInvariant);
        GlslType type = parser.Types.ParseType();
        return ParseDeclarators(qualifiers, type);
    }

    /// <summary>Parses the rest of a declaration whose qualifiers and type have been read.</summary>
    public Block ParseDeclarators(Qualifiers qualifiers, GlslType type)
    {
        var block = new Block(tokens.Position, []);

        // A type alone is how a structure is declared without a variable.
        if (tokens.Accept(";"))
            return block;

        Declarator first = parser.Types.ParseDeclarator(type);
        bool hasBrackets = first.Type != type;
        if (tokens.IsAt("(") && !hasBrackets)
        {
            if (qualifiers != default)
                throw first.Position.Error("the type that a function returns cannot have qualifiers");
            ParseFunction(first);
            return block;
        }

        ParseVariable(qualifiers, first, block);
        while (tokens.Accept(","))
            ParseVariable(qualifiers, parser.Types.ParseDeclarator(type), block);
        tokens.Expect(";");
        return block;
    }

    private void ParseFragCoordDeclaration()
    {
        CoordinateConventions conventions = parser.Qualifiers.ParseFragCoordQualifiers();
        tokens.Expect("vec4");
        Token name = tokens.Expect("gl_FragCoord");
        checker.RedeclareFragCoord(name.Position, conventions);
        tokens.Expect(";");
    }

    /// <summary>Parses the rest of a statement such as <c>precision mediump float;</c>, which has no effect.</summary>
    private void ParseDefaultPrecision()
    {
        if (!parser.Qualifiers.IsAtPrecision)
            throw tokens.Current.Unexpected("lowp, mediump or highp");
        parser.Types.ParseType();
        tokens.Expect(";");
    }

    private void ParseInvariantNames()
    {
        do
        {
            Token name = tokens.ExpectName();
            checker.MakeInvariant(name.Position, name.Text);
        }
        while (tokens.Accept(","));
        tokens.Expect(";");
    }

    /// <summary>Parses any initializer, and declares the variable. It is declared even after an error in the initializer.</summary>
    private void ParseVariable(Qualifiers qualifiers, Declarator declarator, Block block)
    {
        BracketDepth depth = tokens.Depth;
        bool hasInitializer = tokens.Accept("=");
        try
        {
            checker.ExpectsConstant = qualifiers.Storage is Storage.Const or Storage.Uniform;
            Expression? initializer = hasInitializer ? ParseInitializer(declarator.Type) : null;
            Variable? variable = checker.DeclareVariable(qualifiers, declarator, initializer);
            if (variable?.Storage == Storage.Local)
                block.Statements.Add(new Declaration(variable, variable.Initializer));
        }
        catch (GlslException error) when (hasInitializer && tokens.CanRecover)
        {
            checker.Dialect.Log.Fail(error);
            tokens.SkipInitializer(depth);
            checker.DeclarePlaceholder(qualifiers, declarator);
        }
        finally
        {
            checker.ExpectsConstant = false;
        }
    }

    /// <summary>A list in braces stands for the constructor of the type that it initializes (GLSL 4.20, section 4.1.11).</summary>
    private Expression ParseInitializer(GlslType type)
    {
        if (!tokens.IsAt("{"))
            return parser.Expressions.ParseAssignment();
        Position position = tokens.Take().Position;
        using Nesting.Level level = parser.Nesting.Enter(position);
        checker.Dialect.Use(Features.BraceInitializers, position);
        if (type == BasicTypes.Void || type.HasSampler)
            throw position.Error($"a value of type {type} cannot have an initializer");

        List<Expression> parts = [];
        do
        {
            if (type.Base == BaseType.Struct && parts.Count == type.Fields.Length)
                throw tokens.Unexpected("'}'");
            GlslType partType = type.Base == BaseType.Struct ? type.Fields[parts.Count].Type : type.Part;
            parts.Add(ParseInitializer(partType));
        }
        while (tokens.Accept(",") && !tokens.IsAt("}"));
        tokens.Expect("}");
        return checker.CheckConstructor(position, type, [.. parts]);
    }

    /// <summary>Parses a prototype or a definition, from its parameters on.</summary>
    private void ParseFunction(Declarator declarator)
    {
        Variable[] parameters = tokens.ParenthesizedList(ParseParameter);
        Function function = checker.DeclareFunction(declarator, parameters);
        if (!tokens.IsAt("{"))
        {
            tokens.Expect(";");
            return;
        }
        checker.BeginBody(declarator.Position, function, parameters);
        Block body = parser.Statements.ParseBlock();
        checker.EndBody(body);
    }

    private Variable ParseParameter()
    {
        Position position = tokens.Position;
        (Storage direction, bool isConst) = parser.Qualifiers.ParseParameterQualifiers();
        GlslType type = parser.Types.ParseType();
        Declarator declarator = tokens.Current.Kind == TokenKind.Word
            ? parser.Types.ParseDeclarator(type)
            : new Declarator(position, FunctionDeclarations.Unnamed, type);
        return checker.CheckParameter(declarator, direction, isConst);
    }
}
