namespace GlSoft.Pixels.Formats;

/// <summary>How one pixel lies in memory.</summary>
public readonly record struct PixelFormat(PixelLayout Layout, ElementType Type)
{
    public static PixelFormat Bitmap => new(PixelLayout.ColorIndex, ElementType.Bit);

    public PixelKind Kind => Layout.Kind();

    /// <summary>This is 0 for single bits.</summary>
    public int BytesPerPixel => Type == ElementType.Bit ? 0 : Type.IsPacked() ? Type.Size() : Type.Size() * Layout.ElementCount();

    /// <summary>The bytes that hold so many pixels, from a byte's first bit.</summary>
    public long BytesFor(long pixels) => Type == ElementType.Bit ? (pixels + 7) / 8 : pixels * BytesPerPixel;
}
