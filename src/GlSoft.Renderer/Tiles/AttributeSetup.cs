using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.Primitives;

namespace GlSoft.Renderer.Tiles;

/// <summary>Works out a primitive's <see cref="Interpolants"/>, which is put off until some pixel of it is known to be visible.</summary>
internal static unsafe class AttributeSetup
{
    private const float One = 255 << ByteGradient.FractionBits;

    /// <summary>A vertex's colour, rounded as its gradient would have it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor ByteColorOf(Vector4 color)
    {
        Vector128<int> pairs = (StartOf(color.AsVector128()) >> ByteGradient.FractionBits).AsInt32();
        return new(Vector.AsVectorInt16(Lane.All(pairs[0])), Vector.AsVectorInt16(Lane.All(pairs[1])));
    }

    /// <summary>Returns the address after the last byte written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interpolants* Fill(Batch* batch, Interpolants* result, Visit* visit)
    {
        Primitive* primitive = visit->Primitive;
        FragmentProgram* program = primitive->Program;
        result->Planes = visit->Planes;
        result->ReferenceX = visit->ReferenceX;
        result->ReferenceY = visit->ReferenceY;
        result->NeedsWeights = false;
        result->Primitive = primitive;
        nint colors = program->Layout.Colors, count = program->Layout.Count;
        Gradient* gradients = result->Attribute(0);
        if (program->ReadsAttributes)
        {
            Vector4* a = primitive->A->Attributes, b = primitive->B->Attributes;
            Vector4* c = primitive->Kind == PrimitiveKind.Box ? a : primitive->C->Attributes;
            Vector128<float> projective = default;
            for (nint i = colors; i < count; i++)
            {
                Vector128<float> atA = a[i].AsVector128(), toB = b[i].AsVector128() - atA, toC = c[i].AsVector128() - atA;
                Store(gradients + i, atA, toB, toC);
                projective |= (atA - Vector128<float>.One) | toB | toC;
            }
            result->NeedsWeights = count > colors;
            batch->HasProjectiveCoordinates |= projective.AsInt32().GetElement(3) != 0;

            if (program->IsFlatShaded)
                a = b = c = primitive->Kind == PrimitiveKind.Line ? b : a;
            nint side = primitive->Has(PrimitiveTraits.BackColors) ? count : 0;
            for (nint i = 0; i < colors; i++)
            {
                Vector128<float> atA = a[side + i].AsVector128(), toB = b[side + i].AsVector128() - atA,
                    toC = c[side + i].AsVector128() - atA;
                bool varies = (toB | toC) != Vector128<float>.Zero;
                batch->HasColorGradients |= varies;
                batch->HasTints |= atA != Vector128<float>.One;
                result->NeedsWeights |= varies;
                if (program->HasByteColors)
                    StoreBytes((ByteGradient*)(gradients + i), atA, toB, toC);
                else
                    Store(gradients + i, atA, toB, toC);
            }
        }
        if (program->Coverage == CoverageNeeds.None)
            return (Interpolants*)(gradients + count);
        *result->CoveragePlanes(program) = CoverageSetup.PlanesOf(primitive, result);
        return (Interpolants*)(gradients + count + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(Gradient* gradient, Vector128<float> atA, Vector128<float> toB, Vector128<float> toC)
    {
        gradient->AtA = atA.AsVector4();
        gradient->ToB = toB.AsVector4();
        gradient->ToC = toC.AsVector4();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreBytes(ByteGradient* gradient, Vector128<float> atA, Vector128<float> toB, Vector128<float> toC)
    {
        Simd128.PackToShorts(InWordOrder(toB * (2 * One)), InWordOrder(toC * (2 * One))).Store((short*)&gradient->BlueRedToB);
        Simd128.StoreLowHalf(&gradient->BlueRedAtA, StartOf(atA));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<short> StartOf(Vector128<float> color)
    {
        Vector128<int> start = InWordOrder(color * One) + Vector128.Create(1 << (ByteGradient.FractionBits - 1));
        return Simd128.PackToShorts(start, start);
    }

    /// <summary>Blue, red, green, alpha.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> InWordOrder(Vector128<float> color) =>
        Vector128.Shuffle(Simd128.Truncate(color), Vector128.Create(2, 0, 1, 3));
}
