namespace GlSoft.Pixels.Images;

/// <summary>
/// How an <see cref="Image"/> stores a texel. Colours always have four channels, filled in as a sampler returns them:
/// luminance is (L, L, L, 1), alpha (0, 0, 0, A), intensity (I, I, I, I) and RGB (R, G, B, 1).
/// </summary>
public enum TexelFormat : byte
{
    /// <summary>Bytes in the order B, G, R, A, which is what X and GDI show.</summary>
    Bgra8,

    /// <summary>16-bit words in the order R, G, B, A.</summary>
    Rgba16,

    /// <summary>A 32-bit word: depth in the upper 24 bits, stencil in the lower 8.</summary>
    Depth24Stencil8,

    /// <summary>A 32-bit word of depth. Drawing tests and writes its upper 24 bits.</summary>
    Depth32,
}

public static class TexelFormats
{
    public static int BytesPerTexel(this TexelFormat format) => format == TexelFormat.Rgba16 ? 8 : 4;

    public static bool IsDepth(this TexelFormat format) => format >= TexelFormat.Depth24Stencil8;
}
