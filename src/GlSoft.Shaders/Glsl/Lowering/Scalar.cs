using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Glsl.Lowering;

/// <summary>
/// One float, int or bool of a shader: a constant, or a value of the IR. Arithmetic on constants alone needs no builder, so the
/// checker evaluates constant expressions with the very code that lowers the others. The default value is zero, and also false.
/// </summary>
internal readonly struct Scalar
{
    private readonly ExpressionBuilder? builder;
    private readonly Value value;
    private readonly bool isTruth;

    public Scalar(ExpressionBuilder builder, Value value, bool isTruth)
    {
        this.isTruth = isTruth;
        if (isTruth && builder.IsConstantMask(value, out bool truth))
            Number = truth ? 1 : 0;
        else if (!isTruth && builder.IsConstant(value, out float number))
            Number = number;
        else
            (this.builder, this.value) = (builder, value);
    }

    private Scalar(float number, bool isTruth) => (Number, this.isTruth) = (number, isTruth);

    public bool IsConstant => builder == null;

    /// <summary>Of a constant; 0 or 1 for a bool.</summary>
    public float Number { get; }

    public int Integer => (int)Number;

    public bool IsTrue => IsConstant && Number != 0;

    public bool IsFalse => IsConstant && Number == 0;

    public static implicit operator Scalar(float number) => new(number, isTruth: false);

    public static Scalar operator +(Scalar a, Scalar b) => Compute(a, b, (x, y) => x + y, (ir, x, y) => ir.Add(x, y));

    public static Scalar operator -(Scalar a, Scalar b) => Compute(a, b, (x, y) => x - y, (ir, x, y) => ir.Subtract(x, y));

    public static Scalar operator *(Scalar a, Scalar b) => Compute(a, b, (x, y) => x * y, (ir, x, y) => ir.Multiply(x, y));

    public static Scalar operator /(Scalar a, Scalar b) => Compute(a, b, (x, y) => x / y, (ir, x, y) => ir.Divide(x, y));

    public static Scalar operator -(Scalar a) => Compute(a, x => -x, (ir, x) => ir.Negate(x));

    public static Scalar operator <(Scalar a, Scalar b) => Test(a, b, (x, y) => x < y, (ir, x, y) => ir.Less(x, y));

    public static Scalar operator <=(Scalar a, Scalar b) => Test(a, b, (x, y) => x <= y, (ir, x, y) => ir.LessOrEqual(x, y));

    public static Scalar operator >(Scalar a, Scalar b) => b < a;

    public static Scalar operator >=(Scalar a, Scalar b) => b <= a;

    public static Scalar operator &(Scalar a, Scalar b) => Test(a, b, (x, y) => x != 0 && y != 0, (ir, x, y) => ir.And(x, y));

    public static Scalar operator |(Scalar a, Scalar b) => Test(a, b, (x, y) => x != 0 || y != 0, (ir, x, y) => ir.Or(x, y));

    public static Scalar operator ^(Scalar a, Scalar b) => Test(a, b, (x, y) => x != y, (ir, x, y) => ir.Xor(x, y));

    public static Scalar operator !(Scalar a) => a ^ Of(true);

    public static Scalar Of(bool truth) => new(truth ? 1 : 0, isTruth: true);

    public static Scalar Equal(Scalar a, Scalar b) =>
        a.isTruth || b.isTruth ? !(a ^ b) : Test(a, b, (x, y) => x == y, (ir, x, y) => ir.Equal(x, y));

    public static Scalar NotEqual(Scalar a, Scalar b) =>
        a.isTruth || b.isTruth ? a ^ b : Test(a, b, (x, y) => x != y, (ir, x, y) => ir.NotEqual(x, y));

    public static Scalar Select(Scalar condition, Scalar ifTrue, Scalar ifFalse)
    {
        if (condition.builder is not { } ir)
            return condition.IsTrue ? ifTrue : ifFalse;
        bool isTruth = ifTrue.isTruth || ifFalse.isTruth;
        if (isTruth && ifFalse.IsFalse)
            return condition & ifTrue;
        if (isTruth && ifTrue.IsTrue)
            return condition | ifFalse;
        return new Scalar(ir, ir.Select(condition.value, ifTrue.In(ir), ifFalse.In(ir)), isTruth);
    }

    public static Scalar MultiplyAdd(Scalar a, Scalar b, Scalar c) => (a.builder ?? b.builder ?? c.builder) is { } ir
        ? new Scalar(ir, ir.MultiplyAdd(a.In(ir), b.In(ir), c.In(ir)), isTruth: false)
        : (float)(((double)a.Number * b.Number) + c.Number);

    /// <summary>Of integers. Dividing by zero gives zero.</summary>
    public static Scalar Quotient(Scalar a, Scalar b) => Select(Equal(b, 0), 0, Truncate(a / b));

    public static Scalar Min(Scalar a, Scalar b) => Compute(a, b, (x, y) => x < y ? x : y, (ir, x, y) => ir.Min(x, y));

    public static Scalar Max(Scalar a, Scalar b) => Compute(a, b, (x, y) => x > y ? x : y, (ir, x, y) => ir.Max(x, y));

    public static Scalar Abs(Scalar a) => Compute(a, MathF.Abs, (ir, x) => ir.Abs(x));

    public static Scalar Sign(Scalar a) => Compute(a, x => x > 0 ? 1 : x < 0 ? -1 : 0, (ir, x) => ir.Sign(x));

    public static Scalar Floor(Scalar a) => Compute(a, MathF.Floor, (ir, x) => ir.Floor(x));

    public static Scalar Ceiling(Scalar a) => Compute(a, MathF.Ceiling, (ir, x) => ir.Ceiling(x));

    public static Scalar Truncate(Scalar a) => Compute(a, MathF.Truncate, (ir, x) => ir.Truncate(x));

    public static Scalar Sqrt(Scalar a) => Compute(a, MathF.Sqrt, (ir, x) => ir.SquareRoot(x));

    public static Scalar InverseSqrt(Scalar a) => Compute(a, x => 1 / MathF.Sqrt(x), (ir, x) => ir.InverseSquareRoot(x));

    public static Scalar Exp(Scalar a) => Compute(a, MathF.Exp, Transcendentals.Exp);

    public static Scalar Log(Scalar a) => Compute(a, MathF.Log, Transcendentals.Log);

    public static Scalar Exp2(Scalar a) => Compute(a, x => MathF.Pow(2, x), Transcendentals.Exp2);

    public static Scalar Log2(Scalar a) => Compute(a, MathF.Log2, Transcendentals.Log2);

    public static Scalar Pow(Scalar a, Scalar b) => Compute(a, b, MathF.Pow, Transcendentals.Power);

    public static Scalar Sin(Scalar a) => Compute(a, MathF.Sin, Transcendentals.Sine);

    public static Scalar Cos(Scalar a) => Compute(a, MathF.Cos, Transcendentals.Cosine);

    public static Scalar Tan(Scalar a) => Compute(a, MathF.Tan, Transcendentals.Tangent);

    public static Scalar Asin(Scalar a) => Compute(a, MathF.Asin, Transcendentals.ArcSine);

    public static Scalar Acos(Scalar a) => Compute(a, MathF.Acos, Transcendentals.ArcCosine);

    public static Scalar Atan(Scalar up, Scalar across) => Compute(up, across, MathF.Atan2, Transcendentals.ArcTangent);

    public static Scalar DerivativeX(Scalar a) => Compute(a, _ => 0, (ir, x) => ir.DerivativeX(x));

    public static Scalar DerivativeY(Scalar a) => Compute(a, _ => 0, (ir, x) => ir.DerivativeY(x));

    public Value In(ExpressionBuilder ir) => !IsConstant ? value : isTruth ? ir.Constant(IsTrue) : ir.Constant(Number);

    private static Scalar Compute(Scalar a, Func<float, float> fold, Func<ExpressionBuilder, Value, Value> emit) =>
        a.builder is { } ir ? new Scalar(ir, emit(ir, a.value), isTruth: false) : fold(a.Number);

    private static Scalar Compute(Scalar a, Scalar b, Func<float, float, float> fold, Func<ExpressionBuilder, Value, Value, Value> emit) =>
        (a.builder ?? b.builder) is { } ir ? new Scalar(ir, emit(ir, a.In(ir), b.In(ir)), isTruth: false) : fold(a.Number, b.Number);

    private static Scalar Test(Scalar a, Scalar b, Func<float, float, bool> fold, Func<ExpressionBuilder, Value, Value, Value> emit) =>
        (a.builder ?? b.builder) is { } ir ? new Scalar(ir, emit(ir, a.In(ir), b.In(ir)), isTruth: true) : Of(fold(a.Number, b.Number));
}
