using GlSoft.Renderer.Sampling;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.State;
using GlSoft.Shaders;
using GlSoft.Shaders.Execution;

namespace GlSoft.Renderer.Shading;

/// <summary>A snapshot of one shader stage: its kernel, with its uniforms worked in and its textures bound.</summary>
internal unsafe struct BoundShader
{
    public Kernel Kernel;
    public uint* Constants;

    /// <summary>A texture that has no levels is missing.</summary>
    public BoundTexture* Textures;
    public int TextureCount;

    /// <summary>A bit for each <see cref="Slot"/> that the kernel reads, and for each that it writes.</summary>
    public ulong Inputs, Outputs;

    /// <summary>Set where the steps of a filtered byte would show: in vertices, and in a target with more than 8 bits.</summary>
    public bool FiltersInFloats;

    /// <summary>This is the only part that changes while workers draw.</summary>
    public RunawayLoops RunawayLoops;

    /// <returns>Null for a stage that is fixed function.</returns>
    public static BoundShader* Capture(Scene scene, in ShaderState state, bool filtersInFloats)
    {
        Kernel kernel = state.Kernel;
        if (!kernel.Exists)
            return null;
        scene.Hold(kernel.Block);
        scene.Hold(state.IndexedUniforms);
        BoundShader* shader = scene.Recorded.Allocate<BoundShader>();
        shader->Kernel = kernel;
        shader->Inputs = SlotsOf(kernel.Inputs);
        shader->Outputs = SlotsOf(kernel.Outputs);
        shader->FiltersInFloats = filtersInFloats;
        shader->RunawayLoops = new RunawayLoops(state.HasStoppedLoop);

        shader->Constants = scene.Recorded.Allocate<uint>(kernel.ConstantCount);
        uint* indexedUniforms = state.IndexedUniforms.Exists ? (uint*)state.IndexedUniforms.Data : null;
        kernel.Prepare(state.Uniforms, indexedUniforms, shader->Constants);

        shader->TextureCount = state.TextureCount;
        shader->Textures = scene.Recorded.Allocate<BoundTexture>(state.TextureCount);
        for (int i = 0; i < state.TextureCount; i++)
        {
            ref readonly ShaderTexture texture = ref state.Textures[i];
            scene.Hold(texture.Chain.Block);
            shader->Textures[i] = texture.Chain.Exists ? new BoundTexture(texture.Chain, texture.Sampler) : default;
        }
        return shader;
    }

    public readonly bool Reads(Slot slot) => (Inputs & BitOf(slot)) != 0;

    public readonly bool Writes(Slot slot) => (Outputs & BitOf(slot)) != 0;

    public readonly bool ReadsCentroids()
    {
        foreach (Port input in Kernel.Inputs)
        {
            if (input.IsCentroid)
                return true;
        }
        return false;
    }

    private static ulong BitOf(Slot slot) => 1ul << (int)slot;

    private static ulong SlotsOf(ReadOnlySpan<Port> ports)
    {
        ulong slots = 0;
        foreach (Port port in ports)
            slots |= BitOf(port.Slot);
        return slots;
    }
}
