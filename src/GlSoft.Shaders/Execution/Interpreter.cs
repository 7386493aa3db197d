using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Execution;

/// <summary>The reference back end. It runs each operation over the whole batch, so that decoding costs little for each lane.</summary>
internal static unsafe class Interpreter
{
    public static void RunPrologue(ReadOnlySpan<Operation> operations, float* uniforms, NativeSpan<float> constants)
    {
        foreach (ref readonly Operation o in operations)
        {
            constants[o.Result.Index] = o.Op switch
            {
                Op.Constant => BitConverter.Int32BitsToSingle(o.Immediate),
                Op.Uniform => uniforms[o.Immediate],
                Op.Gather => constants[o.Immediate + Offset(constants[o.A.Index], constants[o.B.Index])],
                _ => Arithmetic.Apply(o.Op, constants[o.A.Index], constants[o.B.Index], constants[o.C.Index]),
            };
        }
    }

    [SkipLocalsInit]
    public static void Run(ReadOnlySpan<Operation> operations, Invocation* invocation, int arrayCount)
    {
        Vector<float>* spread = stackalloc Vector<float>[3];
        foreach (ref readonly Operation operation in operations)
        {
            Debug.Assert(
                Math.Max(Math.Max(operation.Result.Packed, operation.A.Packed),
                    Math.Max(operation.B.Packed, operation.C.Packed)) < arrayCount);
            Source a = new(operation.A, invocation, spread);
            Source b = new(operation.B, invocation, spread + 1);
            Source c = new(operation.C, invocation, spread + 2);
            var result = new Span<Vector<float>>(invocation->Array(operation.Result.Index), invocation->Vectors);

            // The common operations have loops of their own. The rest share one, which decodes for each vector.
            switch (operation.Op)
            {
                case Op.Add:
                    ForEach(Op.Add, result, a, b, c);
                    break;
                case Op.Subtract:
                    ForEach(Op.Subtract, result, a, b, c);
                    break;
                case Op.Multiply:
                    ForEach(Op.Multiply, result, a, b, c);
                    break;
                case Op.MultiplyAdd:
                    ForEach(Op.MultiplyAdd, result, a, b, c);
                    break;
                case Op.Min:
                    ForEach(Op.Min, result, a, b, c);
                    break;
                case Op.Max:
                    ForEach(Op.Max, result, a, b, c);
                    break;
                case Op.Select:
                    ForEach(Op.Select, result, a, b, c);
                    break;
                case Op.Gather:
                    Gather(invocation->Constants + operation.Immediate, result, a, b);
                    break;
                default:
                    ForEach(operation.Op, result, a, b, c);
                    break;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ForEach(Op op, Span<Vector<float>> result, Source a, Source b, Source c)
    {
        foreach (ref Vector<float> vector in result)
            vector = Arithmetic.Apply(op, a.Next(), b.Next(), c.Next());
    }

    private static void Gather(float* table, Span<Vector<float>> result, Source offsets, Source last)
    {
        float limit = last.Next()[0];
        foreach (ref Vector<float> vector in result)
        {
            Vector<float> offset = offsets.Next();
            for (int lane = 0; lane < Lane.Count; lane++)
                vector = vector.WithElement(lane, table[Offset(offset[lane], limit)]);
        }
    }

    private static int Offset(float bits, float limit) =>
        (int)Math.Min(BitConverter.SingleToUInt32Bits(bits), BitConverter.SingleToUInt32Bits(limit));

    /// <summary>An operand's vectors in turn. A constant is one vector, over and over.</summary>
    private struct Source
    {
        private readonly nint stride;
        private Vector<float>* next;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Source(Operand operand, Invocation* invocation, Vector<float>* spread)
        {
            if (operand.IsConstant)
                *spread = Lane.All(invocation->Constants[operand.Index]);
            next = operand.IsConstant ? spread : invocation->Array(operand.Index);
            stride = operand.IsConstant ? 0 : sizeof(Vector<float>);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<float> Next()
        {
            Vector<float> vector = *next;
            next = (Vector<float>*)((byte*)next + stride);
            return vector;
        }
    }
}
