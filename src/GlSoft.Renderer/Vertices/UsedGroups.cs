using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;

namespace GlSoft.Renderer.Vertices;

/// <summary>Records which groups of vertices belong to a triangle that survived culling, so that only those need to be lit.</summary>
internal sealed unsafe class UsedGroups : IDisposable
{
    private const int Capacity = VertexScratch.Capacity;

    private readonly NativeSpan<bool> isUsed = new(NativeHeap.Allocate(Capacity), Capacity);
    private int groupCount;

    public void Clear(int groups)
    {
        groupCount = groups;
        new Span<bool>(isUsed.At(0, groups), groups).Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MarkTriangle(uint a, uint b, uint c)
    {
        NativeSpan<bool> marks = isUsed;
        marks[(nint)(a / (uint)Lane.Count)] = true;
        marks[(nint)(b / (uint)Lane.Count)] = true;
        marks[(nint)(c / (uint)Lane.Count)] = true;
    }

    /// <summary>Takes the next run of used groups and unmarks it. Returns false where there is none left.</summary>
    public bool TryTakeRun(out int first, out int end)
    {
        var marks = new Span<bool>(isUsed.Start, groupCount);
        first = marks.IndexOf(true);
        end = first + 1;
        if (first < 0)
            return false;

        // Starting a new run costs about as much as shading a group, so a gap of one group does not end a run.
        while (end < marks.Length && (marks[end] || (end + 1 < marks.Length && marks[end + 1])))
            end++;
        marks[first..end].Clear();
        return true;
    }

    public void Dispose() => NativeHeap.Free(isUsed.Start, Capacity);
}
