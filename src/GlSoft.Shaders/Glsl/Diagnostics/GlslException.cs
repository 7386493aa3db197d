namespace GlSoft.Shaders.Glsl.Diagnostics;

/// <summary>An error. It ends the statement or initializer that has it, and anywhere else the compilation or the link.</summary>
internal sealed class GlslException(Position position, string reason) : Exception(reason)
{
    public GlslException(string reason)
        : this(default, reason)
    {
    }

    public Position Position { get; } = position;
}
