namespace GlSoft.Shaders.Glsl.Diagnostics;

/// <summary>
/// An error in a shader or a program. Within a statement or an initializer, the parser logs it and goes on with the next. Anywhere
/// else it ends the compilation or the link.
/// </summary>
internal sealed class GlslException(Position position, string reason) : Exception(reason)
{
    /// <summary>Makes an error that belongs to no particular place in the source.</summary>
    public GlslException(string reason)
        : this(default, reason)
    {
    }

    public Position Position { get; } = position;

    /// <summary>Whether the shader has too many tokens, in which case compiling it in another dialect would only waste time.</summary>
    public bool ExceedsLimit { get; init; }
}
