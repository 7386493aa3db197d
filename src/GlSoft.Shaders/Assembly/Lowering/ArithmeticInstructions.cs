using System.Diagnostics;
using GlSoft.Shaders.Assembly.Syntax;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Assembly.Lowering;

/// <summary>
/// What each arithmetic instruction computes (ARB_vertex_program, section 2.14.5; ARB_fragment_program, section 3.11.5). The operands
/// are called a, b and c, in the order in which an instruction names them.
/// </summary>
internal sealed class ArithmeticInstructions(ExpressionBuilder ir)
{
    private const float LargestBelowOne = 0.99999994f;

    /// <summary>LIT holds its exponent to the open range from -128 to 128.</summary>
    private const float LargestShininess = 128 * LargestBelowOne;

    private static Value Zero => Value.Float(0);

    private static Value One => Value.Float(1);

    /// <summary>A scalar operand arrives in all four components, and a scalar result fills all four.</summary>
    public Value4 Compute(Opcode opcode, Value4 a, Value4 b, Value4 c) => opcode switch
    {
        Opcode.Dp3 => Value4.Replicate(Dot3(a, b)),
        Opcode.Dp4 => Value4.Replicate(Dot4(a, b)),
        Opcode.Dph => Value4.Replicate(ir.Add(Dot3(a, b), b.W)),
        Opcode.Dst => new Value4(One, ir.Multiply(a.Y, b.Y), a.Z, b.W),
        Opcode.Xpd => Cross(a, b),
        Opcode.Lit => LightingCoefficients(diffuseDot: a.X, specularDot: a.Y, shininess: a.W),
        Opcode.Rcp => Value4.Replicate(ir.Reciprocal(a.X)),
        Opcode.Rsq => Value4.Replicate(ir.InverseSquareRoot(ir.Abs(a.X))),
        Opcode.Ex2 => Value4.Replicate(ir.Exp2(a.X)),
        Opcode.Lg2 => Value4.Replicate(ir.Log2(a.X)),
        Opcode.Pow => Value4.Replicate(ir.Power(a.X, b.X)),
        Opcode.Exp => new Value4(ir.Exp2(ir.Floor(a.X)), Fraction(a.X), ir.Exp2(a.X), One),
        Opcode.Log => LogarithmParts(ir.Abs(a.X)),
        Opcode.Cos => Value4.Replicate(ir.Cosine(a.X)),
        Opcode.Sin => Value4.Replicate(ir.Sine(a.X)),
        Opcode.Scs => new Value4(ir.Cosine(a.X), ir.Sine(a.X), Zero, One),
        _ => Value4.From(i => ComputeComponent(opcode, a[i], b[i], c[i])),
    };

    /// <summary>
    /// The terms are summed in the order of the fixed-function transform, so DP4 by the rows of <c>state.matrix.mvp</c> gives a vertex
    /// exactly the same position.
    /// </summary>
    public Value Dot4(Value4 a, Value4 b) => ir.MultiplyAdd(a.W, b.W, Dot3(a, b));

    /// <summary>This form gives exactly one of the two ends where the weight is zero or one.</summary>
    public Value Interpolate(Value weight, Value atOne, Value atZero)
    {
        Value remainingWeight = ir.Subtract(One, weight);
        return ir.MultiplyAdd(weight, atOne, ir.Multiply(remainingWeight, atZero));
    }

    private Value ComputeComponent(Opcode opcode, Value a, Value b, Value c) => opcode switch
    {
        Opcode.Mov or Opcode.Swz => a,
        Opcode.Abs => ir.Abs(a),
        Opcode.Flr or Opcode.Arl => ir.Floor(a),
        Opcode.Frc => Fraction(a),
        Opcode.Add => ir.Add(a, b),
        Opcode.Sub => ir.Subtract(a, b),
        Opcode.Mul => ir.Multiply(a, b),

        // The specifications define MAX as 'a > b ? a : b' and MIN as 'a > b ? b : a'. This order keeps that meaning for a NaN.
        Opcode.Max => ir.Max(a, b),
        Opcode.Min => ir.Min(b, a),
        Opcode.Sge => ir.ZeroUnless(ir.GreaterOrEqual(a, b), One),
        Opcode.Slt => ir.ZeroUnless(ir.Less(a, b), One),
        Opcode.Mad => ir.MultiplyAdd(a, b, c),
        Opcode.Cmp => ir.Select(ir.Less(a, Zero), b, c),
        Opcode.Lrp => Interpolate(a, b, c),
        _ => throw new UnreachableException(),
    };

    private Value Dot3(Value4 a, Value4 b)
    {
        Value sum = ir.Multiply(a.X, b.X);
        sum = ir.MultiplyAdd(a.Y, b.Y, sum);
        return ir.MultiplyAdd(a.Z, b.Z, sum);
    }

    private Value4 Cross(Value4 a, Value4 b) => new(
        ir.Subtract(ir.Multiply(a.Y, b.Z), ir.Multiply(a.Z, b.Y)),
        ir.Subtract(ir.Multiply(a.Z, b.X), ir.Multiply(a.X, b.Z)),
        ir.Subtract(ir.Multiply(a.X, b.Y), ir.Multiply(a.Y, b.X)),
        One);

    /// <summary>The fraction of a tiny negative number would round to one, which FRC must never give.</summary>
    private Value Fraction(Value value) => ir.Min(Value.Float(LargestBelowOne), ir.Fraction(value));

    /// <summary>Returns the factors of the ambient, diffuse and specular colours, and then one.</summary>
    private Value4 LightingCoefficients(Value diffuseDot, Value specularDot, Value shininess)
    {
        Value diffuse = ir.Max(diffuseDot, Zero);
        Value exponent = ir.Clamp(shininess, Value.Float(-LargestShininess), Value.Float(LargestShininess));
        Value highlight = ir.Power(ir.Max(specularDot, Zero), exponent);
        Value facesLight = ir.Greater(diffuseDot, Zero);
        return new Value4(One, diffuse, ir.Select(facesLight, highlight, Zero), One);
    }

    /// <summary>Returns the binary exponent, the mantissa from 1 up to 2, the logarithm itself, and then one.</summary>
    private Value4 LogarithmParts(Value value)
    {
        Value logarithm = ir.Log2(value);
        Value exponent = ir.Floor(logarithm);
        Value mantissa = ir.Divide(value, ir.Exp2(exponent));

        // Just below a power of two the logarithm rounds up to a whole number, which leaves the exponent one too large.
        Value excess = ir.ZeroUnless(ir.Less(mantissa, One), One);
        exponent = ir.Subtract(exponent, excess);
        mantissa = ir.MultiplyAdd(mantissa, excess, mantissa);
        return new Value4(exponent, mantissa, logarithm, One);
    }
}
