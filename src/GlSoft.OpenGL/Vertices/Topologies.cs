using GlSoft.OpenGL.Contexts;
using GlSoft.Renderer.Draws;

namespace GlSoft.OpenGL.Vertices;

/// <summary>How each kind of primitive uses its vertices (section 2.6.1).</summary>
public static class Topologies
{
    /// <summary>The fewest vertices that make a primitive, by topology.</summary>
    private static ReadOnlySpan<byte> Fewest => [1, 2, 2, 2, 3, 3, 3, 4, 4, 3];

    public static bool IsMode(GLenum mode) => mode <= GL_POLYGON;

    public static int FewestVertices(this Topology topology) => Fewest[(int)topology];

    /// <summary>Whether no two primitives share a vertex.</summary>
    public static bool IsSeparate(this Topology topology) =>
        topology is Topology.Points or Topology.Lines or Topology.Triangles or Topology.Quads;

    /// <summary>How many of that many vertices belong to whole primitives.</summary>
    public static int UsedVertices(this Topology topology, int count) => count < topology.FewestVertices() ? 0 : topology switch
    {
        Topology.Triangles => count - (count % 3),
        Topology.Quads => count & ~3,
        Topology.Lines or Topology.QuadStrip => count & ~1,
        _ => count,
    };

    public static bool RefuseMode(Context gl, GLenum mode) => gl.Refuse(GL_INVALID_ENUM, $"mode {mode} is not a kind of primitive");
}
