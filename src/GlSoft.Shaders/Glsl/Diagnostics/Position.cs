namespace GlSoft.Shaders.Glsl.Diagnostics;

/// <summary>A place in the source. Strings count from 0, lines and columns from 1, so the default value is no place.</summary>
internal readonly record struct Position(int SourceString, int Line, int Column)
{
    public GlslException Error(string reason) => new(this, reason);
}
