namespace GlSoft.Shaders.Glsl.Diagnostics;

/// <summary>A place in the source: the number of its string, its line and its column. The default value is no place.</summary>
internal readonly record struct Position(int Source, int Line, int Column)
{
    public GlslException Error(string reason) => new(this, reason);
}
