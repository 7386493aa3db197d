using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.Primitives;

namespace GlSoft.Renderer.Tiles;

/// <summary>
/// Works out a primitive's <see cref="Interpolants"/>: each attribute's value at vertex A, and its changes on the way to B and to C.
/// This is put off until some pixel of the primitive is known to be visible.
/// </summary>
internal static unsafe class AttributeSetup
{
    /// <summary>The value 1.0 in the fixed point of a <see cref="ByteGradient"/>.</summary>
    private const float FixedPointOne = 255 << ByteGradient.FractionBits;

    /// <summary>Returns a vertex's colour rounded exactly as interpolating it would round it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor ByteColorOf(Vector4 color)
    {
        Vector128<int> channelPairs = (StartValue(color.AsVector128()) >> ByteGradient.FractionBits).AsInt32();
        Vector<short> blueRed = Vector.AsVectorInt16(Lane.All(channelPairs[0]));
        Vector<short> greenAlpha = Vector.AsVectorInt16(Lane.All(channelPairs[1]));
        return new(blueRed, greenAlpha);
    }

    /// <summary>Writes the interpolants, notes in the batch which shortcuts they rule out, and returns the address after them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interpolants* Fill(Batch* batch, Interpolants* result, ScannedPrimitive* scanned)
    {
        Primitive* primitive = scanned->Primitive;
        FragmentProgram* program = primitive->Program;
        result->Planes = scanned->Planes;
        result->ReferenceX = scanned->ReferenceX;
        result->ReferenceY = scanned->ReferenceY;
        result->NeedsWeights = false;
        result->Primitive = primitive;
        if (program->ReadsAttributes)
        {
            Vector4* a = primitive->A->Attributes;
            Vector4* b = primitive->B->Attributes;
            Vector4* c = primitive->Kind == PrimitiveKind.Box ? a : primitive->C->Attributes;
            SetUpVaryings(batch, result, program, a, b, c);
            if (program->IsFlatShaded)
            {
                Vector4* provoking = primitive->Kind == PrimitiveKind.Line ? b : a;
                a = b = c = provoking;
            }
            nint firstColor = primitive->Has(PrimitiveTraits.BackColors) ? program->Layout.FirstBackColor : 0;
            SetUpColors(batch, result, program, a + firstColor, b + firstColor, c + firstColor);
        }

        Planes* coveragePlanes = result->CoveragePlanes(program);
        if (program->Coverage == CoverageNeeds.None)
            return (Interpolants*)coveragePlanes;
        *coveragePlanes = CoverageSetup.PlanesOf(primitive, result);
        return (Interpolants*)(coveragePlanes + 1);
    }

    /// <summary>Sets up every attribute after the colours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SetUpVaryings(Batch* batch, Interpolants* result, FragmentProgram* program, Vector4* a, Vector4* b, Vector4* c)
    {
        const int Q = 3;
        nint first = program->Layout.ColorCount, end = program->Layout.Count;

        // A lane of this stays all zero bits only if that component is one at every vertex of every attribute.
        Vector128<float> differsFromOne = Vector128<float>.Zero;
        for (nint i = first; i < end; i++)
        {
            Vector128<float> atA = a[i].AsVector128();
            Vector128<float> toB = b[i].AsVector128() - atA;
            Vector128<float> toC = c[i].AsVector128() - atA;
            StoreFloats(result->Attribute(i), atA, toB, toC);
            differsFromOne |= (atA - Vector128<float>.One) | toB | toC;
        }
        result->NeedsWeights = end > first;
        batch->HasProjectiveCoordinates |= differsFromOne.AsInt32().GetElement(Q) != 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SetUpColors(Batch* batch, Interpolants* result, FragmentProgram* program, Vector4* a, Vector4* b, Vector4* c)
    {
        for (nint i = 0, end = program->Layout.ColorCount; i < end; i++)
        {
            Vector128<float> atA = a[i].AsVector128();
            Vector128<float> toB = b[i].AsVector128() - atA;
            Vector128<float> toC = c[i].AsVector128() - atA;
            bool varies = (toB | toC) != Vector128<float>.Zero;
            result->NeedsWeights |= varies;
            batch->HasColorGradients |= varies;
            batch->HasTints |= atA != Vector128<float>.One;
            if (program->HasByteColors)
                StoreFixedPoint((ByteGradient*)result->Attribute(i), atA, toB, toC);
            else
                StoreFloats(result->Attribute(i), atA, toB, toC);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreFloats(Gradient* gradient, Vector128<float> atA, Vector128<float> toB, Vector128<float> toC)
    {
        gradient->AtA = atA.AsVector4();
        gradient->ToB = toB.AsVector4();
        gradient->ToC = toC.AsVector4();
    }

    /// <summary>The changes get one more bit of fraction than the start, because multiplying them by a weight loses one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreFixedPoint(ByteGradient* gradient, Vector128<float> atA, Vector128<float> toB, Vector128<float> toC)
    {
        Vector128<int> fixedToB = ToBlueRedGreenAlpha(toB * (2 * FixedPointOne));
        Vector128<int> fixedToC = ToBlueRedGreenAlpha(toC * (2 * FixedPointOne));
        Simd128.PackToShorts(fixedToB, fixedToC).Store((short*)&gradient->BlueRedToB);
        Simd128.StoreLowHalf(&gradient->BlueRedAtA, StartValue(atA));
    }

    /// <summary>Half a step is added once here, so that the stages can round each pixel by just dropping its fraction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<short> StartValue(Vector128<float> color)
    {
        const int HalfStep = 1 << (ByteGradient.FractionBits - 1);
        Vector128<int> start = ToBlueRedGreenAlpha(color * FixedPointOne) + Vector128.Create(HalfStep);
        return Simd128.PackToShorts(start, start);
    }

    /// <summary>Truncates the channels to integers, and puts them in the order of a <see cref="ByteColor"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> ToBlueRedGreenAlpha(Vector128<float> color) =>
        Vector128.Shuffle(Simd128.Truncate(color), Vector128.Create(2, 0, 1, 3));
}
