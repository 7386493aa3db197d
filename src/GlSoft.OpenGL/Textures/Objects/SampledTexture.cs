using GlSoft.OpenGL.Textures.Palettes;
using GlSoft.OpenGL.Textures.Samplers;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures.Objects;

/// <summary>A texture in the renderer's terms, kept from one draw to the next so that binding it again is a copy.</summary>
internal sealed class SampledTexture
{
    public SamplerState Sampler;

    private bool hasChain, hasSampler;
    private (int BaseLevel, int MaxLevel, bool AcceptsSampling) chainedLevels;
    private InternalFormat format = InternalFormats.Rgba;

    /// <summary>The stamp of the palette that the chain's colours came from; 0 where the texture is not paletted.</summary>
    private long paletteStamp;

    /// <summary>That of the sampler object that <see cref="Sampler"/> came from; 0 for the texture's own parameters.</summary>
    private long samplerStamp;

    /// <summary>Does not exist where the texture is incomplete.</summary>
    public MipChain Chain { get; private set; }

    /// <summary>The base internal format that the texture environment sees. ARB_texture_rg has it treat RED and RG as RGB.</summary>
    public GLenum BaseFormat { get; private set; }

    /// <summary>Moves whenever any of the above does.</summary>
    public uint Version { get; private set; }

    /// <param name="texture">Its owner.</param>
    /// <param name="sampler">The sampler object that overrides the texture's own parameters, if any.</param>
    /// <param name="sharedPalette">The palette that overrides the texture's own, if any.</param>
    public void Update(Texture texture, SamplerObject? sampler, Palette? sharedPalette)
    {
        if (paletteStamp != 0 && paletteStamp != (sharedPalette ?? texture.Palette).Stamp)
            Release();
        if (hasSampler && samplerStamp == (sampler?.Stamp ?? 0))
            return;

        ref readonly TextureParameters parameters = ref texture.Parameters;
        ref readonly SamplingParameters sampling = ref sampler == null ? ref parameters.Sampling : ref sampler.Parameters;
        var levels = (texture.BaseLevel, sampling.IsMipmapped ? texture.MaxLevel : -1, Completeness.Accepts(texture, sampling));
        if (!hasChain || levels != chainedLevels)
        {
            Release();
            BuildChain(texture, sampling, sharedPalette);
            (hasChain, chainedLevels) = (true, levels);
        }
        Sampler = parameters.ToSampler(sampling, format);
        GLenum seenAs = format.IsDepth ? parameters.DepthMode : format.Base;
        BaseFormat = seenAs is GL_RED or GL_RG ? GL_RGB : seenAs;
        (hasSampler, samplerStamp) = (true, sampler?.Stamp ?? 0);
        Version++;
    }

    public void NoteParameters() => hasSampler = false;

    public void Release()
    {
        Chain.Release();
        (Chain, paletteStamp, hasChain, hasSampler) = (default, 0, false, false);
    }

    private void BuildChain(Texture texture, in SamplingParameters sampling, Palette? sharedPalette)
    {
        int count = Completeness.CountLevels(texture, sampling), baseLevel = texture.BaseLevel;
        if (count == 0)
            return;
        ref readonly TextureLevel first = ref texture.Level(0, baseLevel);
        Palette? palette = first.Format!.IsPaletted ? sharedPalette ?? texture.Palette : null;

        Span<Image> images = stackalloc Image[texture.FaceCount * count];
        for (int i = 0; i < images.Length; i++)
        {
            ref TextureLevel level = ref texture.LevelWithTexels(i / count, baseLevel + (i % count));
            images[i] = palette?.LookUp(ref level) ?? level.Image;
        }
        Chain = MipChain.Create(texture.Shape, images, first.Border);
        (format, paletteStamp) = (palette?.Format ?? first.Format, palette?.Stamp ?? 0);
    }
}
