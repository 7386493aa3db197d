using GlSoft.Shaders.Glsl.Language;

namespace GlSoft.Shaders.Glsl;

/// <summary>What a context lets the compiler accept.</summary>
/// <param name="Versions">The versions that <c>#version</c> may name. A shader without that directive gets the first.</param>
/// <param name="Extensions">The extensions that <c>#extension</c> may name.</param>
/// <param name="IsLenient">Whether a shader that only vendors' compilers accept compiles, with warnings.</param>
public sealed record GlslOptions(GlslVersion[] Versions, GlslExtensions Extensions, bool IsLenient = false)
{
    /// <summary>GLSL 1.10 and 1.20, with every extension that the compiler implements.</summary>
    public static GlslOptions Desktop { get; } = new([new(110), new(120)], GlslExtensions.All);
}
