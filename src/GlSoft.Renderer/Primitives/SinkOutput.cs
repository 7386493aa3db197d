using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Renderer.Clipping;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Primitives;

/// <summary>
/// Hands clipped primitives to an <see cref="IPrimitiveSink"/>. Feedback reports window coordinates as floats, so these are worked out
/// again from the clip positions, without snapping to subpixels.
/// </summary>
internal unsafe struct SinkOutput(IPrimitiveSink? sink, DrawState* state)
{
    /// <summary>Tells whether the next line starts the stipple pattern again.</summary>
    public bool ResetsStipple;

    public readonly bool Exists => sink != null;

    public readonly void Point(ClipVertex* vertex, PrimitiveTraits traits)
    {
        Convert(vertex, traits, out WindowVertex point);
        sink!.Point(point);
    }

    public void Line(ClipVertex* from, ClipVertex* to, PrimitiveTraits traits)
    {
        Convert(from, traits, out WindowVertex first);
        Convert(to, traits, out WindowVertex second);
        sink!.Line(first, second, ResetsStipple);
        ResetsStipple = false;
    }

    /// <summary>Culling and the polygon modes apply to a sink's polygons too (OpenGL 2.1, section 5.3).</summary>
    public void Polygon(Clipper corners)
    {
        var side = new PolygonSide(state, isClockwise: DoubleArea(corners) < 0);
        if (side.IsCulled)
            return;

        int count = corners.Count;
        if (side.Mode == PolygonMode.Fill)
        {
            Span<WindowVertex> vertices = stackalloc WindowVertex[count];
            for (int i = 0; i < count; i++)
                Convert(corners[i], side.Traits, out vertices[i]);
            sink!.Polygon(vertices);
            return;
        }
        for (int i = 0; i < count; i++)
        {
            if (!corners[i]->StartsBoundary)
                continue;
            if (side.Mode == PolygonMode.Line)
                Line(corners[i], corners[(i + 1) % count], side.Traits);
            else
                Point(corners[i], side.Traits);
        }
    }

    /// <summary>Returns twice the signed area in normalized device coordinates, by the shoelace formula.</summary>
    private static double DoubleArea(Clipper corners)
    {
        double area = 0;
        for (int i = 0; i < corners.Count; i++)
        {
            Vector4 from = corners[i]->ClipPosition, to = corners[(i + 1) % corners.Count]->ClipPosition;
            area += (((double)from.X * to.Y) - ((double)to.X * from.Y)) / ((double)from.W * to.W);
        }
        return area;
    }

    private readonly void Convert(ClipVertex* vertex, PrimitiveTraits traits, out WindowVertex result)
    {
        Unsafe.SkipInit(out result);
        result.Position = WindowPosition(vertex->ClipPosition);
        VertexLayout layout = state->Layout;
        bool hasOnlyPosition = layout.Count == 0;
        if (hasOnlyPosition)
            return;

        Vector4* attributes = vertex->Shaded.Attributes;
        int primary = (traits & PrimitiveTraits.BackColors) != 0 ? layout.FirstBackColor : 0;
        result.Color = attributes[primary];
        result.SecondaryColor = attributes[primary + 1];
        float fog = attributes[layout.FogIndex].X;
        result.FogDistance = state->FogDistance == FogDistance.EyePlaneAbsolute ? MathF.Abs(fog) : fog;
        new ReadOnlySpan<Vector4>(attributes + layout.TexCoordIndex(0), RendererLimits.TextureUnits).CopyTo(result.TexCoords);
    }

    private readonly Vector4 WindowPosition(Vector4 clip)
    {
        // Clamping removes the rounding error of clipping, and is also what depth clamping asks for.
        Vector4 unclamped = ((clip / clip.W) + Vector4.One) * 0.5f;
        Vector4 fraction = Vector4.Clamp(unclamped, Vector4.Zero, Vector4.One);
        if (state->Raster->KeepsPointsBeyondSides)
            fraction = unclamped with { Z = fraction.Z };
        Viewport viewport = state->Raster->Viewport;
        return new Vector4(
            viewport.X + (fraction.X * viewport.Width),
            viewport.Y + (fraction.Y * viewport.Height),
            viewport.Near + (fraction.Z * (viewport.Far - viewport.Near)),
            clip.W);
    }
}
