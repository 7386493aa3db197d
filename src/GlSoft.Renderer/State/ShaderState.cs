using System.Runtime.CompilerServices;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Sampling;
using GlSoft.Shaders.Execution;

namespace GlSoft.Renderer.State;

/// <summary>
/// A stage whose <see cref="Kernel"/> does not exist is fixed function. A vertex kernel takes the place of the transform, lighting
/// and coordinate generation; a fragment kernel that of texturing, the colour sum and fog.
/// </summary>
public unsafe struct ShaderState
{
    public Kernel Kernel;

    /// <summary>The kernel's uniforms. They are read during draws; a change to them is a change of this state.</summary>
    public uint* Uniforms;

    /// <summary>A copy of <see cref="Kernel.IndexedUniforms"/>. It must not be written while queued draws share it.</summary>
    public SharedBlock IndexedUniforms;

    /// <summary>Unless it is null, a worker sets this when it stops a loop at its limit. It must outlive the device.</summary>
    public bool* HasStoppedLoop;

    /// <summary>How many of <see cref="Textures"/> the kernel can read.</summary>
    public int TextureCount;
    public ShaderTextures Textures;

    /// <summary>For a vertex kernel: whether its back colours, and its point size, are used.</summary>
    public bool TwoSided, SetsPointSize;
}

/// <summary>A texture whose chain does not exist reads as (0, 0, 0, 1).</summary>
public struct ShaderTexture
{
    public MipChain Chain;
    public SamplerState Sampler;
}

[InlineArray(RendererLimits.ShaderTextures)]
public struct ShaderTextures
{
    private ShaderTexture first;
}
