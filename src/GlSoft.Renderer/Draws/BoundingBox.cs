using System.Numerics;
using System.Runtime.Intrinsics;

namespace GlSoft.Renderer.Draws;

/// <summary>An axis-aligned box in object space round a draw's positions, by which the whole draw can be culled.</summary>
public readonly record struct BoundingBox(Vector3 Low, Vector3 High)
{
    /// <summary>The box is enlarged by this fraction of its coordinates, which is more than transforming a vertex can round.</summary>
    private const float RelativeTolerance = 1e-5f;

    /// <summary>Returns null where some position has a w other than one, or is not finite.</summary>
    public static BoundingBox? Around(ReadOnlySpan<Vector4> positions)
    {
        Vector4 low = new(float.PositiveInfinity), high = new(float.NegativeInfinity);
        foreach (Vector4 position in positions)
        {
            low = Vector4.Min(low, position);
            high = Vector4.Max(high, position);
        }
        bool isFinite = Vector4.AllWhereAllBitsSet(Vector4.IsFinite(high - low));
        return isFinite && low.W == 1 && high.W == 1 ? new(low.AsVector3(), high.AsVector3()) : null;
    }

    /// <summary>Tells whether all of the box is outside the left, right, bottom or top plane of the view volume.</summary>
    internal bool IsOutside(in Matrix4x4 objectToClip)
    {
        var center = new Vector4((Low + High) / 2, 1);
        var halfSize = new Vector4((High - Low) / 2, 0);
        halfSize += (Vector4.Abs(center) + halfSize) * RelativeTolerance;

        // In object space, the plane w + x = 0 is the sum of the matrix's columns for w and x, and so on.
        var columns = Matrix4x4.Transpose(objectToClip);
        return IsBehind(columns.W + columns.X) || IsBehind(columns.W - columns.X)
            || IsBehind(columns.W + columns.Y) || IsBehind(columns.W - columns.Y);

        // The sum is the distance of the corner that lies furthest in front of the plane.
        bool IsBehind(Vector4 plane) => Vector4.Dot(plane, center) + Vector4.Dot(Vector4.Abs(plane), halfSize) < 0;
    }
}
