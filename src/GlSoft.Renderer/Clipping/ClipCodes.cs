using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Clipping;

/// <summary>
/// An outcode: it has a bit for each plane that a vertex is outside of. A primitive whose vertices share a plane's bit is invisible,
/// and one whose vertices have no bit needs no clipping. Planes are clipped against in the order of their bits.
/// </summary>
[Flags]
internal enum ClipCode
{
    None = 0,
    Near = 1 << 0,
    Far = 1 << 1,
    Left = 1 << 2,
    Right = 1 << 3,
    Bottom = 1 << 4,
    Top = 1 << 5,

    /// <summary>The vertex's w is too small to divide by. The other planes let through only the eye itself with such a w.</summary>
    Eye = 1 << 6,

    /// <summary>The vertex is outside the guard band on some side, or is not a number.</summary>
    GuardBand = 1 << 7,

    /// <summary>The bit of the user's plane n is UserPlane0 &lt;&lt; n.</summary>
    UserPlane0 = 1 << 8,
    Sides = Left | Right | Bottom | Top,

    /// <summary>The bits that stand for one plane each. Two vertices outside the guard band may be on opposite sides of it.</summary>
    AnyPlane = ~GuardBand,
}

internal static unsafe class ClipCodes
{
    /// <summary>The smallest w that is not <see cref="ClipCode.Eye"/>.</summary>
    public const float LeastW = 1e-20f;

    /// <summary>Tests positions against the view volume (OpenGL 2.1, section 2.12) and against the guard band.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Of(Wide4 clip, in ViewportMapping viewport)
    {
        Vector<float> w = clip.W, minusW = -w;
        Vector<int> isInGuardBand = Vector.LessThanOrEqual(Vector.Abs(clip.X), w * viewport.GuardBandX)
            & Vector.LessThanOrEqual(Vector.Abs(clip.Y), w * viewport.GuardBandY);
        return CodeWhere(Vector.LessThan(clip.Z, minusW), ClipCode.Near)
            | CodeWhere(Vector.GreaterThan(clip.Z, w), ClipCode.Far)
            | CodeWhere(Vector.LessThan(clip.X, minusW), ClipCode.Left)
            | CodeWhere(Vector.GreaterThan(clip.X, w), ClipCode.Right)
            | CodeWhere(Vector.LessThan(clip.Y, minusW), ClipCode.Bottom)
            | CodeWhere(Vector.GreaterThan(clip.Y, w), ClipCode.Top)
            | CodeWhere(Vector.LessThan(w, Lane.All(LeastW)), ClipCode.Eye)
            | CodeWhere(~isInGuardBand, ClipCode.GuardBand);
    }

    /// <summary>Returns the planes that all of the vertices are outside of, and the bits that any of them has.</summary>
    public static (ClipCode All, ClipCode Any) Combine(NativeSpan<ClipCode> codes, nint count)
    {
        // Reducing a vector's lanes at the end has a cost of its own, which short segments would not earn back.
        const int FewestVectors = 4;
        ClipCode all = ClipCode.AnyPlane, any = ClipCode.None;
        nint done = 0;
        if (count >= FewestVectors * Lane.Count)
        {
            Vector<int> allInLane = Vector<int>.AllBitsSet, anyInLane = Vector<int>.Zero;
            for (; done <= count - Lane.Count; done += Lane.Count)
            {
                Vector<int> group = Vector.Load((int*)codes.At(done, Lane.Count));
                allInLane &= group;
                anyInLane |= group;
            }
            for (int lane = 0; lane < Lane.Count; lane++)
            {
                all &= (ClipCode)allInLane[lane];
                any |= (ClipCode)anyInLane[lane];
            }
        }
        for (; done < count; done++)
        {
            all &= codes[done];
            any |= codes[done];
        }
        return (all, any);
    }

    /// <summary>
    /// Tells whether a filled triangle with these bits must be cut. Crossing a side of the viewport does not count while the
    /// triangle stays inside the guard band, because the rasteriser simply leaves out the pixels beyond that side.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool CutsFilledTriangle(ClipCode any) => (any & ~ClipCode.Sides) != ClipCode.None;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> CodeWhere(Vector<int> mask, ClipCode code) => mask & Lane.All((int)code);
}
