using GlSoft.Shaders.Glsl.Checking;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Preprocessing;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Parsing;

/// <summary>Reads qualifiers, type specifiers and structures.</summary>
internal sealed class TypeParser(Parser parser, TokenCursor tokens, Checker checker)
{
    private const string Anonymous = "struct";

    public bool IsAtType => tokens.IsAt("struct") || Named() != null;

    public bool IsAtQualifier =>
        tokens.Current.Text is "const" or "attribute" or "uniform" or "varying"
        || (checker.Dialect.Is120 && tokens.Current.Text is "invariant" or "centroid");

    /// <param name="isInvariant">Whether 'invariant' has just been read.</param>
    public Qualifiers Qualifiers(bool isInvariant)
    {
        bool isCentroid = checker.Dialect.Is120 && tokens.Accept("centroid");
        if ((isInvariant || isCentroid) && !tokens.IsAt("varying"))
            throw tokens.Unexpected("'varying'");
        Storage? storage = tokens.Current.Text switch
        {
            "const" => Storage.Const,
            "attribute" => Storage.Attribute,
            "uniform" => Storage.Uniform,
            "varying" => Storage.Varying,
            _ => null,
        };
        if (storage != null)
            tokens.Take();
        return new Qualifiers(storage, isCentroid, isInvariant);
    }

    public GlslType Type()
    {
        GlslType type = tokens.IsAt("struct") ? Structure() : Simple();
        if (tokens.IsAt("["))
            checker.Dialect.Require120(tokens.Position, "an array type");
        return WithBrackets(type);
    }

    /// <summary>Reads a name and the brackets that may follow it.</summary>
    public Declarator Declarator(GlslType type)
    {
        Token name = tokens.ExpectName();
        return new Declarator(name.Position, name.Text, WithBrackets(type));
    }

    public GlslType WithBrackets(GlslType type)
    {
        while (tokens.IsAt("["))
        {
            Position position = tokens.Take().Position;
            int length = tokens.IsAt("]") ? 0 : Declarations.ArrayLength(parser.Expressions.Size());
            tokens.Expect("]");
            type = Declarations.ArrayOf(position, type, length);
        }
        return type;
    }

    private GlslType? Named() => tokens.Current.Kind != TokenKind.Word
        ? null
        : Keywords.TypeOf(tokens.Current.Text, checker.Dialect) ?? checker.Scopes.FindStructure(tokens.Current.Text);

    private GlslType Simple()
    {
        GlslType type = Named() ?? throw tokens.Unexpected("a type");
        if (type.Base is BaseType.Sampler2DRect or BaseType.Sampler2DRectShadow)
            checker.Dialect.Require(Extensions.TextureRectangle, tokens.Position, type.Name);
        tokens.Take();
        return type;
    }

    private GlslType Structure()
    {
        Position position = tokens.Take().Position;
        using Nesting.Level level = parser.Nesting.Enter(position);
        string name = tokens.IsAt("{") ? Anonymous : tokens.ExpectName().Text;
        tokens.Expect("{");
        List<Declarator> members = [];
        do
        {
            if (tokens.IsAt("struct") && checker.Dialect.Is120)
                throw tokens.Position.Error("GLSL 1.20 does not allow a structure to be defined inside another");
            GlslType type = Type();
            do
                members.Add(Declarator(type));
            while (tokens.Accept(","));
            tokens.Expect(";");
        }
        while (!tokens.Accept("}"));

        GlslType structure = Declarations.Structure(position, name, members);
        if (name != Anonymous)
            checker.Scopes.Add(structure, position);
        return structure;
    }
}
