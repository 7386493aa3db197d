namespace GlSoft.Shaders.Ir;

/// <summary>
/// The integer operations that take several instructions. Where GLSL 1.30, section 5.9, leaves a result undefined, it is the one that
/// Mesa's llvmpipe gives. None of them traps.
/// </summary>
public static class IntegerMath
{
    private const int ShiftCountMask = 31;

    /// <summary>Rounds towards zero. Dividing by zero gives zero for an int, and all bits set for a uint.</summary>
    public static Value Quotient(this ExpressionBuilder b, Value dividend, Value divisor)
    {
        Value isByZero = b.Equal(divisor, Value.Zero(divisor.Type));
        if (dividend.Type == ScalarType.Int)
            return b.ZeroIf(isByZero, b.Graph.Emit(Op.IntegerDivide, dividend, divisor));
        return b.Or(b.UnsignedQuotient(dividend, divisor), b.Bitcast(isByZero, ScalarType.Uint));
    }

    /// <summary>It has the dividend's sign. The remainder of a division by zero has all bits set.</summary>
    public static Value Remainder(this ExpressionBuilder b, Value dividend, Value divisor)
    {
        Value isByZero = b.Equal(divisor, Value.Zero(divisor.Type));
        Value remainder = b.Subtract(dividend, b.Multiply(b.Quotient(dividend, divisor), divisor));
        return b.Or(remainder, b.Bitcast(isByZero, remainder.Type));
    }

    /// <summary>The count is an int or a uint, and is taken modulo 32.</summary>
    public static Value ShiftLeft(this ExpressionBuilder b, Value value, Value count) => b.Shift(Op.ShiftLeft, value, count);

    /// <summary>An int keeps its sign. The count is an int or a uint, and is taken modulo 32.</summary>
    public static Value ShiftRight(this ExpressionBuilder b, Value value, Value count) =>
        b.Shift(value.Type == ScalarType.Int ? Op.ShiftRightArithmetic : Op.ShiftRightLogical, value, count);

    /// <summary>An int that compares as the integer does. Flipping the highest bit of a uint moves its range down onto an int's.</summary>
    internal static Value ToSignedOrder(this ExpressionBuilder b, Value integer) =>
        integer.Type == ScalarType.Int ? integer : b.Xor(b.Bitcast(integer, ScalarType.Int), Value.Int(Value.SignBit));

    /// <summary>Applies a signed minimum or maximum to ints or to uints.</summary>
    internal static Value Extreme(this ExpressionBuilder b, Op op, Value x, Value y)
    {
        Value extreme = b.Graph.Emit(op, b.ToSignedOrder(x), b.ToSignedOrder(y));
        return x.Type == ScalarType.Int ? extreme : b.Bitcast(b.Xor(extreme, Value.Int(Value.SignBit)), ScalarType.Uint);
    }

    private static Value Shift(this ExpressionBuilder b, Op op, Value value, Value count) =>
        b.Graph.Emit(op, value, b.And(b.Bitcast(count, ScalarType.Int), Value.Int(ShiftCountMask)));

    /// <summary>
    /// Half of the dividend fits an int, and twice its signed quotient is at most one too small. For a divisor that does not fit an
    /// int, zero is such an estimate too.
    /// </summary>
    private static Value UnsignedQuotient(this ExpressionBuilder b, Value dividend, Value divisor)
    {
        Value half = b.Bitcast(b.ShiftRight(dividend, Value.Int(1)), ScalarType.Int);
        Value signedDivisor = b.Bitcast(divisor, ScalarType.Int);
        Value isDivisorLarge = b.Less(signedDivisor, Value.Int(0));
        Value quotientOfHalf = b.ZeroIf(isDivisorLarge, b.Graph.Emit(Op.IntegerDivide, half, signedDivisor));
        Value estimate = b.Bitcast(b.ShiftLeft(quotientOfHalf, Value.Int(1)), ScalarType.Uint);

        Value rest = b.Subtract(dividend, b.Multiply(estimate, divisor));
        return b.Add(estimate, b.Convert(b.GreaterOrEqual(rest, divisor), ScalarType.Uint));
    }
}
