namespace GlSoft.Renderer.Primitives;

/// <summary>
/// Says how a triangle relates to the polygon that it was cut from, which matters when polygons are drawn as lines or points, or are
/// antialiased. The first three bits are set for the edges that lie on the polygon's boundary (OpenGL 2.1, section 2.6.2).
/// </summary>
[Flags]
internal enum TriangleEdges
{
    None = 0,
    AB = 1,
    BC = 2,
    CA = 4,
    All = AB | BC | CA,

    /// <summary>The vertices' edge flags may hide boundary edges. Strips and fans ignore edge flags.</summary>
    UsesEdgeFlags = 8,

    /// <summary>The triangle is the first of its polygon, so a line stipple starts again.</summary>
    StartsPolygon = 16,
}
