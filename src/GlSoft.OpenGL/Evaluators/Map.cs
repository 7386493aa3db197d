using System.Numerics;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.OpenGL.Evaluators;

/// <summary>One direction of a map: its domain, and how many control points lie along it.</summary>
public readonly record struct MapAxis(float From, float To, int Order)
{
    public float Fraction(float coordinate) => (coordinate - From) / (To - From);
}

/// <summary>A Bézier patch (section 5.1). A curve is a patch of order 1 in v.</summary>
public sealed class Map(int components, Vector4 initial)
{
    public const int MaxOrder = 32;

    /// <summary>Point (i, j) is at i * V.Order + j. Components beyond the map's own are those of (0, 0, 0, 1).</summary>
    private Vector4[] points = [initial];

    public MapAxis U { get; private set; } = new(0, 1, 1);

    public MapAxis V { get; private set; } = new(0, 1, 1);

    public void Define(MapAxis u, int uStride, MapAxis v, int vStride, Parameters values)
    {
        if (points.Length < u.Order * v.Order)
            points = new Vector4[u.Order * v.Order];
        (U, V) = (u, v);
        for (int i = 0; i < u.Order; i++)
        {
            for (int j = 0; j < v.Order; j++)
            {
                Vector4 point = Vector4.UnitW;
                for (int component = 0; component < components; component++)
                    point[component] = values.Float(((nint)i * uStride) + ((nint)j * vStride) + component);
                points[(i * v.Order) + j] = point;
            }
        }
    }

    public void PutPoints(Results results)
    {
        foreach (Vector4 point in points.AsSpan(0, U.Order * V.Order))
        {
            for (int component = 0; component < components; component++)
                results.Put(point[component]);
        }
    }

    public Vector4 Evaluate(Vector2 at) => Evaluate(at, out _, out _);

    /// <summary>Also gives the partial derivatives with respect to the domain's coordinates.</summary>
    public Vector4 Evaluate(Vector2 at, out Vector4 alongU, out Vector4 alongV)
    {
        Span<Vector4> row = stackalloc Vector4[V.Order];
        Span<Vector4> column = stackalloc Vector4[U.Order];
        Span<Vector4> slopes = stackalloc Vector4[U.Order];
        float u = U.Fraction(at.X), v = V.Fraction(at.Y);
        for (int i = 0; i < U.Order; i++)
        {
            points.AsSpan(i * V.Order, V.Order).CopyTo(row);
            column[i] = Reduce(row, v, out slopes[i]);
        }
        alongV = Reduce(slopes, u, out _) / (V.To - V.From);
        Vector4 value = Reduce(column, u, out alongU);
        alongU /= U.To - U.From;

        // Rounding must not disturb the components that the map does not have.
        return components == 4 ? value : value with { W = 1 };
    }

    /// <summary>De Casteljau's algorithm, in place. It is exact at both ends, so patches that share an edge meet.</summary>
    private static Vector4 Reduce(Span<Vector4> points, float t, out Vector4 slope)
    {
        slope = Vector4.Zero;
        for (int last = points.Length - 1; last > 0; last--)
        {
            if (last == 1)
                slope = (points[1] - points[0]) * (points.Length - 1);
            for (int i = 0; i < last; i++)
                points[i] = (points[i] * (1 - t)) + (points[i + 1] * t);
        }
        return points[0];
    }
}
