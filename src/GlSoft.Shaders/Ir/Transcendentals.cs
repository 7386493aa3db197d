namespace GlSoft.Shaders.Ir;

/// <summary>Exponentials and trigonometry, built from plain arithmetic so that they fold, hoist and compile like the rest.</summary>
public static class Transcendentals
{
    private const float Log2OfE = 1.442695041f, LogOf2 = 0.693147181f;
    private const int BitsOfRootOfHalf = 0x3F3504F3, LargestMultipliedPower = 1024;

    // Under a lower power, a base so small that it underflows is rare.
    private const int SmallestUnderflowingPower = 16;

    // Pi in two parts, the first so short that its multiples are exact.
    private const float PiHigh = 3.140625f, PiLow = 9.67653589793e-4f;

    // Polynomials, with the constant term first. Each was fitted for the least greatest error over the range that its caller uses.
    private static ReadOnlySpan<float> Exp2Series => [1f, 0.693151313f, 0.240164437f, 0.0557999616f, 0.00901696285f, 0.00186716182f];

    private static ReadOnlySpan<float> Log2Series => [2.88539042f, 0.961588225f, 0.595785491f];

    private static ReadOnlySpan<float> SineSeries => [1f, -0.166666571f, 0.008333017f, -0.000198065938f, 2.60000712e-06f];

    private static ReadOnlySpan<float> ArcTangentSeries =>
        [1f, -0.333316591f, 0.19962705f, -0.139765885f, 0.0979425314f, -0.0577738632f, 0.0230403328f, -0.00435546064f];

    /// <summary>Exact for whole powers. Results too small to be normal are zero.</summary>
    public static Value Exp2(this ExpressionBuilder b, Value power)
    {
        // At these limits the exponent field makes zero and infinity by itself.
        power = b.Clamp(power, b.Constant(-127), b.Constant(128));
        Value whole = b.Floor(power);
        Value scale = b.Graph.Emit(Op.ToExponent, b.Graph.Emit(Op.RoundToInteger, b.Add(whole, b.Constant(127))));
        return b.Multiply(b.Polynomial(b.Subtract(power, whole), Exp2Series), scale);
    }

    /// <summary>Exact for powers of two. Zero, and anything below it, gives minus infinity.</summary>
    public static Value Log2(this ExpressionBuilder b, Value value) =>
        b.Select(b.Greater(value, b.Constant(0)), b.Log2OfPositive(value), b.Constant(float.NegativeInfinity));

    public static Value Exp(this ExpressionBuilder b, Value power) => b.Exp2(b.Multiply(power, b.Constant(Log2OfE)));

    public static Value Log(this ExpressionBuilder b, Value value) => b.Multiply(b.Log2(value), b.Constant(LogOf2));

    /// <summary>Anything to the power of zero is one. A base below zero counts as zero, unless the power is a whole constant.</summary>
    public static Value Power(this ExpressionBuilder b, Value value, Value power)
    {
        if (b.IsConstant(power, out float known) && known is >= 0 and <= LargestMultipliedPower && known == (int)known)
            return b.WholePower(value, (int)known);

        // The lowest finite number stands for the logarithm of zero, because infinity times a power of zero is no number.
        Value logarithm = b.Select(b.Greater(value, b.Constant(0)), b.Log2OfPositive(value), b.Constant(float.MinValue));
        return b.Exp2(b.Multiply(logarithm, power));
    }

    public static Value Sine(this ExpressionBuilder b, Value angle)
    {
        Value halfTurns = b.Floor(b.MultiplyAdd(angle, b.Constant(1 / MathF.PI), b.Constant(0.5f)));
        return b.SineAfter(angle, halfTurns, halfTurns);
    }

    public static Value Cosine(this ExpressionBuilder b, Value angle)
    {
        // The cosine is the sine of a quarter turn more.
        Value halfTurns = b.Floor(b.MultiplyAdd(angle, b.Constant(1 / MathF.PI), b.Constant(1)));
        return b.SineAfter(angle, b.Subtract(halfTurns, b.Constant(0.5f)), halfTurns);
    }

    public static Value Tangent(this ExpressionBuilder b, Value angle) => b.Divide(b.Sine(angle), b.Cosine(angle));

    public static Value ArcSine(this ExpressionBuilder b, Value sine) => b.ArcTangent(sine, b.OtherLeg(sine));

    public static Value ArcCosine(this ExpressionBuilder b, Value cosine) => b.ArcTangent(b.OtherLeg(cosine), cosine);

    public static Value ArcTangent(this ExpressionBuilder b, Value tangent) => b.ArcTangent(tangent, b.Constant(1));

    /// <summary>The angle of the point (x, y), from -π to π.</summary>
    public static Value ArcTangent(this ExpressionBuilder b, Value y, Value x)
    {
        Value rise = b.Abs(y), run = b.Abs(x);

        // Max turns the NaN of the origin into zero.
        Value slope = b.Max(b.Divide(b.Min(rise, run), b.Max(rise, run)), b.Constant(0));
        Value angle = b.Multiply(slope, b.Polynomial(b.Multiply(slope, slope), ArcTangentSeries));
        angle = b.Select(b.Greater(rise, run), b.Subtract(b.Constant(MathF.PI / 2), angle), angle);
        angle = b.Select(b.Less(x, b.Constant(0)), b.Subtract(b.Constant(MathF.PI), angle), angle);
        return b.MultiplyBySign(angle, y);
    }

    private static Value Polynomial(this ExpressionBuilder b, Value x, ReadOnlySpan<float> coefficients)
    {
        Value sum = b.Constant(coefficients[^1]);
        for (int i = coefficients.Length - 2; i >= 0; i--)
            sum = b.MultiplyAdd(sum, x, b.Constant(coefficients[i]));
        return sum;
    }

    private static Value Log2OfPositive(this ExpressionBuilder b, Value value)
    {
        // The mantissa is taken between the roots of 1/2 and 2, where the series in (m - 1) / (m + 1) converges quickly.
        Graph graph = b.Graph;
        Value exponent = graph.Emit(Op.FromExponent, graph.Emit(Op.IntegerSubtract, value, graph.Constant(BitsOfRootOfHalf)));
        Value mantissa = graph.Emit(Op.IntegerSubtract, value, graph.Emit(Op.ToExponent, exponent));
        Value t = b.Divide(b.Subtract(mantissa, b.Constant(1)), b.Add(mantissa, b.Constant(1)));
        return b.MultiplyAdd(t, b.Polynomial(b.Multiply(t, t), Log2Series), graph.Emit(Op.IntegerToFloat, exponent));
    }

    private static Value WholePower(this ExpressionBuilder b, Value value, int power)
    {
        // Intel's processors take a hundred times as long over a denormal product, and a specular term would have many.
        if (power >= SmallestUnderflowingPower)
        {
            Value isTiny = b.Less(b.Abs(value), b.Constant(MathF.Pow(2, -125f / power)));
            value = b.Graph.Emit(Op.AndNot, isTiny, value);
        }
        Value product = b.Constant(1);
        for (; power != 0; power >>= 1, value = b.Multiply(value, value))
        {
            if ((power & 1) != 0)
                product = b.Multiply(product, value);
        }
        return product;
    }

    // The sine of what is left of an angle after some half turns, negated where the count of flips is odd.
    private static Value SineAfter(this ExpressionBuilder b, Value angle, Value halfTurns, Value flips)
    {
        Value rest = b.MultiplyAdd(halfTurns, b.Constant(-PiLow), b.MultiplyAdd(halfTurns, b.Constant(-PiHigh), angle));
        Value sine = b.Multiply(rest, b.Polynomial(b.Multiply(rest, rest), SineSeries));

        // Times 256 and shifted, the lowest bit lands on the sign.
        Value sign = b.Graph.Emit(Op.ToExponent, b.Graph.Emit(Op.RoundToInteger, b.Multiply(flips, b.Constant(256))));
        return b.Clamp(b.Xor(sine, sign), b.Constant(-1), b.Constant(1));
    }

    // Of a right triangle whose hypotenuse is one. A leg that rounding has made a little too long counts as one.
    private static Value OtherLeg(this ExpressionBuilder b, Value leg) =>
        b.SquareRoot(b.Max(b.Multiply(b.Subtract(b.Constant(1), leg), b.Add(b.Constant(1), leg)), b.Constant(0)));
}
