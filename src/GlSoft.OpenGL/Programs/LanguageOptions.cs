using GlSoft.OpenGL.Contexts;
using GlSoft.Shaders.Glsl;
using GlSoft.Shaders.Glsl.Language;

namespace GlSoft.OpenGL.Programs;

/// <summary>Works out what the GLSL compiler may accept for a context.</summary>
internal static class LanguageOptions
{
    /// <summary>Each version of desktop GLSL, rising. ARB_shading_language_100 brings the first to any version of OpenGL.</summary>
    private static ReadOnlySpan<short> DesktopVersions => [110, 120, 130, 140, 150, 330, 400, 410, 420, 430, 440, 450, 460];

    private static ReadOnlySpan<short> EsVersions => [100, 300, 310, 320];

    public static GlslOptions Of(ContextCapabilities context)
    {
        // As on Mesa, the core profile keeps the old versions of the language, which it need not.
        List<GlslVersion> versions = [];
        foreach (short number in context.IsEs ? EsVersions : DesktopVersions)
        {
            if (number <= HighestVersion(context))
                versions.Add(new GlslVersion(number, context.IsEs));
        }

        GlslExtensions extensions = GlslExtensions.None;
        foreach ((string name, GlslExtensions extension) in GlslExtensionNames.All)
        {
            if (Array.Exists(Offered.Extensions, row => row.Name == name && context.Has(row.Extension)))
                extensions |= extension;
        }
        return new GlslOptions([.. versions], extensions, Settings.LenientGlsl);
    }

    /// <summary>The number of the language that comes with a context's version, or 0 where none does.</summary>
    public static int HighestVersion(ContextCapabilities context) => (context.Api, context.Version) switch
    {
        (Api.Es1, _) => 0,
        (Api.Es2, (2, _)) => 100,
        (not Api.Es2, (1, _) or (2, 0)) => 110,
        (not Api.Es2, (2, 1)) => 120,
        (not Api.Es2, (3, 0)) => 130,
        (not Api.Es2, (3, 1)) => 140,
        (not Api.Es2, (3, 2)) => 150,

        // From OpenGL 3.3 and OpenGL ES 3.0 on, the language has the API's number.
        (_, var (major, minor)) => (100 * major) + (10 * minor),
    };
}
