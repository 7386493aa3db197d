using GlSoft.Renderer.Fragments;

namespace GlSoft.Renderer.Scenes;

/// <summary>A set of <see cref="FragmentSource"/> values. Each kind of primitive that a draw makes needs a program of its own.</summary>
[Flags]
internal enum SourceSet : uint
{
    None = 0,
    Points = 1 << (int)FragmentSource.Points,
    Lines = 1 << (int)FragmentSource.Lines,
    Polygons = 1 << (int)FragmentSource.Polygons,
}
