using GlSoft.Pixels.Formats;
using static GlSoft.Pixels.Compression.BlockFormat;
using static GlSoft.Pixels.Images.TexelFormat;

namespace GlSoft.OpenGL.Textures;

/// <summary>
/// Maps every internal format of textures and renderbuffers (OpenGL 3.0, tables 3.15 to 3.19) to a storage format
/// with no less than its precision.
/// </summary>
public static class InternalFormats
{
    private static readonly InternalFormat[] All =
    [
        // OpenGL 1.1
        new(GL_RGBA, Bgra8) { IsSized = false }, new(GL_RGBA8, Bgra8), new(GL_RGBA2, Rgba4), new(GL_RGBA4, Rgba4),
        new(GL_RGB5_A1, Rgb5A1), new(GL_RGB10_A2, Rgb10A2), new(GL_RGBA12, Rgba16), new(GL_RGBA16, Rgba16),
        new(GL_RGB, Bgra8, BaseFormat.Rgb) { IsSized = false }, new(GL_RGB8, Bgra8, BaseFormat.Rgb),
        new(GL_R3_G3_B2, Bgra8, BaseFormat.Rgb), new(GL_RGB2_EXT, Rgba4, BaseFormat.Rgb), new(GL_RGB4, Rgba4, BaseFormat.Rgb),
        new(GL_RGB5, Rgb565), new(GL_RGB10, Rgb10A2, BaseFormat.Rgb),
        new(GL_RGB12, Rgba16, BaseFormat.Rgb), new(GL_RGB16, Rgba16, BaseFormat.Rgb),
        new(GL_ALPHA, A8) { IsSized = false }, new(GL_ALPHA4, A8), new(GL_ALPHA8, A8), new(GL_ALPHA12, A16), new(GL_ALPHA16, A16),
        new(GL_LUMINANCE, L8) { IsSized = false }, new(GL_LUMINANCE4, L8), new(GL_LUMINANCE8, L8), new(GL_LUMINANCE12, L16),
        new(GL_LUMINANCE16, L16),
        new(GL_LUMINANCE_ALPHA, La8) { IsSized = false }, new(GL_LUMINANCE4_ALPHA4, La8), new(GL_LUMINANCE6_ALPHA2, La8),
        new(GL_LUMINANCE8_ALPHA8, La8), new(GL_LUMINANCE12_ALPHA4, La16), new(GL_LUMINANCE12_ALPHA12, La16),
        new(GL_LUMINANCE16_ALPHA16, La16),
        new(GL_INTENSITY, I8) { IsSized = false }, new(GL_INTENSITY4, I8), new(GL_INTENSITY8, I8), new(GL_INTENSITY12, I16),
        new(GL_INTENSITY16, I16),

        // ARB_depth_texture, EXT_packed_depth_stencil and ARB_depth_buffer_float
        new(GL_DEPTH_COMPONENT, Depth24Stencil8, BaseFormat.Depth) { IsSized = false }, new(GL_DEPTH_COMPONENT16, Depth16),
        new(GL_DEPTH_COMPONENT24, Depth24Stencil8, BaseFormat.Depth), new(GL_DEPTH_COMPONENT32, Depth32),
        new(GL_DEPTH_COMPONENT32F, Depth32F),
        new(GL_DEPTH_STENCIL, Depth24Stencil8) { IsSized = false }, new(GL_DEPTH24_STENCIL8, Depth24Stencil8),
        new(GL_DEPTH32F_STENCIL8, Depth32FStencil8),

        // EXT_texture_sRGB
        new(GL_SRGB, Bgra8, BaseFormat.Rgb) { IsSrgb = true, IsSized = false }, new(GL_SRGB8, Bgra8, BaseFormat.Rgb) { IsSrgb = true },
        new(GL_SRGB_ALPHA, Bgra8) { IsSrgb = true, IsSized = false }, new(GL_SRGB8_ALPHA8, Bgra8) { IsSrgb = true },
        new(GL_SLUMINANCE, L8) { IsSrgb = true, IsSized = false }, new(GL_SLUMINANCE8, L8) { IsSrgb = true },
        new(GL_SLUMINANCE_ALPHA, La8) { IsSrgb = true, IsSized = false }, new(GL_SLUMINANCE8_ALPHA8, La8) { IsSrgb = true },

        // ARB_texture_rg
        new(GL_RED, R8) { IsSized = false }, new(GL_R8, R8), new(GL_R16, R16), new(GL_R16F, R16F), new(GL_R32F, R32F),
        new(GL_RG, Rg8) { IsSized = false }, new(GL_RG8, Rg8), new(GL_RG16, Rg16), new(GL_RG16F, Rg16F), new(GL_RG32F, Rg32F),

        // ARB_texture_float, EXT_packed_float and EXT_texture_shared_exponent
        new(GL_RGBA16F, Rgba16F), new(GL_RGB16F, Rgba16F, BaseFormat.Rgb), new(GL_ALPHA16F_ARB, A16F), new(GL_LUMINANCE16F_ARB, L16F),
        new(GL_LUMINANCE_ALPHA16F_ARB, La16F), new(GL_INTENSITY16F_ARB, I16F),
        new(GL_RGBA32F, Rgba32F), new(GL_RGB32F, Rgba32F, BaseFormat.Rgb), new(GL_ALPHA32F_ARB, A32F), new(GL_LUMINANCE32F_ARB, L32F),
        new(GL_LUMINANCE_ALPHA32F_ARB, La32F), new(GL_INTENSITY32F_ARB, I32F),
        new(GL_R11F_G11F_B10F, Rg11B10F), new(GL_RGB9_E5, Rgb9E5),

        // EXT_texture_snorm
        new(GL_RED_SNORM, R8Snorm) { IsSized = false }, new(GL_RG_SNORM, Rg8Snorm) { IsSized = false },
        new(GL_RGB_SNORM, Rgba8Snorm, BaseFormat.Rgb) { IsSized = false }, new(GL_RGBA_SNORM, Rgba8Snorm) { IsSized = false },
        new(GL_ALPHA_SNORM, A8Snorm) { IsSized = false }, new(GL_LUMINANCE_SNORM, L8Snorm) { IsSized = false },
        new(GL_LUMINANCE_ALPHA_SNORM, La8Snorm) { IsSized = false }, new(GL_INTENSITY_SNORM, I8Snorm) { IsSized = false },
        new(GL_R8_SNORM, R8Snorm), new(GL_RG8_SNORM, Rg8Snorm), new(GL_RGB8_SNORM, Rgba8Snorm, BaseFormat.Rgb),
        new(GL_RGBA8_SNORM, Rgba8Snorm), new(GL_ALPHA8_SNORM, A8Snorm), new(GL_LUMINANCE8_SNORM, L8Snorm),
        new(GL_LUMINANCE8_ALPHA8_SNORM, La8Snorm), new(GL_INTENSITY8_SNORM, I8Snorm),
        new(GL_R16_SNORM, R16Snorm), new(GL_RG16_SNORM, Rg16Snorm), new(GL_RGB16_SNORM, Rgba16Snorm, BaseFormat.Rgb),
        new(GL_RGBA16_SNORM, Rgba16Snorm), new(GL_ALPHA16_SNORM, A16Snorm), new(GL_LUMINANCE16_SNORM, L16Snorm),
        new(GL_LUMINANCE16_ALPHA16_SNORM, La16Snorm), new(GL_INTENSITY16_SNORM, I16Snorm),

        // EXT_texture_compression_s3tc and ARB_texture_compression_rgtc
        new(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, Dxt1, BaseFormat.Rgb), new(GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, Dxt1Alpha),
        new(GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, Dxt3), new(GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, Dxt5),
        new(GL_COMPRESSED_SRGB_S3TC_DXT1_EXT, Dxt1, BaseFormat.Rgb) { IsSrgb = true },
        new(GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT, Dxt1Alpha) { IsSrgb = true },
        new(GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT, Dxt3) { IsSrgb = true },
        new(GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, Dxt5) { IsSrgb = true },
        new(GL_COMPRESSED_RED_RGTC1, Rgtc1), new(GL_COMPRESSED_SIGNED_RED_RGTC1, Rgtc1Signed),
        new(GL_COMPRESSED_RG_RGTC2, Rgtc2), new(GL_COMPRESSED_SIGNED_RG_RGTC2, Rgtc2Signed),

        // EXT_paletted_texture
        new(GL_COLOR_INDEX1_EXT, R8, BaseFormat.Index) { IndexBits = 1, IsSized = false },
        new(GL_COLOR_INDEX2_EXT, R8, BaseFormat.Index) { IndexBits = 2, IsSized = false },
        new(GL_COLOR_INDEX4_EXT, R8, BaseFormat.Index) { IndexBits = 4, IsSized = false },
        new(GL_COLOR_INDEX8_EXT, R8, BaseFormat.Index) { IndexBits = 8, IsSized = false },
        new(GL_COLOR_INDEX12_EXT, R16, BaseFormat.Index) { IndexBits = 12, IsSized = false },
        new(GL_COLOR_INDEX16_EXT, R16, BaseFormat.Index) { IndexBits = 16, IsSized = false },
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
        GL_COMPRESSED_RED => GL_RED,
        GL_COMPRESSED_RG => GL_RG,
        GL_COMPRESSED_ALPHA => GL_ALPHA,
        GL_COMPRESSED_INTENSITY => GL_INTENSITY,
        GL_COMPRESSED_SRGB => GL_SRGB,
        GL_COMPRESSED_SRGB_ALPHA => GL_SRGB_ALPHA,
        GL_COMPRESSED_SLUMINANCE => GL_SLUMINANCE,
        GL_COMPRESSED_SLUMINANCE_ALPHA => GL_SLUMINANCE_ALPHA,
        _ => requested,
    });

    /// <summary>What stands in for a compressed format where an image cannot be compressed (OpenGL 2.1, section 3.8.1).</summary>
    public static InternalFormat Uncompressed(InternalFormat format)
    {
        for (int i = 0; format.IsCompressed; i++)
        {
            if (All[i].Storage == format.Storage && All[i].Components == format.Components && All[i].IsSrgb == format.IsSrgb)
                return All[i];
        }
        return format;
    }

    /// <summary>
    /// A count of components is reported as it was given. A compressed format that is not stored so is reported as its base
    /// format (OpenGL 2.1, section 3.8.1), even where it stays sRGB or signed.
    /// </summary>
    public static GLenum NameToReport(GLenum requested, InternalFormat stored) =>
        IsComponentCount(requested) ? requested : stored.Name == requested || stored.IsPaletted ? stored.Name : stored.Base;

    /// <summary>Whether this is one of OpenGL 1.0's internal formats, 1 to 4.</summary>
    public static bool IsComponentCount(GLenum requested) => (uint)requested is >= 1 and <= 4;
}
