using GlSoft.Shaders.Glsl.Types;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Glsl.Lowering;

/// <summary>
/// One float, int or bool of a shader: a value of the IR with its builder, so that it can have operators. Arithmetic on constants alone
/// needs no builder of its own, so the checker evaluates constant expressions with the very code that lowers the others, and gets the
/// same bits. Operands have one type, which chooses the operation. A number in C# source, and the default value, are floats.
/// </summary>
internal readonly struct Scalar(ExpressionBuilder? builder, Value value)
{
    private readonly ExpressionBuilder? builder = value.IsConstant ? null : builder;

    public Value Value { get; } = value;

    public ScalarType Type => Value.Type;

    public bool IsConstant => Value.IsConstant;

    /// <summary>The number that a float constant stands for.</summary>
    public float Number => Value.Number;

    /// <summary>The number that an int constant stands for.</summary>
    public int Integer => Value.Bits;

    /// <summary>A constant as it is stored among the uniforms, where true is one.</summary>
    public uint UniformWord => IsTrue ? 1 : (uint)Value.Bits;

    public bool IsTrue => Value == Value.True;

    public bool IsFalse => Value == Value.False;

    public static implicit operator Scalar(float number) => new(null, Value.Float(number));

    public static Scalar operator +(Scalar a, Scalar b) => Apply(a, b, static (ir, x, y) => ir.Add(x, y));

    public static Scalar operator -(Scalar a, Scalar b) => Apply(a, b, static (ir, x, y) => ir.Subtract(x, y));

    public static Scalar operator *(Scalar a, Scalar b) => Apply(a, b, static (ir, x, y) => ir.Multiply(x, y));

    public static Scalar operator /(Scalar a, Scalar b) => Apply(a, b, static (ir, x, y) => ir.Divide(x, y));

    /// <summary>The remainder of integers.</summary>
    public static Scalar operator %(Scalar a, Scalar b) => Apply(a, b, IntegerMath.Remainder);

    public static Scalar operator -(Scalar a) => Apply(a, static (ir, x) => ir.Negate(x));

    public static Scalar operator <(Scalar a, Scalar b) => Apply(a, b, static (ir, x, y) => ir.Less(x, y));

    public static Scalar operator <=(Scalar a, Scalar b) => Apply(a, b, static (ir, x, y) => ir.LessOrEqual(x, y));

    public static Scalar operator >(Scalar a, Scalar b) => b < a;

    public static Scalar operator >=(Scalar a, Scalar b) => b <= a;

    public static Scalar operator &(Scalar a, Scalar b) => Apply(a, b, static (ir, x, y) => ir.And(x, y));

    public static Scalar operator |(Scalar a, Scalar b) => Apply(a, b, static (ir, x, y) => ir.Or(x, y));

    public static Scalar operator ^(Scalar a, Scalar b) => Apply(a, b, static (ir, x, y) => ir.Xor(x, y));

    public static Scalar operator !(Scalar a) => Apply(a, static (ir, x) => ir.Not(x));

    public static Scalar Of(bool truth) => new(null, Value.Bool(truth));

    public static Scalar Of(int integer) => new(null, Value.Int(integer));

    /// <summary>The type in which the IR holds a scalar of the language. A sampler is an int.</summary>
    public static ScalarType TypeOf(BaseType type) => type switch
    {
        BaseType.Float => ScalarType.Float,
        BaseType.Bool => ScalarType.Bool,
        _ => ScalarType.Int,
    };

    public static Scalar Zero(BaseType type) => new(null, Value.Zero(TypeOf(type)));

    /// <summary>The value that a variable has before it is written.</summary>
    public static Scalar[] Zeros(GlslType type)
    {
        var zeros = new Scalar[type.Scalars];
        for (int i = 0; i < zeros.Length; i++)
            zeros[i] = Zero(type.BaseAt(i));
        return zeros;
    }

    public static Scalar Equal(Scalar a, Scalar b) => Apply(a, b, static (ir, x, y) => ir.Equal(x, y));

    public static Scalar NotEqual(Scalar a, Scalar b) => Apply(a, b, static (ir, x, y) => ir.NotEqual(x, y));

    public static Scalar Select(Scalar condition, Scalar ifTrue, Scalar ifFalse)
    {
        if (condition.builder is not { } ir)
            return condition.IsTrue ? ifTrue : ifFalse;
        if (ifFalse.IsFalse)
            return condition & ifTrue;
        if (ifTrue.IsTrue)
            return condition | ifFalse;
        return new Scalar(ir, ir.Select(condition.Value, ifTrue.Value, ifFalse.Value));
    }

    public static Scalar MultiplyAdd(Scalar a, Scalar b, Scalar c)
    {
        ExpressionBuilder ir = a.builder ?? b.builder ?? c.builder ?? ExpressionBuilder.ForConstants;
        return new Scalar(ir, ir.MultiplyAdd(a.Value, b.Value, c.Value));
    }

    public static Scalar Min(Scalar a, Scalar b) => Apply(a, b, static (ir, x, y) => ir.Min(x, y));

    public static Scalar Max(Scalar a, Scalar b) => Apply(a, b, static (ir, x, y) => ir.Max(x, y));

    public static Scalar Abs(Scalar a) => Apply(a, static (ir, x) => ir.Abs(x));

    public static Scalar Sign(Scalar a) => Apply(a, static (ir, x) => ir.Sign(x));

    public static Scalar Floor(Scalar a) => Apply(a, static (ir, x) => ir.Floor(x));

    public static Scalar Ceiling(Scalar a) => Apply(a, static (ir, x) => ir.Ceiling(x));

    public static Scalar Truncate(Scalar a) => Apply(a, static (ir, x) => ir.Truncate(x));

    public static Scalar Sqrt(Scalar a) => Apply(a, static (ir, x) => ir.SquareRoot(x));

    public static Scalar InverseSqrt(Scalar a) => Apply(a, static (ir, x) => ir.InverseSquareRoot(x));

    public static Scalar Exp(Scalar a) => Apply(a, Transcendentals.Exp);

    public static Scalar Log(Scalar a) => Apply(a, Transcendentals.Log);

    public static Scalar Exp2(Scalar a) => Apply(a, Transcendentals.Exp2);

    public static Scalar Log2(Scalar a) => Apply(a, Transcendentals.Log2);

    public static Scalar Pow(Scalar a, Scalar b) => Apply(a, b, Transcendentals.Power);

    public static Scalar Sin(Scalar a) => Apply(a, Transcendentals.Sine);

    public static Scalar Cos(Scalar a) => Apply(a, Transcendentals.Cosine);

    public static Scalar Tan(Scalar a) => Apply(a, Transcendentals.Tangent);

    public static Scalar Asin(Scalar a) => Apply(a, Transcendentals.ArcSine);

    public static Scalar Acos(Scalar a) => Apply(a, Transcendentals.ArcCosine);

    public static Scalar Atan(Scalar y, Scalar x) => Apply(y, x, Transcendentals.ArcTangent);

    public static Scalar DerivativeX(Scalar a) => Apply(a, static (ir, x) => ir.DerivativeX(x));

    public static Scalar DerivativeY(Scalar a) => Apply(a, static (ir, x) => ir.DerivativeY(x));

    public static Scalar[] ConvertAll(Scalar[] scalars, BaseType type) => Array.ConvertAll(scalars, scalar => scalar.ConvertTo(type));

    /// <summary>Converts as a constructor does (GLSL 1.20, section 5.4.1).</summary>
    public Scalar ConvertTo(BaseType type)
    {
        ExpressionBuilder ir = builder ?? ExpressionBuilder.ForConstants;
        return new Scalar(ir, ir.Convert(Value, TypeOf(type)));
    }

    private static Scalar Apply(Scalar a, Func<ExpressionBuilder, Value, Value> build)
    {
        ExpressionBuilder ir = a.builder ?? ExpressionBuilder.ForConstants;
        return new Scalar(ir, build(ir, a.Value));
    }

    private static Scalar Apply(Scalar a, Scalar b, Func<ExpressionBuilder, Value, Value, Value> build)
    {
        ExpressionBuilder ir = a.builder ?? b.builder ?? ExpressionBuilder.ForConstants;
        return new Scalar(ir, build(ir, a.Value, b.Value));
    }
}
