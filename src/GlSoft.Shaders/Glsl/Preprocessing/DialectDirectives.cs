namespace GlSoft.Shaders.Glsl.Preprocessing;

/// <summary>The directives that choose the language. Macros are not expanded in them (GLSL 1.20, section 3.3).</summary>
internal static class DialectDirectives
{
    public static void Version(Dialect dialect, Token directive, List<Token> line)
    {
        if (line is not [{ Kind: TokenKind.Number } number, ..])
            throw directive.Error("#version needs a number");
        if (number.Text is not ("110" or "120"))
            throw number.Error($"GLSL version {number.Text} is not supported; the supported versions are 110 and 120");
        if (line.Count > 1)
            throw line[1].Unexpected("the end of the directive");
        dialect.Version = (int)Numbers.Integer(number);
    }

    public static void Extension(Dialect dialect, Token directive, List<Token> line)
    {
        if (line is not [{ Kind: TokenKind.Word } name, { Text: ":" }, { Text: "require" or "enable" or "warn" or "disable" } behavior])
            throw directive.Error("expected '#extension name : behavior', with the behavior require, enable, warn or disable");
        if (name.Text == "all" && behavior.Text is "require" or "enable")
            throw behavior.Error($"'#extension all' cannot have the behavior '{behavior.Text}'");

        Extensions chosen = name.Text == "all" ? Extensions.All : Find(name.Text);
        if (chosen == Extensions.None)
        {
            string reason = $"the extension {name.Text} is not supported";
            if (behavior.Text == "require")
                throw name.Error(reason);
            dialect.Log.Warn(name.Position, reason);
        }
        dialect.Enabled = behavior.Text == "disable" ? dialect.Enabled & ~chosen : dialect.Enabled | chosen;
        dialect.Warned = behavior.Text == "warn" ? dialect.Warned | chosen : dialect.Warned & ~chosen;
    }

    /// <returns>Whether the pragma is one that may stand only outside functions.</returns>
    public static bool Pragma(Dialect dialect, Token directive, List<Token> line)
    {
        if (dialect.Is120 && line is [{ Text: "STDGL" }, { Text: "invariant" }, { Text: "(" }, { Text: "all" }, { Text: ")" }])
        {
            if (dialect.Stage == ShaderStage.Fragment)
                throw directive.Error("a fragment shader cannot use '#pragma STDGL invariant(all)'");
            dialect.IsAllInvariant = true;
        }
        return line is [{ Text: "optimize" or "debug" }, { Text: "(" }, { Text: "on" or "off" }, { Text: ")" }];
    }

    private static Extensions Find(string wanted)
    {
        foreach ((string name, Extensions extension) in Dialect.KnownExtensions)
        {
            if (name == wanted)
                return extension;
        }
        return Extensions.None;
    }
}
