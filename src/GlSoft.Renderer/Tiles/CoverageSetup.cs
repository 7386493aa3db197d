using System.Numerics;
using System.Runtime.Intrinsics;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Tiles;

/// <summary>The planes that the <see cref="Coverage"/> stages read. All are in pixels.</summary>
internal static unsafe class CoverageSetup
{
    public static Planes PlanesOf(Primitive* primitive, Interpolants* source) => primitive->Kind switch
    {
        PrimitiveKind.Line => OfLine(primitive, source),
        PrimitiveKind.Triangle => OfTriangle(primitive, source),
        _ => new Planes { AtReference = source->ReferenceFrom(primitive->A).AsVector4(), PerX = Vector4.UnitX, PerY = Vector4.UnitY },
    };

    private static Planes OfLine(Primitive* line, Interpolants* source)
    {
        ref LineState state = ref line->Program->Raster->Lines;
        Vector2 direction = Between(line->A, line->B);
        if (!state.Smooth)
        {
            // A stipple counts pixels along the major axis, from the line's first.
            bool isWide = MathF.Abs(direction.X) >= MathF.Abs(direction.Y), ascends = (isWide ? direction.X : direction.Y) > 0;
            int start = LineBuilder.Boundary(line->A, isWide, ascends, LineBuilder.RoundedWidth(state));
            Vector4 step = ascends ? Vector4.UnitZ : -Vector4.UnitZ;
            Vector4 atReference = step * ((isWide ? source->ReferenceX : source->ReferenceY) + 0.5f - start);
            return new Planes { AtReference = atReference, PerX = isWide ? step : default, PerY = isWide ? default : step };
        }

        float length = direction.Length(), side = (LineBuilder.Width(state) / 2) + 0.5f;
        direction /= length;
        Vector4 perX = new(-direction.Y, direction.Y, direction.X, -direction.X),
            perY = new(direction.X, -direction.X, direction.Y, -direction.Y);
        Vector2 offset = source->ReferenceFrom(line->A);
        Vector4 atA = new(side, side, 0.5f, length + 0.5f);
        return new Planes { AtReference = atA + (perX * offset.X) + (perY * offset.Y), PerX = perX, PerY = perY };
    }

    private static Planes OfTriangle(Primitive* triangle, Interpolants* source)
    {
        float area = TriangleBuilder.DoubleArea(triangle->A, triangle->B, triangle->C) / (2f * Subpixels.One * Subpixels.One);
        Vector3 first = Within(triangle->A, triangle->B, PrimitiveTraits.InnerAB),
            second = Within(triangle->B, triangle->C, PrimitiveTraits.InnerBC);
        Vector3 third = Within(triangle->C, triangle->A, PrimitiveTraits.InnerCA);

        // A part of a polygon has whole pixels along its inner edges, however small it is.
        bool isPart = triangle->Has(PrimitiveTraits.InnerAB | PrimitiveTraits.InnerBC | PrimitiveTraits.InnerCA);
        return new Planes
        {
            AtReference = new Vector4(first.Z, second.Z, third.Z, isPart ? 1 : area),
            PerX = new Vector4(first.X, second.X, third.X, 0),
            PerY = new Vector4(first.Y, second.Y, third.Y, 0),
        };

        Vector3 Within(Vertex* from, Vertex* to, PrimitiveTraits inner)
        {
            if (triangle->Has(inner))
                return Vector3.UnitZ;
            Vector2 direction = Vector2.Normalize(Between(from, to)), inwards = new(-direction.Y, direction.X);
            return new Vector3(inwards, Vector2.Dot(inwards, source->ReferenceFrom(from)) + 0.5f);
        }
    }

    private static Vector2 Between(Vertex* from, Vertex* to) => new Vector2(to->X - from->X, to->Y - from->Y) / Subpixels.One;
}
