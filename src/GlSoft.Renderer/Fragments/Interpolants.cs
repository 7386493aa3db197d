using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Fragments;

/// <summary>
/// What the stages know of a primitive. A <see cref="Gradient"/> follows for each attribute, and then the planes of its
/// coverage where the program needs them.
/// </summary>
[StructLayout(LayoutKind.Sequential, Size = 64)]
internal unsafe struct Interpolants
{
    public const int MostBytes = 64 + ((VertexLayout.MostAttributes + 1) * 48);

    /// <summary>Depth; the weights of vertices B and C, each over w; and one over w.</summary>
    public Planes Planes;
    public Primitive* Primitive;

    /// <summary>The pixel from which the planes count.</summary>
    public short ReferenceX, ReferenceY;

    /// <summary>False where every attribute is the same all over.</summary>
    public bool NeedsWeights;

    /// <summary>From a vertex to the reference pixel's centre, in pixels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector2 ReferenceFrom(Vertex* vertex) =>
        new Vector2(Subpixels.CenterOf(ReferenceX) - vertex->X, Subpixels.CenterOf(ReferenceY) - vertex->Y) * (1f / Subpixels.One);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Gradient* Attribute(nint index) => (Gradient*)((Interpolants*)Unsafe.AsPointer(ref this) + 1) + index;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Planes* CoveragePlanes(FragmentProgram* program) => (Planes*)Attribute(program->Layout.Count);
}

/// <summary>Four linear functions of the pixel's offset from the primitive's reference point.</summary>
internal unsafe struct Planes
{
    public Vector4 AtReference, PerX, PerY;

    /// <summary>A vector at a time: a wider load of what was just stored in parts would stall.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void CopyTo(Planes* other)
    {
        other->AtReference = AtReference;
        other->PerX = PerX;
        other->PerY = PerY;
    }

    /// <summary>
    /// The first step of every depth, wherever it is worked out, so that all round alike. The second adds the row's part.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<float> DepthOfColumn(Vector<float> x) => Lane.MultiplyAdd(x, Lane.All(PerX.X), Lane.All(AtReference.X));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> Evaluate(int plane, Vector<float> x, Vector<float> y)
    {
        float* values = (float*)Unsafe.AsPointer(ref this);
        return Lane.MultiplyAdd(x, Lane.All(values[4 + plane]), Lane.MultiplyAdd(y, Lane.All(values[8 + plane]), Lane.All(values[plane])));
    }
}

/// <summary>An attribute at vertex A, and its change on the way to B and to C.</summary>
internal unsafe struct Gradient
{
    public Vector4 AtA, ToB, ToC;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> Evaluate(int component, Vector<float> weightB, Vector<float> weightC) =>
        ((Planes*)Unsafe.AsPointer(ref this))->Evaluate(component, weightB, weightC);
}

/// <summary>
/// A colour's <see cref="Gradient"/> for <see cref="ByteColor"/> stages, as pairs of words. The value at A has six bits of
/// fraction and half a step added for rounding; the changes have seven, of which multiplying by a weight takes one.
/// </summary>
internal struct ByteGradient
{
    public const int FractionBits = 6;

    public int BlueRedToB, GreenAlphaToB, BlueRedToC, GreenAlphaToC, BlueRedAtA, GreenAlphaAtA;
}
