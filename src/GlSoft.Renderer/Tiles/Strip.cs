using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Renderer.Tiles;

/// <summary>
/// The coverage of one primitive in a part of a tile that is one vector wide and as tall as the tile. Each row has a byte,
/// in which bit n is the pixel of lane n.
/// </summary>
[StructLayout(LayoutKind.Sequential, Size = Tile.Height)]
internal unsafe struct Strip
{
    private const int BitsPerRow = 8;

    public static int Width
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Lane.Count;
    }

    public static int PerTile
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Tile.Width / Width;
    }

    /// <summary>The byte of a row in which every pixel is covered.</summary>
    public static int FullRow
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (1 << Width) - 1;
    }

    private static int VectorCount
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Tile.Height / Vector<byte>.Count;
    }

    /// <summary>The strip's bytes, from the tile's bottom row up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte* RowMasks(Strip* strip) => (byte*)strip;

    /// <summary>The lanes of the pixels that a row's or a block's byte covers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> LanesOf(byte* mask)
    {
        // Broadcasting 32 bits straight from memory is cheaper than broadcasting a byte. The three bytes too many are ignored,
        // and can be read because strips are followed by more of their owner's memory.
        return Lane.FromSigns(*(int*)mask);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Clear(Strip* strip)
    {
        for (int i = 0; i < VectorCount; i++)
            ((Vector<byte>*)strip)[i] = Vector<byte>.Zero;
    }

    /// <summary>
    /// Takes the <paramref name="overwritten"/> pixels out of the strip. <paramref name="opaqueMask"/> has all bits set if the strip's
    /// primitive is opaque, and its own pixels are then added to the overwritten ones.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Hide(Strip* strip, Strip* overwritten, Vector<byte> opaqueMask)
    {
        for (int i = 0; i < VectorCount; i++)
        {
            Vector<byte> own = ((Vector<byte>*)strip)[i], hidden = ((Vector<byte>*)overwritten)[i];
            ((Vector<byte>*)strip)[i] = Vector.AndNot(own, hidden);
            ((Vector<byte>*)overwritten)[i] = hidden | (own & opaqueMask);
        }
    }

    /// <summary>
    /// Regroups the bits in place, so that each byte is a <see cref="PixelBlock"/> instead of a row. Every two rows become a left block
    /// and a right block. Returns a bit for each block that has a pixel.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong RegroupAsBlocks(Strip* strip)
    {
        // Two rows are one 16-bit word with four groups of bits. The lower left and the upper right group are already where
        // their blocks need them, and the other two change places.
        int blockWidth = PixelBlock.Width, distance = BitsPerRow - blockWidth;
        Vector<ushort> lowerLeft = new((ushort)((1 << blockWidth) - 1));
        Vector<ushort> lowerRight = lowerLeft << blockWidth;
        Vector<ushort> upperLeft = lowerLeft << BitsPerRow;
        Vector<ushort> upperRight = lowerRight << BitsPerRow;
        for (int i = 0; i < VectorCount; i++)
        {
            Vector<ushort> rows = ((Vector<ushort>*)strip)[i];
            Vector<ushort> staying = rows & (lowerLeft | upperRight);
            Vector<ushort> toRightBlock = (rows & lowerRight) << distance;
            Vector<ushort> toLeftBlock = (rows & upperLeft) >> distance;
            ((Vector<ushort>*)strip)[i] = staying | toRightBlock | toLeftBlock;
        }
        return OccupiedRows(strip);
    }

    /// <summary>A bit for each row that has a pixel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong OccupiedRows(Strip* strip)
    {
        ulong emptyRows = 0;
        for (int i = 0; i < VectorCount; i++)
        {
            Vector<byte> isEmpty = Vector.Equals(((Vector<byte>*)strip)[i], Vector<byte>.Zero);
            emptyRows |= (ulong)Lane.Signs(isEmpty) << (i * Vector<byte>.Count);
        }
        return ~emptyRows;
    }
}
