using GlSoft.Pixels.Memory;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Execution;

/// <summary>Runs the operations that depend only on uniforms, a scalar at a time.</summary>
internal static unsafe class Prologue
{
    public static void Run(ReadOnlySpan<Operation> operations, float* uniforms, NativeSpan<float> constants)
    {
        foreach (ref readonly Operation o in operations)
        {
            constants[o.Result.Index] = o.Op switch
            {
                Op.Constant => BitConverter.Int32BitsToSingle(o.Immediate),
                Op.Uniform => uniforms[o.Immediate],
                Op.Gather => constants[o.Immediate + Arithmetic.GatherOffset(constants[o.A.Index], constants[o.B.Index])],
                _ => Compute(o.Op, constants[o.A.Index], constants[o.B.Index], constants[o.C.Index]),
            };
        }
    }

    // On Intel's processors, a denormal constant would slow each product that it enters, in every lane of every batch.
    private static float Compute(Op op, float a, float b, float c)
    {
        float result = Arithmetic.Apply(op, a, b, c);
        return op is Op.Multiply or Op.Divide or Op.MultiplyAdd && float.IsSubnormal(result) ? 0 : result;
    }
}
