using System.Runtime.InteropServices;

namespace GlSoft.OpenGL.Lists;

/// <summary>A growing array of native bytes. Growing moves it, so what is stored refers to its parts by offset.</summary>
internal unsafe struct NativeBytes
{
    /// <summary>Enough for a double or a pointer.</summary>
    public const int Alignment = 8;

    private nuint capacity;

    public byte* Data { get; private set; }

    public nuint Length { get; private set; }

    public static nuint Aligned(nuint bytes) => checked(bytes + (Alignment - 1)) & ~(nuint)(Alignment - 1);

    /// <summary>Adds aligned room, which stays in place until the next call.</summary>
    public byte* Append(nuint bytes)
    {
        nuint start = Length, end = checked(start + Aligned(bytes));
        if (end > capacity)
            Resize(Math.Max(end, Math.Max(256, capacity + (capacity / 2))));
        Length = end;
        return Data + start;
    }

    /// <summary>Gives back the spare room.</summary>
    public void Trim()
    {
        if (Length < capacity)
            Resize(Length);
    }

    public void Free()
    {
        NativeMemory.Free(Data);
        this = default;
    }

    private void Resize(nuint bytes)
    {
        Data = (byte*)NativeMemory.Realloc(Data, bytes);
        capacity = bytes;
    }
}
