namespace GlSoft.Renderer.Draws;

/// <summary>In OpenGL's order.</summary>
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

/// <summary>The value is an index's size in bytes.</summary>
public enum IndexType : byte
{
    None = 0,
    Byte = 1,
    Short = 2,
    Int = 4,
}
