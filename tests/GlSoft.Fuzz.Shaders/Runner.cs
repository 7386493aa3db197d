using System.Numerics;
using GlSoft.Shaders.Execution;

namespace GlSoft.Fuzz.Shaders;

/// <summary>Runs a kernel over a small batch, and checks that it keeps to the memory that it asks for.</summary>
internal static unsafe class Runner
{
    private const int Vectors = 3, FenceFloats = 1024, CacheLine = 64;
    private const float Fence = 12345;

    public static void Run(Kernel kernel, ReadOnlySpan<uint> uniforms)
    {
        if (!kernel.Exists)
            return;
        float[] arrays = Fenced((kernel.ArrayCount * Invocation.ArrayVectors * Vector<float>.Count) + (CacheLine / sizeof(float)));
        float[] constants = Fenced(kernel.ConstantCount);

        // With no live lane, each loop ends after one round, so that an endless one is not taken for a hang.
        Vector<int>* live = stackalloc Vector<int>[Vectors];
        new Span<Vector<int>>(live, Vectors).Clear();
        fixed (float* firstArray = &arrays[FenceFloats], firstConstant = &constants[FenceFloats])
        fixed (uint* firstUniform = uniforms)
        {
            int arrayCount = kernel.ArrayCount;
            var invocation = new Invocation
            {
                Arrays = (Vector<float>*)(((nint)firstArray + CacheLine - 1) & -CacheLine),
                Constants = (uint*)firstConstant,
                Live = live,
                Vectors = Vectors,
                AccessTexture = &CheckSample,
                Host = &arrayCount,
            };
            kernel.Prepare(firstUniform, firstUniform + kernel.IndexedUniforms.First, invocation.Constants);
            kernel.Run(&invocation);
        }
        if (!IsFenced(arrays) || !IsFenced(constants))
            throw new InvalidOperationException("A kernel wrote outside its memory.");
    }

    private static float[] Fenced(int count)
    {
        var floats = new float[FenceFloats + count + FenceFloats];
        floats.AsSpan().Fill(Fence);
        return floats;
    }

    private static bool IsFenced(float[] floats) =>
        !floats.AsSpan(..FenceFloats).ContainsAnyExcept(Fence) && !floats.AsSpan(^FenceFloats..).ContainsAnyExcept(Fence);

    private static void CheckSample(Invocation* invocation, TextureRequest* request)
    {
        var operands = new Span<ushort>(request->Operands, (int)TextureOperand.Count);
        foreach (ushort array in (ushort[])[.. operands, .. new Span<ushort>(request->Results, 4)])
        {
            if (array != TextureRequest.NoArray && array >= *(int*)invocation->Host)
                throw new InvalidOperationException("A lookup names an array that the kernel does not have.");
        }
    }
}
