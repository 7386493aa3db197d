using System.Diagnostics;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Primitives;

/// <summary>A triangle, or what clipping has left of one, in window space.</summary>
/// <param name="vertices">The corners, in order.</param>
/// <param name="count">The number of corners.</param>
/// <param name="boundaryEdges">Has bit n set where the edge that starts at corner n is a boundary edge.</param>
internal readonly unsafe struct ConvexPolygon(Vertex** vertices, int count, ulong boundaryEdges)
{
    public int Count => count;

    public Vertex* this[int corner]
    {
        get
        {
            Debug.Assert((uint)corner < count);
            return vertices[corner];
        }
    }

    public bool StartsBoundary(int corner) => (boundaryEdges & (1ul << corner)) != 0;

    /// <summary>Returns twice the signed area in square subpixels, which is positive for a counter-clockwise polygon.</summary>
    public long DoubleArea()
    {
        long area = 0;
        for (int i = 2; i < count; i++)
            area += Vertex.DoubleArea(vertices[0], vertices[i - 1], vertices[i]);
        return area;
    }
}
