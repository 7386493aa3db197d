using System.Numerics;
using System.Runtime.Intrinsics;

namespace GlSoft.Renderer.Draws;

/// <summary>A box in object space round a draw's positions.</summary>
public readonly record struct BoundingBox(Vector3 Low, Vector3 High)
{
    /// <summary>Null where some position has a w other than one, or is not a number.</summary>
    public static BoundingBox? Around(ReadOnlySpan<Vector4> positions)
    {
        Vector4 low = new(float.PositiveInfinity), high = new(float.NegativeInfinity);
        foreach (Vector4 position in positions)
            (low, high) = (Vector4.Min(low, position), Vector4.Max(high, position));
        return low.W == 1 && high.W == 1 && (high - low) * 0 == Vector4.Zero ? new(low.AsVector3(), high.AsVector3()) : null;
    }

    /// <summary>Whether all of the box is outside one side of the view, by more than rounding could account for.</summary>
    internal bool IsOutside(in Matrix4x4 objectToClip)
    {
        Vector4 center = new((Low + High) / 2, 1), half = new((High - Low) / 2, 0);
        Vector4 reach = half + ((Vector4.Abs(center) + half) * 1e-5f);
        var columns = Matrix4x4.Transpose(objectToClip);
        return IsBehind(columns.W + columns.X) || IsBehind(columns.W - columns.X)
            || IsBehind(columns.W + columns.Y) || IsBehind(columns.W - columns.Y);

        bool IsBehind(Vector4 plane) => Vector4.Dot(plane, center) + Vector4.Dot(Vector4.Abs(plane), reach) < 0;
    }
}
