using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Fragments;

/// <summary>
/// What the stages know of a primitive. It is followed in memory by a <see cref="Gradient"/> for each attribute, and then by the
/// planes of its coverage where the program needs them.
/// </summary>
[StructLayout(LayoutKind.Sequential, Size = HeaderBytes)]
internal unsafe struct Interpolants
{
    public const int MostBytes = HeaderBytes + ((VertexLayout.MostAttributes + 1) * BytesPerGradient);

    private const int HeaderBytes = 64;
    private const int BytesPerGradient = 3 * 4 * sizeof(float);

    /// <summary>Window z, the weights of vertices B and C divided by w, and 1 / w. All four are linear on the screen.</summary>
    public Planes Planes;
    public Primitive* Primitive;

    /// <summary>The reference pixel, which is the origin of the planes' x and y.</summary>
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

/// <summary>Four linear functions of a pixel's offset from the primitive's reference pixel, one in each component.</summary>
internal unsafe struct Planes
{
    // The numbers of the planes in Interpolants.Planes. Window z is plane 0.
    public const int WeightB = 1, WeightC = 2, InverseW = 3;

    public Vector4 AtReference, PerX, PerY;

    public readonly Vector<float> DepthPerY
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Lane.All(PerY.X);
    }

    /// <summary>Copies one field at a time. A wider load of values that were just stored in parts would stall the processor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void CopyTo(Planes* other)
    {
        other->AtReference = AtReference;
        other->PerX = PerX;
        other->PerY = PerY;
    }

    /// <summary>
    /// Window z. The rasteriser, the stages and shaders must all round it alike, or a second pass over the same geometry could fail
    /// a test for equal depth. So all of them use this order of operations: first the column's part, then the row's.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<float> DepthAt(Vector<float> x, Vector<float> y) => Lane.MultiplyAdd(y, DepthPerY, DepthOfColumn(x));

    /// <summary>The first step of <see cref="DepthAt"/>, which the rasteriser does once for a whole strip.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<float> DepthOfColumn(Vector<float> x) => Lane.MultiplyAdd(x, Lane.All(PerX.X), Lane.All(AtReference.X));

    /// <summary>The barycentric weights of B and C, corrected for perspective (OpenGL 2.1, equation 3.8).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector<float> B, Vector<float> C) WeightsAt(Vector<float> x, Vector<float> y)
    {
        Vector<float> w = Vector<float>.One / Evaluate(InverseW, x, y);
        return (Evaluate(WeightB, x, y) * w, Evaluate(WeightC, x, y) * w);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> Evaluate(int plane, Vector<float> x, Vector<float> y)
    {
        // Indexing memory lets each coefficient be loaded and broadcast by one instruction.
        var self = (Planes*)Unsafe.AsPointer(ref this);
        Vector<float> atReference = Lane.All(((float*)&self->AtReference)[plane]);
        Vector<float> perX = Lane.All(((float*)&self->PerX)[plane]);
        Vector<float> perY = Lane.All(((float*)&self->PerY)[plane]);
        return Lane.MultiplyAdd(x, perX, Lane.MultiplyAdd(y, perY, atReference));
    }
}

/// <summary>An attribute's value at vertex A, and its change from there to B and to C.</summary>
internal unsafe struct Gradient
{
    public Vector4 AtA, ToB, ToC;

    /// <summary>A gradient has the layout of <see cref="Planes"/>, with the two weights in the place of x and y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> Evaluate(int component, Vector<float> weightB, Vector<float> weightC) =>
        ((Planes*)Unsafe.AsPointer(ref this))->Evaluate(component, weightB, weightC);
}

/// <summary>
/// A colour's <see cref="Gradient"/> for <see cref="ByteColor"/> stages. Each field is two 16-bit channels in fixed point.
/// The value at A has six bits of fraction, and half a step added so that dropping them rounds. The changes have seven bits of
/// fraction, because multiplying them by a weight takes one away.
/// </summary>
internal struct ByteGradient
{
    public const int FractionBits = 6;

    public int BlueRedToB, GreenAlphaToB, BlueRedToC, GreenAlphaToC, BlueRedAtA, GreenAlphaAtA;
}
