namespace GlSoft.Shaders.Ir;

/// <summary>Conversions between the scalar types (GLSL 1.30, section 5.4.1).</summary>
public static class Conversions
{
    private const int HalfWordBits = 16;

    /// <summary>A float loses its fraction, an int and a uint keep their bits, true is one, and whatever is not zero is true.</summary>
    public static Value Convert(this ExpressionBuilder b, Value value, ScalarType type) => (value.Type, type) switch
    {
        _ when value.Type == type => value,
        (_, ScalarType.Bool) => b.NotEqual(value, Value.Zero(value.Type)),
        (ScalarType.Bool, ScalarType.Float) => b.ZeroUnless(value, 1f),
        (ScalarType.Bool, _) => b.ZeroUnless(value, Value.FromBits(type, 1)),
        (ScalarType.Float, ScalarType.Int) => b.Graph.Emit(Op.FloatToInt, value),
        (ScalarType.Float, _) => b.FloatToUint(value),
        (ScalarType.Int, ScalarType.Float) => b.Graph.Emit(Op.IntToFloat, value),
        (ScalarType.Uint, ScalarType.Float) => b.UintToFloat(value),
        _ => b.Bitcast(value, type),
    };

    /// <summary>A number too large for an int is lowered by 2^31, which its highest bit then gives back.</summary>
    private static Value FloatToUint(this ExpressionBuilder b, Value value)
    {
        Value isLarge = b.GreaterOrEqual(value, FloatBits.IntRangeEnd);
        Value lowered = b.Subtract(value, b.ZeroUnless(isLarge, FloatBits.IntRangeEnd));
        Value highestBit = b.ZeroUnless(isLarge, Value.Int(Value.SignBit));
        return b.Bitcast(b.Xor(b.Convert(lowered, ScalarType.Int), highestBit), ScalarType.Uint);
    }

    /// <summary>Each half converts exactly, so only their sum is rounded.</summary>
    private static Value UintToFloat(this ExpressionBuilder b, Value value)
    {
        Value high = b.Bitcast(b.ShiftRight(value, Value.Int(HalfWordBits)), ScalarType.Int);
        Value low = b.Bitcast(b.And(value, Value.Uint(ushort.MaxValue)), ScalarType.Int);
        return b.MultiplyAdd(b.Convert(high, ScalarType.Float), Value.Float(1 << HalfWordBits), b.Convert(low, ScalarType.Float));
    }
}
