using System.Numerics;
using System.Runtime.CompilerServices;

namespace GlSoft.Renderer.Vertices;

/// <summary>
/// A shaded vertex in window space. Its attributes follow it in memory, four floats each, as its <see cref="VertexLayout"/> says.
/// </summary>
internal unsafe struct Vertex
{
    /// <summary>The position in <see cref="Subpixels"/>.</summary>
    public int X, Y;

    /// <summary>The window depth, which runs from 0 to 1 whatever the format of the depth buffer.</summary>
    public float Z;

    /// <summary>One over the clip position's w, for perspective-correct interpolation.</summary>
    public float InverseW;

    public Vector4* Attributes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (Vector4*)Unsafe.AsPointer(ref this) + 1;
    }

    /// <summary>Returns twice a triangle's area in square subpixels. It is positive for a counter-clockwise triangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long DoubleArea(Vertex* a, Vertex* b, Vertex* c) =>
        ((long)(b->X - a->X) * (c->Y - a->Y)) - ((long)(c->X - a->X) * (b->Y - a->Y));

    /// <summary>Copies a vertex that takes up so many vectors, its attributes included.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy(Vertex* source, Vertex* destination, nint vectors)
    {
        for (nint i = 0; i < vectors; i++)
            ((Vector4*)destination)[i] = ((Vector4*)source)[i];
    }
}
