using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Sampling;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Tiles;

namespace GlSoft.Renderer.Fragments;

/// <summary>What the <see cref="Blitter"/> needs to stand in for a program whose stages only store a filtered texel.</summary>
internal unsafe struct BlitterSetup
{
    public BoundTexture* Texture;
    public ColorOutput* Output;

    /// <summary>The channels of the primary colour that reach the pixel. The blitter can draw only where they are all one.</summary>
    public ColorChannels TintedChannels;

    /// <summary>The bits that are set in every pixel that is written: those of alpha, where it does not come from the texture.</summary>
    public int AlwaysSet;

    /// <summary>For an opaque program with byte colours and one texture unit. Returns null where the unit does too much.</summary>
    public static BlitterSetup* For(StageList stages, in TextureUnitState unit, int unitNumber, ColorOutput* output)
    {
        ref readonly SamplerState sampler = ref unit.Sampler;
        bool hasOneFilter = sampler.Mipmap == MipFilter.None && sampler.Minify == sampler.Magnify && sampler.Anisotropy <= 1;
        bool isTwoDimensional = unit.Texture.Shape is TextureShape.Plane or TextureShape.Rectangle;
        if (!unit.Combines || !isTwoDimensional || !hasOneFilter || sampler.Swizzle != null)
            return null;

        CombinerOperand texel = CombinerOperand.TextureOf(unitNumber), primary = CombinerOperand.Previous;
        bool replacesColor = unit.Color.PassesOn(texel);
        bool replacesAlpha = unit.Alpha.PassesOn(texel);
        bool keepsAlpha = unit.Alpha.PassesOn(primary);
        if (!replacesColor && !unit.Color.Modulates(texel, primary))
            return null;
        if (!replacesAlpha && !keepsAlpha && !unit.Alpha.Modulates(texel, primary))
            return null;

        BoundTexture* texture = stages.Keep(new BoundTexture(unit.Texture, unit.Sampler));
        if (!texture->FitsBytes)
            return null;
        return stages.Keep(new BlitterSetup
        {
            Texture = texture,
            Output = output,
            TintedChannels = (replacesColor ? 0 : ColorChannels.Rgb) | (replacesAlpha ? 0 : ColorChannels.Alpha),
            AlwaysSet = output->Bgra8AlwaysSet | (keepsAlpha ? ByteColor.Bgra8Alpha : 0),
        });
    }
}
