using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Shaders.Ir;

/// <summary>The meaning of each operation. Folding, the prologue and the interpreter all come here, and so agree.</summary>
internal static class Arithmetic
{
    public const int MantissaBits = 23;

    // Shuffles that pick a column of each quad in a row of four lanes.
    public const byte LeftColumns = 0b10_10_00_00, RightColumns = 0b11_11_01_01;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static float Apply(Op op, float a, float b, float c) => Apply(op, Lane.All(a), Lane.All(b), Lane.All(c))[0];

    /// <summary>With a constant operation, this inlines to that operation alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Apply(Op op, Vector<float> a, Vector<float> b, Vector<float> c) => op switch
    {
        Op.Copy => a,
        Op.Add => a + b,
        Op.Subtract => a - b,
        Op.Multiply => a * b,
        Op.Divide => a / b,
        Op.MultiplyAdd => Lane.MultiplyAdd(a, b, c),
        Op.Min => Lane.Min(a, b),
        Op.Max => Lane.Max(a, b),
        Op.SquareRoot => Vector.SquareRoot(a),
        Op.Floor => Floor(a),
        Op.Less => Floats(Vector.LessThan(a, b)),
        Op.LessOrEqual => Floats(Vector.LessThanOrEqual(a, b)),
        Op.Equal => Floats(Vector.Equals(a, b)),
        Op.NotEqual => Floats(~Vector.Equals(a, b)),
        Op.And => a & b,
        Op.Or => a | b,
        Op.Xor => a ^ b,
        Op.AndNot => Vector.AndNot(b, a),
        Op.Select => Lane.Select(Bits(a), b, c),
        Op.RoundToInteger => Floats(Lane.Round(a)),
        Op.IntegerToFloat => Lane.ToFloat(Bits(a)),
        Op.IntegerSubtract => Floats(Bits(a) - Bits(b)),
        Op.ToExponent => Floats(Bits(a) << MantissaBits),
        Op.FromExponent => Floats(Bits(a) >> MantissaBits),
        Op.DerivativeX => DerivativeX(a),
        Op.DerivativeY => DerivativeY(a),
        _ => throw new UnreachableException(),
    };

    /// <summary>The operands of <see cref="Op.Gather"/> hold integers.</summary>
    public static int GatherOffset(float wanted, float last) =>
        (int)Math.Min(BitConverter.SingleToUInt32Bits(wanted), BitConverter.SingleToUInt32Bits(last));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Floats(Vector<int> bits) => Vector.AsVectorSingle(bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Bits(Vector<float> floats) => Vector.AsVectorInt32(floats);

    // SSE2 rounds by way of an integer, which a large float does not fit; but such a float is whole already.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Floor(Vector<float> a) => Avx2.IsSupported
        ? Vector.Floor(a)
        : Lane.Select(Vector.LessThan(Vector.Abs(a), Lane.All((float)(1 << MantissaBits))), Lane.Floor(a), a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> DerivativeX(Vector<float> a) => Avx2.IsSupported
        ? (Avx.Permute(a.AsVector256(), RightColumns) - Avx.Permute(a.AsVector256(), LeftColumns)).AsVector()
        : (Sse.Shuffle(a.AsVector128(), a.AsVector128(), RightColumns)
            - Sse.Shuffle(a.AsVector128(), a.AsVector128(), LeftColumns)).AsVector();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> DerivativeY(Vector<float> a) => Avx2.IsSupported
        ? Vector256.Create(a.AsVector256().GetUpper() - a.AsVector256().GetLower()).AsVector()
        : (Sse.MoveHighToLow(a.AsVector128(), a.AsVector128()) - Sse.MoveLowToHigh(a.AsVector128(), a.AsVector128())).AsVector();
}
