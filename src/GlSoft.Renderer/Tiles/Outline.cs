using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Tiles;

/// <summary>A primitive as one tile sees it: the pixels in a box and inside three edges, and the planes of its depth and weights.</summary>
internal unsafe struct Outline
{
    public Planes Planes;
    public Primitive* Primitive;
    public Edge First, Second, Third;
    public PixelBox Box;

    /// <summary>The first column of the first strip. The edges count from there, and from the box's bottom.</summary>
    public int OriginX;

    /// <summary>
    /// The pixel from which the planes count: the tile's nearest to vertex A. It follows from no state, so a primitive that is drawn
    /// twice has the same depths both times.
    /// </summary>
    public int ReferenceX, ReferenceY;

    /// <summary>Returns false where the primitive misses the tile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Prepare(Primitive* primitive, in PixelBox tile)
    {
        Box = primitive->Box.Intersect(tile);
        if (Box.IsEmpty)
            return false;
        OriginX = Box.Left & -Strip.Width;
        Vertex* a = primitive->A, b = primitive->B, c = primitive->C;
        ReferenceX = Math.Min(Math.Max(a->X >> Subpixels.Bits, tile.Left), tile.Right);
        ReferenceY = Math.Min(Math.Max(a->Y >> Subpixels.Bits, tile.Bottom), tile.Top);
        if (primitive->Kind == PrimitiveKind.Triangle && (primitive->Program->Coverage & CoverageNeeds.Smooth) == 0)
        {
            First.Set(a->X, a->Y, b->X - a->X, b->Y - a->Y, OriginX, Box.Bottom);
            Second.Set(b->X, b->Y, c->X - b->X, c->Y - b->Y, OriginX, Box.Bottom);
            Third.Set(c->X, c->Y, a->X - c->X, a->Y - c->Y, OriginX, Box.Bottom);
            SetTrianglePlanes(primitive);
        }
        else
        {
            PrepareOther(primitive);
        }
        return true;
    }

    private void PrepareOther(Primitive* primitive)
    {
        First = default;
        Second = default;
        Third = default;
        switch (primitive->Kind)
        {
            case PrimitiveKind.Line:
                PrepareLine(primitive);
                break;
            case PrimitiveKind.Box:
                Planes.AtReference = new Vector4(primitive->A->Z + primitive->DepthOffset, 0, 0, primitive->A->InverseW);
                Planes.PerX = Planes.PerY = default;
                break;
            case PrimitiveKind.Sprite:
                SetTrianglePlanes(primitive);
                break;
            default:
                SetSmooth(ref First, primitive->A, primitive->B, primitive->Has(PrimitiveTraits.InnerAB));
                SetSmooth(ref Second, primitive->B, primitive->C, primitive->Has(PrimitiveTraits.InnerBC));
                SetSmooth(ref Third, primitive->C, primitive->A, primitive->Has(PrimitiveTraits.InnerCA));
                SetTrianglePlanes(primitive);
                break;
        }
    }

    /// <summary>A boundary grows to take in every pixel that it cuts.</summary>
    private readonly void SetSmooth(ref Edge edge, Vertex* from, Vertex* to, bool isInner)
    {
        int dx = to->X - from->X, dy = to->Y - from->Y;
        edge.Set(from->X, from->Y, dx, dy, OriginX, Box.Bottom, isInner ? 0 : (long)(Math.Abs(dx) + Math.Abs(dy)) * Subpixels.Half);
    }

    private void PrepareLine(Primitive* line)
    {
        Vertex* a = line->A, b = line->B;
        ref LineState state = ref line->Program->Raster->Lines;
        int dx = b->X - a->X, dy = b->Y - a->Y;
        float squareLength = ((float)dx * dx) + ((float)dy * dy);
        bool isWide = Math.Abs(dx) >= Math.Abs(dy);

        // A plain line's width is measured along its minor axis, and its fragments vary only along the major one.
        long growth = state.Smooth
            ? float.ConvertToIntegerNative<long>(MathF.Sqrt(squareLength) * (LineBuilder.Width(state) + 1) * Subpixels.Half)
            : (long)Math.Abs(isWide ? dx : dy) * LineBuilder.RoundedWidth(state) * Subpixels.Half;
        First.Set(a->X, a->Y, dx, dy, OriginX, Box.Bottom, growth);
        Second.Set(a->X, a->Y, -dx, -dy, OriginX, Box.Bottom, growth);
        float scale = Subpixels.One / (state.Smooth ? squareLength : isWide ? dx : dy);
        float perX = state.Smooth ? dx * scale : isWide ? scale : 0, perY = state.Smooth ? dy * scale : isWide ? 0 : scale;
        SetPlanes(line, perX, perY, 0, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetTrianglePlanes(Primitive* primitive)
    {
        Vertex* a = primitive->A, b = primitive->B, c = primitive->C;
        float scale = Subpixels.One / (float)TriangleBuilder.DoubleArea(a, b, c);
        SetPlanes(primitive, (c->Y - a->Y) * scale, (a->X - c->X) * scale, (a->Y - b->Y) * scale, (b->X - a->X) * scale);
    }

    /// <summary>Takes how the weights of B and C, as seen on the screen, change from pixel to pixel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetPlanes(Primitive* primitive, float bPerX, float bPerY, float cPerX, float cPerY)
    {
        Vector128<float> atA = Values(primitive->A, Vector128.Create(-1, 0, 0, -1));
        Vector128<float> toB = Values(primitive->B, Vector128.Create(-1, -1, 0, -1)) - atA;
        Vector128<float> toC = Values(primitive->C, Vector128.Create(-1, 0, -1, -1)) - atA;
        Vector128<float> perX = (toB * bPerX) + (toC * cPerX), perY = (toB * bPerY) + (toC * cPerY);
        float x = (Subpixels.CenterOf(ReferenceX) - primitive->A->X) * (1f / Subpixels.One);
        float y = (Subpixels.CenterOf(ReferenceY) - primitive->A->Y) * (1f / Subpixels.One);
        Planes.AtReference = (atA + ((perX * x) + (perY * y) + Vector128.CreateScalar(primitive->DepthOffset))).AsVector4();
        Planes.PerX = perX.AsVector4();
        Planes.PerY = perY.AsVector4();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> Values(Vertex* vertex, Vector128<int> kept) =>
        (Vector128.Shuffle(Vector128.Load((int*)vertex), Vector128.Create(2, 3, 3, 3)) & kept).AsSingle();
}
