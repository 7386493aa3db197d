using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Tiles;

/// <summary>An exact linear function of the pixel that is not negative on the inner side of a line. The default is so everywhere.</summary>
internal struct Edge
{
    /// <summary>No edge changes by as much across a tile, so a larger value may be cut down to this and keep its sign.</summary>
    public const int Far = 1 << 30;

    public int AtOrigin, PerX, PerY;

    /// <summary>
    /// Becomes the edge with the inside on its left, from a point along a direction, both in subpixels. A centre that lies on it is inside
    /// only if it is a left or a bottom edge, so that of two primitives that share it exactly one has that pixel. It is set in place
    /// because copying a struct that was just stored field by field stalls the processor.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int x, int y, int dx, int dy, int originX, int originY, long growth = 0)
    {
        PerX = -dy;
        PerY = dx;
        long exclusion = (((long)-dy << 32) + dx) >> 63;
        long value = ((long)dx * (Subpixels.CenterOf(originY) - y)) - ((long)dy * (Subpixels.CenterOf(originX) - x)) + exclusion + growth;
        value >>= Subpixels.Bits;
        AtOrigin = (int)((ulong)(value + Far) <= 2L * Far ? value : value < 0 ? -Far : Far);
    }

    /// <summary>The most that the function reaches within so many pixels of the origin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Most(int right, int up) => AtOrigin + (Math.Max(PerX, 0) * right) + (Math.Max(PerY, 0) * up);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<int> At(Vector<int> right, int up) => Lane.All(AtOrigin + (PerY * up)) + (right * PerX);
}
