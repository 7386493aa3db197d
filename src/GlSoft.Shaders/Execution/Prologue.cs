using System.Runtime.CompilerServices;
using GlSoft.Pixels.Memory;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Execution;

/// <summary>Fills a kernel's constants: first the address of its indexed uniforms, and then all that depends only on uniforms.</summary>
internal static unsafe class Prologue
{
    /// <summary>The words at the start of the constants that hold the address.</summary>
    public const int HeaderWords = sizeof(long) / sizeof(uint);

    public static uint* IndexedUniformsOf(uint* constants) => (uint*)Unsafe.ReadUnaligned<nint>(constants);

    public static void Run(ReadOnlySpan<Operation> operations, uint* uniforms, uint* indexedUniforms, NativeSpan<uint> constants)
    {
        Unsafe.WriteUnaligned(constants.At(0, HeaderWords), (nint)indexedUniforms);
        foreach (ref readonly Operation operation in operations)
        {
            constants[operation.Result.Index] = operation.Op switch
            {
                Op.Constant => (uint)operation.Immediate,
                Op.Uniform => uniforms[operation.Immediate],
                Op.Gather => uniforms[operation.Immediate + Math.Min(constants[operation.A.Index], constants[operation.B.Index])],
                _ => (uint)Compute(operation, constants.As<int>()),
            };
        }
    }

    // An operand that the op does not take has the index zero, so it reads a word of the header and does no harm.
    private static int Compute(in Operation operation, NativeSpan<int> constants)
    {
        int a = constants[operation.A.Index], b = constants[operation.B.Index], c = constants[operation.C.Index];
        int result = OpTable.Of(operation.Op).Fold(a, b, c, operation.Immediate);

        // On Intel's processors, a denormal constant would slow each product that it enters, in every lane of every batch.
        bool canUnderflow = operation.Op is Op.Multiply or Op.Divide or Op.MultiplyAdd;
        return canUnderflow && float.IsSubnormal(BitConverter.Int32BitsToSingle(result)) ? 0 : result;
    }
}
