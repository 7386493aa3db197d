using System.Diagnostics;
using System.Numerics;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Execution;

/// <summary>The reference back end. It runs each operation over the whole batch, so that decoding costs little for each lane.</summary>
internal static unsafe class Interpreter
{
    public static void Run(ReadOnlySpan<Operation> block, Invocation* invocation, KernelImage* image)
    {
        // The vectors for three constants are aligned, or each read of one might cross a cache line.
        byte* unaligned = stackalloc byte[4 * sizeof(Vector<int>)];
        var room = (Vector<int>*)(((nint)unaligned + sizeof(Vector<int>) - 1) & -sizeof(Vector<int>));
        var vectors = new OperandVectors { Count = invocation->Vectors };
        foreach (ref readonly Operation operation in block)
        {
            Debug.Assert(operation.Result.IsArray && operation.Result.Index < image->FirstLocalArray);
            if (operation.Op == Op.Gather)
            {
                Gather(operation, invocation, image->IndexedUniforms.Count);
                continue;
            }
            invocation->Locate(operation.A, room, out vectors.A);
            invocation->Locate(operation.B, room + 1, out vectors.B);
            invocation->Locate(operation.C, room + 2, out vectors.C);
            vectors.Results = invocation->BitsOf(operation.Result.Index);
            vectors.Immediate = operation.Immediate;
            OpTable.Of(operation.Op).Evaluate!(vectors);
        }
    }

    // The offsets are in an array, because a gather whose offset is the same in all lanes is in the prologue.
    private static void Gather(in Operation operation, Invocation* invocation, int indexedUniformCount)
    {
        var uniforms = new NativeSpan<uint>(Prologue.IndexedUniformsOf(invocation->Constants), indexedUniformCount);
        uint* offsets = (uint*)invocation->Array(operation.A.Index);
        uint* results = (uint*)invocation->Array(operation.Result.Index);
        uint lastOffset = invocation->Constants[operation.B.Index];
        for (int lane = 0; lane < invocation->Vectors * Lane.Count; lane++)
            results[lane] = uniforms[operation.Immediate + (int)Math.Min(offsets[lane], lastOffset)];
    }
}
