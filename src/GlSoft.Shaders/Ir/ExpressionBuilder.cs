namespace GlSoft.Shaders.Ir;

/// <summary>
/// Makes values. Constants are folded and equal expressions shared as they are made, and values that no output needs cost nothing at
/// run time. The operands of a method have one type, which chooses the op; nothing is converted unasked.
/// Any method may throw <see cref="ShaderLimitException"/>.
/// </summary>
public class ExpressionBuilder
{
    /// <summary>Serves for operands that are all constants. Folding them changes no builder, so all threads can share this one.</summary>
    public static ExpressionBuilder ForConstants { get; } = new();

    /// <summary>How much of <see cref="ShaderLimits.Instructions"/> is used.</summary>
    public int InstructionCount => Graph.Spent;

    internal Graph Graph { get; } = new();

    /// <summary>The <see cref="PortNumber"/> of each input that <see cref="CentroidInput"/> has read.</summary>
    internal HashSet<int> CentroidInputs { get; } = [];

    public Value Input(Slot slot, int component, ScalarType type = ScalarType.Float) =>
        Graph.Emit(new Instruction(Op.Input, type, Immediate: PortNumber.Of(slot, component)));

    /// <summary>Reads a varying that the host must interpolate inside the primitive (GLSL 1.20, section 4.3.6).</summary>
    public Value CentroidInput(Slot slot, int component)
    {
        CentroidInputs.Add(PortNumber.Of(slot, component));
        return Input(slot, component);
    }

    /// <summary>Reads a uniform word as a float, an int or a uint.</summary>
    public Value Uniform(int word, ScalarType type = ScalarType.Float) => Graph.Emit(new Instruction(Op.Uniform, type, Immediate: word));

    /// <summary>Reads one of <paramref name="count"/> uniform words. An int offset that is outside them reads the last.</summary>
    public Value IndexedUniform(int firstWord, int count, Value offset, ScalarType type = ScalarType.Float) =>
        Graph.Emit(new Instruction(Op.Gather, type, offset, Value.Int(count - 1), Immediate: firstWord));

    public Value Add(Value a, Value b) => Graph.Emit(a.IsInteger ? Op.IntegerAdd : Op.Add, a, b);

    public Value Subtract(Value a, Value b) => Graph.Emit(a.IsInteger ? Op.IntegerSubtract : Op.Subtract, a, b);

    public Value Multiply(Value a, Value b) => Graph.Emit(a.IsInteger ? Op.IntegerMultiply : Op.Multiply, a, b);

    /// <summary>A quotient of floats is correctly rounded. <see cref="IntegerMath.Quotient"/> describes that of integers.</summary>
    public Value Divide(Value a, Value b) => a.IsInteger ? this.Quotient(a, b) : Graph.Emit(Op.Divide, a, b);

    /// <summary>a * b + c.</summary>
    public Value MultiplyAdd(Value a, Value b, Value c) => a.IsInteger ? Add(Multiply(a, b), c) : Graph.Emit(Op.MultiplyAdd, a, b, c);

    /// <summary>The second value where either is NaN.</summary>
    public Value Min(Value a, Value b) => a.IsInteger ? this.Extreme(Op.IntegerMin, a, b) : Graph.Emit(Op.Min, a, b);

    /// <summary>The second value where either is NaN.</summary>
    public Value Max(Value a, Value b) => a.IsInteger ? this.Extreme(Op.IntegerMax, a, b) : Graph.Emit(Op.Max, a, b);

    public Value Clamp(Value value, Value low, Value high) => Min(Max(value, low), high);

    public Value Saturate(Value value) => Clamp(value, 0f, 1f);

    public Value Negate(Value value) => value.IsInteger ? Subtract(Value.Zero(value.Type), value) : Xor(value, -0f);

    public Value Abs(Value value) => value.Type switch
    {
        ScalarType.Int => Max(value, Negate(value)),
        ScalarType.Uint => value,
        _ => And(value, Value.FromBits(ScalarType.Float, ~Value.SignBit)),
    };

    /// <summary>A float, negated where the other's sign bit is set.</summary>
    public Value MultiplyBySign(Value value, Value other) => Xor(value, And(other, -0f));

    /// <summary>-1, 0 or 1, of a float or an int.</summary>
    public Value Sign(Value value)
    {
        if (value.Type == ScalarType.Int)
            return Clamp(value, Value.Int(-1), Value.Int(1));
        Value magnitude = this.Convert(NotEqual(value, 0f), ScalarType.Float);
        return MultiplyBySign(magnitude, value);
    }

    public Value Floor(Value value) => Graph.Emit(Op.Floor, value);

    public Value Ceiling(Value value) => Negate(Floor(Negate(value)));

    public Value Truncate(Value value) => MultiplyBySign(Floor(Abs(value)), value);

    /// <summary>Rounds a float to the nearest whole number, and a half to the even one.</summary>
    public Value RoundEven(Value value)
    {
        // A sum that is too large to keep a fraction is rounded in just that way.
        Value magnitude = Abs(value);
        Value rounded = Subtract(Add(magnitude, FloatBits.LeastWithoutFraction), FloatBits.LeastWithoutFraction);
        return Select(Less(magnitude, FloatBits.LeastWithoutFraction), MultiplyBySign(rounded, value), value);
    }

    public Value Fraction(Value value) => Subtract(value, Floor(value));

    public Value SquareRoot(Value value) => Graph.Emit(Op.SquareRoot, value);

    public Value Reciprocal(Value value) => Divide(1f, value);

    public Value InverseSquareRoot(Value value) => Reciprocal(SquareRoot(value));

    public Value DerivativeX(Value value) => Graph.Emit(Op.DerivativeX, value);

    public Value DerivativeY(Value value) => Graph.Emit(Op.DerivativeY, value);

    public Value Less(Value a, Value b) =>
        a.IsInteger ? Graph.Emit(Op.IntegerLess, this.ToSignedOrder(a), this.ToSignedOrder(b)) : Graph.Emit(Op.Less, a, b);

    public Value LessOrEqual(Value a, Value b) => a.IsInteger ? Not(Less(b, a)) : Graph.Emit(Op.LessOrEqual, a, b);

    public Value Greater(Value a, Value b) => Less(b, a);

    public Value GreaterOrEqual(Value a, Value b) => LessOrEqual(b, a);

    public Value Equal(Value a, Value b) => a.Type switch
    {
        ScalarType.Float => Graph.Emit(Op.Equal, a, b),
        ScalarType.Bool => Not(Xor(a, b)),
        _ => Graph.Emit(Op.IntegerEqual, a, b),
    };

    public Value NotEqual(Value a, Value b) => a.Type == ScalarType.Float ? Graph.Emit(Op.NotEqual, a, b) : Not(Equal(a, b));

    public Value And(Value a, Value b) => Graph.Emit(Op.And, a, b);

    public Value Or(Value a, Value b) => Graph.Emit(Op.Or, a, b);

    public Value Xor(Value a, Value b) => Graph.Emit(Op.Xor, a, b);

    /// <summary>The opposite of a bool, or the complement of an integer.</summary>
    public Value Not(Value value) => Xor(value, Value.FromBits(value.Type, Value.AllBits));

    public Value Select(Value condition, Value ifTrue, Value ifFalse) => Graph.Emit(Op.Select, condition, ifTrue, ifFalse);

    /// <summary>The value where the condition is true, and else zero. It is cheaper than a select.</summary>
    public Value ZeroUnless(Value condition, Value value) => And(value, Bitcast(condition, value.Type));

    /// <summary>Zero where the condition is true, and else the value. It is cheaper than a select.</summary>
    public Value ZeroIf(Value condition, Value value) => Graph.Emit(Op.AndNot, Bitcast(condition, value.Type), value);

    /// <summary>The same bits as a float, an int or a uint.</summary>
    public Value Bitcast(Value value, ScalarType type) => Graph.Emit(new Instruction(Op.Bitcast, type, value));
}
