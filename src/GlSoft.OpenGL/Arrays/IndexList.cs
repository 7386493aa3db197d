using System.Diagnostics;
using GlSoft.Renderer.Draws;

namespace GlSoft.OpenGL.Arrays;

/// <summary>The elements that one draw uses: a list of indices or, with no index type, a range.</summary>
public readonly unsafe struct IndexList
{
    public IndexList(uint first, int count) => (Base, Count) = (first, count);

    public IndexList(IndexType type, byte* data, int count, int baseVertex = 0)
    {
        Data = data;
        (Type, Count, Base) = (type, count, (uint)baseVertex);
    }

    public IndexType Type { get; }

    public byte* Data { get; }

    public int Count { get; }

    /// <summary>A range's first element, or what is added to each index of a list. The sum wraps.</summary>
    public uint Base { get; }

    public uint this[int place]
    {
        get
        {
            Debug.Assert((uint)place < (uint)Count);
            return Base + Type switch
            {
                IndexType.None => (uint)place,
                IndexType.Byte => Data[place],
                IndexType.Short => ((ushort*)Data)[place],
                _ => ((uint*)Data)[place],
            };
        }
    }

    /// <summary>Returns the elements before the first restart index, and leaves those after it. It is compared without the base.</summary>
    public static IndexList TakePrimitive(ref IndexList elements, in ArraySelectors selectors)
    {
        IndexList all = elements;
        int restart = selectors.Restarts ? all.Find(selectors.RestartIndex) : -1;
        elements = restart < 0 ? default : all.Slice(restart + 1, all.Count - restart - 1);
        return restart < 0 ? all : all.Slice(0, restart);
    }

    /// <summary>The highest element of a list that is not empty.</summary>
    public uint Highest()
    {
        if (Type == IndexType.None)
            return this[Count - 1];
        uint highest = 0;
        for (int place = 0; place < Count; place++)
            highest = Math.Max(highest, this[place]);
        return highest;
    }

    private IndexList Slice(int start, int count) => Type == IndexType.None
        ? new IndexList(Base + (uint)start, count)
        : new IndexList(Type, Data + ((nint)start * (int)Type), count, (int)Base);

    private int Find(uint index) => Type switch
    {
        IndexType.None => index - Base < (uint)Count ? (int)(index - Base) : -1,
        IndexType.Byte => index > byte.MaxValue ? -1 : new ReadOnlySpan<byte>(Data, Count).IndexOf((byte)index),
        IndexType.Short => index > ushort.MaxValue ? -1 : new ReadOnlySpan<short>(Data, Count).IndexOf((short)index),
        _ => new ReadOnlySpan<int>(Data, Count).IndexOf((int)index),
    };
}
