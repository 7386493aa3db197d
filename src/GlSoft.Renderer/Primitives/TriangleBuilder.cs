using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Primitives;

/// <summary>Makes primitives of filled triangles, and drops those that face away or cover no pixel's centre.</summary>
internal sealed unsafe class TriangleBuilder(PrimitiveList list)
{
    private FragmentProgram* program;
    private Vector128<int> boundsLow, boundsHigh;
    private PolygonSide clockwise, counterClockwise;
    private DrawState* state;

    /// <summary>Positive for a counter-clockwise triangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long DoubleArea(Vertex* a, Vertex* b, Vertex* c) =>
        ((long)(b->X - a->X) * (c->Y - a->Y)) - ((long)(c->X - a->X) * (b->Y - a->Y));

    /// <summary>Section 3.5.5. The slope is measured on the polygon's largest triangle.</summary>
    public static float DepthOffset(DrawState* state, Vertex** vertices, int count)
    {
        float largest = 0, slope = 0;
        for (int i = 2; i < count; i++)
        {
            Vertex* a = vertices[0], b = vertices[i - 1], c = vertices[i];
            float area = Math.Abs(DoubleArea(a, b, c)), toB = b->Z - a->Z, toC = c->Z - a->Z;
            if (area <= largest)
                continue;
            float perX = (toB * (c->Y - a->Y)) - (toC * (b->Y - a->Y)), perY = (toC * (b->X - a->X)) - (toB * (c->X - a->X));
            (largest, slope) = (area, MathF.Max(MathF.Abs(perX), MathF.Abs(perY)) * Subpixels.One / area);
        }
        float largestZ = 0;
        for (int i = 0; i < count; i++)
            largestZ = MathF.Max(largestZ, MathF.Abs(vertices[i]->Z));
        float resolvableDepth = state->Program(FragmentSource.Polygons)->ResolvableDepth(largestZ);
        return (slope * state->Raster->Polygons.OffsetFactor) + (resolvableDepth * state->Raster->Polygons.OffsetUnits);
    }

    public void Begin(DrawState* drawState)
    {
        state = drawState;
        program = state->Program(FragmentSource.Polygons);
        (clockwise, counterClockwise) = (new PolygonSide(state, isClockwise: true), new PolygonSide(state, isClockwise: false));
        PixelBox bounds = state->PolygonBounds;
        boundsLow = Vector128.Create(bounds.Left, bounds.Bottom, bounds.Left, bounds.Bottom);
        boundsHigh = Vector128.Create(bounds.Right, bounds.Top, bounds.Right, bounds.Top);
    }

    /// <summary>Adds a triangle that is neither smooth nor offset. The first vertex provokes.</summary>
    /// <returns>Whether it faces the viewer, and so may have been kept.</returns>
    public bool AddPlain(Vertex* a, Vertex* b, Vertex* c)
    {
        long area = DoubleArea(a, b, c);
        ref PolygonSide side = ref area < 0 ? ref clockwise : ref counterClockwise;
        if (side.IsCulled || area == 0)
            return false;
        Add(a, area < 0 ? c : b, area < 0 ? b : c, margin: 0, new PrimitiveStyle(side.Traits, 0));
        return true;
    }

    /// <summary>Adds a convex polygon. Bit n of the boundaries is the edge that starts at vertex n.</summary>
    public void AddFan(Vertex** vertices, int count, ulong boundaries, PrimitiveStyle style)
    {
        int margin = state->Raster->Polygons.Smooth ? Subpixels.One : 0;
        for (int i = 2; i < count; i++)
        {
            Vertex* a = vertices[0], b = vertices[i - 1], c = vertices[i];
            long area = DoubleArea(a, b, c);
            bool opens = i == 2 && (boundaries & 1) != 0, closes = i == count - 1 && (boundaries & (1ul << i)) != 0;
            PrimitiveTraits traits = style.Traits | ((boundaries & (1ul << (i - 1))) != 0 ? 0 : PrimitiveTraits.InnerBC)
                | ((area < 0 ? closes : opens) ? 0 : PrimitiveTraits.InnerAB) | ((area < 0 ? opens : closes) ? 0 : PrimitiveTraits.InnerCA);
            if (area != 0)
                Add(a, area < 0 ? c : b, area < 0 ? b : c, margin, style with { Traits = traits });
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(Vertex* a, Vertex* b, Vertex* c, int margin, PrimitiveStyle style)
    {
        Vector128<int> first = Vector128.Load((int*)a), second = Vector128.Load((int*)b), third = Vector128.Load((int*)c);
        Vector128<int> low = Vector128.Min(Vector128.Min(first, second), third), high = Vector128.Max(Vector128.Max(first, second), third);
        Vector128<int> box = Simd128.JoinLowHalves(low, high) + Vector128.Create(-margin, -margin, margin, margin);
        box = (box + Vector128.Create(Subpixels.Half - 1)) >> Subpixels.Bits;
        box = Vector128.Min(Vector128.Max(box, boundsLow), boundsHigh);
        if ((Vector128.LessThan(box, Vector128.Shuffle(box, Vector128.Create(2, 3, 2, 3))).ExtractMostSignificantBits() & 3) != 3)
            return;

        Primitive* primitive = list.Items.Append();
        primitive->A = a;
        primitive->B = b;
        primitive->C = c;
        primitive->Program = program;
        Simd128.StoreLowHalf(&primitive->Left, Simd128.PackToShorts(box, box));
        primitive->DepthOffset = style.DepthOffset;
        primitive->Kind = PrimitiveKind.Triangle;
        primitive->Traits = style.Traits;
    }
}
