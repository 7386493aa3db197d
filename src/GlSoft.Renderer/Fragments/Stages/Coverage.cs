using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments.Stages;

/// <summary>Stipples and antialiasing (OpenGL 1.5, sections 3.2 to 3.5).</summary>
internal static unsafe class Coverage
{
    public static void StipplePolygons(Batch* batch, Stage* stage)
    {
        uint* rows = (uint*)&batch->Program->Raster->Polygons.Stipple;
        Vector<int> columnBits = PowersOfTwo(PixelBlock.Columns), isLower = Vector.Equals(PixelBlock.Rows, Vector<int>.Zero);
        for (nint i = 0; i < batch->Count; i++)
        {
            int x = batch->Blocks[i].X & 31, y = batch->Blocks[i].Y & 31;
            Vector<int> bits = Lane.Select(isLower, Lane.All((int)(rows[y] >> x)), Lane.All((int)(rows[y + 1] >> x)));
            batch->Masks[i] &= Vector.Equals(bits & columnBits, columnBits);
        }
    }

    public static void StippleLines(Batch* batch, Stage* stage)
    {
        LineState lines = batch->Program->Raster->Lines;
        for (nint i = 0; i < batch->Count; i++)
        {
            Interpolants* source = batch->Blocks[i].Source;
            var (x, y) = batch->Blocks[i].Offsets;
            Vector<float> along = source->CoveragePlanes(batch->Program)->Evaluate(2, x, y);
            Vector<float> counter = Lane.Max(along, Vector<float>.Zero) + Lane.All((float)source->Primitive->StippleCounter);
            Vector<int> bit = PowersOfTwo(Lane.Truncate(counter / Math.Max(1f, lines.StippleFactor)) & Lane.All(15));
            batch->Masks[i] &= Vector.Equals(Lane.All(lines.StipplePattern) & bit, bit);
        }
    }

    /// <summary>Planes 0 and 1 are the offset from the centre.</summary>
    public static void SmoothPoints(Batch* batch, Stage* stage)
    {
        for (nint i = 0; i < batch->Count; i++)
        {
            Interpolants* source = batch->Blocks[i].Source;
            Planes* planes = source->CoveragePlanes(batch->Program);
            var (x, y) = batch->Blocks[i].Offsets;
            (x, y) = (x + Lane.All(planes->AtReference.X), y + Lane.All(planes->AtReference.Y));
            float radius = source->Primitive->PointRadius;

            // A point smaller than a pixel keeps a pixel's footprint, and fades with its area.
            float reach = Math.Max(radius, 0.5f), fade = radius * radius / (reach * reach);
            Cover(batch, i, Lane.Saturate(Lane.All(reach + 0.5f) - Vector.SquareRoot((x * x) + (y * y))) * fade);
        }
    }

    /// <summary>Each plane is the part of a pixel that lies within one side, or one end, of the line's rectangle.</summary>
    public static void SmoothLines(Batch* batch, Stage* stage)
    {
        for (nint i = 0; i < batch->Count; i++)
        {
            Planes* planes = batch->Blocks[i].Source->CoveragePlanes(batch->Program);
            var (x, y) = batch->Blocks[i].Offsets;
            Vector<float> across = Lane.Saturate(planes->Evaluate(0, x, y)) + Lane.Saturate(planes->Evaluate(1, x, y)) - Vector<float>.One;
            Vector<float> along = Lane.Saturate(planes->Evaluate(2, x, y)) + Lane.Saturate(planes->Evaluate(3, x, y)) - Vector<float>.One;
            Cover(batch, i, Lane.Saturate(across) * Lane.Saturate(along));
        }
    }

    /// <summary>Three planes are the part of a pixel within each edge, and the fourth is the triangle's area.</summary>
    public static void SmoothPolygons(Batch* batch, Stage* stage)
    {
        for (nint i = 0; i < batch->Count; i++)
        {
            Planes* planes = batch->Blocks[i].Source->CoveragePlanes(batch->Program);
            var (x, y) = batch->Blocks[i].Offsets;
            Vector<float> within = Lane.Saturate(planes->Evaluate(0, x, y)) * Lane.Saturate(planes->Evaluate(1, x, y));
            Cover(batch, i, Lane.Min(within * Lane.Saturate(planes->Evaluate(2, x, y)), Lane.All(planes->AtReference.W)));
        }
    }

    /// <summary>Multiplies alpha by the coverage (section 3.11).</summary>
    public static void ApplyToAlpha<T>(Batch* batch, Stage* stage)
        where T : unmanaged, IColor<T>
    {
        NativeSpan<T> source = batch->Colors<T>(stage->A), target = batch->Colors<T>(stage->Target);
        for (nint i = 0, count = batch->Count; i < count; i++)
            target[i] = T.WithAlpha(source[i], T.Scale(source[i], batch->Coverage[i]));
    }

    /// <summary>Puts the coverage in the low four bits of a colour index.</summary>
    public static void ApplyToIndex(Batch* batch, Stage* stage)
    {
        NativeSpan<FloatColor> source = batch->Colors<FloatColor>(stage->A), target = batch->Colors<FloatColor>(stage->Target);
        for (nint i = 0; i < batch->Count; i++)
        {
            Vector<int> index = (Lane.Round(source[i].Red * 255f) & Lane.All(~15)) | Lane.Round(batch->Coverage[i] * 15f);
            target[i] = source[i] with { Red = Lane.ToFloat(index) / 255f };
        }
    }

    /// <summary>Drops the blocks that have no fragment left, so that the costly stages skip them.</summary>
    public static void DropEmptyBlocks(Batch* batch, Stage* stage)
    {
        nint kept = 0, count = batch->Count;
        while (kept < count && Lane.Any(batch->Masks[kept]))
            kept++;
        for (nint i = kept + 1; i < count; i++)
        {
            Vector<int> mask = batch->Masks[i];
            batch->Masks[kept] = mask;
            batch->Blocks[kept] = batch->Blocks[i];
            batch->WeightsB[kept] = batch->WeightsB[i];
            batch->WeightsC[kept] = batch->WeightsC[i];
            batch->Depths[kept] = batch->Depths[i];
            batch->Coverage[kept] = batch->Coverage[i];
            kept += Lane.Any(mask) ? 1 : 0;
        }
        batch->Count = kept;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Cover(Batch* batch, nint block, Vector<float> coverage)
    {
        batch->Coverage[block] = coverage;
        batch->Masks[block] &= Vector.GreaterThan(coverage, Vector<float>.Zero);
    }

    /// <summary>SSE2 has no shift by a count for each lane, but a float's exponent does the same.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> PowersOfTwo(Vector<int> exponents) =>
        Lane.Truncate(Vector.AsVectorSingle((exponents + Lane.All(127)) << 23));
}
