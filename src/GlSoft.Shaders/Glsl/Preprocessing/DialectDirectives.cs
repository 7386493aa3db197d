using GlSoft.Shaders.Glsl.Language;

namespace GlSoft.Shaders.Glsl.Preprocessing;

/// <summary>Obeys the directives that choose a shader's dialect. Macros are not expanded in them (GLSL 1.20, section 3.3).</summary>
internal static class DialectDirectives
{
    public static void Version(Directive directive, Dialect dialect)
    {
        if (directive.Operands is not [{ Kind: TokenKind.Number } number, ..])
            throw directive.Error("#version needs a number");
        bool saysEs = directive.Operands is [_, { Text: "es" }, ..];
        string written = saysEs ? $"{number.Text} es" : number.Text;

        GlslVersion[] offered = dialect.Options.Versions;
        string[] offeredNames = new string[offered.Length];
        for (int i = 0; i < offered.Length; i++)
            offeredNames[i] = offered[i].ToString();
        int index = Array.IndexOf(offeredNames, written);
        if (index < 0)
            throw number.Error($"GLSL version {written} is not supported; the supported versions are {string.Join(", ", offeredNames)}");

        dialect.Version = offered[index];
        directive.ExpectEndAfter(saysEs ? 2 : 1, dialect);
    }

    public static void Extension(Directive directive, Dialect dialect)
    {
        if (directive.Operands is not [{ Kind: TokenKind.Word } name, { Text: ":" }, Token behavior, ..]
            || behavior.Text is not ("require" or "enable" or "warn" or "disable"))
        {
            throw directive.Error("expected '#extension name : behavior', with the behavior require, enable, warn or disable");
        }
        directive.ExpectEndAfter(3, dialect);
        if (name.Text == "all" && behavior.Text is "require" or "enable")
            throw behavior.Error($"'#extension all' cannot have the behavior '{behavior.Text}'");

        GlslExtensions chosen = dialect.Options.Extensions;
        if (name.Text != "all")
        {
            chosen &= GlslExtensionNames.Find(name.Text);
            if (chosen == GlslExtensions.None)
                ReportUnsupported(name, isRequired: behavior.Text == "require", dialect);
        }

        dialect.EnabledExtensions &= ~chosen;
        dialect.WarningExtensions &= ~chosen;
        if (behavior.Text != "disable")
            dialect.EnabledExtensions |= chosen;
        if (behavior.Text == "warn")
            dialect.WarningExtensions |= chosen;
    }

    /// <summary>Only the pragma of GLSL 1.20, section 4.6.1 has an effect. Any other is ignored, as the specification asks.</summary>
    public static void Pragma(Directive directive, Dialect dialect)
    {
        bool makesAllInvariant =
            directive.Operands is [{ Text: "STDGL" }, { Text: "invariant" }, { Text: "(" }, { Text: "all" }, { Text: ")" }];
        if (!makesAllInvariant || !dialect.Has(Features.Invariant))
            return;
        if (dialect.Stage == ShaderStage.Fragment)
            throw directive.Error("a fragment shader cannot use '#pragma STDGL invariant(all)'");
        dialect.IsAllInvariant = true;
    }

    /// <summary>Whether the directive is one of the two pragmas that may stand only outside functions.</summary>
    public static bool IsGlobalPragma(Directive directive) =>
        directive is { Name: "pragma", Operands: [{ Text: "optimize" or "debug" }, { Text: "(" }, { Text: "on" or "off" }, { Text: ")" }] };

    private static void ReportUnsupported(Token name, bool isRequired, Dialect dialect)
    {
        string reason = $"the extension {name.Text} is not supported";
        if (isRequired)
            throw name.Error(reason);
        dialect.Log.Warn(name.Position, reason);
    }
}
