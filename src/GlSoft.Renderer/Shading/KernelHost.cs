using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Sampling;
using GlSoft.Shaders;
using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Ir;

namespace GlSoft.Renderer.Shading;

/// <summary>
/// What one thread needs to run kernels: their arrays, and a batch for the sampler to work in. It lives in native memory.
/// </summary>
internal unsafe struct KernelHost : IDisposable
{
    private Invocation invocation;

    /// <summary>The kernel's arrays, and then one that is the host's own.</summary>
    private NativeList<Vector<float>> arrays;
    private BoundShader* shader;
    private Batch* samplerBatch;
    private bool hasQuads;

    /// <summary>An array that the kernel does not touch.</summary>
    public readonly NativeSpan<Vector<float>> SpareArray => new(invocation.Array(shader->Kernel.ArrayCount), invocation.Vectors);

    /// <summary>Makes room for the kernel, whose inputs can then be written.</summary>
    /// <param name="live">For each vector, the mask of its vertices or its covered pixels.</param>
    /// <exception cref="OutOfMemoryException">There is no such memory.</exception>
    public void Begin(BoundShader* next, Batch* batch, bool isFragments, int vectors, Vector<int>* live)
    {
        arrays.Reserve((next->Kernel.ArrayCount + 1) * Invocation.ArrayVectors);
        shader = next;
        samplerBatch = batch;
        hasQuads = isFragments;
        invocation.Arrays = arrays.Items.Start;
        invocation.Constants = next->Constants;
        invocation.Live = live;
        invocation.Vectors = vectors;
        invocation.AccessTexture = &AccessTexture;
        invocation.Host = Unsafe.AsPointer(ref this);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly NativeSpan<Vector<float>> ArrayOf(Port port) => new(invocation.Array(port.Array), invocation.Vectors);

    public void Run()
    {
        if (hasQuads && shader->Kernel.NeedsHelpersInLoops)
            MakeHelpersLive();
        if (!shader->Kernel.Run((Invocation*)Unsafe.AsPointer(ref invocation), shader->RunawayLoops.Limit))
            shader->RunawayLoops.NoteStoppedBatch();
    }

    public readonly KernelOutput Output(Slot slot)
    {
        KernelOutput output = default;
        foreach (Port port in shader->Kernel.Outputs)
        {
            if (port.Slot == slot)
                output.SetArray(port.Component, invocation.Array(port.Array));
        }
        return output;
    }

    public void Dispose() => arrays.Dispose();

    private static void AccessTexture(Invocation* invocation, TextureRequest* request)
    {
        Debug.Assert(request->Mode.Operation == TextureOperation.Sample, "No language that is offered has another operation.");
        var host = (KernelHost*)invocation->Host;
        BoundTexture* texture = host->shader->Textures + request->Mode.Texture;
        if (request->Mode.Texture >= host->shader->TextureCount || texture->Levels == null)
        {
            AnswerForMissingTexture(invocation, request);
            return;
        }

        // Vertices have no derivatives, so their lookups count from the base level, and a bias is the level itself.
        TextureRequest fromBaseLevel;
        if (!host->hasQuads && request->Mode.TakesDerivatives)
        {
            fromBaseLevel = *request;
            fromBaseLevel.Mode = request->Mode with { Level = LevelChoice.Explicit };
            request = &fromBaseLevel;
        }
        bool filtersInBytes = texture->FitsBytes && !host->shader->FiltersInFloats;
        ShaderSampling.Sample(host->samplerBatch, texture, invocation, request, filtersInBytes);
    }

    /// <summary>A texture that is not complete reads as (0, 0, 0, 1) (OpenGL 2.1, section 3.11.2).</summary>
    private static void AnswerForMissingTexture(Invocation* invocation, TextureRequest* request)
    {
        for (int channel = 0; channel < TextureAccess.Channels; channel++)
        {
            if (request->Results[channel] == TextureRequest.NoArray)
                continue;
            var results = new Span<Vector<float>>(invocation->Array(request->Results[channel]), invocation->Vectors);
            results.Fill(Lane.All(KernelOutput.DefaultOf(channel)));
        }
    }

    /// <summary>Counts each pixel as live whose quad has a covered one.</summary>
    private void MakeHelpersLive()
    {
        NativeSpan<Vector<int>> live = SpareArray.As<Vector<int>>();
        for (int i = 0; i < invocation.Vectors; i++)
        {
            // An uncovered pixel differs from a covered neighbour, so adding the differences spreads coverage across and then up.
            Vector<float> covered = Lane.Where(invocation.Live[i], Vector<float>.One);
            Vector<float> inRow = covered + Vector.Abs(PixelBlock.DerivativeX(covered));
            Vector<float> inQuad = inRow + Vector.Abs(PixelBlock.DerivativeY(inRow));
            live[i] = Vector.GreaterThan(inQuad, Vector<float>.Zero);
        }
        invocation.Live = live.Start;
    }
}
