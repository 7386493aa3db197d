using GlSoft.Shaders.Glsl.Checking;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Preprocessing;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Parsing;

/// <summary>Reads the declarations of variables and functions.</summary>
internal sealed class DeclarationParser(Parser parser, TokenCursor tokens, Checker checker)
{
    private bool IsAtInput => checker.Dialect.Has(Extensions.FragmentCoordConventions) && tokens.Current.Text is "layout" or "in";

    /// <param name="type">The type that it starts with, if the caller has read it already.</param>
    /// <returns>What a function must do where the declaration stands.</returns>
    public Block Declaration(GlslType? type = null)
    {
        var block = new Block(tokens.Position, []);
        if (type == null && checker.Scopes.IsGlobal && IsAtInput)
        {
            FragmentCoordinate();
            return block;
        }
        bool isInvariant = type == null && checker.Dialect.Is120 && tokens.Accept("invariant");
        if (isInvariant && tokens.IsAtName)
        {
            InvariantNames();
            return block;
        }
        Qualifiers qualifiers = type == null ? parser.Types.Qualifiers(isInvariant) : default;
        type ??= parser.Types.Type();
        if (tokens.Accept(";"))
            return block;

        Declarator first = parser.Types.Declarator(type);
        if (tokens.IsAt("(") && first.Type == type)
        {
            if (qualifiers != default)
                throw first.Position.Error("the type that a function returns cannot have qualifiers");
            Function(first);
            return block;
        }
        Variable(qualifiers, first, block);
        while (tokens.Accept(","))
            Variable(qualifiers, parser.Types.Declarator(type), block);
        tokens.Expect(";");
        return block;
    }

    /// <summary>The one declaration with 'layout' or 'in' that ARB_fragment_coord_conventions brings.</summary>
    private void FragmentCoordinate()
    {
        checker.Dialect.Require(Extensions.FragmentCoordConventions, tokens.Position, tokens.Current.Text);
        CoordinateConventions conventions = CoordinateConventions.None;
        if (tokens.Accept("layout"))
        {
            tokens.Expect("(");
            do
                conventions |= Declarations.ConventionOf(tokens.ExpectName());
            while (tokens.Accept(","));
            tokens.Expect(")");
        }
        if (!tokens.Accept("varying"))
            tokens.Expect("in");
        tokens.Expect("vec4");
        checker.RedeclareFragmentCoordinate(tokens.Expect("gl_FragCoord").Position, conventions);
        tokens.Expect(";");
    }

    private void InvariantNames()
    {
        do
        {
            Token name = tokens.ExpectName();
            checker.MakeInvariant(name.Position, name.Text);
        }
        while (tokens.Accept(","));
        tokens.Expect(";");
    }

    private void Variable(Qualifiers qualifiers, Declarator declarator, Block block)
    {
        Depth depth = tokens.Depth;
        bool isInitialized = tokens.Accept("=");
        try
        {
            Expression? initializer = isInitialized ? parser.Expressions.Assignment() : null;
            if (checker.Declare(qualifiers, declarator, initializer) is { Storage: Storage.Local } variable)
                block.Statements.Add(new Declaration(variable, initializer));
        }
        catch (GlslException error) when (isInitialized && tokens.CanRecover)
        {
            checker.Dialect.Log.Fail(error);
            tokens.SkipInitializer(depth);
            checker.DeclareStandIn(qualifiers, declarator);
        }
    }

    private void Function(Declarator declarator)
    {
        Variable[] parameters = Parameters();
        Function function = checker.DeclareFunction(declarator, parameters);
        if (!tokens.IsAt("{"))
        {
            tokens.Expect(";");
            return;
        }
        checker.BeginBody(declarator.Position, function, parameters);
        checker.EndBody(parser.Statements.Block());
    }

    private Variable[] Parameters()
    {
        tokens.Expect("(");
        List<Variable> parameters = [];
        if (!tokens.Accept("void") && !tokens.IsAt(")"))
        {
            do
                parameters.Add(Parameter());
            while (tokens.Accept(","));
        }
        tokens.Expect(")");
        return [.. parameters];
    }

    private Variable Parameter()
    {
        Position position = tokens.Position;
        bool isConst = tokens.Accept("const");
        Storage direction = tokens.Current.Text switch
        {
            "out" => Storage.Out,
            "inout" => Storage.InOut,
            _ => Storage.In,
        };
        if (tokens.Current.Text is "in" or "out" or "inout")
            tokens.Take();
        GlslType type = parser.Types.Type();
        bool isNamed = tokens.Current.Kind == TokenKind.Word;
        return checker.Parameter(isNamed ? parser.Types.Declarator(type) : new(position, "", type), direction, isConst);
    }
}
