using System.Numerics;
using System.Runtime.Intrinsics;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Tiles;

/// <summary>
/// Makes the four plane equations that the <see cref="Coverage"/> stages read, for antialiasing and for line stipples. They give
/// distances in pixels. A pixel whose centre lies on an edge is half covered, so a distance inside an edge has one half added.
/// </summary>
internal static unsafe class CoverageSetup
{
    private const float HalfPixel = 0.5f;

    public static Planes PlanesOf(Primitive* primitive, Interpolants* interpolants) => primitive->Kind switch
    {
        PrimitiveKind.Triangle => OfAntialiasedTriangle(primitive, interpolants),
        PrimitiveKind.Line when primitive->Program->Raster->Lines.Smooth => OfAntialiasedLine(primitive, interpolants),
        PrimitiveKind.Line => OfStippledLine(primitive, interpolants),
        _ => OfPoint(primitive, interpolants),
    };

    /// <summary>Planes 0 and 1 give the offset from the point's centre.</summary>
    private static Planes OfPoint(Primitive* point, Interpolants* interpolants) =>
        new() { AtReference = interpolants->ReferenceFrom(point->A).AsVector4(), PerX = Vector4.UnitX, PerY = Vector4.UnitY };

    /// <summary>Plane 2 counts pixels along the major axis from the line's first, as its stipple does.</summary>
    private static Planes OfStippledLine(Primitive* line, Interpolants* interpolants)
    {
        var rule = new DiamondExitRule(line->B->X - line->A->X, line->B->Y - line->A->Y, line->Program->Raster->Lines.RoundedWidth);
        int reference = rule.IsXMajor ? interpolants->ReferenceX : interpolants->ReferenceY;
        Vector4 step = rule.Ascends ? Vector4.UnitZ : -Vector4.UnitZ;
        return new Planes
        {
            AtReference = step * (reference + HalfPixel - rule.BoundaryAt(line->A)),
            PerX = rule.IsXMajor ? step : Vector4.Zero,
            PerY = rule.IsXMajor ? Vector4.Zero : step,
        };
    }

    /// <summary>The planes give the distances inside the two sides of the line's rectangle, inside its start, and inside its end.</summary>
    private static Planes OfAntialiasedLine(Primitive* line, Interpolants* interpolants)
    {
        ref LineState state = ref line->Program->Raster->Lines;
        Vector2 extent = PixelsBetween(line->A, line->B);
        float length = extent.Length();
        Vector2 direction = extent / length;
        var perX = new Vector4(-direction.Y, direction.Y, direction.X, -direction.X);
        var perY = new Vector4(direction.X, -direction.X, direction.Y, -direction.Y);
        float toSide = (state.ClampedWidth / 2) + HalfPixel;
        var atStart = new Vector4(toSide, toSide, HalfPixel, length + HalfPixel);
        Vector2 toReference = interpolants->ReferenceFrom(line->A);
        return new Planes { AtReference = atStart + (perX * toReference.X) + (perY * toReference.Y), PerX = perX, PerY = perY };
    }

    /// <summary>Planes 0 to 2 give the distances inside the three edges. Plane 3 is a constant that no pixel's coverage exceeds.</summary>
    private static Planes OfAntialiasedTriangle(Primitive* triangle, Interpolants* interpolants)
    {
        var ab = DistanceInside(triangle->A, triangle->B, PrimitiveTraits.InnerAB);
        var bc = DistanceInside(triangle->B, triangle->C, PrimitiveTraits.InnerBC);
        var ca = DistanceInside(triangle->C, triangle->A, PrimitiveTraits.InnerCA);

        // A triangle that is smaller than a pixel covers no more than its area. But a part of a larger polygon may cover whole pixels.
        float area = Vertex.DoubleArea(triangle->A, triangle->B, triangle->C) / (2f * Subpixels.One * Subpixels.One);
        bool isPartOfPolygon = triangle->Has(PrimitiveTraits.InnerAB | PrimitiveTraits.InnerBC | PrimitiveTraits.InnerCA);
        return new Planes
        {
            AtReference = new Vector4(ab.AtReference, bc.AtReference, ca.AtReference, isPartOfPolygon ? 1 : area),
            PerX = new Vector4(ab.Gradient.X, bc.Gradient.X, ca.Gradient.X, 0),
            PerY = new Vector4(ab.Gradient.Y, bc.Gradient.Y, ca.Gradient.Y, 0),
        };

        (Vector2 Gradient, float AtReference) DistanceInside(Vertex* from, Vertex* to, PrimitiveTraits isInner)
        {
            if (triangle->Has(isInner))
                return (Vector2.Zero, 1);
            var direction = Vector2.Normalize(PixelsBetween(from, to));
            var inwards = new Vector2(-direction.Y, direction.X);
            return (inwards, Vector2.Dot(inwards, interpolants->ReferenceFrom(from)) + HalfPixel);
        }
    }

    private static Vector2 PixelsBetween(Vertex* from, Vertex* to) => new Vector2(to->X - from->X, to->Y - from->Y) / Subpixels.One;
}
