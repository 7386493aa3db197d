using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Clipping;
using GlSoft.Renderer.Scenes;

namespace GlSoft.Renderer.Vertices;

/// <summary>
/// A worker's arrays for the vertices that it is shading. Vertices are shaded in groups, one vertex to each lane of a vector.
/// An array of <see cref="Vector4"/> has an element for each vertex, and an array of a wide type has one for each group.
/// </summary>
internal sealed unsafe class VertexScratch : IDisposable
{
    /// <summary>How many vertices each array has room for.</summary>
    public const int Capacity = Segment.MostElements + ExtraVertices;

    /// <summary>A segment may repeat an element or two, and its last group may reach past its last vertex.</summary>
    private const int ExtraVertices = 16;

    /// <summary>Every array has four floats for each vertex, whatever its type needs.</summary>
    private const int ArrayBytes = Capacity * 4 * sizeof(float);
    private const int ArrayCount = (int)ArrayName.FirstMaterialProperty + SideMaterial.PropertyCount;

    private readonly byte* memory = (byte*)NativeHeap.Allocate(ArrayCount * ArrayBytes, zeroed: true);

    /// <summary>These three describe the whole segment, of which <see cref="SelectGroups"/> may have selected a part.</summary>
    private NativeSpan<uint> segmentIndices;
    private NativeSpan<Vector4> segmentVertices;
    private int segmentCount;

    /// <summary>These two describe the selected part, which is the whole segment until <see cref="SelectGroups"/> is called.</summary>
    private int firstSelectedVertex;
    private NativeSpan<Vector4> selectedVertices;

    private enum ArrayName
    {
        ClipCodes,
        ObjectPositions,
        Inputs,
        Colors,
        EdgeFlags,
        ClipPositions,
        EyePositions,
        Normals,
        FirstMaterialProperty,
    }

    /// <summary>How many vertices there are to shade.</summary>
    public int Count { get; private set; }

    public nint GroupCount => (nint)((uint)(Count + Lane.Count - 1) / (uint)Lane.Count);

    /// <summary>The distance from one shaded vertex to the next, in units of <see cref="Vector4"/>.</summary>
    public nint Stride { get; private set; }

    /// <summary>For each vertex, its index in the segment's sources.</summary>
    public ReadOnlySpan<uint> SourceIndices => new(segmentIndices.At(firstSelectedVertex, Count), Count);

    public NativeSpan<ClipCode> ClipCodes => ArrayOf<ClipCode>(ArrayName.ClipCodes);

    /// <summary>The positions that the user's clip planes test. Under a vertex shader they are its clip vertices.</summary>
    public NativeSpan<Vector4> ObjectPositions =>
        new(ArrayOf<Vector4>(ArrayName.ObjectPositions).At(firstSelectedVertex), Capacity - firstSelectedVertex);

    /// <summary>Holds the attribute that is being worked on, between fetching it and shading it.</summary>
    public NativeSpan<Vector4> Inputs => ArrayOf<Vector4>(ArrayName.Inputs);

    /// <summary>The unlit colours, where the material tracks them.</summary>
    public NativeSpan<Vector4> Colors => ArrayOf<Vector4>(ArrayName.Colors);

    public NativeSpan<Vector4> EdgeFlags => ArrayOf<Vector4>(ArrayName.EdgeFlags);

    public NativeSpan<Wide4> ClipPositions => ArrayOf<Wide4>(ArrayName.ClipPositions);

    public NativeSpan<Wide4> EyePositions => ArrayOf<Wide4>(ArrayName.EyePositions);

    public NativeSpan<Wide3> EyeNormals => ArrayOf<Wide3>(ArrayName.Normals);

    /// <summary>Transposes one group's elements of an array, so that each vertex has a lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide4 LoadGroup(NativeSpan<Vector4> values, nint group) => Wide4.Load(values.At(group * Lane.Count, Lane.Count));

    /// <summary>Holds a material property that varies from vertex to vertex.</summary>
    public NativeSpan<Vector4> MaterialValues(int property) => ArrayOf<Vector4>(ArrayName.FirstMaterialProperty + property);

    /// <summary>Starts on a segment. Its shaded vertices are put in the scene's memory, since the tiles will read them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(NativeSpan<uint> sourceIndices, int count, int stride, ref Arena sceneMemory)
    {
        segmentIndices = sourceIndices;
        segmentCount = count;
        firstSelectedVertex = 0;
        Count = count;
        Stride = stride;
        nint length = GroupCount * Lane.Count * stride;
        segmentVertices = new NativeSpan<Vector4>(sceneMemory.Allocate<Vector4>(length), length);
        selectedVertices = segmentVertices;
    }

    /// <summary>
    /// Narrows the scratch to a range of the segment's groups, so that the attributes of only those vertices are shaded. Vertices and
    /// groups are then counted from the start of that range.
    /// The clip positions, clip codes and edge flags do not follow the selection, so primitives must have been assembled already.
    /// </summary>
    public void SelectGroups(int first, int end)
    {
        firstSelectedVertex = first * Lane.Count;
        Count = Math.Min(end * Lane.Count, segmentCount) - firstSelectedVertex;
        nint length = (end - first) * Lane.Count * Stride;
        selectedVertices = new NativeSpan<Vector4>(segmentVertices.At(firstSelectedVertex * Stride, length), length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vertex* VertexAt(nint index) => (Vertex*)selectedVertices.At(index * Stride, Stride);

    /// <summary>Returns the address of an attribute of the first shaded vertex. The others' follow at <see cref="Stride"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector4* FirstAttribute(int attribute) => VertexAt(0)->Attributes + attribute;

    /// <summary>Writes a group's window positions, each lane in the form of a <see cref="Vertex"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StoreWindowPositions(nint group, Wide4 positions) => positions.Store(StartOfGroup(group), Stride);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StoreAttribute(nint group, int attribute, Wide4 values) =>
        values.Store(((Vertex*)StartOfGroup(group))->Attributes + attribute, Stride);

    public void Dispose() => NativeHeap.Free(memory, ArrayCount * ArrayBytes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector4* StartOfGroup(nint group) => selectedVertices.At(group * Lane.Count * Stride, Lane.Count * Stride);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private NativeSpan<T> ArrayOf<T>(ArrayName name)
        where T : unmanaged
    {
        Debug.Assert((int)name < ArrayCount);
        return new(memory + ((int)name * ArrayBytes), ArrayBytes / sizeof(T));
    }
}
