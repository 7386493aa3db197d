using GlSoft.OpenGL.Textures.Objects;
using GlSoft.OpenGL.Textures.Palettes;
using GlSoft.Renderer;
using GlSoft.Renderer.State;
using GlSoft.Shaders.Glsl;

namespace GlSoft.OpenGL.Textures;

/// <summary>A texture that a shader reads: whichever is bound to that target of that image unit, enabled or not.</summary>
public readonly record struct TextureUse(byte Unit, TextureShape Shape, bool IsShadow);

/// <summary>Remembers which textures one shader stage of the device was last given, and gives it only what has changed.</summary>
internal sealed class AppliedShaderTextures(Device device, ShaderStage stage, TextureUnit[] units)
{
    private readonly Applied[] applied = new Applied[RendererLimits.ShaderTextures];
    private int count;

    public static ref ShaderState Change(Device device, ShaderStage stage) =>
        ref stage == ShaderStage.Vertex ? ref device.ChangeVertexShader() : ref device.ChangeFragmentShader();

    public void Update(ReadOnlySpan<TextureUse> uses, Palette? sharedPalette)
    {
        for (int i = uses.Length; i < count; i++)
            Release(i);
        if (count != uses.Length)
            Change(device, stage).TextureCount = count = uses.Length;
        for (int i = 0; i < uses.Length; i++)
            Update(i, uses[i], sharedPalette);
    }

    public void Release(Texture texture)
    {
        for (int i = 0; i < count; i++)
        {
            if (applied[i].Source == texture.Sampled)
                Release(i);
        }
    }

    public void ReleaseAll()
    {
        foreach (Applied texture in applied)
            texture.Chain.Release();
    }

    private void Release(int index)
    {
        Change(device, stage).Textures[index] = default;
        applied[index].Chain.Release();
        applied[index] = default;
    }

    private void Update(int index, TextureUse use, Palette? sharedPalette)
    {
        TextureUnit unit = units[use.Unit];
        Texture texture = unit.Bound[(int)use.Shape];
        SampledTexture source = texture.Sampled;
        source.Update(texture, unit.Sampler, sharedPalette);
        float bias = unit.TotalBias(source.Sampler);
        ref Applied last = ref applied[index];
        if (last.Source == source && last.Version == source.Version && last.Bias == bias && last.IsShadow == use.IsShadow)
            return;

        // Another thread may change the texture before this one draws, so the chain needs a reference of its own.
        source.Chain.Block.Retain();
        last.Chain.Release();
        last = new Applied { Source = source, Chain = source.Chain, Version = source.Version, Bias = bias, IsShadow = use.IsShadow };
        ref ShaderTexture state = ref Change(device, stage).Textures[index];
        (state.Chain, state.Sampler) = (source.Chain, source.Sampler);

        // A sampler that disagrees with its texture's compare mode is undefined. One that is no shadow sampler reads the depth.
        state.Sampler.ComparesDepth &= use.IsShadow;
        state.Sampler.LodBias = bias;
    }

    private struct Applied
    {
        public SampledTexture? Source;
        public MipChain Chain;
        public uint Version;
        public float Bias;
        public bool IsShadow;
    }
}
