using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Tiles;

/// <summary>
/// Triangle setup: a primitive made ready for the rasteriser in one tile. Every kind of primitive becomes the pixels that lie in a box
/// and inside three edges, with plane equations for their depth and barycentric weights.
/// </summary>
internal unsafe struct PrimitiveSetup
{
    /// <summary>The four planes give the depth, the weights of B and C each divided by w, and one over w.</summary>
    public Planes Planes;
    public Primitive* Primitive;

    /// <summary>A line uses the first two for its sides, and a box uses none.</summary>
    public Edge EdgeAB, EdgeBC, EdgeCA;
    public PixelBox Box;

    /// <summary>The first column of the first strip. The edges have their origin in this column, at the bottom of the box.</summary>
    public int OriginX;

    /// <summary>
    /// The origin of the planes, which is the tile's pixel nearest to vertex A. It does not depend on the scissor box or any other
    /// state, so a primitive that is drawn twice has exactly the same depths both times.
    /// </summary>
    public int ReferenceX, ReferenceY;

    /// <summary>Returns false where the primitive's box misses the tile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Prepare(Primitive* primitive, in PixelBox tile)
    {
        Box = primitive->Box.Intersect(tile);
        if (Box.IsEmpty)
            return false;

        // Strips are a power of two wide, so the mask rounds down to the start of one.
        OriginX = Box.Left & -Strip.Width;
        Vertex* a = primitive->A, b = primitive->B, c = primitive->C;
        ReferenceX = Math.Min(Math.Max(Subpixels.PixelOf(a->X), tile.Left), tile.Right);
        ReferenceY = Math.Min(Math.Max(Subpixels.PixelOf(a->Y), tile.Bottom), tile.Top);
        if (primitive->Kind == PrimitiveKind.Triangle && (primitive->Program->Coverage & CoverageNeeds.Smooth) == 0)
        {
            EdgeAB.Set(a, b->X - a->X, b->Y - a->Y, OriginX, Box.Bottom);
            EdgeBC.Set(b, c->X - b->X, c->Y - b->Y, OriginX, Box.Bottom);
            EdgeCA.Set(c, a->X - c->X, a->Y - c->Y, OriginX, Box.Bottom);
            SetTrianglePlanes(primitive);
        }
        else
        {
            PrepareRareKind(primitive);
        }
        return true;
    }

    /// <summary>Returns a vertex's z in lane 0 and its 1/w in the other lanes, with the lanes that are not kept set to zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> PlaneValuesAt(Vertex* vertex, Vector128<int> keptLanes)
    {
        Vector128<int> depthAndInverseW = Vector128.Shuffle(Vector128.Load((int*)vertex), Vector128.Create(2, 3, 3, 3));
        return (depthAndInverseW & keptLanes).AsSingle();
    }

    /// <summary>This is kept apart from <see cref="Prepare"/>, so that only the code for ordinary triangles is inlined.</summary>
    private void PrepareRareKind(Primitive* primitive)
    {
        EdgeAB = default;
        EdgeBC = default;
        EdgeCA = default;
        switch (primitive->Kind)
        {
            case PrimitiveKind.Line:
                PrepareLine(primitive);
                break;
            case PrimitiveKind.Box:
                Planes.AtReference = new Vector4(primitive->A->Z + primitive->DepthOffset, 0, 0, primitive->A->InverseW);
                Planes.PerX = Planes.PerY = Vector4.Zero;
                break;
            case PrimitiveKind.Sprite:
                SetTrianglePlanes(primitive);
                break;
            default:
                SetAntialiasedEdge(ref EdgeAB, primitive->A, primitive->B, isInner: primitive->Has(PrimitiveTraits.InnerAB));
                SetAntialiasedEdge(ref EdgeBC, primitive->B, primitive->C, isInner: primitive->Has(PrimitiveTraits.InnerBC));
                SetAntialiasedEdge(ref EdgeCA, primitive->C, primitive->A, isInner: primitive->Has(PrimitiveTraits.InnerCA));
                SetTrianglePlanes(primitive);
                break;
        }
    }

    /// <summary>A boundary edge is moved outwards just far enough to take in every pixel that it passes through.</summary>
    private readonly void SetAntialiasedEdge(ref Edge edge, Vertex* from, Vertex* to, bool isInner)
    {
        int dx = to->X - from->X, dy = to->Y - from->Y;
        long outset = isInner ? 0 : (long)(Math.Abs(dx) + Math.Abs(dy)) * Subpixels.Half;
        edge.Set(from, dx, dy, OriginX, Box.Bottom, outset);
    }

    /// <summary>A line is the band between two edges that run along it in opposite directions, each moved out by half its width.</summary>
    private void PrepareLine(Primitive* line)
    {
        ref LineState state = ref line->Program->Raster->Lines;
        Vertex* a = line->A, b = line->B;
        int dx = b->X - a->X, dy = b->Y - a->Y;
        long outset;
        float weightPerX = 0, weightPerY = 0;
        if (state.Smooth || line->Program->Raster->IsMultisampled)
        {
            // The width is measured at right angles to the line. Antialiasing takes one more pixel, for those that are partly covered.
            float width = state.Smooth ? state.ClampedWidth + 1 : state.ClampedWidth;
            float squaredLength = ((float)dx * dx) + ((float)dy * dy);
            outset = float.ConvertToIntegerNative<long>(MathF.Sqrt(squaredLength) * width * Subpixels.Half);
            float scale = Subpixels.One / squaredLength;
            weightPerX = dx * scale;
            weightPerY = dy * scale;
        }
        else
        {
            // The width is measured along the minor axis, and the attributes vary only along the major one.
            bool isXMajor = Math.Abs(dx) >= Math.Abs(dy);
            outset = (long)Math.Abs(isXMajor ? dx : dy) * state.RoundedWidth * Subpixels.Half;
            if (isXMajor)
                weightPerX = Subpixels.One / (float)dx;
            else
                weightPerY = Subpixels.One / (float)dy;
        }
        EdgeAB.Set(a, dx, dy, OriginX, Box.Bottom, outset);
        EdgeBC.Set(a, -dx, -dy, OriginX, Box.Bottom, outset);
        SetPlanes(line, bPerX: weightPerX, bPerY: weightPerY, cPerX: 0, cPerY: 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetTrianglePlanes(Primitive* primitive)
    {
        Vertex* a = primitive->A, b = primitive->B, c = primitive->C;
        float scale = Subpixels.One / (float)Vertex.DoubleArea(a, b, c);
        SetPlanes(
            primitive,
            bPerX: (c->Y - a->Y) * scale,
            bPerY: (a->X - c->X) * scale,
            cPerX: (a->Y - b->Y) * scale,
            cPerY: (b->X - a->X) * scale);
    }

    /// <summary>Makes the planes from the change per pixel of the screen-space barycentric weights of B and C.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetPlanes(Primitive* primitive, float bPerX, float bPerY, float cPerX, float cPerY)
    {
        // The weight of B is one at B and zero at the other vertices, and likewise for C.
        const int Keep = -1;
        Vector128<float> atA = PlaneValuesAt(primitive->A, Vector128.Create(Keep, 0, 0, Keep));
        Vector128<float> toB = PlaneValuesAt(primitive->B, Vector128.Create(Keep, Keep, 0, Keep)) - atA;
        Vector128<float> toC = PlaneValuesAt(primitive->C, Vector128.Create(Keep, 0, Keep, Keep)) - atA;
        Vector128<float> perX = (toB * bPerX) + (toC * cPerX);
        Vector128<float> perY = (toB * bPerY) + (toC * cPerY);

        float toReferenceX = (Subpixels.CenterOf(ReferenceX) - primitive->A->X) * (1f / Subpixels.One);
        float toReferenceY = (Subpixels.CenterOf(ReferenceY) - primitive->A->Y) * (1f / Subpixels.One);
        Vector128<float> change = (perX * toReferenceX) + (perY * toReferenceY) + Vector128.CreateScalar(primitive->DepthOffset);
        Planes.AtReference = (atA + change).AsVector4();
        Planes.PerX = perX.AsVector4();
        Planes.PerY = perY.AsVector4();
    }
}
