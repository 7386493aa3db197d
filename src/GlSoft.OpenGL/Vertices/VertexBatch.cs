using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Draws;

namespace GlSoft.OpenGL.Vertices;

/// <summary>
/// Current values, and the vertices and runs that have been specified with them. An attribute gets a column of native memory
/// only once it differs between two vertices; until then it is a constant and costs a vertex nothing.
/// </summary>
public sealed unsafe class VertexBatch : IDisposable
{
    private const ulong TexCoords = 0xFFul << (int)VertexAttribute.TexCoord0;

    /// <summary>Its constants are the current values. Its streams are scratch space, for whoever draws next.</summary>
    public VertexInputs Inputs;

    private PerAttribute<nint> columns;

    /// <summary>The varying attributes in a row, so that a vertex finds where to store them with one load each.</summary>
    private PerAttribute<(nint Column, nint Attribute)> varyingColumns;
    private int varyingCount;
    private PrimitiveRun[] runs = [];
    private int runCount;

    /// <summary>The capacity while open, else 0, so that a vertex makes one test for both.</summary>
    private int limit;

    public int Count { get; private set; }

    public int Capacity { get; private set; }

    /// <summary>A bit for each attribute, other than the position, that has a column.</summary>
    public ulong Varying { get; private set; }

    public ReadOnlySpan<PrimitiveRun> Runs => runs.AsSpan(0, runCount);

    /// <summary>Whether vertices are accepted.</summary>
    public bool IsOpen
    {
        get => limit > 0;
        set => limit = value ? Capacity : 0;
    }

    /// <summary>The current value. Writing it here leaves the batch's vertices wrong: use <see cref="Set"/> while there are any.</summary>
    public ref Vector4 this[VertexAttribute attribute] => ref Inputs.Constants[(int)attribute];

    /// <summary>The values of the position or of a varying attribute.</summary>
    public Span<Vector4> Column(VertexAttribute attribute) => new((void*)columns[(int)attribute], Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(VertexAttribute attribute, Vector4 value)
    {
        if (TrySet(attribute, value))
            return;
        Vary(attribute);
        this[attribute] = value;
    }

    /// <summary>Fails where the attribute would need a column first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TrySet(VertexAttribute attribute, Vector4 value)
    {
        if ((Varying & (1ul << (int)attribute)) == 0 && Count != 0)
            return this[attribute].AsVector128().AsInt32() == value.AsVector128().AsInt32();
        this[attribute] = value;
        return true;
    }

    /// <summary>Adds a vertex with the current values, unless the batch is closed or full.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryAdd(Vector4 position)
    {
        nint index = Count;
        if (index >= limit)
            return false;
        Count = (int)index + 1;
        ((Vector4*)columns[0])[index] = position;
        for (nint i = 0, count = varyingCount; i < count; i++)
        {
            (nint column, nint attribute) = Unsafe.Add(ref varyingColumns[0], i);
            Debug.Assert(attribute < (int)VertexAttribute.Count && column == columns[(int)attribute]);
            ((Vector4*)column)[index] = Unsafe.Add(ref Inputs.Constants[0], attribute);
        }
        return true;
    }

    /// <summary>Gives the attribute a column, in which the vertices so far have its current value.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Vary(VertexAttribute attribute)
    {
        if ((Varying & (1ul << (int)attribute)) != 0)
            return;
        if (columns[(int)attribute] == 0)
            columns[(int)attribute] = (nint)NativeHeap.Allocate(Bytes(Capacity));
        Column(attribute).Fill(this[attribute]);
        SetVarying(Varying | (1ul << (int)attribute));
    }

    /// <summary>Makes room for that many vertices in all.</summary>
    public void Reserve(int capacity)
    {
        if (capacity <= Capacity)
            return;
        PerAttribute<nint> grown = default;
        try
        {
            for (ulong rest = Varying | 1; rest != 0; rest &= rest - 1)
            {
                int attribute = BitOperations.TrailingZeroCount(rest);
                grown[attribute] = (nint)NativeHeap.Allocate(Bytes(capacity));
                Column((VertexAttribute)attribute).CopyTo(new Span<Vector4>((void*)grown[attribute], capacity));
            }
        }
        catch (OutOfMemoryException)
        {
            Free(ref grown, capacity);
            throw;
        }
        Free(ref columns, Capacity);
        (columns, Capacity) = (grown, capacity);
        SetVarying(Varying);
        limit = IsOpen ? capacity : 0;
    }

    /// <summary>
    /// Makes primitives of the vertices from <paramref name="first"/> on, and drops those left over. Separate primitives join the
    /// run before them where they can.
    /// </summary>
    public void EndRun(Topology topology, int first)
    {
        int count = topology.UsedVertices(Count - first);
        Count = first + count;
        if (count == 0)
            return;
        if (runCount > 0 && topology.IsSeparate() && runs[runCount - 1] is var last
            && last.Topology == topology && last.First + last.Count == first)
        {
            runs[runCount - 1] = last with { Count = last.Count + count };
            return;
        }
        if (runCount == runs.Length)
            Array.Resize(ref runs, Math.Max(16, runCount * 2));
        runs[runCount++] = new PrimitiveRun(topology, first, count);
    }

    /// <summary>Adds a run that leaves the vertices as they are.</summary>
    public void AddRun(PrimitiveRun run)
    {
        int count = Count;
        Count = run.First + run.Count;
        EndRun(run.Topology, run.First);
        Count = count;
    }

    /// <summary>Adds a copy of an earlier vertex. There must be room.</summary>
    public void Repeat(int vertex)
    {
        Debug.Assert(Count < Capacity);
        Count++;
        Move(vertex, Count - 1, 1);
    }

    /// <summary>Points the streams of <see cref="Inputs"/> at the columns.</summary>
    public void DescribeStreams()
    {
        Inputs.Streamed = Varying | 1;
        for (ulong rest = Inputs.Streamed; rest != 0; rest &= rest - 1)
        {
            int attribute = BitOperations.TrailingZeroCount(rest);
            bool isFlat = (TexCoords & (1ul << attribute)) != 0 && HasOnlyTwoComponents(Column((VertexAttribute)attribute));
            Inputs.Streams[attribute] = new VertexStream
            {
                Data = (byte*)columns[attribute],
                Stride = sizeof(Vector4),
                Components = (byte)(isFlat ? 2 : 4),
            };
        }
    }

    /// <summary>Forgets the runs, and all vertices but one (unless it is -1) and those from <paramref name="tail"/> on.</summary>
    public void KeepOnly(int head, int tail)
    {
        int kept = 0;
        if (head >= 0)
            Move(head, kept++, 1);
        Move(tail, kept, Count - tail);
        Count = kept + Count - tail;
        runCount = 0;
        if (Count == 0)
            SetVarying(0);
    }

    /// <summary>Forgets the runs and the vertices.</summary>
    public void Clear()
    {
        (Count, runCount) = (0, 0);
        SetVarying(0);
    }

    public void Dispose()
    {
        Clear();
        Free(ref columns, Capacity);
        Capacity = limit = 0;
    }

    private static nuint Bytes(int capacity) => checked((nuint)capacity * (nuint)sizeof(Vector4));

    private static void Free(ref PerAttribute<nint> columns, int capacity)
    {
        foreach (nint column in columns)
            NativeHeap.Free((void*)column, Bytes(capacity));
        columns = default;
    }

    /// <summary>Knowing that r is 0 and q is 1 saves the renderer a division for each fragment.</summary>
    private static bool HasOnlyTwoComponents(ReadOnlySpan<Vector4> coordinates)
    {
        Vector4 differences = Vector4.Zero;
        foreach (Vector4 coordinate in coordinates)
            differences |= coordinate - Vector4.UnitW;
        return differences.Z == 0 && differences.W == 0;
    }

    private void SetVarying(ulong attributes)
    {
        (Varying, varyingCount) = (attributes, 0);
        for (ulong rest = attributes; rest != 0; rest &= rest - 1)
        {
            int attribute = BitOperations.TrailingZeroCount(rest);
            varyingColumns[varyingCount++] = (columns[attribute], attribute);
        }
    }

    private void Move(int from, int to, int count)
    {
        for (ulong rest = Varying | 1; rest != 0; rest &= rest - 1)
        {
            Span<Vector4> column = Column((VertexAttribute)BitOperations.TrailingZeroCount(rest));
            column.Slice(from, count).CopyTo(column[to..]);
        }
    }
}
