using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Vertices;
using GlSoft.Shaders;

namespace GlSoft.Renderer.Primitives;

/// <summary>Makes primitives of points, which are square, antialiased, or sprites (OpenGL 2.1, section 3.3).</summary>
internal sealed unsafe class PointBuilder(PrimitiveList list)
{
    public void Add(DrawState* state, Vertex* vertex, Vector4* objectPosition, PrimitiveStyle style)
    {
        ref PointState points = ref state->Raster->Points;
        float size = SizeOf(state, vertex, objectPosition);
        int radius = float.ConvertToIntegerNative<int>((size * Subpixels.Half) + 0.5f);
        bool isMultisampled = state->Raster->IsMultisampled;
        int visibleRadius = isMultisampled ? Math.Max(points.FadedRadius(radius), 1) : Math.Max(radius, Subpixels.Half);
        PixelBox box;
        if (points.Sprite && !isMultisampled)
            box = PixelsWithin(vertex, visibleRadius);
        else if (points.Smooth || isMultisampled)
            box = PixelsWithin(vertex, visibleRadius + Subpixels.Half);
        else
            box = SquareOfWholePixels(vertex, size);

        Primitive* point = list.Add(PrimitiveKind.Box, state->Program(FragmentSource.Points), box.Intersect(state->Bounds), style);
        if (point == null)
            return;
        point->A = point->B = point->C = vertex;
        point->SetPointDiameter(2 * radius);

        // Coordinates that vary across the point are interpolated between three of its corners, as a triangle's would be.
        if (points.Sprite && SlotsWithSpriteCoordinates(state) != 0)
        {
            point->Kind = PrimitiveKind.Sprite;
            point->A = MakeCorner(state, vertex, visibleRadius, isRight: false, isTop: false);
            point->B = MakeCorner(state, vertex, visibleRadius, isRight: true, isTop: false);
            point->C = MakeCorner(state, vertex, visibleRadius, isRight: false, isTop: true);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float SizeOf(DrawState* state, Vertex* vertex, Vector4* objectPosition)
    {
        ref PointState points = ref state->Raster->Points;
        float size = points.Size;
        if (state->Layout.Has(Slot.PointSize))
        {
            size = vertex->Attributes[state->Layout.IndexOf(Slot.PointSize)].X;
        }
        else if (points.Attenuates && state->VertexShader == null)
        {
            float distance = Vector4.Transform(*objectPosition, state->Transform->ModelView).AsVector3().Length();
            size /= MathF.Sqrt(Vector3.Dot(points.Attenuation, new Vector3(1, distance, distance * distance)));
        }

        // Unlike Math.Clamp, these comparisons turn a size that is not a number into a limit.
        size = size > points.MinSize ? size : points.MinSize;
        size = size < points.MaxSize ? size : points.MaxSize;
        size = size < RendererLimits.PointSize ? size : RendererLimits.PointSize;
        return size > 0 ? size : 0;
    }

    /// <summary>Returns the pixels whose centres lie in a square that reaches so many subpixels from the vertex.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static PixelBox PixelsWithin(Vertex* center, int reach) => new(
        Subpixels.FirstPixelFrom(center->X - reach),
        Subpixels.FirstPixelFrom(center->Y - reach),
        Subpixels.FirstPixelFrom(center->X + reach),
        Subpixels.FirstPixelFrom(center->Y + reach));

    /// <summary>A square of odd width is centred on the vertex's pixel, and one of even width on the nearest pixel corner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static PixelBox SquareOfWholePixels(Vertex* center, float size)
    {
        int width = Math.Max(1, float.ConvertToIntegerNative<int>(size + 0.5f));
        int toFirstPixel = (width - 1) * Subpixels.Half;
        int left = Subpixels.PixelOf(center->X - toFirstPixel);
        int bottom = Subpixels.PixelOf(center->Y - toFirstPixel);
        return new PixelBox(left, bottom, left + width, bottom + width);
    }

    private static ulong SlotsWithSpriteCoordinates(DrawState* state)
    {
        ulong replacedTexCoords = (ulong)state->Raster->Points.SpriteUnits << (int)Slot.TexCoord0;
        return state->Layout.Slots & (replacedTexCoords | (1ul << (int)Slot.PointCoord));
    }

    private Vertex* MakeCorner(DrawState* state, Vertex* center, int radius, bool isRight, bool isTop)
    {
        Vertex* corner = list.CopyToScene(center, state->VertexVectors);
        corner->X += isRight ? radius : -radius;
        corner->Y += isTop ? radius : -radius;
        float s = isRight ? 1 : 0;
        float t = isTop == state->Raster->Points.SpriteOriginIsBottom ? 1 : 0;
        foreach (int slot in SetBits.In(SlotsWithSpriteCoordinates(state)))
            corner->Attributes[state->Layout.IndexOf((Slot)slot)] = new Vector4(s, t, 0, 1);
        return corner;
    }
}
