using System.Diagnostics;
using GlSoft.Shaders.Execution;

namespace GlSoft.Shaders.Ir;

/// <summary>
/// Makes values. Constants are folded and equal expressions shared as they are made, and values that no output needs cost nothing
/// at run time. An integer is a whole float, and a truth value is a mask. Any method may throw <see cref="ShaderLimitException"/>.
/// </summary>
public class ExpressionBuilder
{
    private const int SignBit = int.MinValue;

    public ExpressionBuilder() => True = Graph.Constant(-1);

    public static Value False => default;

    public Value True { get; }

    /// <summary>How much of <see cref="ShaderLimits.Instructions"/> is used.</summary>
    public int InstructionCount => Graph.Spent;

    internal Graph Graph { get; } = new();

    public Value Constant(float number) => Graph.Constant(number);

    public Value Constant(bool truth) => truth ? True : False;

    public bool IsConstant(Value value, out float number) => Graph.IsConstant(value, out number);

    public bool IsConstantMask(Value mask, out bool truth)
    {
        truth = mask == True;
        return truth || mask == False;
    }

    public Value Input(Slot slot, int component) => Graph.Emit(new Instruction(Op.Input, Immediate: ((int)slot * 4) + component));

    public Value Uniform(int number) => Graph.Emit(new Instruction(Op.Uniform, Immediate: number));

    /// <summary>The uniform at first + stride * index, with the index held from zero to count - 1.</summary>
    public Value Uniform(int first, int stride, int count, Value index)
    {
        int last = stride * (count - 1);
        Debug.Assert(last <= ushort.MaxValue, "SSE2 code gathers by offsets of 16 bits.");
        var (low, end) = Graph.Gathered;
        Graph.Gathered = (end == 0 ? first : Math.Min(low, first), Math.Max(end, first + last + 1));
        Value offset = Graph.Emit(Op.RoundToInteger, Multiply(Clamp(index, Constant(0), Constant(count - 1)), Constant(stride)));
        return Graph.Emit(new Instruction(Op.Gather, offset, Graph.Constant(last), Immediate: first));
    }

    public Value Add(Value a, Value b) => Graph.Emit(Op.Add, a, b);

    public Value Subtract(Value a, Value b) => Graph.Emit(Op.Subtract, a, b);

    public Value Multiply(Value a, Value b) => Graph.Emit(Op.Multiply, a, b);

    /// <summary>Correctly rounded, so that its <see cref="Truncate"/> is the quotient of integers.</summary>
    public Value Divide(Value a, Value b) => Graph.Emit(Op.Divide, a, b);

    /// <summary>a b + c.</summary>
    public Value MultiplyAdd(Value a, Value b, Value c) => Graph.Emit(Op.MultiplyAdd, a, b, c);

    /// <summary>The second value where either is NaN.</summary>
    public Value Min(Value a, Value b) => Graph.Emit(Op.Min, a, b);

    /// <summary>The second value where either is NaN.</summary>
    public Value Max(Value a, Value b) => Graph.Emit(Op.Max, a, b);

    public Value Clamp(Value value, Value low, Value high) => Min(Max(value, low), high);

    public Value Saturate(Value value) => Clamp(value, Constant(0), Constant(1));

    public Value Negate(Value value) => Xor(value, Graph.Constant(SignBit));

    public Value Abs(Value value) => And(value, Graph.Constant(~SignBit));

    /// <summary>The value, negated where the other's sign bit is set.</summary>
    public Value MultiplyBySign(Value value, Value other) => Xor(value, And(other, Graph.Constant(SignBit)));

    public Value Sign(Value value) => MultiplyBySign(ToFloat(NotEqual(value, Constant(0))), value);

    public Value Floor(Value value) => Graph.Emit(Op.Floor, value);

    public Value Ceiling(Value value) => Negate(Floor(Negate(value)));

    public Value Truncate(Value value) => MultiplyBySign(Floor(Abs(value)), value);

    public Value Fraction(Value value) => Subtract(value, Floor(value));

    public Value SquareRoot(Value value) => Graph.Emit(Op.SquareRoot, value);

    public Value Reciprocal(Value value) => Divide(Constant(1), value);

    public Value InverseSquareRoot(Value value) => Reciprocal(SquareRoot(value));

    public Value DerivativeX(Value value) => Graph.Emit(Op.DerivativeX, value);

    public Value DerivativeY(Value value) => Graph.Emit(Op.DerivativeY, value);

    public Value Less(Value a, Value b) => Graph.Emit(Op.Less, a, b);

    public Value LessOrEqual(Value a, Value b) => Graph.Emit(Op.LessOrEqual, a, b);

    public Value Greater(Value a, Value b) => Less(b, a);

    public Value GreaterOrEqual(Value a, Value b) => LessOrEqual(b, a);

    /// <summary>For floats. Masks differ where their <see cref="Xor"/> is set.</summary>
    public Value Equal(Value a, Value b) => Graph.Emit(Op.Equal, a, b);

    public Value NotEqual(Value a, Value b) => Graph.Emit(Op.NotEqual, a, b);

    public Value And(Value a, Value b) => Graph.Emit(Op.And, a, b);

    public Value Or(Value a, Value b) => Graph.Emit(Op.Or, a, b);

    public Value Xor(Value a, Value b) => Graph.Emit(Op.Xor, a, b);

    public Value Not(Value mask) => Xor(mask, True);

    public Value Select(Value mask, Value whereSet, Value whereClear) => Graph.Emit(Op.Select, mask, whereSet, whereClear);

    /// <summary>One where the mask is set, and else zero.</summary>
    public Value ToFloat(Value mask) => And(mask, Constant(1));

    /// <summary>Looks a texture up.</summary>
    /// <param name="texture">Which of the stage's textures.</param>
    /// <param name="coordinates">One to three, already divided by q. A depth comparison's reference is the third.</param>
    /// <param name="choice">How the level of detail is found.</param>
    /// <param name="level">Nothing; or the bias or the level; or the coordinates' derivatives in x and then as many in y.</param>
    /// <returns>Red, green, blue and alpha.</returns>
    public Value[] Sample(int texture, ReadOnlySpan<Value> coordinates, LevelChoice choice, params ReadOnlySpan<Value> level)
    {
        int half = level.Length / 2;

        // All lanes are computed even in a branch, so the sampler can take such gradients itself, in a quarter of the passes.
        if (choice == LevelChoice.Gradients && AreDerivatives(level[..half], Op.DerivativeX, coordinates)
            && AreDerivatives(level[half..], Op.DerivativeY, coordinates))
            choice = LevelChoice.Implicit;
        (Value b, Value c) = choice switch
        {
            LevelChoice.Implicit => default,
            LevelChoice.Gradients => (Triple(level[..half]), Triple(level[half..])),
            _ => (level[0], default(Value)),
        };
        Value sample = Graph.Emit(
            new Instruction(Op.Sample, Triple(coordinates), b, c, new SampleKind(texture, choice, coordinates.Length).Packed));
        var texel = new Value[4];
        for (int channel = 0; channel < texel.Length; channel++)
            texel[channel] = Graph.Emit(new Instruction(Op.Texel, sample, Immediate: channel));
        return texel;
    }

    private bool AreDerivatives(ReadOnlySpan<Value> gradient, Op derivative, ReadOnlySpan<Value> coordinates)
    {
        for (int i = 0; i < gradient.Length; i++)
        {
            if (Graph[gradient[i]] != new Instruction(derivative, coordinates[i]))
                return false;
        }
        return true;
    }

    private Value Triple(ReadOnlySpan<Value> values) =>
        Graph.Emit(Op.Triple, values[0], values.Length > 1 ? values[1] : default, values.Length > 2 ? values[2] : default);
}
