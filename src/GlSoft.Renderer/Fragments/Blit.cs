using GlSoft.Renderer.Sampling;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Tiles;

namespace GlSoft.Renderer.Fragments;

/// <summary>Says that a program's stages do no more than store a filtered texel, so that the <see cref="Blitter"/> may stand in.</summary>
internal unsafe struct Blit
{
    public BoundTexture* Texture;
    public ColorOutput* Output;

    /// <summary>The channels of the primary colour that must be one for this to hold, as bits from red to alpha.</summary>
    public ColorChannels NeedsOnes;

    /// <summary>The bits that are set in every pixel.</summary>
    public int AlwaysSet;

    /// <summary>Null where the state does more. The program is opaque, with byte colours and one unit.</summary>
    public static Blit* For(StageList stages, in TextureUnitState unit, int unitNumber, ColorOutput* output)
    {
        Operand texel = new(ColorSource.Texture0 + (byte)unitNumber), previous = new(ColorSource.Previous);
        ref readonly SamplerState sampler = ref unit.Sampler;
        bool hasOneFilter = sampler.Mipmap == MipFilter.None && sampler.Minify == sampler.Magnify && sampler.Anisotropy <= 1;
        bool isFlat = unit.Texture.Shape is TextureShape.Plane or TextureShape.Rectangle;
        if (!unit.Combines || !isFlat || !hasOneFilter || sampler.Swizzle != null)
            return null;

        bool replacesColor = unit.Color.OnlyReads(CombineFunction.Replace, texel);
        bool replacesAlpha = unit.Alpha.OnlyReads(CombineFunction.Replace, texel);
        bool keepsAlpha = unit.Alpha.OnlyReads(CombineFunction.Replace, previous);
        if (!replacesColor && !unit.Color.Modulates(texel, previous))
            return null;
        if (!replacesAlpha && !keepsAlpha && !unit.Alpha.Modulates(texel, previous))
            return null;

        BoundTexture* texture = stages.Keep(new BoundTexture(unit.Texture, unit.Sampler));
        return !texture->FitsBytes ? null : stages.Keep(new Blit
        {
            Texture = texture,
            Output = output,
            NeedsOnes = (replacesColor ? 0 : ColorChannels.All & ~ColorChannels.Alpha) | (replacesAlpha ? 0 : ColorChannels.Alpha),
            AlwaysSet = (int)output->AlwaysSet | (keepsAlpha ? 255 << 24 : 0),
        });
    }
}
