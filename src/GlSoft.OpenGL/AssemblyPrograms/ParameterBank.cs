using System.Numerics;
using System.Runtime.InteropServices;

namespace GlSoft.OpenGL.AssemblyPrograms;

/// <summary>Environment or local parameters, all zero at first. Only those up to the highest one set take memory.</summary>
internal sealed class ParameterBank(int count)
{
    // Contexts may share a program, so each method reads this field once.
    private Vector4[] stored = [];

    public int Count => count;

    public Vector4 this[int index] => From(index) is [var value, ..] ? value : default;

    /// <summary>Whether these very bits are there already.</summary>
    public bool Holds(int first, ReadOnlySpan<Vector4> values) =>
        MemoryMarshal.AsBytes(From(first)).StartsWith(MemoryMarshal.AsBytes(values));

    public void Write(int first, ReadOnlySpan<Vector4> values)
    {
        Vector4[] array = stored;
        if (first + values.Length > array.Length)
            Array.Resize(ref array, (int)BitOperations.RoundUpToPowerOf2((uint)(first + values.Length)));
        values.CopyTo(array.AsSpan(first));
        stored = array;
    }

    public void Read(int first, Span<Vector4> values)
    {
        ReadOnlySpan<Vector4> known = From(first);
        int length = Math.Min(known.Length, values.Length);
        known[..length].CopyTo(values);
        values[length..].Clear();
    }

    private ReadOnlySpan<Vector4> From(int first)
    {
        Vector4[] array = stored;
        return array.AsSpan(Math.Min(first, array.Length));
    }
}
