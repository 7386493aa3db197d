using System.Text.RegularExpressions;
using System.Xml.Linq;
using GlSoft.Generator.Registries;

namespace GlSoft.Generator.Writers;

/// <summary>Writes the names of the window systems' tokens, for the reasons of their errors.</summary>
internal static partial class TokenNamesWriter
{
    /// <summary>A macro for a number. EGL and OSMesa are not in Debian's registry, and every token has a line of this form.</summary>
    [GeneratedRegex(@"^#define\s+(?:EGL|GLX|OSMESA)_(\w+)\s+(0x[0-9A-Fa-f]+|\d+)\b", RegexOptions.Multiline)]
    private static partial Regex Definition { get; }

    /// <summary>Bits, and the macros that announce versions and extensions, share their small values with attributes.</summary>
    [GeneratedRegex(@"_BIT($|_)|^VERSION_\d|^[A-Z0-9]+_[a-z]")]
    private static partial Regex NotAToken { get; }

    public static void Write(Output output)
    {
        var wgl = XElement.Load(Path.Combine(Path.GetDirectoryName(Registry.DebianPath)!, "wgl.xml")).Elements("enums").Elements("enum")
            .Select(token => (Name: (string)token.Attribute("name")!, Value: (string)token.Attribute("value")!))
            .Where(token => token.Name.StartsWith("WGL_", StringComparison.Ordinal))
            .OrderByDescending(token => token.Name.EndsWith("_ARB", StringComparison.Ordinal))
            .Select(token => (token.Name["WGL_".Length..], Registry.ReadNumber(token.Value)));
        output.Write("src/GlSoft.Windowing/Generated/TokenNames.cs", $$"""
            namespace GlSoft.Windowing;

            internal static class TokenNames
            {
            {{Table("Egl", Defined("EGL/egl.h", "EGL/eglext.h"), least: 0x3000)}}

            {{Table("Glx", Defined("GL/glx.h", "GL/glxext.h"), least: 1)}}

            {{Table("Wgl", wgl, least: 0x2000)}}

            {{Table("OSMesa", Defined("GL/osmesa.h"), least: 0x10)}}
            }
            """);
    }

    private static IEnumerable<(string Name, ulong Value)> Defined(params string[] headers) =>
        headers.SelectMany(header => Definition.Matches(File.ReadAllText("/usr/include/" + header)))
            .Select(match => (match.Groups[1].Value, Registry.ReadNumber(match.Groups[2].Value)));

    /// <summary>A value keeps the first of its names, which is the core API's or the ARB's if there is one.</summary>
    private static string Table(string property, IEnumerable<(string Name, ulong Value)> tokens, ulong least) => ConstantNamesWriter.Table(
        property, tokens.Where(token => token.Value >= least && !NotAToken.IsMatch(token.Name)).DistinctBy(token => token.Value));
}
