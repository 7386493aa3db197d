using GlSoft.OpenGL.Contexts;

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

    public readonly bool IsOffered =>
        !ForwardCompatible && (Major < Identity.Version.Major || (Major == Identity.Version.Major && Minor <= Identity.Version.Minor));
}
