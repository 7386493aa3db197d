using System.Diagnostics;
using GlSoft.Renderer.Draws;

namespace GlSoft.OpenGL.Arrays;

/// <summary>The elements that one draw uses: a list of indices or, with no index type, a range.</summary>
public readonly unsafe struct IndexList
{
    private readonly uint first;

    public IndexList(uint first, int count) => (this.first, Count) = (first, count);

    public IndexList(IndexType type, byte* data, int count)
    {
        Type = type;
        Data = data;
        Count = count;
    }

    public IndexType Type { get; }

    public byte* Data { get; }

    public int Count { get; }

    public uint this[int place]
    {
        get
        {
            Debug.Assert((uint)place < (uint)Count);
            return Type switch
            {
                IndexType.None => first + (uint)place,
                IndexType.Byte => Data[place],
                IndexType.Short => ((ushort*)Data)[place],
                _ => ((uint*)Data)[place],
            };
        }
    }

    public IndexList Slice(int start, int count) =>
        Type == IndexType.None ? new IndexList(first + (uint)start, count) : new IndexList(Type, Data + ((nint)start * (int)Type), count);

    /// <summary>The first place that holds the index, or -1.</summary>
    public int Find(uint index) => Type switch
    {
        IndexType.None => index - first < (uint)Count ? (int)(index - first) : -1,
        IndexType.Byte => index > byte.MaxValue ? -1 : new ReadOnlySpan<byte>(Data, Count).IndexOf((byte)index),
        IndexType.Short => index > ushort.MaxValue ? -1 : new ReadOnlySpan<short>(Data, Count).IndexOf((short)index),
        _ => new ReadOnlySpan<int>(Data, Count).IndexOf((int)index),
    };

    /// <summary>The highest index of a list that is not empty.</summary>
    public uint Highest()
    {
        if (Type == IndexType.None)
            return this[Count - 1];
        uint highest = 0;
        for (int place = 0; place < Count; place++)
            highest = Math.Max(highest, this[place]);
        return highest;
    }
}
