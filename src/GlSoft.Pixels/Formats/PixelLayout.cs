namespace GlSoft.Pixels.Formats;

/// <summary>The elements of a pixel in memory, in their order (OpenGL 3.0, table 3.6).</summary>
public enum PixelLayout : byte
{
    Red,
    Green,
    Blue,
    Alpha,
    Luminance,
    LuminanceAlpha,
    Rg,
    Rgb,
    Bgr,
    Rgba,
    Bgra,
    Abgr,
    ColorIndex,
    Depth,
    StencilIndex,
    DepthStencil,
}

/// <summary>The kinds of pixel group of OpenGL 2.1, section 3.6.5. Each has transfer operations of its own.</summary>
public enum PixelKind : byte
{
    Color,
    Index,
    Depth,
    Stencil,
    DepthStencil,
}

public static class PixelLayouts
{
    private const int Zero = Swizzle.Zero, One = Swizzle.One;

    public static PixelKind Kind(this PixelLayout layout) => layout switch
    {
        < PixelLayout.ColorIndex => PixelKind.Color,
        PixelLayout.ColorIndex => PixelKind.Index,
        PixelLayout.Depth => PixelKind.Depth,
        PixelLayout.StencilIndex => PixelKind.Stencil,
        _ => PixelKind.DepthStencil,
    };

    public static int ElementCount(this PixelLayout layout) => layout switch
    {
        PixelLayout.LuminanceAlpha or PixelLayout.Rg or PixelLayout.DepthStencil => 2,
        PixelLayout.Rgb or PixelLayout.Bgr => 3,
        PixelLayout.Rgba or PixelLayout.Bgra or PixelLayout.Abgr => 4,
        _ => 1,
    };

    internal static bool HasLuminance(this PixelLayout layout) => layout is PixelLayout.Luminance or PixelLayout.LuminanceAlpha;

    /// <summary>From the elements to R, G, B and A.</summary>
    internal static Swizzle ToColor(this PixelLayout layout) => layout switch
    {
        PixelLayout.Red => new(0, Zero, Zero, One),
        PixelLayout.Green => new(Zero, 0, Zero, One),
        PixelLayout.Blue => new(Zero, Zero, 0, One),
        PixelLayout.Alpha => new(Zero, Zero, Zero, 0),
        PixelLayout.Luminance => new(0, 0, 0, One),
        PixelLayout.LuminanceAlpha => new(0, 0, 0, 1),
        PixelLayout.Rg => new(0, 1, Zero, One),
        PixelLayout.Rgb => new(0, 1, 2, One),
        PixelLayout.Bgr => new(2, 1, 0, One),
        _ => layout.FromColor(),
    };

    /// <summary>From R, G, B and A to the elements. Luminance is taken from red.</summary>
    internal static Swizzle FromColor(this PixelLayout layout) => layout switch
    {
        PixelLayout.Red or PixelLayout.Luminance => new(0),
        PixelLayout.Green => new(1),
        PixelLayout.Blue => new(2),
        PixelLayout.Alpha => new(3),
        PixelLayout.LuminanceAlpha => new(0, 3),
        PixelLayout.Rg => new(0, 1),
        PixelLayout.Rgb => new(0, 1, 2),
        PixelLayout.Bgr => new(2, 1, 0),
        PixelLayout.Bgra => new(2, 1, 0, 3),
        PixelLayout.Abgr => new(3, 2, 1, 0),
        _ => Swizzle.Identity,
    };
}
