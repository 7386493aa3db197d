using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Renderer.Clipping;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Primitives;

/// <summary>Hands clipped primitives to an <see cref="IPrimitiveSink"/>, in window coordinates that are not snapped.</summary>
internal unsafe struct SinkOutput(IPrimitiveSink? sink, DrawState* state)
{
    /// <summary>Whether the next line starts the stipple pattern again.</summary>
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

    public void Polygon(Clipper corners)
    {
        int count = corners.Count;
        double area = 0;
        for (int i = 0; i < count; i++)
        {
            Vector4 from = corners[i]->Clip, to = corners[(i + 1) % count]->Clip;
            area += (((double)from.X * to.Y) - ((double)to.X * from.Y)) / ((double)from.W * to.W);
        }
        var side = new PolygonSide(state, isClockwise: area < 0);
        if (side.IsCulled)
            return;

        Span<WindowVertex> vertices = stackalloc WindowVertex[count];
        for (int i = 0; i < count; i++)
        {
            if (side.Mode == PolygonMode.Fill)
                Convert(corners[i], side.Traits, out vertices[i]);
            else if (corners[i]->StartsBoundary && side.Mode == PolygonMode.Line)
                Line(corners[i], corners[(i + 1) % count], side.Traits);
            else if (corners[i]->StartsBoundary)
                Point(corners[i], side.Traits);
        }
        if (side.Mode == PolygonMode.Fill)
            sink!.Polygon(vertices);
    }

    private readonly void Convert(ClipVertex* vertex, PrimitiveTraits traits, out WindowVertex result)
    {
        Unsafe.SkipInit(out result);
        Viewport viewport = state->Raster->Viewport;
        Vector4 exact = ((vertex->Clip / vertex->Clip.W) + Vector4.One) * 0.5f, unit = Vector4.Clamp(exact, Vector4.Zero, Vector4.One);
        if (state->Raster->KeepsPointsBeyondSides)
            unit = exact with { Z = unit.Z };
        result.Position = new Vector4(
            viewport.X + (unit.X * viewport.Width),
            viewport.Y + (unit.Y * viewport.Height),
            viewport.Near + (unit.Z * (viewport.Far - viewport.Near)),
            vertex->Clip.W);
        VertexLayout layout = state->Layout;
        if (layout.Count == 0)
            return;

        Vector4* attributes = vertex->Window.Attributes,
            colors = attributes + ((traits & PrimitiveTraits.BackColors) != 0 ? layout.Count : 0);
        (result.Color, result.SecondaryColor) = (colors[0], colors[1]);
        float fog = attributes[layout.Fog].X;
        result.FogDistance = state->FogDistance == FogDistance.EyePlaneAbsolute ? MathF.Abs(fog) : fog;
        new ReadOnlySpan<Vector4>(attributes + layout.TexCoords(0), RendererLimits.TextureUnits).CopyTo(result.TexCoords);
    }
}
