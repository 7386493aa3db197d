using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Tiles;

/// <summary>
/// An edge function: a linear function of the pixel that is negative exactly where the pixel's centre is outside a line.
/// It is computed in integers, so it has no rounding error. The default value is zero everywhere, and excludes nothing.
/// </summary>
internal struct Edge
{
    /// <summary>No edge function changes by as much across a tile, so a larger value can be clamped to this and keep its sign.</summary>
    public const int Far = 1 << 30;

    public int AtOrigin, PerX, PerY;

    /// <summary>What <see cref="AtOrigin"/> lacks of the exact value, in subpixels. It matters only between pixel centres.</summary>
    public int Fraction;

    /// <summary>
    /// Makes this the function of a directed line that has the inside on its left. It is set in place, because copying a struct that
    /// has just been stored field by field stalls the processor.
    /// </summary>
    /// <param name="start">A point on the line.</param>
    /// <param name="dx">The line's direction in x, in subpixels.</param>
    /// <param name="dy">Its direction in y.</param>
    /// <param name="originX">The column of the pixel that <see cref="AtOrigin"/> belongs to.</param>
    /// <param name="originY">Its row.</param>
    /// <param name="outset">How far the line is moved outwards, in subpixels times the length of the direction.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void Set(Vertex* start, int dx, int dy, int originX, int originY, long outset = 0)
    {
        PerX = -dy;
        PerY = dx;
        int toOriginX = Subpixels.CenterOf(originX) - start->X;
        int toOriginY = Subpixels.CenterOf(originY) - start->Y;
        long exact = ((long)dx * toOriginY) - ((long)dy * toOriginX) + FillRuleBias(dx, dy) + outset;

        // From pixel to pixel the exact value changes by multiples of Subpixels.One, so its lower bits never affect its sign.
        AtOrigin = ClampToFar(exact >> Subpixels.Bits);
        Fraction = (int)exact & (Subpixels.One - 1);
    }

    /// <summary>Returns the greatest value within a box that reaches so many pixels to the right of the origin and above it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int MaxWithin(int right, int up) => AtOrigin + (Math.Max(PerX, 0) * right) + (Math.Max(PerY, 0) * up);

    /// <summary>Returns the values at pixels that lie so far to the right of the origin and above it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<int> At(Vector<int> right, int up) => Lane.All(AtOrigin + (PerY * up)) + (right * PerX);

    /// <summary>
    /// A pixel centre exactly on an edge that two primitives share must belong to just one of them (OpenGL 2.1, section 3.5.1).
    /// Left and bottom edges get such pixels and have a bias of 0. Right and top edges have a bias of -1, which excludes them.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long FillRuleBias(int dx, int dy)
    {
        // This is negative where dy > 0, or where dy == 0 and dx < 0. A branch on that would often be mispredicted.
        long ordering = ((long)-dy << 32) + dx;
        return ordering >> 63;
    }

    /// <summary>Nearly all values are in range, and the unsigned comparison tests both limits with one branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ClampToFar(long value)
    {
        bool isInRange = (ulong)(value + Far) <= 2L * Far;
        return (int)(isInRange ? value : value < 0 ? -Far : Far);
    }
}
