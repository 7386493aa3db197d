using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Sampling;
using GlSoft.Renderer.State;
using GlSoft.Shaders;
using GlSoft.Shaders.Execution;

namespace GlSoft.Renderer.Shading;

/// <summary>
/// What one thread needs to run kernels: their arrays, and a batch for the sampler to work in. It lives in native memory.
/// </summary>
internal unsafe struct KernelHost : IDisposable
{
    public Invocation Invocation;

    private NativeList<Vector<float>> arrays;
    private BoundShader* shader;
    private Batch* samplerBatch;
    private bool hasDerivatives;

    /// <summary>Makes room for the kernel, whose inputs can then be written.</summary>
    /// <exception cref="OutOfMemoryException">There is no such memory.</exception>
    public void Begin(BoundShader* next, Batch* batch, bool isFragments, int vectors, Vector<int>* live)
    {
        arrays.Reserve(next->Kernel.ArrayCount * Invocation.ArrayVectors);
        shader = next;
        samplerBatch = batch;
        hasDerivatives = isFragments;
        Invocation.Arrays = arrays.Items.Start;
        Invocation.Constants = next->Constants;
        Invocation.Live = live;
        Invocation.Vectors = vectors;
        Invocation.Sample = &Sample;
        Invocation.Host = Unsafe.AsPointer(ref this);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly NativeSpan<Vector<float>> ArrayOf(Port port) => new(Invocation.Array(port.Array), Invocation.Vectors);

    public void Run() => shader->Kernel.Run(&((KernelHost*)Invocation.Host)->Invocation);

    /// <summary>What the kernel wrote to a slot. Components that it left are those of (0, 0, 0, 1).</summary>
    public readonly KernelOutput Output(Slot slot)
    {
        KernelOutput output = default;
        foreach (Port port in shader->Kernel.Outputs)
        {
            if (port.Slot == slot)
                output.Arrays[port.Component] = (nint)Invocation.Array(port.Array);
        }
        return output;
    }

    public void Dispose() => arrays.Dispose();

    private static void Sample(Invocation* invocation, SampleRequest* request)
    {
        var host = (KernelHost*)invocation->Host;
        BoundTexture* texture = host->shader->Textures + request->Texture;
        if (request->Texture >= host->shader->TextureCount || texture->Levels == null)
        {
            for (int channel = 0; channel < 4; channel++)
            {
                if (request->Results[channel] != SampleRequest.None)
                    new Span<Vector<float>>(invocation->Array(request->Results[channel]), invocation->Vectors).Fill(
                        Lane.All(channel / 3 * 1f));
            }
            return;
        }

        SampleRequest ofBaseLevel;
        if (!host->hasDerivatives && request->Choice is LevelChoice.Implicit or LevelChoice.Biased)
        {
            ofBaseLevel = *request;
            ofBaseLevel.Level = request->Choice == LevelChoice.Biased ? request->Level : SampleRequest.None;
            ofBaseLevel.Choice = LevelChoice.Explicit;
            request = &ofBaseLevel;
        }
        ShaderSampling.Sample(
            host->samplerBatch, texture, invocation, request, inBytes: texture->FitsBytes && !host->shader->FiltersInFloats);
    }
}

/// <summary>The arrays of a slot's four components, where there are any.</summary>
internal unsafe struct KernelOutput
{
    public Four<nint> Arrays;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Wide4 At(nint vector) =>
        new(Component(0, vector, 0), Component(1, vector, 0), Component(2, vector, 0), Component(3, vector, 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<float> Component(int component, nint vector, float missing) =>
        Arrays[component] != 0 ? ((Vector<float>*)Arrays[component])[vector] : Lane.All(missing);
}
