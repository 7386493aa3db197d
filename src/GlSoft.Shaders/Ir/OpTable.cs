using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using static GlSoft.Shaders.Ir.OpTraits;
using static GlSoft.Shaders.Ir.TypeRule;

namespace GlSoft.Shaders.Ir;

/// <summary>
/// The definition of every op: the type of its result, the types of its operands, its algebraic properties, and its meaning.
/// Constant folding, the prologue and the interpreter all run a row's evaluator, and the tests hold machine code to the same bits.
/// </summary>
internal static class OpTable
{
    private const int TextureCost = 40;

    private static readonly OpDefinition[] Rows = ByOp(
    [
        // Where values come from.
        new(Op.Constant, Any, []),
        new(Op.Uniform, Any, []),
        new(Op.Input, Any, [], Varying),
        new(Op.Gather, Any, [Int, Int]) { Cost = 16 },

        // Values of any type.
        new(Op.Copy, Same, [Same]) { Evaluate = (in all) => { foreach (var v in all) v.Put(v.A); } },
        new(Op.Bitcast, Any, [Any], Alias) { Evaluate = (in all) => { foreach (var v in all) v.Put(v.A); } },
        new(Op.Select, Same, [Bool, Same, Same])
        {
            Evaluate = (in all) => { foreach (var v in all) v.Put(Lane.Select(v.IntA, v.B, v.C)); },
        },

        // Floats. Zero absorbs even infinity and NaN in a product, which shaders rely on to switch a term off.
        new(Op.Add, Float, [Float, Float], Commutative)
        {
            Identity = 0,
            Evaluate = (in all) => { foreach (var v in all) v.Put(v.A + v.B); },
        },
        new(Op.Subtract, Float, [Float, Float]) { Identity = 0, Evaluate = (in all) => { foreach (var v in all) v.Put(v.A - v.B); } },
        new(Op.Multiply, Float, [Float, Float], Commutative)
        {
            Identity = FloatBits.One,
            Absorbing = 0,
            Evaluate = (in all) => { foreach (var v in all) v.Put(v.A * v.B); },
        },
        new(Op.Divide, Float, [Float, Float])
        {
            Identity = FloatBits.One,
            Cost = 4,
            Evaluate = (in all) => { foreach (var v in all) v.Put(v.A / v.B); },
        },
        new(Op.MultiplyAdd, Float, [Float, Float, Float], Commutative)
        {
            Evaluate = (in all) => { foreach (var v in all) v.Put(Lane.MultiplyAdd(v.A, v.B, v.C)); },
        },
        new(Op.Min, Float, [Float, Float], Idempotent) { Evaluate = (in all) => { foreach (var v in all) v.Put(Lane.Min(v.A, v.B)); } },
        new(Op.Max, Float, [Float, Float], Idempotent) { Evaluate = (in all) => { foreach (var v in all) v.Put(Lane.Max(v.A, v.B)); } },
        new(Op.SquareRoot, Float, [Float]) { Cost = 4, Evaluate = (in all) => { foreach (var v in all) v.Put(Vector.SquareRoot(v.A)); } },
        new(Op.Floor, Float, [Float]) { Evaluate = (in all) => { foreach (var v in all) v.Put(Floor(v.A)); } },
        new(Op.Less, Bool, [Float, Float]) { Evaluate = (in all) => { foreach (var v in all) v.Put(Vector.LessThan(v.A, v.B)); } },
        new(Op.LessOrEqual, Bool, [Float, Float])
        {
            Evaluate = (in all) => { foreach (var v in all) v.Put(Vector.LessThanOrEqual(v.A, v.B)); },
        },
        new(Op.Equal, Bool, [Float, Float], Commutative)
        {
            Evaluate = (in all) => { foreach (var v in all) v.Put(Vector.Equals(v.A, v.B)); },
        },
        new(Op.NotEqual, Bool, [Float, Float], Commutative)
        {
            Evaluate = (in all) => { foreach (var v in all) v.Put(~Vector.Equals(v.A, v.B)); },
        },
        new(Op.DerivativeX, Float, [Float]) { Evaluate = (in all) => { foreach (var v in all) v.Put(PixelBlock.DerivativeX(v.A)); } },
        new(Op.DerivativeY, Float, [Float]) { Evaluate = (in all) => { foreach (var v in all) v.Put(PixelBlock.DerivativeY(v.A)); } },

        // Integers wrap round. The unsigned forms of the ops that take Int are built from these, in IntegerMath.
        new(Op.IntegerAdd, Integer, [Integer, Integer], Commutative)
        {
            Identity = 0,
            Evaluate = (in all) => { foreach (var v in all) v.Put(v.IntA + v.IntB); },
        },
        new(Op.IntegerSubtract, Integer, [Integer, Integer])
        {
            Identity = 0,
            Evaluate = (in all) => { foreach (var v in all) v.Put(v.IntA - v.IntB); },
        },
        new(Op.IntegerMultiply, Integer, [Integer, Integer], Commutative)
        {
            Identity = 1,
            Absorbing = 0,
            Cost = 2,
            Evaluate = (in all) => { foreach (var v in all) v.Put(v.IntA * v.IntB); },
        },
        new(Op.IntegerDivide, Int, [Int, Int]) { Identity = 1, Cost = 16, Evaluate = (in all) => all.ComputeEachLane(Quotient) },
        new(Op.IntegerMin, Int, [Int, Int], Commutative | Idempotent)
        {
            Evaluate = (in all) => { foreach (var v in all) v.Put(Vector.Min(v.IntA, v.IntB)); },
        },
        new(Op.IntegerMax, Int, [Int, Int], Commutative | Idempotent)
        {
            Evaluate = (in all) => { foreach (var v in all) v.Put(Vector.Max(v.IntA, v.IntB)); },
        },
        new(Op.IntegerLess, Bool, [Int, Int]) { Evaluate = (in all) => { foreach (var v in all) v.Put(Vector.LessThan(v.IntA, v.IntB)); } },
        new(Op.IntegerEqual, Bool, [Integer, Integer], Commutative)
        {
            Evaluate = (in all) => { foreach (var v in all) v.Put(Vector.Equals(v.IntA, v.IntB)); },
        },

        // Bits. On bools these are the logical ops, and on floats they change the sign.
        new(Op.And, Same, [Same, Same], Commutative | Idempotent)
        {
            Identity = Value.AllBits,
            Absorbing = 0,
            Evaluate = (in all) => { foreach (var v in all) v.Put(v.A & v.B); },
        },
        new(Op.Or, Same, [Same, Same], Commutative | Idempotent)
        {
            Identity = 0,
            Absorbing = Value.AllBits,
            Evaluate = (in all) => { foreach (var v in all) v.Put(v.A | v.B); },
        },
        new(Op.Xor, Same, [Same, Same], Commutative) { Identity = 0, Evaluate = (in all) => { foreach (var v in all) v.Put(v.A ^ v.B); } },
        new(Op.AndNot, Same, [Same, Same]) { Absorbing = 0, Evaluate = (in all) => { foreach (var v in all) v.Put(~v.A & v.B); } },
        new(Op.ShiftLeft, Integer, [Integer, Int]) { Identity = 0, Evaluate = (in all) => all.ComputeEachLane((a, b) => a << b) },
        new(Op.ShiftRightArithmetic, Integer, [Integer, Int])
        {
            Identity = 0,
            Evaluate = (in all) => all.ComputeEachLane((a, b) => a >> b),
        },
        new(Op.ShiftRightLogical, Integer, [Integer, Int]) { Identity = 0, Evaluate = (in all) => all.ComputeEachLane((a, b) => a >>> b) },
        new(Op.ShiftLeftImmediate, Integer, [Integer])
        {
            Evaluate = (in all) => { foreach (var v in all) v.Put(v.IntA << all.Immediate); },
        },
        new(Op.ShiftRightArithmeticImmediate, Integer, [Integer])
        {
            Evaluate = (in all) => { foreach (var v in all) v.Put(v.IntA >> all.Immediate); },
        },
        new(Op.ShiftRightLogicalImmediate, Integer, [Integer])
        {
            Evaluate = (in all) => { foreach (var v in all) v.Put(v.IntA >>> all.Immediate); },
        },

        // Conversions.
        new(Op.FloatToInt, Int, [Float]) { Evaluate = (in all) => { foreach (var v in all) v.Put(Lane.Truncate(v.A)); } },
        new(Op.IntToFloat, Float, [Int]) { Evaluate = (in all) => { foreach (var v in all) v.Put(Lane.ToFloat(v.IntA)); } },

        // Textures.
        new(Op.Argument, NoScalar, [Any, NoScalar], Varying),
        new(Op.Texture, NoScalar, [NoScalar], Varying) { Cost = TextureCost },
        new(Op.Channel, Any, [NoScalar], Varying),

        // Local memory and other side effects.
        new(Op.Load, Any, [Int], Varying | Ordered) { Cost = 8 },
        new(Op.Store, NoScalar, [Int, Any, Bool], Varying | Ordered | Effect) { MaskOperand = 2 },
        new(Op.Clear, NoScalar, [Bool], Varying | Ordered | Effect) { MaskOperand = 0 },
        new(Op.EmitVertex, NoScalar, [Bool, NoScalar], Varying | Ordered | Effect) { MaskOperand = 0 },
        new(Op.EndPrimitive, NoScalar, [Bool], Varying | Ordered | Effect) { MaskOperand = 0 },
        new(Op.Output, NoScalar, [Any], Varying | Ordered | Effect),

        // Loops.
        new(Op.LoopStart, NoScalar, [], Varying | Ordered | LoopControl),
        new(Op.Phi, Same, [Same, NoScalar], Varying | Ordered | LoopControl),
        new(Op.Carry, NoScalar, [Same, Same], Varying | Ordered | LoopControl),
        new(Op.LoopEnd, NoScalar, [Bool, NoScalar], Varying | Ordered | LoopControl),
        new(Op.LoopResult, Same, [Same], Varying | LoopControl | Alias),
    ]);

    public static OpDefinition Of(Op op) => Rows[(int)op];

    private static OpDefinition[] ByOp(OpDefinition[] rows)
    {
        var byOp = new OpDefinition[(int)Op.Count];
        foreach (OpDefinition row in rows)
            byOp[(int)row.Op] = row;
        return byOp;
    }

    private static int Quotient(int dividend, int divisor) =>
        divisor == 0 || (dividend == int.MinValue && divisor == -1) ? int.MinValue : dividend / divisor;

    /// <summary>A floor has the sign of its operand, which a processor that rounds by way of an integer loses for minus zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Floor(Vector<float> value) => Lane.FloorOfAny(value) | (value & Lane.All(-0f));
}
