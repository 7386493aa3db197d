using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Clipping;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Vertices;

/// <summary>A worker's arrays for the segment that it is shading. Wide arrays have a lane for each vertex.</summary>
internal sealed unsafe class VertexScratch : IDisposable
{
    /// <summary>Room for whole vectors past the last vertex.</summary>
    private const int Capacity = Segment.MostElements + 16;
    private const int Arrays = 8 + MaterialArrays;
    private const int MaterialArrays = 5;
    private const int ArrayBytes = Capacity * 16;
    private const int RecentSlots = 2048;
    private const int Bytes = (Arrays * ArrayBytes) + (RecentSlots * sizeof(ushort)) + Capacity;

    private readonly byte* memory = (byte*)NativeHeap.Allocate(Bytes, zeroed: true);

    /// <summary>The groups that <see cref="NarrowToUsed"/> has passed, and the vertices that there were before it began.</summary>
    private int groupsPassed, wholeCount;

    public VertexScratch()
    {
        for (int i = 0; i < Capacity; i++)
            Ascending[i] = (uint)i;
    }

    /// <summary>The source's numbers of the vertices to shade.</summary>
    public ReadOnlySpan<uint> Chosen => new(ChosenStart + (groupsPassed * Lane.Count), Count);

    /// <summary>For each element of the segment, which of the chosen vertices it is.</summary>
    public NativeSpan<uint> Elements { get; private set; }

    public int Count { get; private set; }

    public nint Groups => (nint)((uint)(Count + Lane.Count - 1) / (uint)Lane.Count);

    /// <summary>The shaded vertices, in the scene's memory.</summary>
    public NativeSpan<Vector4> Shaded { get; set; }

    /// <summary>Vectors from one shaded vertex to the next.</summary>
    public nint Stride { get; set; }

    public NativeSpan<ClipCode> Codes => Quarter<ClipCode>(0);

    /// <summary>Under a vertex shader, its clip vertices.</summary>
    public NativeSpan<Vector4> ObjectPositions =>
        new(Plain(1).At(groupsPassed * Lane.Count), Capacity - (groupsPassed * Lane.Count));

    /// <summary>Whichever attribute is being worked on.</summary>
    public NativeSpan<Vector4> Inputs => Plain(2);

    public NativeSpan<Vector4> Colors => Plain(3);

    public NativeSpan<Vector4> EdgeFlags => Plain(4);

    public NativeSpan<Wide4> ClipPositions => Wide<Wide4>(5);

    public NativeSpan<Wide4> EyePositions => Wide<Wide4>(6);

    public NativeSpan<Wide3> Normals => Wide<Wide3>(7);

    private uint* ChosenStart { get; set; }

    private NativeSpan<uint> Ascending => Quarter<uint>(1);

    /// <summary>For each group, whether a primitive has one of its vertices.</summary>
    private NativeSpan<bool> Used
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(memory + Bytes - Capacity, Capacity);
    }

    public NativeSpan<Vector4> Material(int property) => Plain(8 + property);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vertex* VertexAt(nint index) => (Vertex*)Shaded.At(index * Stride, Stride);

    /// <summary>Where a group of vertices has one of its attributes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector4* AttributeOf(nint group, int attribute) => Shaded.At(group * Lane.Count * Stride, Lane.Count * Stride) + 1 + attribute;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide4 Load(NativeSpan<Vector4> values, nint group) => Wide4.Load(values.At(group * Lane.Count, Lane.Count));

    /// <summary>Chooses the vertices to shade, so that one that several elements name is shaded once.</summary>
    public void Choose(Segment* segment)
    {
        ChosenStart = Ascending.Start;
        groupsPassed = 0;
        if (segment->Indices == null)
        {
            (Elements, Count) = (Ascending, segment->Count);
            return;
        }

        NativeSpan<uint> elements = Elements = Quarter<uint>(2), chosen = Quarter<uint>(3);
        uint* indices = segment->Indices;
        uint lowest = segment->Lowest;
        if (segment->Spread < segment->Count / 2)
        {
            for (nint i = 0; i < segment->Count; i++)
                elements[i] = indices[i] - lowest;
            Count = (int)segment->Spread + 1;
            return;
        }

        // The table is never cleared: an entry counts only if the vertex that it names is the one sought.
        var recent = (ushort*)(memory + (Arrays * ArrayBytes));
        uint count = 0;
        for (nint i = 0, end = segment->Count; i < end; i++)
        {
            uint vertex = indices[i] - lowest, known = recent[vertex % RecentSlots];
            if (known >= count || chosen[(nint)known] != vertex)
            {
                chosen[(nint)count] = vertex;
                recent[vertex % RecentSlots] = (ushort)(known = count++);
            }
            elements[i] = known;
        }
        ChosenStart = chosen.Start;
        Count = (int)count;
    }

    /// <summary>The planes that all of the vertices are outside of, and those that any is.</summary>
    public (ClipCode All, ClipCode Any) CombineCodes()
    {
        var codes = Codes;
        var (all, any) = (~ClipCode.GuardBand, ClipCode.None);
        nint i = 0, count = Count;
        if (count >= 4 * Lane.Count)
        {
            Vector<int> inAll = Vector<int>.AllBitsSet, inAny = default;
            for (; i <= count - Lane.Count; i += Lane.Count)
                (inAll, inAny) = (inAll & *(Vector<int>*)codes.At(i, Lane.Count), inAny | *(Vector<int>*)codes.At(i, Lane.Count));
            for (int lane = 0; lane < Lane.Count; lane++)
                (all, any) = (all & (ClipCode)inAll[lane], any | (ClipCode)inAny[lane]);
        }
        for (; i < count; i++)
            (all, any) = (all & codes[i], any | codes[i]);
        return (all, any);
    }

    public void ForgetUses()
    {
        new Span<bool>(Used.Start, (int)Groups).Clear();
        wholeCount = Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Use(uint a, uint b, uint c)
    {
        var used = Used;
        used[(nint)(a / (uint)Lane.Count)] = used[(nint)(b / (uint)Lane.Count)] = used[(nint)(c / (uint)Lane.Count)] = true;
    }

    /// <summary>Makes the next run of used groups stand for all the vertices. Returns false where there is none.</summary>
    public bool NarrowToUsed()
    {
        var used = new Span<bool>(Used.Start, (wholeCount + Lane.Count - 1) / Lane.Count);
        int first = used.IndexOf(true);
        if (first < 0)
            return false;

        // Starting on a run costs about as much as a group does.
        int end = first + 1;
        while (end < used.Length && (used[end] || (end + 1 < used.Length && used[end + 1])))
            end++;
        used[first..end].Clear();
        nint skipped = (first - groupsPassed) * Lane.Count * Stride, left = (used.Length - first) * Lane.Count * Stride;
        Shaded = new NativeSpan<Vector4>(Shaded.At(skipped, left), left);
        (groupsPassed, Count) = (first, Math.Min(end * Lane.Count, wholeCount) - (first * Lane.Count));
        return true;
    }

    public void Dispose() => NativeHeap.Free(memory, Bytes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private NativeSpan<Vector4> Plain(int array) => new(memory + (array * ArrayBytes), Capacity);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private NativeSpan<T> Wide<T>(int array)
        where T : unmanaged => new(memory + (array * ArrayBytes), Capacity / Lane.Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private NativeSpan<T> Quarter<T>(int quarter)
        where T : unmanaged => new(memory + (quarter * ArrayBytes / 4), Capacity);
}
