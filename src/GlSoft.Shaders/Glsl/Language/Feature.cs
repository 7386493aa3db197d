namespace GlSoft.Shaders.Glsl.Language;

/// <summary>How far beyond its version of the language a shader may go. Each level includes the ones before it.</summary>
internal enum Tolerance : byte
{
    /// <summary>Accepts only what cannot change the meaning of a valid shader.</summary>
    Minimal,

    /// <summary>Accepts what Mesa does by default.</summary>
    LikeMesa,

    /// <summary>Accepts what the compilers of graphics card vendors do. The user must ask for this.</summary>
    LikeVendors,
}

/// <summary>A construct that only some dialects have. <see cref="Features"/> lists them all.</summary>
/// <param name="Description">A noun phrase, which is the subject of the messages about the feature.</param>
/// <param name="Desktop">The versions of desktop GLSL that have it. By default, none does.</param>
/// <param name="Es">The versions of GLSL ES that have it. By default, none does.</param>
/// <param name="Extension">The extension that adds it to other versions.</param>
/// <param name="Tolerated">The level from which every other dialect accepts it with a warning, or null if none does.</param>
internal sealed record Feature(
    string Description,
    VersionRange Desktop = default,
    VersionRange Es = default,
    GlslExtensions Extension = GlslExtensions.None,
    Tolerance? Tolerated = null)
{
    public bool IsIn(GlslVersion version) => (version.IsEs ? Es : Desktop).Contains(version.Number);
}
