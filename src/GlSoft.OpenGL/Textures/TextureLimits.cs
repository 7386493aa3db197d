using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures;

public static class TextureLimits
{
    /// <summary>The units that have coordinates, and that fixed function applies.</summary>
    public const int Units = RendererLimits.TextureUnits;

    /// <summary>The units that textures can be bound to, for shaders to read.</summary>
    public const int ImageUnits = RendererLimits.ShaderTextures;
    public const int Levels = RendererLimits.TextureLevels;
    public const int VolumeLevels = 12;
    public const float LodBias = 16;
    public const int PaletteEntries = 1 << 16;

    /// <summary>Enough for the largest plane of four-byte texels, and few enough for a signed 32-bit offset.</summary>
    public const long BytesPerImage = 1280L << 20;

    public static int LevelsOf(TextureShape shape) => shape switch
    {
        TextureShape.Rectangle => 1,
        TextureShape.Volume => VolumeLevels,
        _ => Levels,
    };

    /// <summary>The longest side of level 0, without its border.</summary>
    public static int SizeOf(TextureShape shape) => 1 << ((shape == TextureShape.Volume ? VolumeLevels : Levels) - 1);
}
