using GlSoft.Shaders.Glsl.Checking;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Language;
using GlSoft.Shaders.Glsl.Preprocessing;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Parsing;

/// <summary>Parses type specifiers, structures and the brackets of arrays (GLSL 1.20, section 4.1).</summary>
internal sealed class TypeParser(Parser parser, TokenCursor tokens, Checker checker)
{
    /// <summary>The name of a structure that has none. It is a keyword, so no other structure can have it.</summary>
    private const string Anonymous = "struct";

    public bool IsAtType => IsAtTypeName || tokens.IsAt("struct") || parser.Qualifiers.IsAtPrecision;

    public bool IsAtTypeName => FindNamedType() != null;

    public GlslType ParseType()
    {
        parser.Qualifiers.SkipPrecision();
        GlslType type = tokens.IsAt("struct") ? ParseStructure() : ParseTypeName();
        if (tokens.IsAt("["))
            checker.Dialect.Use(Features.ArrayTypes, tokens.Position);
        return ParseBrackets(type);
    }

    /// <summary>Parses a name and the brackets that may follow it.</summary>
    public Declarator ParseDeclarator(GlslType type)
    {
        Token name = tokens.ExpectName();
        return new Declarator(name.Position, name.Text, ParseBrackets(type));
    }

    private GlslType ParseBrackets(GlslType type)
    {
        while (tokens.IsAt("["))
        {
            Position position = tokens.Take().Position;
            int length = GlslType.Unsized;
            if (!tokens.IsAt("]"))
            {
                Expression size = parser.Expressions.ParseArraySize();
                length = TypeDeclarations.ArrayLength(size);
            }
            tokens.Expect("]");
            type = TypeDeclarations.ArrayOf(position, type, length);
        }
        return type;
    }

    /// <summary>A word that is only tolerated as a type is also a valid name, and the shader's own declaration of it wins.</summary>
    private (GlslType Type, Feature? Feature)? FindNamedType()
    {
        if (tokens.Current.Kind != TokenKind.Word)
            return null;
        string word = tokens.Current.Text;
        if (checker.Scopes.FindStructure(word) is { } structure)
            return (structure, null);
        if (Keywords.FindType(word) is not (GlslType type, var feature))
            return null;
        bool isUsable = feature == null || (checker.Dialect.Allows(feature) && !checker.Scopes.IsDeclared(word));
        return isUsable ? (type, feature) : null;
    }

    private GlslType ParseTypeName()
    {
        (GlslType type, Feature? feature) = FindNamedType() ?? throw tokens.Unexpected("a type");
        if (feature != null)
            checker.Dialect.Use(feature, tokens.Position, tokens.Current.Text);
        if (type.Base is BaseType.Sampler2DRect or BaseType.Sampler2DRectShadow)
            checker.Dialect.Use(Features.RectangleTextures, tokens.Position, type.Name);
        tokens.Take();
        return type;
    }

    private GlslType ParseStructure()
    {
        Position position = tokens.Expect("struct").Position;
        using Nesting.Level level = parser.Nesting.Enter(position);
        string name = tokens.IsAt("{") ? Anonymous : tokens.ExpectName().Text;
        tokens.Expect("{");
        List<Declarator> members = [];
        do
            ParseMemberDeclaration(members);
        while (!tokens.Accept("}"));

        GlslType structure = TypeDeclarations.Structure(position, name, members);
        if (name != Anonymous)
            checker.Scopes.Add(structure, position);
        return structure;
    }

    private void ParseMemberDeclaration(List<Declarator> members)
    {
        if (tokens.IsAt("struct"))
            checker.Dialect.Use(Features.EmbeddedStructures, tokens.Position);
        GlslType type = ParseType();
        do
            members.Add(ParseDeclarator(type));
        while (tokens.Accept(","));
        tokens.Expect(";");
    }
}
