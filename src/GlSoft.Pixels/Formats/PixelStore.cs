namespace GlSoft.Pixels.Formats;

/// <summary>How a program arranges pixels in its memory (OpenGL 1.5, section 3.6.4). No count is negative.</summary>
public struct PixelStore
{
    public bool SwapsBytes, LowBitFirst;

    /// <summary>Whether the top row comes first.</summary>
    public bool Inverted;
    public int RowLength, ImageHeight, SkipPixels, SkipRows, SkipImages;

    /// <summary>1, 2, 4 or 8.</summary>
    public int Alignment;

    /// <summary>No memory is larger, and a double holds every count of bytes up to here exactly.</summary>
    private static long LargestExtent => Math.Min(1L << 48, nint.MaxValue);

    public static PixelStore Initial => new() { Alignment = 4 };

    public static PixelStore Tight => new() { Alignment = 1 };

    /// <summary>
    /// Describes an image whose memory starts at address 0, to be moved with <see cref="PixelView.OffsetBy"/>. False where
    /// it would not fit in any memory.
    /// </summary>
    /// <param name="format">How a pixel is stored.</param>
    /// <param name="width">Above 0, as the height and depth are.</param>
    /// <param name="height">Rows in a slice.</param>
    /// <param name="depth">Slices.</param>
    /// <param name="isVolume">Whether the image height and the skipped images count.</param>
    /// <param name="view">The image.</param>
    /// <param name="extent">Bytes from the start of the memory to the end of the last pixel.</param>
    public readonly bool TryLocate(PixelFormat format, int width, int height, int depth, bool isVolume, out PixelView view, out long extent)
    {
        long rowStride = (format.BytesFor(RowLength > 0 ? RowLength : width) + Alignment - 1) & -Alignment;
        long sliceRows = ImageHeight > 0 ? ImageHeight : height, skipImages = isVolume ? SkipImages : 0;
        long lastRow = ((skipImages + depth - 1) * sliceRows) + SkipRows + height - 1;
        long rowEnd = format.BytesFor((long)SkipPixels + width);
        if (((double)lastRow * rowStride) + rowEnd > LargestExtent)
        {
            view = default;
            extent = 0;
            return false;
        }

        extent = (lastRow * rowStride) + rowEnd;
        long firstRow = (skipImages * sliceRows) + SkipRows + (Inverted ? height - 1 : 0);
        view = new PixelView(format, width, height, depth)
        {
            Address = (nint)(firstRow * rowStride),
            RowStride = (nint)(Inverted ? -rowStride : rowStride),
            SliceStride = depth > 1 ? (nint)(sliceRows * rowStride) : 0,
            SwapsBytes = SwapsBytes && format.Type.Size() > 1,
            LowBitFirst = LowBitFirst,
        }.SkipPixels(SkipPixels);
        return true;
    }
}
