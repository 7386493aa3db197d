using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.Primitives;

namespace GlSoft.Renderer.Tiles;

/// <summary>The unit of the target that one thread draws at a time. Its colour and depth fit the processor's nearest caches.</summary>
internal static class Tile
{
    public const int WidthBits = 6;
    public const int HeightBits = 6;
    public const int Width = 1 << WidthBits;
    public const int Height = 1 << HeightBits;

    /// <summary>The tiles, as a box of columns and rows, that a primitive can touch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe PixelBox Under(Primitive* primitive) => new(
        primitive->Left >> WidthBits,
        primitive->Bottom >> HeightBits,
        (primitive->Right + Width - 1) >> WidthBits,
        (primitive->Top + Height - 1) >> HeightBits);

    public static PixelBox PixelsOf(int column, int row) => new(column * Width, row * Height, (column + 1) * Width, (row + 1) * Height);
}
