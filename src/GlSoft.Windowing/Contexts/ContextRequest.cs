using GlSoft.OpenGL.Contexts;
using static GlSoft.Windowing.Glx.GlxTokens;

namespace GlSoft.Windowing.Contexts;

/// <summary>The kind of context that a program asks for. GLX, WGL and EGL have the same rules, and differ in their errors.</summary>
internal struct ContextRequest()
{
    /// <summary>The profile bits, which are the same in every API.</summary>
    public const int CoreProfile = 1, CompatibilityProfile = 2;

    public int Major = 1;
    public int Minor;
    public int Profiles = CoreProfile;
    public bool Debug;
    public bool ForwardCompatible;
    public bool ColorIndexed;

    /// <summary>Whether any version of OpenGL has these features.</summary>
    public readonly bool IsDefined =>
        Minor >= 0 && Minor <= Major switch { 1 => 5, 2 => 1, 3 => 3, 4 => 6, _ => -1 } && (Major < 3 ? !ForwardCompatible : !ColorIndexed);

    public readonly bool NamesOneProfile => Profiles is CoreProfile or CompatibilityProfile;

    /// <summary>Profiles begin with OpenGL 3.2, and the mask is ignored before that.</summary>
    public readonly bool AsksForCore => Profiles == CoreProfile && (Major > 3 || (Major == 3 && Minor >= 2));

    /// <summary>
    /// The offered context that comes nearest, which may be of too low a version. A request for the core profile gets the
    /// compatibility one where there is no other, so that a made-up version lets programs try their luck.
    /// </summary>
    public readonly ContextCapabilities Nearest =>
        (AsksForCore ? ContextCapabilities.OfferedFor(Api.Core) : null) ?? ContextCapabilities.Default;

    public readonly bool IsOffered => !ForwardCompatible && Nearest.ReportedVersion.IsAtLeast(Major, Minor);

    /// <summary>Takes an attribute that GLX's and WGL's ARB_create_context share, with the same numbers. Fails for any other.</summary>
    public bool TrySet(int attribute, int value)
    {
        switch (attribute)
        {
            case GLX_CONTEXT_MAJOR_VERSION_ARB:
                Major = value;
                return true;
            case GLX_CONTEXT_MINOR_VERSION_ARB:
                Minor = value;
                return true;
            case GLX_CONTEXT_PROFILE_MASK_ARB:
                Profiles = value;
                return true;
            case GLX_CONTEXT_FLAGS_ARB when (value & ~(GLX_CONTEXT_DEBUG_BIT_ARB | GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB)) == 0:
                Debug = (value & GLX_CONTEXT_DEBUG_BIT_ARB) != 0;
                ForwardCompatible = (value & GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB) != 0;
                return true;
            default:
                return false;
        }
    }
}
