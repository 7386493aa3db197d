namespace GlSoft.Shaders.Glsl.Diagnostics;

/// <summary>Ends a compilation or a link at its first error, since what follows one is mostly its echo.</summary>
internal sealed class GlslException(Position position, string reason) : Exception(reason)
{
    public GlslException(string reason)
        : this(default, reason)
    {
    }

    public Position Position { get; } = position;
}
