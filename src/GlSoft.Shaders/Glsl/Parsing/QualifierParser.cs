using System.Text;
using GlSoft.Shaders.Glsl.Checking;
using GlSoft.Shaders.Glsl.Language;
using GlSoft.Shaders.Glsl.Preprocessing;
using GlSoft.Shaders.Glsl.Tree;

namespace GlSoft.Shaders.Glsl.Parsing;

/// <summary>Parses the qualifiers of variables and parameters (GLSL 1.20, sections 4.3 to 4.6).</summary>
internal sealed class QualifierParser(TokenCursor tokens, Checker checker)
{
    /// <summary>Whether a declaration starts here with something other than its type.</summary>
    public bool IsAtQualifier =>
        tokens.Current.Text is "const" or "attribute" or "uniform" or "varying"
        || IsAtOptionalKeyword("invariant", "centroid", "precision", "static", "inline");

    public bool IsAtPrecision => IsAtOptionalKeyword("lowp", "mediump", "highp");

    /// <summary>Whether this is the declaration of gl_FragCoord, the only one with <c>layout</c> or <c>in</c> in GLSL 1.20.</summary>
    public bool IsAtFragCoordQualifier => IsAtOptionalKeyword("layout", "in");

    /// <summary>Takes a word that only some dialects have as a keyword, if this one does, and returns whether it was there.</summary>
    public bool AcceptOptionalKeyword(string word)
    {
        if (!IsAtOptionalKeyword(word))
            return false;
        checker.Dialect.Use(FeatureOf(word), tokens.Position);
        tokens.Take();
        return true;
    }

    /// <param name="isInvariant">Whether the caller has just read <c>invariant</c>.</param>
    public Qualifiers ParseQualifiers(bool isInvariant)
    {
        // These two mean nothing to a compiler that inlines every function and has no linkage.
        AcceptOptionalKeyword("static");
        AcceptOptionalKeyword("inline");

        bool isCentroid = AcceptOptionalKeyword("centroid");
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

    public (Storage Direction, bool IsConst) ParseParameterQualifiers()
    {
        bool isConst = tokens.Accept("const");
        Storage direction = Storage.In;
        if (tokens.Accept("out"))
            direction = Storage.Out;
        else if (tokens.Accept("inout"))
            direction = Storage.InOut;
        else
            tokens.Accept("in");

        if (!isConst && tokens.IsAt("const"))
        {
            checker.Dialect.Use(Features.AnyQualifierOrder, tokens.Take().Position);
            isConst = true;
        }
        return (direction, isConst);
    }

    /// <summary>Every value has full precision, so a precision qualifier is dropped.</summary>
    public void SkipPrecision()
    {
        if (IsAtPrecision)
            AcceptOptionalKeyword(tokens.Current.Text);
    }

    /// <summary>Parses what comes before the type of gl_FragCoord (ARB_fragment_coord_conventions, section 4.3.x.1).</summary>
    public CoordinateConventions ParseFragCoordQualifiers()
    {
        CoordinateConventions conventions = CoordinateConventions.None;
        if (AcceptOptionalKeyword("layout"))
        {
            tokens.Expect("(");
            do
                conventions |= ConventionNamedBy(tokens.ExpectName());
            while (tokens.Accept(","));
            tokens.Expect(")");
        }
        if (!tokens.Accept("varying") && !AcceptOptionalKeyword("in"))
            throw tokens.Unexpected("'in'");
        return conventions;
    }

    private static Feature FeatureOf(string optionalKeyword) => optionalKeyword switch
    {
        "invariant" => Features.Invariant,
        "centroid" => Features.Centroid,
        "precision" or "lowp" or "mediump" or "highp" => Features.Precision,
        "static" or "inline" => Features.CgQualifiers,
        "layout" or "in" => Features.CoordinateLayout,
        _ => throw new ArgumentOutOfRangeException(nameof(optionalKeyword)),
    };

    private static CoordinateConventions ConventionNamedBy(Token name)
    {
        if (Ascii.EqualsIgnoreCase(name.Text, "origin_upper_left"))
            return CoordinateConventions.OriginUpperLeft;
        if (Ascii.EqualsIgnoreCase(name.Text, "pixel_center_integer"))
            return CoordinateConventions.PixelCenterInteger;
        throw name.Unexpected("origin_upper_left or pixel_center_integer");
    }

    /// <summary>A word that is only tolerated as a keyword is also a valid name, and the shader's own declaration of it wins.</summary>
    private bool IsAtOptionalKeyword(params ReadOnlySpan<string> words)
    {
        string current = tokens.Current.Text;
        return words.Contains(current) && checker.Dialect.Allows(FeatureOf(current)) && !checker.Scopes.IsDeclared(current);
    }
}
