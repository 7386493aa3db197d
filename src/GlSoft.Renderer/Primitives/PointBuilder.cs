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

/// <summary>Makes primitives of points: square, smooth, or sprites (OpenGL 1.5, section 3.3, and ARB_point_sprite).</summary>
internal sealed unsafe class PointBuilder(PrimitiveList list)
{
    public void Add(DrawState* state, Vertex* vertex, Vector4* objectPosition, PrimitiveStyle style)
    {
        ref PointState points = ref state->Raster->Points;
        float size = SizeOf(state, vertex, objectPosition);
        int half = float.ConvertToIntegerNative<int>((size * Subpixels.Half) + 0.5f);
        PixelBox box;
        if (points.Sprite || points.Smooth)
        {
            int reach = Math.Max(half, Subpixels.Half) + (points.Sprite ? 0 : Subpixels.Half);
            box = new PixelBox(
                Subpixels.FirstPixelFrom(vertex->X - reach),
                Subpixels.FirstPixelFrom(vertex->Y - reach),
                Subpixels.FirstPixelFrom(vertex->X + reach),
                Subpixels.FirstPixelFrom(vertex->Y + reach));
        }
        else
        {
            int width = Math.Max(1, float.ConvertToIntegerNative<int>(size + 0.5f)), shift = (width - 1) * Subpixels.Half;
            int left = (vertex->X - shift) >> Subpixels.Bits, bottom = (vertex->Y - shift) >> Subpixels.Bits;
            box = new PixelBox(left, bottom, left + width, bottom + width);
        }

        Primitive* point = list.Add(PrimitiveKind.Box, state->Program(FragmentSource.Points), box.Intersect(state->Bounds), style);
        if (point == null)
            return;
        point->A = point->B = point->C = vertex;
        point->Detail = (ushort)(2 * half);
        if (points.Sprite && Replaced(state) != 0)
        {
            half = Math.Max(half, Subpixels.Half);
            point->Kind = PrimitiveKind.Sprite;
            point->A = Corner(state, vertex, half, 0, 0);
            point->B = Corner(state, vertex, half, 1, 0);
            point->C = Corner(state, vertex, half, 0, 1);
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
        else if (points.Attenuation != Vector3.UnitX && state->VertexShader == null)
        {
            float distance = Vector4.Transform(*objectPosition, state->Transform->ModelView).AsVector3().Length();
            size /= MathF.Sqrt(Vector3.Dot(points.Attenuation, new Vector3(1, distance, distance * distance)));
        }

        // Written so that a size that is not a number ends up as a limit.
        size = size > points.MinSize ? size : points.MinSize;
        size = size < points.MaxSize ? size : points.MaxSize;
        return size < RendererLimits.PointSize ? size > 0 ? size : 0 : RendererLimits.PointSize;
    }

    private Vertex* Corner(DrawState* state, Vertex* center, int half, int right, int up)
    {
        Vertex* corner = list.Keep(center, state->VertexVectors);
        corner->X += ((2 * right) - 1) * half;
        corner->Y += ((2 * up) - 1) * half;
        var coordinates = new Vector4(right, state->Raster->Points.SpriteOriginIsBottom ? up : 1 - up, 0, 1);
        for (ulong slots = Replaced(state); slots != 0; slots &= slots - 1)
            corner->Attributes[state->Layout.IndexOf((Slot)BitOperations.TrailingZeroCount(slots))] = coordinates;
        return corner;
    }

    /// <summary>A bit for each slot that gets a sprite's coordinates.</summary>
    private static ulong Replaced(DrawState* state) =>
        state->Layout.Slots & (((ulong)state->Raster->Points.SpriteUnits << (int)Slot.TexCoord0) | (1ul << (int)Slot.PointCoord));
}
