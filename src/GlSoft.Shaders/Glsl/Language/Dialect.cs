using GlSoft.Shaders.Glsl.Diagnostics;

namespace GlSoft.Shaders.Glsl.Language;

/// <summary>The language that one shader is written in, as its stage, its context and its own directives determine it.</summary>
internal sealed class Dialect(ShaderStage stage, GlslOptions options, Tolerance tolerance)
{
    private readonly HashSet<string> toleratedUses = [];

    public ShaderStage Stage { get; } = stage;

    public GlslOptions Options { get; } = options;

    public InfoLog Log { get; } = new();

    public GlslVersion Version { get; set; } = options.Versions[0];

    /// <summary>ARB_texture_rectangle starts enabled: it is older than <c>#extension</c>, so shaders use it without asking.</summary>
    public GlslExtensions EnabledExtensions { get; set; } = options.Extensions & GlslExtensions.TextureRectangle;

    /// <summary>The enabled extensions whose behavior is <c>warn</c>.</summary>
    public GlslExtensions WarningExtensions { get; set; }

    /// <summary>Whether the shader has <c>#pragma STDGL invariant(all)</c>.</summary>
    public bool IsAllInvariant { get; set; }

    /// <summary>Whether the feature is a proper part of the shader's version, or of an enabled extension.</summary>
    public bool Has(Feature feature) => feature.IsIn(Version) || (EnabledExtensions & feature.Extension) != 0;

    /// <summary>Whether the shader may use the feature, be it a proper part of the language or only tolerated.</summary>
    public bool Allows(Feature feature) => Has(feature) || Tolerates(feature);

    /// <summary>Records a use of a feature, with any warning that is due. Returns false if the shader may not use it.</summary>
    /// <param name="spelling">What the shader wrote, if messages should name it besides the feature.</param>
    public bool TryUse(Feature feature, Position position, string? spelling = null)
    {
        if (Has(feature))
        {
            if (!feature.IsIn(Version) && (WarningExtensions & feature.Extension) != 0)
                Log.Warn(position, $"{Describe(feature, spelling)} belongs to {GlslExtensionNames.NameOf(feature.Extension)}");
            return true;
        }
        if (!Tolerates(feature))
            return false;

        string description = Describe(feature, spelling);
        bool isFirstUse = toleratedUses.Add(description);
        if (isFirstUse)
            Log.Warn(position, $"{description} {ExplainAbsence(feature)}, but is accepted");
        return true;
    }

    /// <summary>Records a use of a feature, which is an error if the shader may not use it.</summary>
    public void Use(Feature feature, Position position, string? spelling = null)
    {
        if (!TryUse(feature, position, spelling))
            throw position.Error($"{Describe(feature, spelling)} {ExplainAbsence(feature)}");
    }

    private static string Describe(Feature feature, string? spelling) =>
        spelling == null ? feature.Description : $"{feature.Description} ({spelling})";

    private bool Tolerates(Feature feature)
    {
        bool isExtensionOffered = (feature.Extension & ~Options.Extensions) == 0;
        return feature.Tolerated <= tolerance && isExtensionOffered;
    }

    /// <summary>Says how the shader could get the feature, if the context offers a way.</summary>
    private string ExplainAbsence(Feature feature)
    {
        if ((Options.Extensions & feature.Extension) != 0)
            return $"needs #extension {GlslExtensionNames.NameOf(feature.Extension)} : enable";
        foreach (GlslVersion offered in Options.Versions)
        {
            if (offered.IsEs == Version.IsEs && offered.Number > Version.Number && feature.IsIn(offered))
                return $"needs #version {offered}";
        }
        return $"is not allowed in #version {Version}";
    }
}
