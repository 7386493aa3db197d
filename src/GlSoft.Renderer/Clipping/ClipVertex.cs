using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Clipping;

/// <summary>
/// A copy of a shaded vertex, after the positions that planes are tested against. Everything up to its last attribute is
/// interpolated as one array of floats.
/// </summary>
internal struct ClipVertex
{
    /// <summary>The number of vectors that come before <see cref="Shaded"/>.</summary>
    public const int PositionVectors = 2;

    public Vector4 ClipPosition;

    /// <summary>The position that the user's planes are tested against.</summary>
    public Vector4 ObjectPosition;
    public Vertex Shaded;

    /// <summary>This is the memory that <see cref="Vertex.Attributes"/> of <see cref="Shaded"/> points to.</summary>
    public AttributeStorage Attributes;

    /// <summary>Tells whether the edge from here to the next vertex is a boundary edge (OpenGL 2.1, section 2.6.2).</summary>
    public bool StartsBoundary;

    [InlineArray(VertexLayout.MostVectors - 1)]
    internal struct AttributeStorage
    {
        private Vector4 first;
    }
}
