using GlSoft.Configuration;
using GlSoft.Generator.Bindings;
using GlSoft.Generator.Registries;

namespace GlSoft.Generator.Writers;

/// <summary>Writes the manual's lists of settings and of extensions.</summary>
internal static class ManualWriter
{
    private const string Notice = $"<!-- {Output.Notice} -->";

    public static void Write(Offer offer, Output output)
    {
        output.Write("docs/Generated/settings.md", $"""
            {Notice}
            # Settings

            [Usage](../usage.md) says how to give them.

            | Variable | glsoft.ini | `glsoft run` | Value | Default | Meaning |
            |---|---|---|---|---|---|
            {SettingTable.All.Lines(s => $"| `{s.Variable}` | `{s.Key}` | `{s.Flag}` | {s.Expected} | {s.Default} | {s.Description} |")}
            """);
        Version version = offer.Versions[Api.Compatibility];
        output.Write("docs/Generated/extensions.md", $"""
            {Notice}
            # Extensions

            GlSoft offers OpenGL {version} and these extensions, in the order of `GL_EXTENSIONS`. On Windows, `GL_WIN_swap_hint` and
            `WGL_EXT_swap_control` come before them.

            {offer.ExtensionsOf(Api.Compatibility).Lines(extension => $"- `{extension.Name}`")}
            """);
    }
}
