using System.Numerics;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Clipping;

/// <summary>
/// Clips one line or polygon at a time, against one plane after another, as Sutherland and Hodgman do (OpenGL 2.1, sections 2.12
/// and 2.14.8). A caller begins, adds the corners, clips, and reads the corners that are left.
/// </summary>
internal sealed unsafe class Clipper(VertexScratch scratch) : IDisposable
{
    /// <summary>
    /// Each of the 15 planes makes at most two new vertices of a convex polygon. Rounding can make a polygon slightly concave,
    /// and one that needs more than this is dropped.
    /// </summary>
    public const int MostVertices = 48;

    /// <summary>The memory holds the vertices, and then two lists of pointers to them.</summary>
    private static readonly nuint Bytes = (nuint)(MostVertices * (sizeof(ClipVertex) + (2 * sizeof(nint))));

    private readonly ClipVertex* pool = (ClipVertex*)NativeHeap.Allocate(Bytes);
    private int verticesUsed;
    private DrawState* state;

    /// <summary>A cut reads the first list and writes the second, and then the two change places.</summary>
    private ClipVertex** corners, nextCorners;

    public int Count { get; private set; }

    public ClipVertex* this[int corner] => corners[corner];

    public void Begin(DrawState* drawState)
    {
        state = drawState;
        corners = (ClipVertex**)(pool + MostVertices);
        nextCorners = corners + MostVertices;
        verticesUsed = 0;
        Count = 0;
    }

    /// <summary>Appends a copy of one of the segment's shaded vertices.</summary>
    public void Add(nint vertex, bool startsBoundary = true)
    {
        ClipVertex* corner = pool + verticesUsed++;
        corners[Count++] = corner;
        corner->ClipPosition = Wide4.GetLane(scratch.ClipPositions.At(vertex / Lane.Count), vertex % Lane.Count);
        corner->ObjectPosition = scratch.ObjectPositions[vertex];
        corner->StartsBoundary = startsBoundary;
        Vertex.Copy(scratch.VertexAt(vertex), &corner->Shaded, scratch.Stride);
    }

    /// <summary>
    /// Gives every corner the front and back colours of the provoking one (OpenGL 2.1, section 2.14.7). This must be done before
    /// clipping, which may remove that corner.
    /// </summary>
    public void FlatShade(int provoking)
    {
        VertexLayout layout = state->Layout;
        Vector4* source = corners[provoking]->Shaded.Attributes;
        for (int corner = 0; corner < Count; corner++)
        {
            Vector4* attributes = corners[corner]->Shaded.Attributes;
            for (int color = 0; color < layout.ColorCount; color++)
            {
                attributes[color] = source[color];
                if (state->HasBackColors)
                    attributes[layout.FirstBackColor + color] = source[layout.FirstBackColor + color];
            }
        }
    }

    /// <summary>Cuts the primitive at the planes that it crosses, and returns whether anything is left.</summary>
    /// <param name="anyCode">The union of the corners' clip codes.</param>
    /// <param name="toGuardBand">Whether the rasteriser will leave out what lies between the viewport and the guard band.</param>
    public bool Clip(ClipCode anyCode, bool toGuardBand)
    {
        if (anyCode == ClipCode.None)
            return true;
        for (int i = 0; i < Count; i++)
        {
            if (!IsFinite(corners[i]->ClipPosition))
                return false;
        }

        // The guard band's bit does not say which of its sides is crossed, so all four are cut.
        ClipCode planes = anyCode & ClipCode.AnyPlane;
        if ((anyCode & ClipCode.GuardBand) != 0)
            planes |= ClipCode.Sides;
        else if (toGuardBand)
            planes &= ~ClipCode.Sides;

        bool isLine = Count == 2;
        foreach (int bit in SetBits.In((uint)planes))
        {
            var plane = ClipPlane.Of(state, bit, toGuardBand);
            bool isAnythingLeft = isLine ? CutLine(plane) : CutPolygon(plane);
            if (!isAnythingLeft)
                return false;
        }
        return true;
    }

    public void Dispose() => NativeHeap.Free(pool, Bytes);

    private static bool IsFinite(Vector4 position) => Vector4.AllWhereAllBitsSet(Vector4.IsFinite(position));

    private bool CutLine(in ClipPlane plane)
    {
        double fromDistance = plane.DistanceOf(corners[0]);
        double toDistance = plane.DistanceOf(corners[1]);
        if (fromDistance < 0 && toDistance >= 0)
            corners[0] = Intersect(corners[1], toDistance, corners[0], fromDistance);
        else if (toDistance < 0 && fromDistance >= 0)
            corners[1] = Intersect(corners[0], fromDistance, corners[1], toDistance);
        return fromDistance >= 0 || toDistance >= 0;
    }

    private bool CutPolygon(in ClipPlane plane)
    {
        int kept = 0;
        double firstDistance = plane.DistanceOf(corners[0]);
        double distance = firstDistance;
        for (int i = 0; i < Count; i++)
        {
            if (verticesUsed == MostVertices)
                return false;
            bool isLast = i + 1 == Count;
            ClipVertex* corner = corners[i];
            ClipVertex* next = corners[isLast ? 0 : i + 1];
            double nextDistance = isLast ? firstDistance : plane.DistanceOf(next);
            bool isInside = distance >= 0, isNextInside = nextDistance >= 0;
            if (isInside)
                nextCorners[kept++] = corner;
            if (isInside && !isNextInside)
            {
                // The new edge along a user's plane is outlined. One along the view volume is not, or it would frame the picture.
                ClipVertex* exit = Intersect(corner, distance, next, nextDistance);
                exit->StartsBoundary = plane.IsUserPlane;
                nextCorners[kept++] = exit;
            }
            else if (!isInside && isNextInside)
            {
                ClipVertex* entry = Intersect(next, nextDistance, corner, distance);
                entry->StartsBoundary = corner->StartsBoundary;
                nextCorners[kept++] = entry;
            }
            distance = nextDistance;
        }

        ClipVertex** oldCorners = corners;
        corners = nextCorners;
        nextCorners = oldCorners;
        Count = kept;
        return kept >= 3;
    }

    /// <summary>
    /// Makes the vertex where an edge crosses a plane. It always interpolates from the inside outwards, whichever way the edge runs,
    /// so two polygons that share the edge get exactly the same vertex and no crack opens between them.
    /// </summary>
    private ClipVertex* Intersect(ClipVertex* inside, double insideDistance, ClipVertex* outside, double outsideDistance)
    {
        ClipVertex* result = pool + verticesUsed++;
        double weight = insideDistance / (insideDistance - outsideDistance);

        // The arithmetic is in doubles, because a vertex that is far outside would otherwise leave the result no correct digits.
        nint floatCount = (ClipVertex.PositionVectors + scratch.Stride) * 4;
        for (nint i = 0; i < floatCount; i += Vector128<double>.Count)
        {
            Vector128<double> from = Vector128.WidenLower(Simd128.LoadLowHalf((float*)inside + i));
            Vector128<double> to = Vector128.WidenLower(Simd128.LoadLowHalf((float*)outside + i));
            Simd128.StoreLowHalf((float*)result + i, Simd128.ToFloats(from + ((to - from) * weight)));
        }

        // The window position is not linear in clip space, so it is projected anew.
        Wide4 window = state->Viewport.Project(Wide4.All(result->ClipPosition));
        *(Vector4*)&result->Shaded = new Vector4(window.X[0], window.Y[0], window.Z[0], window.W[0]);
        return result;
    }
}
