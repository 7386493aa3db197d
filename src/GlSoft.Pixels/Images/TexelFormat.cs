namespace GlSoft.Pixels.Images;

/// <summary>
/// How an <see cref="Image"/> stores a texel. <see cref="TexelFormats"/> has a row for each member, which says all there is to say
/// about it. L is luminance and I is intensity; a name without a suffix is unsigned normalized.
/// </summary>
public enum TexelFormat : byte
{
    /// <summary>Bytes in the order B, G, R, A, which is what X and GDI show.</summary>
    Bgra8,
    R8, Rg8, A8, L8, La8, I8,
    Bgra8Srgb, L8Srgb, La8Srgb,
    Rgb565, Rgba4, Rgb5A1, Rgb10A2,
    Rgba16, R16, Rg16, A16, L16, La16, I16,
    Rgba8Snorm, R8Snorm, Rg8Snorm, A8Snorm, L8Snorm, La8Snorm, I8Snorm,
    Rgba16Snorm, R16Snorm, Rg16Snorm, A16Snorm, L16Snorm, La16Snorm, I16Snorm,
    Rgba16F, R16F, Rg16F, A16F, L16F, La16F, I16F,
    Rgba32F, R32F, Rg32F, A32F, L32F, La32F, I32F,
    Rg11B10F, Rgb9E5,

    /// <summary>A 32-bit word with the depth in its upper 24 bits and the stencil index in its lower 8.</summary>
    Depth24Stencil8,

    /// <summary>A float, and then a 32-bit word with the stencil index in its lower 8 bits.</summary>
    Depth32FStencil8,
    Depth16, Depth32, Depth32F, Stencil8,
}
