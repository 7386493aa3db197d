using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.Tiles;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Scenes;

/// <summary>A draw, or as much of one as a worker shades at once, with its vertices captured. Or else one finished primitive.</summary>
internal unsafe struct Segment
{
    /// <summary>A multiple of 2, 3 and 4, so that a long list of primitives divides evenly.</summary>
    public const int MostElements = 768;

    public Segment* Next;

    /// <summary>A clear, a copy, a bitmap or an image. The other fields are then unused.</summary>
    public Primitive* Finished;
    public DrawState* State;

    /// <summary>By attribute. Vertex 0 is the segment's lowest.</summary>
    public VertexSource* Sources;
    public PrimitiveRun* Runs;

    /// <summary>Null where each element is the vertex of its own number.</summary>
    public uint* Indices;

    /// <summary>The lowest index, and how far above it the highest is.</summary>
    public uint Lowest, Spread;

    /// <summary>A bit for each attribute that has a source.</summary>
    public ulong Attributes;
    public int Count, RunCount;

    /// <summary>Whether the one run began in the segment before, and whether it goes on in the next.</summary>
    public bool Continues, IsContinued;
    public bool HasOnlyPolygons;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Read(VertexAttribute attribute, ReadOnlySpan<uint> chosen, Vector4* values, nint stride = 1)
    {
        Debug.Assert((Attributes & (1ul << (int)attribute)) != 0);
        VertexSource.Read(Sources + (int)attribute, chosen, values, stride);
    }
}

/// <summary>Consecutive segments that one worker turns into binned primitives.</summary>
internal unsafe struct Chunk
{
    public Segment* First;
    public Bins Bins;
}
