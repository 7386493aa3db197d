using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Renderer.Tiles;

/// <summary>
/// The pixels that one primitive has in a column of a tile that is one vector wide: a byte for each row, a bit for each lane.
/// </summary>
[StructLayout(LayoutKind.Sequential, Size = Tile.Height)]
internal unsafe struct Strip
{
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

    public static int FullRow
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (1 << Width) - 1;
    }

    private static int Vectors
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Tile.Height / Vector<byte>.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Clear(Strip* strip)
    {
        for (int i = 0; i < Vectors; i++)
            ((Vector<byte>*)strip)[i] = Vector<byte>.Zero;
    }

    /// <summary>Takes the covered pixels out of the strip, and adds its own to them where it <paramref name="covers"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Hide(Strip* strip, Strip* covered, Vector<byte> covers)
    {
        for (int i = 0; i < Vectors; i++)
        {
            Vector<byte> own = ((Vector<byte>*)strip)[i], hidden = ((Vector<byte>*)covered)[i];
            ((Vector<byte>*)strip)[i] = Vector.AndNot(own, hidden);
            ((Vector<byte>*)covered)[i] = hidden | (own & covers);
        }
    }

    /// <summary>
    /// Regroups the bits into a byte for each block: the left and the right one of each pair of rows. Returns a bit for each
    /// block that has a pixel.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong ToBlocks(Strip* strip)
    {
        int half = PixelBlock.Width;
        Vector<ushort> lowerLeft = new((ushort)((1 << half) - 1));
        for (int i = 0; i < Vectors; i++)
        {
            Vector<ushort> rows = ((Vector<ushort>*)strip)[i];
            Vector<byte> blocks = Vector.AsVectorByte((rows & (lowerLeft | (lowerLeft << (8 + half))))
                | ((rows & (lowerLeft << half)) << (8 - half)) | ((rows & (lowerLeft << 8)) >> (8 - half)));
            ((Vector<byte>*)strip)[i] = blocks;
        }
        return Rows(strip);
    }

    /// <summary>A bit for each byte that is not zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Rows(Strip* strip)
    {
        ulong empty = 0;
        for (int i = 0; i < Vectors; i++)
        {
            Vector<byte> isEmpty = Vector.Equals(((Vector<byte>*)strip)[i], Vector<byte>.Zero);
            uint bits = Lane.Signs(isEmpty);
            empty |= (ulong)bits << (i * Vector<byte>.Count);
        }
        return ~empty;
    }
}
