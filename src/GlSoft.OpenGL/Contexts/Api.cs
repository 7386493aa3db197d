namespace GlSoft.OpenGL.Contexts;

/// <summary>Which rules a context follows. Desktop OpenGL has two, one for each profile.</summary>
public enum Api : byte
{
    /// <summary>The compatibility profile, and every version of OpenGL from before there were profiles.</summary>
    Compatibility,
    Core,

    /// <summary>OpenGL ES 1.0 and 1.1, in the Common profile.</summary>
    Es1,

    /// <summary>OpenGL ES 2.0 and the later versions, each of which includes it.</summary>
    Es2,
}

/// <summary>A version of OpenGL or of OpenGL ES.</summary>
public readonly record struct ApiVersion(int Major, int Minor)
{
    public bool IsAtLeast(int major, int minor) => Major > major || (Major == major && Minor >= minor);

    public bool IsAtLeast(ApiVersion other) => IsAtLeast(other.Major, other.Minor);

    public override string ToString() => AsciiText.Digits(Major) + "." + AsciiText.Digits(Minor);
}
