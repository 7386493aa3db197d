namespace GlSoft.OpenGL.Feedback;

/// <summary>The program's array that selection or feedback fills. What does not fit is dropped, and remembered.</summary>
public unsafe struct ResultArray<T>(T* start, int size)
    where T : unmanaged
{
    public readonly T* Start => start;

    public readonly int Size => size;

    /// <summary>False until the program has named an array, even an empty one.</summary>
    public bool IsSpecified { get; } = true;

    public int Count { get; private set; }

    public bool HasOverflowed { get; private set; }

    public void Append(T value)
    {
        if (Count < size)
            start[Count++] = value;
        else
            HasOverflowed = true;
    }

    public void Rewind() => (Count, HasOverflowed) = (0, false);
}
