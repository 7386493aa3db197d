using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;

namespace GlSoft.Renderer.Tiles;

/// <summary>The part of the target that one thread draws at a time. Its colours and depths fit the processor's nearest caches.</summary>
internal static class Tile
{
    public const int WidthBits = 6;
    public const int HeightBits = 6;
    public const int Width = 1 << WidthBits;
    public const int Height = 1 << HeightBits;

    /// <summary>Returns the tiles that a box of pixels touches, as a box of columns and rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PixelBox TouchedBy(PixelBox pixels) => new(
        pixels.Left >> WidthBits,
        pixels.Bottom >> HeightBits,
        (pixels.Right + Width - 1) >> WidthBits,
        (pixels.Top + Height - 1) >> HeightBits);

    /// <summary>Returns the first column of the tile that holds a column of pixels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LeftOf(int x) => x & ~(Width - 1);

    /// <summary>Returns the lowest row of the tile that holds a row of pixels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int BottomOf(int y) => y & ~(Height - 1);

    public static PixelBox PixelsOf(int column, int row) => new(column * Width, row * Height, (column + 1) * Width, (row + 1) * Height);
}
