using GlSoft.Pixels.Formats;
using static GlSoft.Pixels.Images.TexelFormat;

namespace GlSoft.Pixels.Images;

/// <summary>
/// The format table. A row names a format's components and the format and type with which a program would pass the very same
/// bytes. Storage, transfer, sampling, drawing, blits and mipmaps derive all that they need from that.
/// </summary>
/// <remarks>
/// The size of every texel is a power of two, so that a vector holds whole texels. Three channels of 8, 16 or 32 bits therefore
/// have no row: they are kept in the format with four, whose alpha is then stored as one.
/// </remarks>
public static class TexelFormats
{
    /// <summary>The rows are in the order of <see cref="TexelFormat"/>.</summary>
    private static readonly FormatInfo[] Table =
    [
        new(Bgra8, BaseFormat.Rgba, PixelLayout.Bgra, ElementType.UnsignedByte),
        new(R8, BaseFormat.Red, PixelLayout.Red, ElementType.UnsignedByte),
        new(Rg8, BaseFormat.Rg, PixelLayout.Rg, ElementType.UnsignedByte),
        new(A8, BaseFormat.Alpha, PixelLayout.Alpha, ElementType.UnsignedByte),
        new(L8, BaseFormat.Luminance, PixelLayout.Luminance, ElementType.UnsignedByte),
        new(La8, BaseFormat.LuminanceAlpha, PixelLayout.LuminanceAlpha, ElementType.UnsignedByte),
        new(I8, BaseFormat.Intensity, PixelLayout.Luminance, ElementType.UnsignedByte),

        new(Bgra8Srgb, BaseFormat.Rgba, PixelLayout.Bgra, ElementType.UnsignedByte, isSrgb: true),
        new(L8Srgb, BaseFormat.Luminance, PixelLayout.Luminance, ElementType.UnsignedByte, isSrgb: true),
        new(La8Srgb, BaseFormat.LuminanceAlpha, PixelLayout.LuminanceAlpha, ElementType.UnsignedByte, isSrgb: true),

        new(Rgb565, BaseFormat.Rgb, PixelLayout.Rgb, ElementType.Packed565),
        new(Rgba4, BaseFormat.Rgba, PixelLayout.Rgba, ElementType.Packed4444),
        new(Rgb5A1, BaseFormat.Rgba, PixelLayout.Rgba, ElementType.Packed5551),
        new(Rgb10A2, BaseFormat.Rgba, PixelLayout.Rgba, ElementType.Packed2101010Reversed),

        new(Rgba16, BaseFormat.Rgba, PixelLayout.Rgba, ElementType.UnsignedShort),
        new(R16, BaseFormat.Red, PixelLayout.Red, ElementType.UnsignedShort),
        new(Rg16, BaseFormat.Rg, PixelLayout.Rg, ElementType.UnsignedShort),
        new(A16, BaseFormat.Alpha, PixelLayout.Alpha, ElementType.UnsignedShort),
        new(L16, BaseFormat.Luminance, PixelLayout.Luminance, ElementType.UnsignedShort),
        new(La16, BaseFormat.LuminanceAlpha, PixelLayout.LuminanceAlpha, ElementType.UnsignedShort),
        new(I16, BaseFormat.Intensity, PixelLayout.Luminance, ElementType.UnsignedShort),

        new(Rgba8Snorm, BaseFormat.Rgba, PixelLayout.Rgba, ElementType.SignedByte),
        new(R8Snorm, BaseFormat.Red, PixelLayout.Red, ElementType.SignedByte),
        new(Rg8Snorm, BaseFormat.Rg, PixelLayout.Rg, ElementType.SignedByte),
        new(A8Snorm, BaseFormat.Alpha, PixelLayout.Alpha, ElementType.SignedByte),
        new(L8Snorm, BaseFormat.Luminance, PixelLayout.Luminance, ElementType.SignedByte),
        new(La8Snorm, BaseFormat.LuminanceAlpha, PixelLayout.LuminanceAlpha, ElementType.SignedByte),
        new(I8Snorm, BaseFormat.Intensity, PixelLayout.Luminance, ElementType.SignedByte),

        new(Rgba16Snorm, BaseFormat.Rgba, PixelLayout.Rgba, ElementType.SignedShort),
        new(R16Snorm, BaseFormat.Red, PixelLayout.Red, ElementType.SignedShort),
        new(Rg16Snorm, BaseFormat.Rg, PixelLayout.Rg, ElementType.SignedShort),
        new(A16Snorm, BaseFormat.Alpha, PixelLayout.Alpha, ElementType.SignedShort),
        new(L16Snorm, BaseFormat.Luminance, PixelLayout.Luminance, ElementType.SignedShort),
        new(La16Snorm, BaseFormat.LuminanceAlpha, PixelLayout.LuminanceAlpha, ElementType.SignedShort),
        new(I16Snorm, BaseFormat.Intensity, PixelLayout.Luminance, ElementType.SignedShort),

        new(Rgba16F, BaseFormat.Rgba, PixelLayout.Rgba, ElementType.Half),
        new(R16F, BaseFormat.Red, PixelLayout.Red, ElementType.Half),
        new(Rg16F, BaseFormat.Rg, PixelLayout.Rg, ElementType.Half),
        new(A16F, BaseFormat.Alpha, PixelLayout.Alpha, ElementType.Half),
        new(L16F, BaseFormat.Luminance, PixelLayout.Luminance, ElementType.Half),
        new(La16F, BaseFormat.LuminanceAlpha, PixelLayout.LuminanceAlpha, ElementType.Half),
        new(I16F, BaseFormat.Intensity, PixelLayout.Luminance, ElementType.Half),

        new(Rgba32F, BaseFormat.Rgba, PixelLayout.Rgba, ElementType.Float),
        new(R32F, BaseFormat.Red, PixelLayout.Red, ElementType.Float),
        new(Rg32F, BaseFormat.Rg, PixelLayout.Rg, ElementType.Float),
        new(A32F, BaseFormat.Alpha, PixelLayout.Alpha, ElementType.Float),
        new(L32F, BaseFormat.Luminance, PixelLayout.Luminance, ElementType.Float),
        new(La32F, BaseFormat.LuminanceAlpha, PixelLayout.LuminanceAlpha, ElementType.Float),
        new(I32F, BaseFormat.Intensity, PixelLayout.Luminance, ElementType.Float),

        new(Rg11B10F, BaseFormat.Rgb, PixelLayout.Rgb, ElementType.Packed10F11F11FReversed),
        new(Rgb9E5, BaseFormat.Rgb, PixelLayout.Rgb, ElementType.Packed5999Reversed, isRenderable: false),

        new(Depth24Stencil8, BaseFormat.DepthStencil, PixelLayout.DepthStencil, ElementType.Packed248),
        new(Depth32FStencil8, BaseFormat.DepthStencil, PixelLayout.DepthStencil, ElementType.Packed32F248Reversed),
        new(Depth16, BaseFormat.Depth, PixelLayout.Depth, ElementType.UnsignedShort),
        new(Depth32, BaseFormat.Depth, PixelLayout.Depth, ElementType.UnsignedInt),
        new(Depth32F, BaseFormat.Depth, PixelLayout.Depth, ElementType.Float),
        new(Stencil8, BaseFormat.Stencil, PixelLayout.StencilIndex, ElementType.UnsignedByte),
    ];

    public static ReadOnlySpan<FormatInfo> All => Table;

    public static ref readonly FormatInfo Info(this TexelFormat format) => ref Table[(int)format];

    public static int BytesPerTexel(this TexelFormat format) => format.Info().BytesPerTexel;

    public static bool IsDepth(this TexelFormat format) => format.Info().Components.HasDepth();

    /// <summary>
    /// The format that has the same bits and holds sRGB colours, or this one where there is none. An image always has the linear
    /// format, because state such as TEXTURE_SRGB_DECODE_EXT decides at each use whether its colours are converted.
    /// </summary>
    public static TexelFormat AsSrgb(this TexelFormat format)
    {
        ref readonly FormatInfo linear = ref format.Info();
        foreach (ref readonly FormatInfo row in All)
        {
            if (row.IsSrgb && row.Pixel == linear.Pixel && row.Components == linear.Components)
                return row.Format;
        }
        return format;
    }
}
