using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Execution;

/// <summary>The reference back end. It runs each operation over the whole batch, so that decoding costs little for each lane.</summary>
internal static unsafe class Interpreter
{
    /// <summary>The vectors of one round. It may run past the batch's end, where the arrays have room for that.</summary>
    private const int Ways = 4;

    private static readonly Loop[] Loops = MakeLoops();

    private delegate void Loop(in Operation operation, Invocation* invocation);

    public static void Run(ReadOnlySpan<Operation> operations, Invocation* invocation, int arrayCount)
    {
        foreach (ref readonly Operation o in operations)
        {
            Debug.Assert(Math.Max(Math.Max(o.Result.Packed, o.A.Packed), Math.Max(o.B.Packed, o.C.Packed)) < arrayCount);
            Loops[(int)o.Op](o, invocation);
        }
    }

    private static Loop[] MakeLoops()
    {
        var loops = new Loop[(int)Op.Gather + 1];
        for (Op op = Op.Copy; op <= Op.Gather; op++)
            loops[(int)op] = LoopOf(op);
        return loops;
    }

    // Each is a method of its own, in which the operation is a constant.
    private static Loop LoopOf(Op op) => op switch
    {
        Op.Copy => static (in o, run) => ForEach(Op.Copy, o, run),
        Op.Add => static (in o, run) => ForEach(Op.Add, o, run),
        Op.Subtract => static (in o, run) => ForEach(Op.Subtract, o, run),
        Op.Multiply => static (in o, run) => ForEach(Op.Multiply, o, run),
        Op.Divide => static (in o, run) => ForEach(Op.Divide, o, run),
        Op.MultiplyAdd => static (in o, run) => ForEach(Op.MultiplyAdd, o, run),
        Op.Min => static (in o, run) => ForEach(Op.Min, o, run),
        Op.Max => static (in o, run) => ForEach(Op.Max, o, run),
        Op.SquareRoot => static (in o, run) => ForEach(Op.SquareRoot, o, run),
        Op.Floor => static (in o, run) => ForEach(Op.Floor, o, run),
        Op.Less => static (in o, run) => ForEach(Op.Less, o, run),
        Op.LessOrEqual => static (in o, run) => ForEach(Op.LessOrEqual, o, run),
        Op.Equal => static (in o, run) => ForEach(Op.Equal, o, run),
        Op.NotEqual => static (in o, run) => ForEach(Op.NotEqual, o, run),
        Op.And => static (in o, run) => ForEach(Op.And, o, run),
        Op.Or => static (in o, run) => ForEach(Op.Or, o, run),
        Op.Xor => static (in o, run) => ForEach(Op.Xor, o, run),
        Op.AndNot => static (in o, run) => ForEach(Op.AndNot, o, run),
        Op.Select => static (in o, run) => ForEach(Op.Select, o, run),
        Op.RoundToInteger => static (in o, run) => ForEach(Op.RoundToInteger, o, run),
        Op.IntegerToFloat => static (in o, run) => ForEach(Op.IntegerToFloat, o, run),
        Op.IntegerSubtract => static (in o, run) => ForEach(Op.IntegerSubtract, o, run),
        Op.ToExponent => static (in o, run) => ForEach(Op.ToExponent, o, run),
        Op.FromExponent => static (in o, run) => ForEach(Op.FromExponent, o, run),
        Op.DerivativeX => static (in o, run) => ForEach(Op.DerivativeX, o, run),
        Op.DerivativeY => static (in o, run) => ForEach(Op.DerivativeY, o, run),
        Op.Gather => Gather,
        _ => throw new UnreachableException(),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    [SkipLocalsInit]
    private static void ForEach(Op op, in Operation operation, Invocation* invocation)
    {
        Round first, second, third;
        Source a = new(operation.A, invocation, &first);
        Source b = op.OperandCount() > 1 ? new(operation.B, invocation, &second) : a;
        Source c = op.OperandCount() > 2 ? new(operation.C, invocation, &third) : a;
        Vector<float>* result = invocation->Array(operation.Result.Index), end = result + invocation->Vectors;
        do
        {
            result[0] = Arithmetic.Apply(op, a.Next[0], b.Next[0], c.Next[0]);
            result[1] = Arithmetic.Apply(op, a.Next[1], b.Next[1], c.Next[1]);
            result[2] = Arithmetic.Apply(op, a.Next[2], b.Next[2], c.Next[2]);
            result[3] = Arithmetic.Apply(op, a.Next[3], b.Next[3], c.Next[3]);
            a.Advance();
            b.Advance();
            c.Advance();
            result += Ways;
        }
        while (result < end);
    }

    // A gather whose offset is a constant is in the prologue.
    private static void Gather(in Operation operation, Invocation* invocation)
    {
        float* offsets = (float*)invocation->Array(operation.A.Index), result = (float*)invocation->Array(operation.Result.Index);
        float* table = invocation->Constants + operation.Immediate;
        float last = invocation->Constants[operation.B.Index];
        for (nint lane = 0, lanes = invocation->Vectors * Lane.Count; lane < lanes; lane++)
            result[lane] = table[Arithmetic.GatherOffset(offsets[lane], last)];
    }

    /// <summary>Room for a constant in each vector of a round.</summary>
    [InlineArray(Ways)]
    private struct Round
    {
        private Vector<float> first;
    }

    /// <summary>An operand's rounds in turn. A constant is one round, over and over.</summary>
    private struct Source
    {
        public Vector<float>* Next;

        private readonly nint stride;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Source(Operand operand, Invocation* invocation, Round* spread)
        {
            if (operand.IsConstant)
            {
                Next = (Vector<float>*)spread;
                Next[0] = Next[1] = Next[2] = Next[3] = Lane.All(invocation->Constants[~operand.Packed]);
            }
            else
            {
                Next = invocation->Array(operand.Packed);
                stride = Ways * sizeof(Vector<float>);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Advance() => Next = (Vector<float>*)((byte*)Next + stride);
    }
}
