namespace GlSoft.Shaders.Ir;

/// <summary>Exponentials and trigonometry, built from plain arithmetic so that they fold, hoist and compile like the rest.</summary>
public static class Transcendentals
{
    private const float Log2OfE = 1.442695041f, LogOf2 = 0.693147181f;
    private const int BitsOfRootOfHalf = 0x3F3504F3, LargestMultipliedPower = 1024;

    // Under a lower power, a base so small that its power underflows is rare.
    private const int SmallestUnderflowingPower = 16;

    // Two to this power is a normal float even after a little rounding.
    private const float LowestSafeExponent = -125;

    // Pi in two parts, the first so short that its multiples are exact (Cody and Waite's range reduction).
    private const float PiHigh = 3.140625f, PiLow = 9.67653589793e-4f;

    // Minimax polynomials, with the constant term first. Each was fitted over the range that its caller uses.
    private static ReadOnlySpan<float> Exp2Series => [1f, 0.693151313f, 0.240164437f, 0.0557999616f, 0.00901696285f, 0.00186716182f];

    private static ReadOnlySpan<float> Log2Series => [2.88539042f, 0.961588225f, 0.595785491f];

    private static ReadOnlySpan<float> SineSeries => [1f, -0.166666571f, 0.008333017f, -0.000198065938f, 2.60000712e-06f];

    private static ReadOnlySpan<float> ArcTangentSeries =>
        [1f, -0.333316591f, 0.19962705f, -0.139765885f, 0.0979425314f, -0.0577738632f, 0.0230403328f, -0.00435546064f];

    /// <summary>Exact for whole powers. Results too small to be normal are zero.</summary>
    public static Value Exp2(this ExpressionBuilder b, Value power)
    {
        // At these limits the exponent field makes zero and infinity by itself.
        power = b.Clamp(power, Value.Float(-FloatBits.ExponentBias), Value.Float(FloatBits.ExponentBias + 1));
        Value whole = b.Floor(power);
        Value biasedExponent = b.Add(b.Convert(whole, ScalarType.Int), Value.Int(FloatBits.ExponentBias));
        Value scale = b.Bitcast(b.ShiftLeft(biasedExponent, Value.Int(FloatBits.MantissaBits)), ScalarType.Float);
        return b.Multiply(b.Polynomial(b.Subtract(power, whole), Exp2Series), scale);
    }

    /// <summary>Exact for powers of two. Zero, and anything below it, gives minus infinity.</summary>
    public static Value Log2(this ExpressionBuilder b, Value value) =>
        b.Select(b.Greater(value, 0f), b.Log2OfPositive(value), float.NegativeInfinity);

    public static Value Exp(this ExpressionBuilder b, Value power) => b.Exp2(b.Multiply(power, Log2OfE));

    public static Value Log(this ExpressionBuilder b, Value value) => b.Multiply(b.Log2(value), LogOf2);

    /// <summary>Anything to the power of zero is one. A base below zero counts as zero, unless the power is a whole constant.</summary>
    public static Value Power(this ExpressionBuilder b, Value value, Value power)
    {
        if (power.IsConstant && power.Number is >= 0 and <= LargestMultipliedPower && float.IsInteger(power.Number))
            return b.WholePower(value, (int)power.Number);

        // The lowest finite number stands for the logarithm of zero, because infinity times a power of zero is NaN.
        Value logarithm = b.Select(b.Greater(value, 0f), b.Log2OfPositive(value), float.MinValue);
        return b.Exp2(b.Multiply(logarithm, power));
    }

    public static Value Sine(this ExpressionBuilder b, Value angle)
    {
        Value halfTurns = b.Floor(b.MultiplyAdd(angle, 1 / MathF.PI, 0.5f));
        return b.ReducedSine(angle, halfTurns, signFlips: halfTurns);
    }

    /// <summary>The cosine is the sine of a quarter turn more.</summary>
    public static Value Cosine(this ExpressionBuilder b, Value angle)
    {
        Value halfTurns = b.Floor(b.MultiplyAdd(angle, 1 / MathF.PI, 1f));
        return b.ReducedSine(angle, b.Subtract(halfTurns, 0.5f), signFlips: halfTurns);
    }

    public static Value Tangent(this ExpressionBuilder b, Value angle) => b.Divide(b.Sine(angle), b.Cosine(angle));

    public static Value ArcSine(this ExpressionBuilder b, Value sine) => b.ArcTangent(sine, b.RootOfOneMinusSquare(sine));

    public static Value ArcCosine(this ExpressionBuilder b, Value cosine) => b.ArcTangent(b.RootOfOneMinusSquare(cosine), cosine);

    /// <summary>The angle of the point (x, y), from -π to π.</summary>
    public static Value ArcTangent(this ExpressionBuilder b, Value y, Value x)
    {
        Value rise = b.Abs(y), run = b.Abs(x);

        // The series serves the first octant, and the others are its mirror images. Max turns the NaN of the origin into zero.
        Value slope = b.Max(b.Divide(b.Min(rise, run), b.Max(rise, run)), 0f);
        Value angle = b.Multiply(slope, b.Polynomial(b.Multiply(slope, slope), ArcTangentSeries));
        angle = b.Select(b.Greater(rise, run), b.Subtract(MathF.PI / 2, angle), angle);
        angle = b.Select(b.Less(x, 0f), b.Subtract(MathF.PI, angle), angle);
        return b.MultiplyBySign(angle, y);
    }

    /// <summary>Evaluates a polynomial by Horner's rule.</summary>
    private static Value Polynomial(this ExpressionBuilder b, Value x, ReadOnlySpan<float> coefficients)
    {
        Value sum = coefficients[^1];
        for (int i = coefficients.Length - 2; i >= 0; i--)
            sum = b.MultiplyAdd(sum, x, coefficients[i]);
        return sum;
    }

    private static Value Log2OfPositive(this ExpressionBuilder b, Value value)
    {
        // The mantissa is taken between the roots of 1/2 and 2, where the series in (m - 1) / (m + 1) converges quickly.
        Value bits = b.Bitcast(value, ScalarType.Int), mantissaBits = Value.Int(FloatBits.MantissaBits);
        Value exponent = b.ShiftRight(b.Subtract(bits, Value.Int(BitsOfRootOfHalf)), mantissaBits);
        Value mantissa = b.Bitcast(b.Subtract(bits, b.ShiftLeft(exponent, mantissaBits)), ScalarType.Float);
        Value ratio = b.Divide(b.Subtract(mantissa, 1f), b.Add(mantissa, 1f));
        Value series = b.Polynomial(b.Multiply(ratio, ratio), Log2Series);
        return b.MultiplyAdd(ratio, series, b.Convert(exponent, ScalarType.Float));
    }

    /// <summary>Raises to a power by repeated squaring.</summary>
    private static Value WholePower(this ExpressionBuilder b, Value value, int power)
    {
        // Intel's processors take a hundred times as long over a denormal product, and a specular term would have many.
        if (power >= SmallestUnderflowingPower)
        {
            Value wouldUnderflow = b.Less(b.Abs(value), MathF.Pow(2, LowestSafeExponent / power));
            value = b.ZeroIf(wouldUnderflow, value);
        }
        Value product = 1f;
        for (; power != 0; power /= 2)
        {
            if (int.IsOddInteger(power))
                product = b.Multiply(product, value);
            value = b.Multiply(value, value);
        }
        return product;
    }

    /// <summary>The sine of what is left of an angle after some half turns, negated where the count of sign flips is odd.</summary>
    private static Value ReducedSine(this ExpressionBuilder b, Value angle, Value halfTurns, Value signFlips)
    {
        Value rest = b.MultiplyAdd(halfTurns, -PiHigh, angle);
        rest = b.MultiplyAdd(halfTurns, -PiLow, rest);
        Value sine = b.Multiply(rest, b.Polynomial(b.Multiply(rest, rest), SineSeries));
        Value parityAsSign = b.ShiftLeft(b.Convert(signFlips, ScalarType.Int), Value.Int(FloatBits.SignPosition));
        return b.Clamp(b.Xor(sine, b.Bitcast(parityAsSign, ScalarType.Float)), -1f, 1f);
    }

    /// <summary>A magnitude that rounding has made a little more than one counts as one.</summary>
    private static Value RootOfOneMinusSquare(this ExpressionBuilder b, Value x)
    {
        Value difference = b.Multiply(b.Subtract(1f, x), b.Add(1f, x));
        return b.SquareRoot(b.Max(difference, 0f));
    }
}
