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
    public float* Constants;

    /// <summary>One that has no levels is missing.</summary>
    public BoundTexture* Textures;
    public int TextureCount;

    /// <summary>A bit for each <see cref="Slot"/> that the kernel reads, and for each that it writes.</summary>
    public ulong Inputs, Outputs;

    /// <summary>Set where the steps of a filtered byte would show: in vertices, and in a deep target.</summary>
    public bool FiltersInFloats;

    /// <summary>Null for a stage that is fixed function.</summary>
    public static BoundShader* Capture(Scene scene, in ShaderState state, bool filtersInFloats)
    {
        Kernel kernel = state.Kernel;
        if (!kernel.Exists)
            return null;
        scene.Hold(kernel.Block);
        BoundShader* shader = scene.Recorded.Allocate<BoundShader>();
        shader->Kernel = kernel;
        shader->FiltersInFloats = filtersInFloats;
        shader->Constants = scene.Recorded.Allocate<float>(kernel.ConstantCount);
        shader->Textures = scene.Recorded.Allocate<BoundTexture>(shader->TextureCount = state.TextureCount);
        (shader->Inputs, shader->Outputs) = (SlotsOf(kernel.Inputs), SlotsOf(kernel.Outputs));
        kernel.Prepare(state.Uniforms, shader->Constants);
        for (int i = 0; i < state.TextureCount; i++)
        {
            ref readonly ShaderTexture texture = ref state.Textures[i];
            scene.Hold(texture.Chain.Block);
            shader->Textures[i] = texture.Chain.Exists ? new BoundTexture(texture.Chain, texture.Sampler) : default;
        }
        return shader;
    }

    public readonly bool Reads(Slot slot) => (Inputs & (1ul << (int)slot)) != 0;

    public readonly bool Writes(Slot slot) => (Outputs & (1ul << (int)slot)) != 0;

    private static ulong SlotsOf(ReadOnlySpan<Port> ports)
    {
        ulong slots = 0;
        foreach (Port port in ports)
            slots |= 1ul << (int)port.Slot;
        return slots;
    }
}
