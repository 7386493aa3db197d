using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Primitives;

/// <summary>
/// Makes primitives of filled triangles, all wound counter-clockwise. It drops those that are culled, that have no area, or whose
/// bounding box holds no pixel centre.
/// </summary>
internal sealed unsafe class TriangleBuilder(PrimitiveList list)
{
    private DrawState* state;
    private FragmentProgram* program;
    private bool cullsClockwise, cullsCounterClockwise;
    private PrimitiveTraits clockwiseTraits, counterClockwiseTraits;

    /// <summary>The limits that each of a box's left, bottom, right and top is clamped to.</summary>
    private Vector128<int> lowerLimits, upperLimits;

    /// <summary>How far a sample may lie from its pixel's centre, in subpixels.</summary>
    private int sampleReach;

    public void Begin(DrawState* drawState)
    {
        state = drawState;
        program = state->Program(FragmentSource.Polygons);
        var clockwise = new PolygonSide(state, isClockwise: true);
        var counterClockwise = new PolygonSide(state, isClockwise: false);
        (cullsClockwise, clockwiseTraits) = (clockwise.IsCulled, clockwise.Traits);
        (cullsCounterClockwise, counterClockwiseTraits) = (counterClockwise.IsCulled, counterClockwise.Traits);
        sampleReach = state->Raster->IsMultisampled ? Subpixels.Half : 0;
        PixelBox bounds = state->PolygonBounds;
        lowerLimits = Vector128.Create(bounds.Left, bounds.Bottom, bounds.Left, bounds.Bottom);
        upperLimits = Vector128.Create(bounds.Right, bounds.Top, bounds.Right, bounds.Top);
    }

    /// <summary>Adds a triangle that is neither antialiased nor offset. Returns false where it is culled or has no area.</summary>
    public bool TryAddPlain(Vertex* provoking, Vertex* second, Vertex* third)
    {
        long area = Vertex.DoubleArea(provoking, second, third);
        bool isClockwise = area < 0;
        bool isCulled = isClockwise ? cullsClockwise : cullsCounterClockwise;
        if (isCulled || area == 0)
            return false;
        PrimitiveTraits traits = isClockwise ? clockwiseTraits : counterClockwiseTraits;
        Vertex* b = isClockwise ? third : second;
        Vertex* c = isClockwise ? second : third;
        Add(provoking, b, c, sampleReach, new PrimitiveStyle(traits, DepthOffset: 0));
        return true;
    }

    /// <summary>Adds a polygon that has passed culling, as a fan of triangles round its first corner.</summary>
    public void AddFan(in ConvexPolygon polygon, PrimitiveStyle style)
    {
        // An antialiased edge also touches pixels whose centres are outside it.
        int margin = state->Raster->Polygons.Smooth ? Subpixels.One : sampleReach;
        for (int i = 2; i < polygon.Count; i++)
        {
            Vertex* a = polygon[0], b = polygon[i - 1], c = polygon[i];
            long area = Vertex.DoubleArea(a, b, c);
            if (area == 0)
                continue;
            bool isBoundaryAB = i == 2 && polygon.StartsBoundary(0);
            bool isBoundaryBC = polygon.StartsBoundary(i - 1);
            bool isBoundaryCA = i == polygon.Count - 1 && polygon.StartsBoundary(i);
            if (area < 0)
            {
                b = polygon[i];
                c = polygon[i - 1];
                (isBoundaryAB, isBoundaryCA) = (isBoundaryCA, isBoundaryAB);
            }
            PrimitiveTraits innerEdges = (isBoundaryAB ? PrimitiveTraits.None : PrimitiveTraits.InnerAB)
                | (isBoundaryBC ? PrimitiveTraits.None : PrimitiveTraits.InnerBC)
                | (isBoundaryCA ? PrimitiveTraits.None : PrimitiveTraits.InnerCA);
            Add(a, b, c, margin, style with { Traits = style.Traits | innerEdges });
        }
    }

    /// <summary>Tells whether a box of left, bottom, right and top has no pixels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsEmpty(Vector128<int> box)
    {
        const uint LeftAndBottom = 0b0011;
        Vector128<int> rightAndTop = Vector128.Shuffle(box, Vector128.Create(2, 3, 2, 3));
        return (Vector128.LessThan(box, rightAndTop).ExtractMostSignificantBits() & LeftAndBottom) != LeftAndBottom;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(Vertex* a, Vertex* b, Vertex* c, int margin, PrimitiveStyle style)
    {
        Vector128<int> box = BoundingBox(a, b, c, margin);
        if (IsEmpty(box))
            return;

        Primitive* primitive = list.Items.Append();
        primitive->A = a;
        primitive->B = b;
        primitive->C = c;
        primitive->Program = program;
        primitive->SetBox(box);
        primitive->DepthOffset = style.DepthOffset;
        primitive->Kind = PrimitiveKind.Triangle;
        primitive->Traits = style.Traits;
    }

    /// <summary>Returns the left, bottom, right and top of the pixels whose centres lie within a margin of the triangle's extent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector128<int> BoundingBox(Vertex* a, Vertex* b, Vertex* c, int margin)
    {
        // A vertex starts with its x and y. The other two lanes of these vectors are not used.
        Vector128<int> atA = Vector128.Load((int*)a), atB = Vector128.Load((int*)b), atC = Vector128.Load((int*)c);
        Vector128<int> least = Vector128.Min(Vector128.Min(atA, atB), atC);
        Vector128<int> greatest = Vector128.Max(Vector128.Max(atA, atB), atC);
        Vector128<int> extent = Simd128.JoinLowHalves(least, greatest) + Vector128.Create(-margin, -margin, margin, margin);
        return Vector128.Min(Vector128.Max(Subpixels.FirstPixelFrom(extent), lowerLimits), upperLimits);
    }
}
