using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Clipping;

/// <summary>The planes that a vertex is outside of, in the order in which they are clipped against.</summary>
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

    /// <summary>Too close to w = 0 to divide by. The other planes leave only the eye itself there.</summary>
    Eye = 1 << 6,

    /// <summary>Outside the guard band on any side, or not a number. It is no one plane, so sharing it rejects nothing.</summary>
    GuardBand = 1 << 7,

    /// <summary>Plane n is UserPlane0 &lt;&lt; n.</summary>
    UserPlane0 = 1 << 8,
    Sides = Left | Right | Bottom | Top,
}

internal static class ClipCodes
{
    public const float LeastW = 1e-20f;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Of(Wide4 clip, in ViewportMapping viewport)
    {
        Vector<float> w = clip.W, negated = -w;
        Vector<int> isGuarded = Vector.LessThanOrEqual(Vector.Abs(clip.X), w * viewport.GuardX)
            & Vector.LessThanOrEqual(Vector.Abs(clip.Y), w * viewport.GuardY);
        return Bit(Vector.LessThan(clip.Z, negated), ClipCode.Near) | Bit(Vector.GreaterThan(clip.Z, w), ClipCode.Far)
            | Bit(Vector.LessThan(clip.X, negated), ClipCode.Left) | Bit(Vector.GreaterThan(clip.X, w), ClipCode.Right)
            | Bit(Vector.LessThan(clip.Y, negated), ClipCode.Bottom) | Bit(Vector.GreaterThan(clip.Y, w), ClipCode.Top)
            | Bit(Vector.LessThan(w, Lane.All(LeastW)), ClipCode.Eye) | Bit(~isGuarded, ClipCode.GuardBand);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Bit(Vector<int> mask, ClipCode code) => mask & Lane.All((int)code);
}
