using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Textures.Environments;
using GlSoft.OpenGL.Textures.Samplers;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures;

/// <summary>The state that ActiveTexture selects, but for the texture matrix.</summary>
internal sealed class TextureUnit(Texture[] defaults)
{
    public UnitEnables Enables;
    public TextureEnvironment Environment = new();
    public Four<CoordinateGeneration> Generation = CoordinateGeneration.Initial();

    /// <summary>Whether these have changed since they were last applied to the device.</summary>
    public bool EnvironmentChanged = true, GenerationChanged = true;

    /// <summary>The texture of each <see cref="TextureShape"/>. Each holds a reference.</summary>
    public Texture[] Bound { get; } = RetainAll(defaults);

    /// <summary>It has nothing to free, so this holds no reference.</summary>
    public SamplerObject? Sampler { get; set; }

    /// <summary>The texture of the enabled target of most precedence, which is the order of the shapes (section 3.8.15).</summary>
    public Texture? EnabledTexture => Enables.Targets == 0 ? null : Bound[byte.Log2(Enables.Targets)];

    /// <summary>The texture's bias and the unit's own, within MAX_TEXTURE_LOD_BIAS (section 3.8.8).</summary>
    public float TotalBias(in SamplerState sampler) =>
        Math.Clamp(Clamp.ToNumber(sampler.LodBias + Environment.LodBias), -TextureLimits.LodBias, TextureLimits.LodBias);

    private static Texture[] RetainAll(Texture[] textures)
    {
        var retained = new Texture[textures.Length];
        for (int i = 0; i < textures.Length; i++)
            (retained[i] = textures[i]).Retain();
        return retained;
    }
}

internal struct UnitEnables
{
    /// <summary>A bit for each <see cref="TextureShape"/>.</summary>
    public byte Targets;

    /// <summary>A bit for each of s, t, r and q that is generated.</summary>
    public byte Coordinates;
}
