using GlSoft.OpenGL.Programs;
using GlSoft.OpenGL.Queries;
using GlSoft.Shaders.Glsl;

namespace GlSoft.OpenGL.Contexts;

/// <summary>
/// What a context is and has: its API, version, extensions and limits. It never changes, so contexts and threads share it.
/// What is derived from it is made on first use; two threads that race for that make equal things.
/// </summary>
public sealed class ContextCapabilities
{
    private static readonly ContextCapabilities?[] OfferedByApi = new ContextCapabilities?[(int)Api.Es2 + 1];

    private readonly bool[] hasExtension = new bool[Offered.Extensions.Length];

    /// <summary>Describes a version with all the extensions that the tables give it, whether or not programs are offered it.</summary>
    /// <param name="api">The API and profile.</param>
    /// <param name="version">The version whose commands, constants and rules it has.</param>
    /// <param name="without">Extensions to leave out.</param>
    public ContextCapabilities(Api api, ApiVersion version, params ReadOnlySpan<Extension> without)
    {
        Api = api;
        Version = version;
        ReportedVersion = version;
        Limits = ContextLimits.Of(api, version);
        Description = (IsEs ? "OpenGL ES " : api == Api.Core ? "the core profile of OpenGL " : "OpenGL ") + version.ToString();
        foreach (ExtensionRow row in Offered.Extensions)
            hasExtension[(int)row.Extension] = row.IsIn(api, version);
        foreach (Extension extension in without)
            hasExtension[(int)extension] = false;
        IsRestricted = api != Api.Compatibility || version != Offered.VersionOf(api) || !without.IsEmpty;
    }

    /// <summary>What a program gets that asks for no particular version or profile.</summary>
    public static ContextCapabilities Default => OfferedFor(Api.Compatibility)!;

    public Api Api { get; }

    public bool IsEs => Api is Api.Es1 or Api.Es2;

    public ApiVersion Version { get; }

    /// <summary>The version that programs are told. A setting can make it differ from the true one, which changes no feature.</summary>
    public ApiVersion ReportedVersion { get; private init; }

    public ContextLimits Limits { get; }

    /// <summary>
    /// Whether the guards must look up each function and constant. The offered compatibility context has all that the driver
    /// implements, so there the commands' own checks are enough.
    /// </summary>
    public bool IsRestricted { get; }

    /// <summary>The versions and extensions that shaders may use.</summary>
    public GlslOptions Glsl => field ??= LanguageOptions.Of(this);

    /// <summary>How the reasons of errors name it, such as "OpenGL ES 2.0".</summary>
    public string Description { get; }

    internal Strings Strings => field ??= new Strings(this);

    private Availability Availability => field ??= new Availability(this);

    /// <summary>The highest version of an API that programs can get, or null where there is none.</summary>
    public static ContextCapabilities? OfferedFor(Api api)
    {
        if (OfferedByApi[(int)api] == null && Offered.VersionOf(api) is { } version)
        {
            ApiVersion reported = api == Api.Compatibility && Settings.Version is var (major, minor) ? new(major, minor) : version;
            Interlocked.CompareExchange(ref OfferedByApi[(int)api], new(api, version) { ReportedVersion = reported }, null);
        }
        return OfferedByApi[(int)api];
    }

    /// <summary>Whether it is that API, of that version or a later one.</summary>
    public bool Is(Api api, int major, int minor) => Api == api && Version.IsAtLeast(major, minor);

    /// <summary>An extension that a setting hides is only missing from the string: the context still has it.</summary>
    public bool Has(Extension extension) => hasExtension[(int)extension];

    /// <summary>Whether its version or one of its extensions has the function, under any of its names.</summary>
    public bool Has(GlFunction function) => Availability.Has(function);

    /// <summary>Whether its version or one of its extensions has a constant of this value, for whatever use.</summary>
    public bool Has(GLenum constant) => Availability.Has(constant);
}
