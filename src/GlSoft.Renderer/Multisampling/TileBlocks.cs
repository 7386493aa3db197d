using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Tiles;

namespace GlSoft.Renderer.Multisampling;

/// <summary>Numbers the <see cref="PixelBlock"/>s of a tile, row by row from its lower left corner.</summary>
internal static class TileBlocks
{
    /// <summary>The <see cref="Count"/> with the narrowest vectors, as a constant for the sizes of arrays.</summary>
    public const int MostCount = Tile.Width * Tile.Height / 4;

    public static int PerRow
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Tile.Width / PixelBlock.Width;
    }

    public static int Count
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => PerRow * (Tile.Height / PixelBlock.Height);
    }

    /// <summary>From the centre of a block's lower left pixel to the centre of the block, in pixels.</summary>
    public static Vector2 CenterOffset
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new((PixelBlock.Width - 1) / 2f, (PixelBlock.Height - 1) / 2f);
    }

    /// <summary>Returns the number, within its tile, of the block that holds a pixel of the target.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int NumberAt(int x, int y)
    {
        uint column = (uint)x % Tile.Width / (uint)PixelBlock.Width;
        uint row = (uint)y % Tile.Height / PixelBlock.Height;
        return (int)((row * (uint)PerRow) + column);
    }

    /// <summary>Returns how many pixels a block lies to the right of its tile's left edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int XOf(int block) => (int)((uint)block % (uint)PerRow) * PixelBlock.Width;

    /// <summary>Returns how many pixels a block lies above its tile's bottom edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int YOf(int block) => (int)((uint)block / (uint)PerRow) * PixelBlock.Height;

    /// <summary>Returns the smallest box of whole blocks that holds a box. Block sizes are powers of two, so masks round to them.</summary>
    public static PixelBox Around(PixelBox box) => new(
        box.Left & -PixelBlock.Width,
        box.Bottom & -PixelBlock.Height,
        (box.Right + PixelBlock.Width - 1) & -PixelBlock.Width,
        (box.Top + PixelBlock.Height - 1) & -PixelBlock.Height);

    /// <summary>Returns lanes that are negative for the pixels outside a box, of the block whose lower left pixel is (x, y).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> NegativeOutside(in PixelBox box, int x, int y)
    {
        Vector<int> columns = Lane.All(x) + PixelBlock.Columns;
        Vector<int> rows = Lane.All(y) + PixelBlock.Rows;
        Vector<int> outsideColumns = (columns - Lane.All(box.Left)) | (Lane.All(box.Right - 1) - columns);
        Vector<int> outsideRows = (rows - Lane.All(box.Bottom)) | (Lane.All(box.Top - 1) - rows);
        return outsideColumns | outsideRows;
    }

    /// <summary>Returns the mask of the pixels inside a box, of the block whose lower left pixel is (x, y).</summary>
    public static Vector<int> LanesInside(in PixelBox box, int x, int y) =>
        Vector.GreaterThanOrEqual(NegativeOutside(box, x, y), Vector<int>.Zero);
}
