using GlSoft.Shaders.Glsl.Lowering;
using static GlSoft.Shaders.Glsl.BuiltIns.Computations;
using static GlSoft.Shaders.Glsl.Lowering.Scalar;

namespace GlSoft.Shaders.Glsl.BuiltIns;

/// <summary>The geometric and matrix functions (GLSL 1.20, sections 5.10, 8.4 and 8.5).</summary>
internal static class Algebra
{
    /// <summary>
    /// The product of matrices, of which the left has <paramref name="inner"/> columns. It sums in the order of the fixed-function
    /// transform, so that both give the same position.
    /// </summary>
    public static Scalar[] Multiply(Scalar[] left, Scalar[] right, int inner)
    {
        int rows = left.Length / inner;
        var product = new Scalar[rows * (right.Length / inner)];
        for (int i = 0; i < product.Length; i++)
        {
            (int column, int row) = Math.DivRem(i, rows);
            product[i] = left[row] * right[column * inner];
            for (int k = 1; k < inner; k++)
                product[i] = MultiplyAdd(left[(k * rows) + row], right[(column * inner) + k], product[i]);
        }
        return product;
    }

    public static Scalar[] Transpose(Scalar[] matrix, int rows)
    {
        int columns = matrix.Length / rows;
        return Map(matrix.Length, i => matrix[(i % columns * rows) + (i / columns)]);
    }

    public static Scalar Dot(Scalar[] x, Scalar[] y) => Multiply(x, y, x.Length)[0];

    public static Scalar Length(Scalar[] x) => x.Length == 1 ? Abs(x[0]) : Sqrt(Dot(x, x));

    public static Scalar Distance(Scalar[] from, Scalar[] to) => Length(Map(from.Length, i => from[i] - to[i]));

    public static Scalar[] Cross(Scalar[] x, Scalar[] y) =>
        Map(3, i => (x[(i + 1) % 3] * y[(i + 2) % 3]) - (y[(i + 1) % 3] * x[(i + 2) % 3]));

    public static Scalar[] Normalize(Scalar[] x) => x.Length == 1 ? [Sign(x[0])] : Scale(x, InverseSqrt(Dot(x, x)));

    public static Scalar[] FaceForward(Scalar[] normal, Scalar[] incident, Scalar[] reference) =>
        Scale(normal, Select(Dot(reference, incident) < 0, 1, -1));

    public static Scalar[] Reflect(Scalar[] incident, Scalar[] normal)
    {
        Scalar along = Dot(normal, incident) * -2;
        return Map(normal.Length, i => MultiplyAdd(along, normal[i], incident[i]));
    }

    public static Scalar[] Refract(Scalar[] incident, Scalar[] normal, Scalar eta)
    {
        Scalar cosine = Dot(normal, incident);
        Scalar k = 1 - (eta * eta * (1 - (cosine * cosine)));
        Scalar along = MultiplyAdd(eta, cosine, Sqrt(k));
        return Map(normal.Length, i => Select(k < 0, 0, (eta * incident[i]) - (along * normal[i])));
    }

    private static Scalar[] Scale(Scalar[] x, Scalar factor) => Map(x.Length, i => x[i] * factor);
}
