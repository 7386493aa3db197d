using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments.Stages;

/// <summary>
/// Stipples and antialiasing (OpenGL 2.1, sections 3.2 to 3.5). A primitive's <see cref="Interpolants.CoveragePlanes"/> mean something
/// different for points, lines and polygons, which each stage describes.
/// </summary>
internal static unsafe class Coverage
{
    private const int PolygonStippleSize = 32;
    private const int LineStippleLength = 16;

    public static void StipplePolygons(Batch* batch, Stage* stage)
    {
        uint* pattern = (uint*)&batch->Program->Raster->Polygons.Stipple;
        Vector<int> columnBits = PowersOfTwo(PixelBlock.Columns);
        for (nint i = 0; i < batch->Count; i++)
        {
            // Blocks are aligned, so none straddles the pattern's edge.
            int x = batch->Blocks[i].X & (PolygonStippleSize - 1), y = batch->Blocks[i].Y & (PolygonStippleSize - 1);
            Vector<int> bits = ByRow((int)(pattern[y] >> x), (int)(pattern[y + 1] >> x));
            batch->Masks[i] &= Vector.Equals(bits & columnBits, columnBits);
        }
    }

    /// <summary>Plane 2 is the distance along the line, in pixels.</summary>
    public static void StippleLines(Batch* batch, Stage* stage)
    {
        const int DistancePlane = 2;
        LineState lines = batch->Program->Raster->Lines;
        for (nint i = 0; i < batch->Count; i++)
        {
            Interpolants* source = batch->Blocks[i].Source;
            var (x, y) = batch->Blocks[i].Offsets;
            Vector<float> distance = source->CoveragePlanes(batch->Program)->Evaluate(DistancePlane, x, y);
            batch->Masks[i] &= IsInLineStipple(lines, distance, source->Primitive->StippleCounter);
        }
    }

    /// <summary>Tells whether the stipple keeps what lies at a distance along a line, whose counter starts as given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> IsInLineStipple(in LineState lines, Vector<float> distance, float counterAtStart)
    {
        Vector<float> counter = Lane.Max(distance, Vector<float>.Zero) + Lane.All(counterAtStart);
        Vector<int> bitNumber = Lane.Truncate(counter / Math.Max(1f, lines.StippleFactor)) & Lane.All(LineStippleLength - 1);
        Vector<int> bit = PowersOfTwo(bitNumber);
        return Vector.Equals(Lane.All(lines.StipplePattern) & bit, bit);
    }

    /// <summary>Planes 0 and 1 are the pixel's offset from the point's centre.</summary>
    public static void SmoothPoints(Batch* batch, Stage* stage)
    {
        for (nint i = 0; i < batch->Count; i++)
        {
            Interpolants* source = batch->Blocks[i].Source;
            Planes* planes = source->CoveragePlanes(batch->Program);
            var (x, y) = batch->Blocks[i].Offsets;
            x += Lane.All(planes->AtReference.X);
            y += Lane.All(planes->AtReference.Y);
            Vector<float> distance = Vector.SquareRoot((x * x) + (y * y));

            // A point that is smaller than a pixel keeps a pixel's footprint, and fades with its area.
            float radius = source->Primitive->PointRadius;
            float drawnRadius = Math.Max(radius, 0.5f);
            float fade = radius * radius / (drawnRadius * drawnRadius);
            SetCoverage(batch, i, Lane.Saturate(Lane.All(drawnRadius + 0.5f) - distance) * fade);
        }
    }

    /// <summary>Planes 0 and 1 are the part of a pixel that lies within each side of the line, and 2 and 3 within each end.</summary>
    public static void SmoothLines(Batch* batch, Stage* stage)
    {
        for (nint i = 0; i < batch->Count; i++)
        {
            Planes* planes = batch->Blocks[i].Source->CoveragePlanes(batch->Program);
            var (x, y) = batch->Blocks[i].Offsets;
            Vector<float> betweenSides = PartWithin(planes, 0, x, y) + PartWithin(planes, 1, x, y) - Vector<float>.One;
            Vector<float> betweenEnds = PartWithin(planes, 2, x, y) + PartWithin(planes, 3, x, y) - Vector<float>.One;
            SetCoverage(batch, i, Lane.Saturate(betweenSides) * Lane.Saturate(betweenEnds));
        }
    }

    /// <summary>Planes 0 to 2 are the part of a pixel that lies within each edge, and plane 3 is the triangle's area.</summary>
    public static void SmoothPolygons(Batch* batch, Stage* stage)
    {
        for (nint i = 0; i < batch->Count; i++)
        {
            Planes* planes = batch->Blocks[i].Source->CoveragePlanes(batch->Program);
            var (x, y) = batch->Blocks[i].Offsets;
            Vector<float> withinEdges = PartWithin(planes, 0, x, y) * PartWithin(planes, 1, x, y) * PartWithin(planes, 2, x, y);
            Vector<float> area = Lane.All(planes->AtReference.W);
            SetCoverage(batch, i, Lane.Min(withinEdges, area));
        }
    }

    /// <summary>Multiplies the alpha of operand A by the coverage (OpenGL 2.1, section 3.12).</summary>
    public static void ApplyToAlpha<T>(Batch* batch, Stage* stage)
        where T : unmanaged, IColor<T>
    {
        NativeSpan<T> source = batch->Colors<T>(stage->A), target = batch->Colors<T>(stage->Target);
        for (nint i = 0, count = batch->Count; i < count; i++)
            target[i] = T.WithAlpha(source[i], T.Scale(source[i], batch->Coverage[i]));
    }

    /// <summary>Puts the coverage in the lowest four bits of the colour index in operand A.</summary>
    public static void ApplyToIndex(Batch* batch, Stage* stage)
    {
        const int CoverageBits = 0xF;
        NativeSpan<FloatColor> source = batch->Colors<FloatColor>(stage->A), target = batch->Colors<FloatColor>(stage->Target);
        for (nint i = 0; i < batch->Count; i++)
        {
            Vector<int> upperBits = ColorIndex.ToInteger(source[i].Red) & Lane.All(~CoverageBits);
            Vector<int> lowerBits = Lane.Round(batch->Coverage[i] * CoverageBits);
            target[i] = source[i] with { Red = ColorIndex.FromInteger(upperBits | lowerBits) };
        }
    }

    /// <summary>Removes the blocks that have no fragment left from the batch, so that the costly stages skip them.</summary>
    public static void DropEmptyBlocks(Batch* batch, Stage* stage)
    {
        nint kept = 0, count = batch->Count;
        while (kept < count && Lane.Any(batch->Masks[kept]))
            kept++;

        // Every block is moved down, and an empty one is then overwritten by the next. A branch here would be mispredicted.
        for (nint i = kept + 1; i < count; i++)
        {
            Vector<int> mask = batch->Masks[i];
            batch->Masks[kept] = mask;
            batch->Blocks[kept] = batch->Blocks[i];
            batch->WeightsB[kept] = batch->WeightsB[i];
            batch->WeightsC[kept] = batch->WeightsC[i];
            batch->Depths[kept] = batch->Depths[i];
            batch->Coverage[kept] = batch->Coverage[i];
            batch->SampleCoverage[kept] = batch->SampleCoverage[i];
            kept += Lane.Any(mask) ? 1 : 0;
        }
        batch->Count = kept;
    }

    /// <summary>1 &lt;&lt; n in each lane. SSE2 cannot shift each lane by its own count, so this builds the float 2^n.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> PowersOfTwo(Vector<int> exponents)
    {
        const int ExponentBias = 127, MantissaBits = 23;
        return Lane.Truncate(Vector.AsVectorSingle((exponents + Lane.All(ExponentBias)) << MantissaBits));
    }

    /// <summary>One value for the lanes of a block's lower row, and another for those of its upper row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> ByRow(int lower, int upper) =>
        Lane.Select(Vector.Equals(PixelBlock.Rows, Vector<int>.Zero), Lane.All(lower), Lane.All(upper));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> PartWithin(Planes* planes, int plane, Vector<float> x, Vector<float> y) =>
        Lane.Saturate(planes->Evaluate(plane, x, y));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SetCoverage(Batch* batch, nint block, Vector<float> coverage)
    {
        batch->Coverage[block] = coverage;
        batch->Masks[block] &= Vector.GreaterThan(coverage, Vector<float>.Zero);
    }
}
