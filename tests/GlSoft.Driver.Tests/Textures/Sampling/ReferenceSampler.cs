namespace GlSoft.Driver.Tests.Textures.Sampling;

/// <summary>Texels as they are stored, the border included, each already a texture source colour (table 3.21) or a depth.</summary>
internal sealed record ReferenceImage(int[] Sides, double[][] Texels);

/// <summary>
/// Sections 3.8.6 to 3.8.9 and 3.8.14 of OpenGL 1.5 in double precision, with the changes of the rectangle, mirror clamp and
/// non-power-of-two extensions. It is written to be read beside them, and shares nothing with the driver.
/// </summary>
internal sealed class ReferenceSampler
{
    public required GLEnum Target { get; init; }

    public required int Dimensions { get; init; }

    /// <summary>For each face, the levels from the base level to q.</summary>
    public required ReferenceImage[][] Faces { get; init; }

    public required int Border { get; init; }

    public required double[] BorderColor { get; init; }

    public required GLEnum[] Wraps { get; init; }

    public required GLEnum MinFilter { get; init; }

    public required GLEnum MagFilter { get; init; }

    /// <summary>What happens to each texel before it is filtered, given r: a depth comparison, say.</summary>
    public required Func<double[], double, double[]> Fetch { get; init; }

    /// <summary>The face and its s and t (table 3.20), or s, t and r divided by q.</summary>
    public (int Face, double[] Coordinates) Project(double[] strq)
    {
        if (Target != GL_TEXTURE_CUBE_MAP)
            return (0, [strq[0] / strq[3], strq[1] / strq[3], strq[2] / strq[3]]);
        (double rx, double ry, double rz) = (strq[0], strq[1], strq[2]);
        (int face, double sc, double tc, double ma) =
            Math.Abs(rx) >= Math.Max(Math.Abs(ry), Math.Abs(rz)) ? rx > 0 ? (0, -rz, -ry, rx) : (1, rz, -ry, rx)
            : Math.Abs(ry) >= Math.Abs(rz) ? ry > 0 ? (2, rx, rz, ry) : (3, rx, -rz, ry)
            : rz > 0 ? (4, rx, -ry, rz) : (5, -rx, -ry, rz);
        return (face, [((sc / Math.Abs(ma)) + 1) / 2, ((tc / Math.Abs(ma)) + 1) / 2, rz]);
    }

    /// <summary>The logarithm of equation 3.17's scale factor, for coordinates that are a function of the window position.</summary>
    public double LogScaleFactor(Func<double, double, double[]> strq, double x, double y)
    {
        const double Step = 1e-6;
        double[] here = Project(strq(x, y)).Coordinates;
        return Math.Log2(Math.Max(Speed(strq(x + Step, y)), Speed(strq(x, y + Step))));

        double Speed(double[] next) => Math.Sqrt(Enumerable.Range(0, Dimensions)
            .Sum(axis => Math.Pow((Project(next).Coordinates[axis] - here[axis]) / Step * Scale(Faces[0][0], axis), 2)));
    }

    public double[] Sample(double[] strq, double lambda)
    {
        (int face, double[] at) = Project(strq);
        ReferenceImage[] levels = Faces[face];
        double c = MagFilter == GL_LINEAR && MinFilter is GL_NEAREST_MIPMAP_NEAREST or GL_NEAREST_MIPMAP_LINEAR ? 0.5 : 0;
        if (lambda <= c)
            return Filter(levels[0], at, MagFilter == GL_LINEAR);

        bool isLinear = MinFilter is GL_LINEAR or GL_LINEAR_MIPMAP_NEAREST or GL_LINEAR_MIPMAP_LINEAR;
        int q = levels.Length - 1;
        if (MinFilter is GL_NEAREST or GL_LINEAR)
            return Filter(levels[0], at, isLinear);
        if (MinFilter is GL_NEAREST_MIPMAP_NEAREST or GL_LINEAR_MIPMAP_NEAREST)
            return Filter(levels[lambda <= 0.5 ? 0 : lambda <= q + 0.5 ? (int)Math.Ceiling(lambda + 0.5) - 1 : q], at, isLinear);
        (int d1, int d2) = lambda >= q ? (q, q) : ((int)lambda, (int)lambda + 1);
        double fraction = lambda - Math.Floor(lambda);
        return [.. Filter(levels[d1], at, isLinear).Zip(Filter(levels[d2], at, isLinear), (a, b) => ((1 - fraction) * a) + (fraction * b))];
    }

    private static double Mirror(double f) => Math.Floor(f) % 2 == 0 ? f - Math.Floor(f) : 1 - (f - Math.Floor(f));

    /// <summary>Section 3.8.7, for a side of n texels.</summary>
    private static double Wrap(GLEnum mode, double f, int n)
    {
        double half = 0.5 / n;
        return mode switch
        {
            GL_REPEAT => f - Math.Floor(f),
            GL_CLAMP => Math.Clamp(f, 0, 1),
            GL_CLAMP_TO_EDGE => Math.Clamp(f, half, 1 - half),
            GL_CLAMP_TO_BORDER => Math.Clamp(f, -half, 1 + half),
            GL_MIRRORED_REPEAT => Math.Clamp(Mirror(f), half, 1 - half),
            GL_MIRROR_CLAMP_EXT => Math.Clamp(Math.Abs(f), half, 1),
            GL_MIRROR_CLAMP_TO_EDGE_EXT => Math.Clamp(Math.Abs(f), half, 1 - half),
            _ => Math.Clamp(Math.Abs(f), half, 1 + half),
        };
    }

    private int Inner(ReferenceImage image, int axis) => image.Sides[axis] - (2 * Border);

    private double Scale(ReferenceImage image, int axis) => Target == GL_TEXTURE_RECTANGLE ? 1 : Inner(image, axis);

    private double[] Filter(ReferenceImage image, double[] at, bool isLinear)
    {
        double[] sum = new double[4];
        foreach ((int i, double alpha) in Taps(image, 0, at[0], isLinear))
        {
            foreach ((int j, double beta) in Taps(image, 1, at[1], isLinear))
            {
                foreach ((int k, double gamma) in Taps(image, 2, at[2], isLinear))
                {
                    double[] texel = Fetch(Texel(image, i, j, k), at[2]);
                    for (int channel = 0; channel < 4; channel++)
                        sum[channel] += alpha * beta * gamma * texel[channel];
                }
            }
        }
        return sum;
    }

    /// <summary>The stored positions along one axis, and their weights.</summary>
    private (int Position, double Weight)[] Taps(ReferenceImage image, int axis, double coordinate, bool isLinear)
    {
        if (axis >= Dimensions)
            return [(0, 1)];
        int n = Inner(image, axis);
        double s = Wrap(Wraps[axis], coordinate * Scale(image, axis) / n, n), u = s * n;
        if (!isLinear)
            return [((s == 1 ? n - 1 : (int)Math.Floor(u)) + Border, 1)];
        int i0 = (int)Math.Floor(u - 0.5), i1 = i0 + 1;
        double fraction = u - 0.5 - i0;
        if (Wraps[axis] == GL_REPEAT)
            (i0, i1) = ((i0 + n) % n, i1 % n);
        return [(i0 + Border, 1 - fraction), (i1 + Border, fraction)];
    }

    private double[] Texel(ReferenceImage image, int i, int j, int k) =>
        (uint)i < image.Sides[0] && (uint)j < image.Sides[1] && (uint)k < image.Sides[2]
            ? image.Texels[i + (image.Sides[0] * (j + (image.Sides[1] * k)))]
            : BorderColor;
}
