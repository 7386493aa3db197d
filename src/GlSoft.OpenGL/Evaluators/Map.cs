using System.Numerics;
using System.Runtime.CompilerServices;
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

    private readonly Bernstein uBasis = new(), vBasis = new();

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
                nint at = ((nint)i * uStride) + ((nint)j * vStride);
                points[(i * v.Order) + j] = components == 4 ? values.Vector(at)
                    : new(values.Float(at), components > 1 ? values.Float(at + 1) : 0, components > 2 ? values.Float(at + 2) : 0, 1);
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

    public Vector4 Evaluate(Vector2 at)
    {
        ReadOnlySpan<float> uWeights = uBasis.At(U.Fraction(at.X), U.Order), vWeights = vBasis.At(V.Fraction(at.Y), V.Order);
        Vector4 value = Vector4.Zero;
        for (int i = 0; i < uWeights.Length; i++)
            value += Sum(Row(i), vWeights) * uWeights[i];

        // Rounding must not disturb the components that the map does not have.
        return components == 4 ? value : value with { W = 1 };
    }

    /// <summary>The derivatives by the domain's coordinates, at the place of the last <see cref="Evaluate"/>.</summary>
    public (Vector4 AlongU, Vector4 AlongV) Slopes()
    {
        Vector4 alongU = Vector4.Zero, alongV = Vector4.Zero, before = Vector4.Zero;
        for (int i = 0; i < U.Order; i++)
        {
            ReadOnlySpan<Vector4> row = Row(i);
            Vector4 onRow = Sum(row, vBasis.OfPoints), slope = Vector4.Zero;
            for (int j = 1; j < row.Length; j++)
                slope += (row[j] - row[j - 1]) * vBasis.OfDifferences[j - 1];
            alongV += slope * uBasis.OfPoints[i];
            if (i > 0)
                alongU += (onRow - before) * uBasis.OfDifferences[i - 1];
            before = onRow;
        }
        return (alongU / (U.To - U.From), alongV / (V.To - V.From));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector4 Sum(ReadOnlySpan<Vector4> row, ReadOnlySpan<float> weights)
    {
        Vector4 sum = Vector4.Zero;
        for (int j = 0; j < row.Length; j++)
            sum += row[j] * weights[j];
        return sum;
    }

    private ReadOnlySpan<Vector4> Row(int i) => points.AsSpan(i * V.Order, V.Order);
}
