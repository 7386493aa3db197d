using GlSoft.Pixels.Compression;

namespace GlSoft.OpenGL.Textures;

/// <summary>
/// Every internal format (tables 3.15 to 3.17, and the extensions'), each at no less than the precision that it asks for.
/// </summary>
public static class InternalFormats
{
    private static readonly InternalFormat[] All =
    [
        new(GL_RGBA, GL_RGBA), new(GL_RGBA8, GL_RGBA), new(GL_RGBA2, GL_RGBA), new(GL_RGBA4, GL_RGBA), new(GL_RGB5_A1, GL_RGBA),
        new(GL_RGB10_A2, GL_RGBA, 16), new(GL_RGBA12, GL_RGBA, 16), new(GL_RGBA16, GL_RGBA, 16),

        new(GL_RGB, GL_RGB), new(GL_RGB8, GL_RGB), new(GL_RGB2_EXT, GL_RGB), new(GL_R3_G3_B2, GL_RGB), new(GL_RGB4, GL_RGB),
        new(GL_RGB5, GL_RGB), new(GL_RGB10, GL_RGB, 16), new(GL_RGB12, GL_RGB, 16), new(GL_RGB16, GL_RGB, 16),

        new(GL_ALPHA, GL_ALPHA), new(GL_ALPHA4, GL_ALPHA), new(GL_ALPHA8, GL_ALPHA),
        new(GL_ALPHA12, GL_ALPHA, 16), new(GL_ALPHA16, GL_ALPHA, 16),

        new(GL_LUMINANCE, GL_LUMINANCE), new(GL_LUMINANCE4, GL_LUMINANCE), new(GL_LUMINANCE8, GL_LUMINANCE),
        new(GL_LUMINANCE12, GL_LUMINANCE, 16), new(GL_LUMINANCE16, GL_LUMINANCE, 16),

        new(GL_LUMINANCE_ALPHA, GL_LUMINANCE_ALPHA), new(GL_LUMINANCE4_ALPHA4, GL_LUMINANCE_ALPHA),
        new(GL_LUMINANCE6_ALPHA2, GL_LUMINANCE_ALPHA), new(GL_LUMINANCE8_ALPHA8, GL_LUMINANCE_ALPHA),
        new(GL_LUMINANCE12_ALPHA4, GL_LUMINANCE_ALPHA, 16), new(GL_LUMINANCE12_ALPHA12, GL_LUMINANCE_ALPHA, 16),
        new(GL_LUMINANCE16_ALPHA16, GL_LUMINANCE_ALPHA, 16),

        new(GL_INTENSITY, GL_INTENSITY), new(GL_INTENSITY4, GL_INTENSITY), new(GL_INTENSITY8, GL_INTENSITY),
        new(GL_INTENSITY12, GL_INTENSITY, 16), new(GL_INTENSITY16, GL_INTENSITY, 16),

        new(GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT, 24), new(GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, 24),
        new(GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT, 24), new(GL_DEPTH_COMPONENT32, GL_DEPTH_COMPONENT, 32),
        new(GL_DEPTH_STENCIL, GL_DEPTH_STENCIL, 24), new(GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL, 24),

        new(GL_SRGB, GL_RGB, isSrgb: true), new(GL_SRGB8, GL_RGB, isSrgb: true),
        new(GL_SRGB_ALPHA, GL_RGBA, isSrgb: true), new(GL_SRGB8_ALPHA8, GL_RGBA, isSrgb: true),
        new(GL_SLUMINANCE, GL_LUMINANCE, isSrgb: true), new(GL_SLUMINANCE8, GL_LUMINANCE, isSrgb: true),
        new(GL_SLUMINANCE_ALPHA, GL_LUMINANCE_ALPHA, isSrgb: true), new(GL_SLUMINANCE8_ALPHA8, GL_LUMINANCE_ALPHA, isSrgb: true),

        new(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_RGB, 4, blocks: BlockFormat.Dxt1),
        new(GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, GL_RGBA, 4, blocks: BlockFormat.Dxt1Alpha),
        new(GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_RGBA, 4, blocks: BlockFormat.Dxt3),
        new(GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, GL_RGBA, 4, blocks: BlockFormat.Dxt5),
        new(GL_COMPRESSED_SRGB_S3TC_DXT1_EXT, GL_RGB, 4, isSrgb: true, BlockFormat.Dxt1),
        new(GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT, GL_RGBA, 4, isSrgb: true, BlockFormat.Dxt1Alpha),
        new(GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT, GL_RGBA, 4, isSrgb: true, BlockFormat.Dxt3),
        new(GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, GL_RGBA, 4, isSrgb: true, BlockFormat.Dxt5),

        new(GL_COLOR_INDEX1_EXT, GL_COLOR_INDEX, 1), new(GL_COLOR_INDEX2_EXT, GL_COLOR_INDEX, 2),
        new(GL_COLOR_INDEX4_EXT, GL_COLOR_INDEX, 4), new(GL_COLOR_INDEX8_EXT, GL_COLOR_INDEX, 8),
        new(GL_COLOR_INDEX12_EXT, GL_COLOR_INDEX, 12), new(GL_COLOR_INDEX16_EXT, GL_COLOR_INDEX, 16),
    ];

    public static InternalFormat Rgba => All[0];

    /// <summary>The format of exactly this name, or null.</summary>
    public static InternalFormat? Find(GLenum name)
    {
        foreach (InternalFormat format in All)
        {
            if (format.Name == name)
                return format;
        }
        return null;
    }

    /// <summary>
    /// The format that a texture gets when it asks for this one, or null. Generic compressed formats stay uncompressed: the
    /// sampler reads decoded texels, so compressing them would cost time and quality and save nothing.
    /// </summary>
    public static InternalFormat? Choose(GLenum requested) => Find(requested switch
    {
        (GLenum)1 or GL_COMPRESSED_LUMINANCE => GL_LUMINANCE,
        (GLenum)2 or GL_COMPRESSED_LUMINANCE_ALPHA => GL_LUMINANCE_ALPHA,
        (GLenum)3 or GL_COMPRESSED_RGB => GL_RGB,
        (GLenum)4 or GL_COMPRESSED_RGBA => GL_RGBA,
        GL_COMPRESSED_ALPHA => GL_ALPHA,
        GL_COMPRESSED_INTENSITY => GL_INTENSITY,
        GL_COMPRESSED_SRGB => GL_SRGB,
        GL_COMPRESSED_SRGB_ALPHA => GL_SRGB_ALPHA,
        GL_COMPRESSED_SLUMINANCE => GL_SLUMINANCE,
        GL_COMPRESSED_SLUMINANCE_ALPHA => GL_SLUMINANCE_ALPHA,
        _ => requested,
    });

    /// <summary>What stands in for a compressed format where an image cannot be compressed (section 3.8.1).</summary>
    public static InternalFormat Uncompressed(InternalFormat format) =>
        !format.IsCompressed ? format : Find(!format.IsSrgb ? format.Base : format.Base == GL_RGB ? GL_SRGB : GL_SRGB_ALPHA)!;

    /// <summary>
    /// A count of components is reported as it was given. A compressed format that is not stored so is reported as its base
    /// format (section 3.8.1), even where it stays sRGB.
    /// </summary>
    public static GLenum NameToReport(GLenum requested, InternalFormat stored) =>
        IsComponentCount(requested) ? requested : stored.IsSrgb && stored.Name != requested ? stored.Base : stored.Name;

    /// <summary>Whether this is one of OpenGL 1.0's internal formats, 1 to 4.</summary>
    public static bool IsComponentCount(GLenum requested) => (uint)requested is >= 1 and <= 4;
}
