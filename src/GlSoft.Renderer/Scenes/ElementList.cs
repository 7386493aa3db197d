using System.Numerics;
using GlSoft.Renderer.Draws;

namespace GlSoft.Renderer.Scenes;

/// <summary>The vertex index of each element of a run. The indices are either listed in memory, or count up from a first one.</summary>
internal readonly unsafe struct ElementList(IndexType type, void* indices, uint first)
{
    public bool IsSequential => type == IndexType.None;

    /// <summary>The index of the first element of a sequential list.</summary>
    public uint First => first;

    public static ElementList Sequential(int first) => new(IndexType.None, indices: null, (uint)first);

    public static ElementList Listed(IndexType type, void* indices) => new(type, indices, first: 0);

    /// <summary>Fills the destination with the indices of the elements from <paramref name="start"/> on.</summary>
    public void CopyTo(Span<uint> destination, int start)
    {
        switch (type)
        {
            case IndexType.Int:
                new ReadOnlySpan<uint>((uint*)indices + start, destination.Length).CopyTo(destination);
                break;
            case IndexType.Short:
                Widen((ushort*)indices + start, destination);
                break;
            case IndexType.Byte:
                for (int i = 0; i < destination.Length; i++)
                    destination[i] = ((byte*)indices)[start + i];
                break;
            default:
                for (int i = 0; i < destination.Length; i++)
                    destination[i] = first + (uint)(start + i);
                break;
        }
    }

    private static void Widen(ushort* source, Span<uint> destination)
    {
        int done = 0;
        for (; done <= destination.Length - Vector<ushort>.Count; done += Vector<ushort>.Count)
        {
            Vector.Widen(Vector.Load(source + done), out Vector<uint> lower, out Vector<uint> upper);
            lower.CopyTo(destination[done..]);
            upper.CopyTo(destination[(done + Vector<uint>.Count)..]);
        }
        for (; done < destination.Length; done++)
            destination[done] = source[done];
    }
}
