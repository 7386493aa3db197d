using System.Diagnostics;
using System.Runtime.CompilerServices;
using GlSoft.Shaders.Assembly.Syntax;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Assembly.Lowering;

/// <summary>The four components of a register or an operand.</summary>
[InlineArray(4)]
internal struct Components
{
    private Value first;

    public static Components Of(Value x, Value y, Value z, Value w)
    {
        Components vector = default;
        (vector[0], vector[1], vector[2], vector[3]) = (x, y, z, w);
        return vector;
    }

    public static Components All(Value value) => Of(value, value, value, value);
}

/// <summary>What the arithmetic instructions compute (ARB_vertex_program 2.14.5, ARB_fragment_program 3.11.5).</summary>
internal sealed class Operations(ExpressionBuilder b)
{
    private const float BelowOne = 0.99999994f, MostShininess = 128 * BelowOne;

    private static Value Zero => Value.Float(0);

    private static Value One => Value.Float(1);

    /// <summary>A scalar operand is in all four components.</summary>
    public Components Apply(Opcode opcode, in Components p, in Components q, in Components r) => opcode switch
    {
        Opcode.Dp3 => Components.All(Dot(p[..3], q)),
        Opcode.Dp4 => Components.All(Dot(p, q)),
        Opcode.Dph => Components.All(b.Add(Dot(p[..3], q), q[3])),
        Opcode.Dst => Components.Of(One, b.Multiply(p[1], q[1]), p[2], q[3]),
        Opcode.Xpd => Components.Of(Cross(p, q, 1, 2), Cross(p, q, 2, 0), Cross(p, q, 0, 1), One),
        Opcode.Lit => Components.Of(One, b.Max(p[0], Zero), Specular(p[0], p[1], p[3]), One),
        Opcode.Rcp => Components.All(b.Reciprocal(p[0])),
        Opcode.Rsq => Components.All(b.InverseSquareRoot(b.Abs(p[0]))),
        Opcode.Ex2 => Components.All(b.Exp2(p[0])),
        Opcode.Lg2 => Components.All(b.Log2(p[0])),
        Opcode.Pow => Components.All(b.Power(p[0], q[0])),
        Opcode.Exp => Components.Of(b.Exp2(b.Floor(p[0])), Fraction(p[0]), b.Exp2(p[0]), One),
        Opcode.Log => LogarithmParts(b.Abs(p[0])),
        Opcode.Cos => Components.All(b.Cosine(p[0])),
        Opcode.Sin => Components.All(b.Sine(p[0])),
        Opcode.Scs => Components.Of(b.Cosine(p[0]), b.Sine(p[0]), Zero, One),
        _ => Components.Of(
            Apply(opcode, p[0], q[0], r[0]),
            Apply(opcode, p[1], q[1], r[1]),
            Apply(opcode, p[2], q[2], r[2]),
            Apply(opcode, p[3], q[3], r[3])),
    };

    /// <summary>Sums in the order of fixed function's transform, so that DP4 by the rows of state.matrix.mvp gives its very bits.</summary>
    public Value Dot(ReadOnlySpan<Value> p, ReadOnlySpan<Value> q)
    {
        Value sum = b.Multiply(p[0], q[0]);
        for (int i = 1; i < p.Length; i++)
            sum = b.MultiplyAdd(p[i], q[i], sum);
        return sum;
    }

    /// <summary>Exactly one of its ends where the weight is zero or one.</summary>
    public Value Mix(Value weight, Value atOne, Value atZero) => b.MultiplyAdd(weight, atOne, b.Multiply(b.Subtract(One, weight), atZero));

    private Value Apply(Opcode opcode, Value p, Value q, Value r) => opcode switch
    {
        Opcode.Mov or Opcode.Swz => p,
        Opcode.Abs => b.Abs(p),
        Opcode.Flr or Opcode.Arl => b.Floor(p),
        Opcode.Frc => Fraction(p),
        Opcode.Add => b.Add(p, q),
        Opcode.Sub => b.Subtract(p, q),
        Opcode.Mul => b.Multiply(p, q),
        Opcode.Max => b.Max(p, q),
        Opcode.Min => b.Min(q, p),
        Opcode.Sge => b.ZeroUnless(b.GreaterOrEqual(p, q), One),
        Opcode.Slt => b.ZeroUnless(b.Less(p, q), One),
        Opcode.Mad => b.MultiplyAdd(p, q, r),
        Opcode.Cmp => b.Select(b.Less(p, Zero), q, r),
        Opcode.Lrp => Mix(p, q, r),
        _ => throw new UnreachableException(),
    };

    /// <summary>That of a tiny negative number would round to one, which FRC never gives.</summary>
    private Value Fraction(Value value) => b.Min(Value.Float(BelowOne), b.Fraction(value));

    private Value Cross(in Components p, in Components q, int i, int j) => b.Subtract(b.Multiply(p[i], q[j]), b.Multiply(p[j], q[i]));

    private Value Specular(Value diffuse, Value cosine, Value shininess)
    {
        Value power = b.Power(b.Max(cosine, Zero), b.Clamp(shininess, Value.Float(-MostShininess), Value.Float(MostShininess)));
        return b.Select(b.Greater(diffuse, Zero), power, Zero);
    }

    private Components LogarithmParts(Value value)
    {
        // The exponent is the exact logarithm's floor, but just below a power of two the computed one rounds up to a whole number.
        Value logarithm = b.Log2(value), exponent = b.Floor(logarithm), mantissa = b.Divide(value, b.Exp2(exponent));
        Value excess = b.ZeroUnless(b.Less(mantissa, One), One);
        return Components.Of(b.Subtract(exponent, excess), b.MultiplyAdd(mantissa, excess, mantissa), logarithm, One);
    }
}
