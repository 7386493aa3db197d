using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Primitives;

/// <summary>Computes the depth offset of a polygon (OpenGL 2.1, section 3.5.5).</summary>
internal static unsafe class PolygonOffset
{
    public static float Of(DrawState* state, in ConvexPolygon polygon)
    {
        // In a floating-point depth buffer, the smallest difference that shows depends on how large the depths are.
        float largestDepth = 0;
        for (int i = 0; i < polygon.Count; i++)
            largestDepth = float.MaxNative(largestDepth, MathF.Abs(polygon[i]->Z));
        float resolvableDepth = state->Program(FragmentSource.Polygons)->ResolvableDepth(largestDepth);
        return (MaxDepthSlope(polygon) * state->Raster->Polygons.OffsetFactor) + (resolvableDepth * state->Raster->Polygons.OffsetUnits);
    }

    /// <summary>The slope is measured on the largest triangle of the polygon's fan, where snapping has disturbed it least.</summary>
    private static float MaxDepthSlope(in ConvexPolygon polygon)
    {
        float largestArea = 0, slope = 0;
        for (int i = 2; i < polygon.Count; i++)
        {
            Vertex* a = polygon[0], b = polygon[i - 1], c = polygon[i];
            float area = Math.Abs(Vertex.DoubleArea(a, b, c));
            if (area <= largestArea)
                continue;
            largestArea = area;

            // By Cramer's rule, these are the derivatives of depth times the doubled area.
            float depthToB = b->Z - a->Z, depthToC = c->Z - a->Z;
            float scaledSlopeX = (depthToB * (c->Y - a->Y)) - (depthToC * (b->Y - a->Y));
            float scaledSlopeY = (depthToC * (b->X - a->X)) - (depthToB * (c->X - a->X));
            slope = float.MaxNative(MathF.Abs(scaledSlopeX), MathF.Abs(scaledSlopeY)) * Subpixels.One / area;
        }
        return slope;
    }
}
