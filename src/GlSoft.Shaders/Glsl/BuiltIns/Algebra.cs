using GlSoft.Shaders.Glsl.Lowering;
using static GlSoft.Shaders.Glsl.BuiltIns.Computations;
using static GlSoft.Shaders.Glsl.Lowering.Scalar;

namespace GlSoft.Shaders.Glsl.BuiltIns;

/// <summary>
/// The geometric and matrix functions (GLSL 1.20, sections 5.10, 8.4 and 8.5). A matrix is a run of scalars, column after column.
/// </summary>
internal static class Algebra
{
    /// <summary>
    /// Multiplies two matrices, either of which may be a single row or column. The terms are summed in the order of the
    /// fixed-function transform, so that both give a vertex the same position.
    /// </summary>
    /// <param name="innerSize">The number of columns on the left, which is the number of rows on the right.</param>
    public static Scalar[] Multiply(Scalar[] left, Scalar[] right, int innerSize)
    {
        int rows = left.Length / innerSize;
        int columns = right.Length / innerSize;
        var product = new Scalar[rows * columns];
        for (int column = 0; column < columns; column++)
        {
            for (int row = 0; row < rows; row++)
            {
                Scalar sum = left[row] * right[column * innerSize];
                for (int k = 1; k < innerSize; k++)
                    sum = MultiplyAdd(left[(k * rows) + row], right[(column * innerSize) + k], sum);
                product[(column * rows) + row] = sum;
            }
        }
        return product;
    }

    public static Scalar[] OuterProduct(Scalar[] column, Scalar[] row) => Multiply(column, row, innerSize: 1);

    public static Scalar[] Transpose(Scalar[] matrix, int rows)
    {
        int columns = matrix.Length / rows;
        var transposed = new Scalar[matrix.Length];
        for (int column = 0; column < columns; column++)
        {
            for (int row = 0; row < rows; row++)
                transposed[(row * columns) + column] = matrix[(column * rows) + row];
        }
        return transposed;
    }

    public static Scalar Dot(Scalar[] x, Scalar[] y) => Multiply(x, y, innerSize: x.Length)[0];

    public static Scalar Length(Scalar[] x) => x.Length == 1 ? Abs(x[0]) : Sqrt(Dot(x, x));

    public static Scalar Distance(Scalar[] from, Scalar[] to) => Length(Map(from.Length, i => from[i] - to[i]));

    public static Scalar[] Cross(Scalar[] x, Scalar[] y) =>
    [
        (x[1] * y[2]) - (y[1] * x[2]),
        (x[2] * y[0]) - (y[2] * x[0]),
        (x[0] * y[1]) - (y[0] * x[1]),
    ];

    public static Scalar[] Normalize(Scalar[] x) => x.Length == 1 ? [Sign(x[0])] : Scale(x, InverseSqrt(Dot(x, x)));

    public static Scalar[] FaceForward(Scalar[] normal, Scalar[] incident, Scalar[] referenceNormal)
    {
        Scalar facesViewer = Dot(referenceNormal, incident) < 0f;
        return Scale(normal, Select(facesViewer, 1f, -1f));
    }

    public static Scalar[] Reflect(Scalar[] incident, Scalar[] normal)
    {
        Scalar alongNormal = Dot(normal, incident) * -2f;
        return Map(normal.Length, i => MultiplyAdd(alongNormal, normal[i], incident[i]));
    }

    /// <param name="eta">One scalar: the ratio of the indices of refraction.</param>
    public static Scalar[] Refract(Scalar[] incident, Scalar[] normal, Scalar[] eta)
    {
        Scalar ratio = eta[0];
        Scalar cosine = Dot(normal, incident);
        Scalar refractedCosineSquared = 1f - (ratio * ratio * (1f - (cosine * cosine)));
        Scalar alongNormal = MultiplyAdd(ratio, cosine, Sqrt(refractedCosineSquared));
        Scalar isTotallyReflected = refractedCosineSquared < 0f;
        return Map(normal.Length, i => Select(isTotallyReflected, 0f, (ratio * incident[i]) - (alongNormal * normal[i])));
    }

    private static Scalar[] Scale(Scalar[] x, Scalar factor) => Map(x.Length, i => x[i] * factor);
}
