namespace GlSoft.Renderer.Draws;

/// <summary>The ways in which vertices make primitives. They have the values of OpenGL's own constants.</summary>
public enum Topology : byte
{
    Points,
    Lines,
    LineLoop,
    LineStrip,
    Triangles,
    TriangleStrip,
    TriangleFan,
    Quads,
    QuadStrip,
    Polygon,
}

/// <summary>Consecutive vertices that make primitives of one kind. Vertices left over at its end are ignored.</summary>
public readonly record struct PrimitiveRun(Topology Topology, int First, int Count);

/// <summary>Each value is the size of an index in bytes.</summary>
public enum IndexType : byte
{
    None = 0,
    Byte = 1,
    Short = 2,
    Int = 4,
}
