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
    /// <summary>Returns false where the colour varies.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryColor(Primitive* primitive, out ByteColor color)
    {
        nint side = primitive->Has(PrimitiveTraits.BackColors) ? primitive->Program->Layout.Count : 0;
        Vector4 a = primitive->A->Attributes[side], b = primitive->B->Attributes[side];
        bool isFlat = primitive->Program->IsFlatShaded;
        color = AttributeSetup.ByteColorOf(isFlat && primitive->Kind == PrimitiveKind.Line ? b : a);
        return isFlat || primitive->Kind == PrimitiveKind.Box || (a == b && a == primitive->C->Attributes[side]);
    }

    public static void Shade(Visibility visibility, Visit* visit, int bottom, in ByteColor color)
    {
        SolidFill* fill = visit->Primitive->Program->SolidFill;
        if (!Lane.Any(fill->AlphaTest.Holds(ByteColor.QuantizeAlpha(color, 255), Lane.All(fill->AlphaReference))))
            return;
        if (fill->Output->Blend.Enabled)
            Shade<Blending.Over>(visibility, visit, fill->Output, bottom, color);
        else
            Shade<Blending.Replace>(visibility, visit, fill->Output, bottom, color);
    }

    private static void Shade<TBlend>(Visibility visibility, Visit* visit, ColorOutput* output, int bottom, in ByteColor given)
        where TBlend : struct, IBlend
    {
        ByteColor color = given;
        Vector<int> written = Lane.All((int)output->Written), alwaysSet = Lane.All((int)output->AlwaysSet);
        nint pitch = output->Surface.Pitch;
        for (int strip = visit->FirstStrip; strip < visit->EndStrip; strip++)
        {
            var masks = (byte*)visibility.StripAt(strip);
            ulong rows = Strip.Rows((Strip*)masks);
            if (rows == 0)
                continue;
            int first = BitOperations.TrailingZeroCount(rows);
            byte* pixels = output->Surface.At(visibility.ColumnOf(strip), bottom + first), last = masks + BitOperations.Log2(rows);
            for (byte* mask = masks + first; mask <= last; mask++, pixels += pitch)
            {
                Vector<int> old = Vector.Load((int*)pixels);
                Vector<int> blended = ByteColor.ToBgra8(TBlend.Apply(color, ByteColor.FromBgra8(old | alwaysSet), null)) | alwaysSet;
                Vector.ConditionalSelect(Lane.FromSigns(*(int*)mask) & written, blended, old).Store((int*)pixels);
            }
        }
    }
}
