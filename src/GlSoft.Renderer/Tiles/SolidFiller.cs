using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.Primitives;

namespace GlSoft.Renderer.Tiles;

/// <summary>Shades a primitive of one colour straight from its strips. The pixels are the same as the stages would make them.</summary>
internal static unsafe class SolidFiller
{
    /// <summary>Returns false where the colour varies across the primitive.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryGetColor(Primitive* primitive, out ByteColor color)
    {
        // A vertex's back colour follows its other attributes.
        nint attribute = primitive->Has(PrimitiveTraits.BackColors) ? primitive->Program->Layout.Count : 0;
        Vector4 atA = primitive->A->Attributes[attribute], atB = primitive->B->Attributes[attribute];
        bool isFlatShaded = primitive->Program->IsFlatShaded;
        bool takesColorFromB = isFlatShaded && primitive->Kind == PrimitiveKind.Line;
        color = AttributeSetup.ByteColorOf(takesColorFromB ? atB : atA);
        return isFlatShaded || primitive->Kind == PrimitiveKind.Box || (atA == atB && atA == primitive->C->Attributes[attribute]);
    }

    public static void Shade(Visibility visibility, ScannedPrimitive* scanned, int tileBottom, in ByteColor color)
    {
        SolidFillerSetup* setup = scanned->Primitive->Program->SolidFiller;
        if (!Lane.Any(setup->AlphaTest.Passes(color)))
            return;
        if (setup->Output->Blends)
            Fill<Blending.Over>(visibility, scanned, setup->Output, tileBottom, color);
        else
            Fill<Blending.Replace>(visibility, scanned, setup->Output, tileBottom, color);
    }

    private static void Fill<TBlend>(
        Visibility visibility, ScannedPrimitive* scanned, ColorOutput* output, int tileBottom, in ByteColor givenColor)
        where TBlend : struct, IBlend
    {
        // A local copy can stay in registers.
        ByteColor color = givenColor;
        Vector<int> writeMask = Lane.All(output->Bgra8WriteMask), alwaysSet = Lane.All(output->Bgra8AlwaysSet);
        nint pitch = output->Image.Pitch;
        for (int i = scanned->First; i < scanned->End; i++)
        {
            Strip* strip = visibility.StripAt(i);
            ulong rows = Strip.OccupiedRows(strip);
            if (rows == 0)
                continue;
            int firstRow = BitOperations.TrailingZeroCount(rows), lastRow = BitOperations.Log2(rows);
            byte* texels = output->Image.At(visibility.ColumnOf(i), tileBottom + firstRow, sizeof(uint));
            byte* lastMask = Strip.RowMasks(strip) + lastRow;
            for (byte* rowMask = Strip.RowMasks(strip) + firstRow; rowMask <= lastMask; rowMask++, texels += pitch)
            {
                Vector<int> old = Vector.Load((int*)texels);
                Vector<int> mask = Strip.LanesOf(rowMask) & writeMask;
                Vector<int> result = ByteWriting.BlendTexels<TBlend>(color, old, mask, alwaysSet, setup: null);
                result.Store((int*)texels);
            }
        }
    }
}
