using GlSoft.Renderer.Draws;

namespace GlSoft.Renderer.Vertices;

/// <summary>One attribute of a segment's vertices, in memory that the scene owns or has pinned. A constant has a stride of zero.</summary>
internal unsafe struct VertexSource
{
    public byte* Data;
    public int Stride;
    public ComponentType Type;
    public byte Components;
    public bool Normalized, Bgra;

    /// <summary>The values of such a source lie in [0, 1], so they need no clamping.</summary>
    public readonly bool IsUnsignedNormalized => Normalized && Type is ComponentType.UnsignedByte or ComponentType.UnsignedShort;

    /// <summary>The size in bytes of one vertex's value.</summary>
    public readonly int ElementSize => Components * Type.Size();
}
