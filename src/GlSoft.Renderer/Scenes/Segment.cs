using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.Tiles;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Scenes;

/// <summary>
/// A draw, or as much of one as a worker shades at once, with its vertices captured. An element is one place in the draw's sequence
/// of vertices: in an indexed draw, several elements may name the same vertex.
/// </summary>
internal unsafe struct Segment
{
    /// <summary>This is a multiple of 2, 3 and 4, so that no line, triangle or quadrilateral of a long list is cut in two.</summary>
    public const int MostElements = 768;

    public Segment* Next;

    /// <summary>Is set for a clear, a copy, a bitmap or an image, which need no geometry work. The fields below are then unused.</summary>
    public Primitive* ReadyPrimitive;
    public DrawState* State;

    /// <summary>Has an entry for each of <see cref="Attributes"/>. A source starts at the vertex <see cref="LowestIndex"/>.</summary>
    public VertexSource* Sources;
    public PrimitiveRun* Runs;

    /// <summary>Each element's index. It is null where element n is simply vertex n of the sources.</summary>
    public uint* Indices;
    public uint LowestIndex;

    /// <summary>The highest index minus the lowest. A count of the indices between them would not always fit.</summary>
    public uint IndexSpread;

    /// <summary>Has a bit for each <see cref="VertexAttribute"/> that has a source.</summary>
    public ulong Attributes;
    public int ElementCount, RunCount;

    /// <summary>
    /// For a run that is too long for one segment, these tell whether it began in the one before and goes on in the next.
    /// </summary>
    public bool ContinuesPrevious, ContinuesInNext;
    public bool HasOnlyPolygons;

    public readonly bool HasSource(VertexAttribute attribute) => (Attributes & attribute.Bit()) != 0;

    /// <summary>Writes an attribute of some vertices as four floats each, <paramref name="stride"/> vectors apart.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Fetch(VertexAttribute attribute, ReadOnlySpan<uint> sourceIndices, Vector4* values, nint stride = 1)
    {
        Debug.Assert(HasSource(attribute));
        VertexFetch.Run(Sources + (int)attribute, sourceIndices, values, stride);
    }
}

/// <summary>Consecutive segments that one worker turns into binned primitives. It is the unit of work of the geometry phase.</summary>
internal unsafe struct Chunk
{
    public Segment* First;
    public Bins Bins;
}
