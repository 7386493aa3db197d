using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Clipping;

/// <summary>A copy of a vertex, with the positions that planes are tested against.</summary>
internal struct ClipVertex
{
    public Vector4 Clip, Object;

    public Vertex Window;
    public Room Attributes;

    /// <summary>Whether the edge from here to the next vertex is a boundary of the polygon.</summary>
    public bool StartsBoundary;

    [InlineArray(VertexLayout.MostVectors - 1)]
    internal struct Room
    {
        private Vector4 first;
    }
}

/// <summary>Clips one line or polygon at a time (OpenGL 1.5, sections 2.12 and 2.14.8).</summary>
internal sealed unsafe class Clipper(VertexScratch scratch) : IDisposable
{
    /// <summary>A convex polygon gains two vertices at each of 15 planes. One that rounding has made need more is dropped.</summary>
    public const int MostVertices = 48;

    private const int PositionVectors = 2;

    private static readonly nuint Bytes = (nuint)(MostVertices * (sizeof(ClipVertex) + (2 * sizeof(nint))));

    private readonly ClipVertex* pool = (ClipVertex*)NativeHeap.Allocate(Bytes);
    private DrawState* state;
    private ClipVertex** corners, spare;
    private int used;

    public int Count { get; private set; }

    public ClipVertex* this[int corner] => corners[corner];

    public void Begin(DrawState* drawState)
    {
        state = drawState;
        corners = (ClipVertex**)(pool + MostVertices);
        spare = corners + MostVertices;
        Count = used = 0;
    }

    public void Add(nint vertex, bool startsBoundary = true)
    {
        ClipVertex* corner = corners[Count++] = pool + used++;
        float* clip = (float*)scratch.ClipPositions.At(vertex / Lane.Count) + (vertex % Lane.Count);
        corner->Clip = new Vector4(clip[0], clip[Lane.Count], clip[2 * Lane.Count], clip[3 * Lane.Count]);
        corner->Object = scratch.ObjectPositions[vertex];
        corner->StartsBoundary = startsBoundary;
        Vector4* from = (Vector4*)scratch.VertexAt(vertex), to = (Vector4*)&corner->Window;
        for (nint i = 0; i < scratch.Stride; i++)
            to[i] = from[i];
    }

    /// <summary>Gives every corner the colours of one, front and back, for flat shading.</summary>
    public void SpreadColorsOf(int provoking)
    {
        Vector4* colors = corners[provoking]->Window.Attributes;
        for (int corner = 0; corner < Count; corner++)
        {
            for (int i = 0; i < scratch.Stride - 1; i++)
            {
                if (i < state->Layout.Colors || i >= state->Layout.Count)
                    corners[corner]->Window.Attributes[i] = colors[i];
            }
        }
    }

    /// <summary>Cuts the corners down to the planes in the code, and returns whether anything is left.</summary>
    /// <param name="code">What any of the corners is outside of.</param>
    /// <param name="toGuardBand">Whether the rasteriser will do the viewport's sides.</param>
    public bool Clip(ClipCode code, bool toGuardBand)
    {
        if (code == ClipCode.None)
            return true;
        for (int i = 0; i < Count; i++)
        {
            if (corners[i]->Clip * 0 != Vector4.Zero)
                return false;
        }

        bool isLine = Count == 2;
        ClipCode sides = (code & ClipCode.GuardBand) != 0 ? ClipCode.Sides : toGuardBand ? 0 : code & ClipCode.Sides;
        for (uint planes = (uint)((code & ~(ClipCode.GuardBand | ClipCode.Sides)) | sides); planes != 0; planes &= planes - 1)
        {
            var plane = PlaneOf((ClipCode)(planes & ~(planes - 1)), toGuardBand);
            if (!(isLine ? CutLine(plane) : CutPolygon(plane)))
                return false;
        }
        return true;
    }

    public void Dispose() => NativeHeap.Free(pool, Bytes);

    private Plane PlaneOf(ClipCode code, bool toGuardBand)
    {
        float x = toGuardBand ? state->Viewport.GuardX : 1, y = toGuardBand ? state->Viewport.GuardY : 1;
        Vector4 normal = code switch
        {
            ClipCode.Near => new(0, 0, 1, 1),
            ClipCode.Far => new(0, 0, -1, 1),
            ClipCode.Left => new(1, 0, 0, x),
            ClipCode.Right => new(-1, 0, 0, x),
            ClipCode.Bottom => new(0, 1, 0, y),
            ClipCode.Top => new(0, -1, 0, y),
            ClipCode.Eye => Vector4.UnitW,
            _ => state->UserPlane(BitOperations.Log2((uint)code / (uint)ClipCode.UserPlane0)),
        };
        return new Plane(normal, code == ClipCode.Eye ? ClipCodes.LeastW : 0, code >= ClipCode.UserPlane0);
    }

    private bool CutLine(in Plane plane)
    {
        double from = plane.DistanceOf(corners[0]), to = plane.DistanceOf(corners[1]);
        if (from < 0 && to >= 0)
            corners[0] = Crossing(corners[1], to, corners[0], from);
        else if (to < 0 && from >= 0)
            corners[1] = Crossing(corners[0], from, corners[1], to);
        return from >= 0 || to >= 0;
    }

    private bool CutPolygon(in Plane plane)
    {
        int kept = 0;
        double first = plane.DistanceOf(corners[0]), distance = first;
        for (int i = 0; i < Count; i++)
        {
            if (used == MostVertices)
                return false;
            ClipVertex* corner = corners[i], next = corners[i + 1 < Count ? i + 1 : 0];
            double nextDistance = i + 1 < Count ? plane.DistanceOf(next) : first;
            if (distance >= 0)
                spare[kept++] = corner;
            if (distance >= 0 != nextDistance >= 0)
            {
                // An outline is closed along a user's plane, but not along the view's, where it would draw a frame.
                ClipVertex* crossing = distance >= 0
                    ? Crossing(corner, distance, next, nextDistance)
                    : Crossing(next, nextDistance, corner, distance);
                crossing->StartsBoundary = distance >= 0 ? plane.IsUsers : corner->StartsBoundary;
                spare[kept++] = crossing;
            }
            distance = nextDistance;
        }
        ClipVertex** cut = spare;
        spare = corners;
        corners = cut;
        Count = kept;
        return kept >= 3;
    }

    /// <summary>
    /// It depends on which end is inside and not on which comes first, so polygons that share an edge share its crossing.
    /// </summary>
    private ClipVertex* Crossing(ClipVertex* inside, double insideDistance, ClipVertex* outside, double outsideDistance)
    {
        ClipVertex* crossing = pool + used++;
        double weight = insideDistance / (insideDistance - outsideDistance);

        // In doubles, since a vertex far outside would otherwise leave the crossing none of its digits.
        float* from = (float*)inside, to = (float*)outside, result = (float*)crossing;
        for (nint i = 0; i < (PositionVectors + scratch.Stride) * 4; i += 2)
        {
            Vector128<double> start = Widen(from + i), mixed = start + ((Widen(to + i) - start) * weight);
            Simd128.StoreLowHalf(result + i, Simd128.ToFloats(mixed));
        }
        Wide4 window = state->Viewport.Project(Wide4.All(crossing->Clip));
        *(Vector4*)&crossing->Window = new Vector4(window.X[0], window.Y[0], window.Z[0], window.W[0]);
        return crossing;

        static Vector128<double> Widen(float* pair) => Vector128.WidenLower(Simd128.LoadLowHalf(pair));
    }

    private readonly record struct Plane(Vector4 Normal, float Offset, bool IsUsers)
    {
        public double DistanceOf(ClipVertex* vertex)
        {
            Vector4 at = IsUsers ? vertex->Object : vertex->Clip;
            return ((double)at.X * Normal.X) + ((double)at.Y * Normal.Y) + ((double)at.Z * Normal.Z) + ((double)at.W * Normal.W) - Offset;
        }
    }
}
