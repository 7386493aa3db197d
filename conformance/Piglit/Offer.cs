using System.Globalization;
using System.Text.RegularExpressions;

namespace GlSoft.Conformance.Piglit;

/// <summary>The versions and extensions that a driver offers, which decide the tests that apply to it.</summary>
internal sealed partial record Offer(decimal Version, decimal ShaderVersion, IReadOnlySet<string> Extensions)
{
    /// <summary>One line for each version and extension, in a fixed order.</summary>
    public string[] Lines => [$"OpenGL {Version}", $"GLSL {ShaderVersion}", .. Extensions.Order(StringComparer.Ordinal)];

    public static Offer Of(Driver driver) => Parse(driver.Run(["glxinfo"]).Output + driver.Run(["eglinfo"]).Output);

    /// <param name="report">What glxinfo and eglinfo print.</param>
    public static Offer Parse(string report) => new(
        VersionAfter("OpenGL version string: ", report),
        VersionAfter("OpenGL shading language version string: ", report),
        ExtensionName().Matches(report).Select(name => name.Value).ToHashSet());

    /// <summary>Whether it has all that the test declares a need of.</summary>
    public bool Meets(ProfileTest test) =>
        test.Version <= Version && test.ShaderVersion <= ShaderVersion && test.Extensions.All(Extensions.Contains);

    private static decimal VersionAfter(string label, string report) =>
        Regex.Match(report, label + @"(\d+\.\d+)") is { Success: true } version
            ? decimal.Parse(version.Groups[1].Value, CultureInfo.InvariantCulture)
            : throw new HarnessException($"glxinfo prints no line that starts with '{label}'");

    [GeneratedRegex(@"\b(?:GL|GLX|EGL)_[A-Z0-9]+_\w*[a-z]\w*")]
    private static partial Regex ExtensionName();
}
