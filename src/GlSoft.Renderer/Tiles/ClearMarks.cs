using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Tiles;

/// <summary>
/// What each tile of an image is known to hold since its last clear. Most programs clear every frame and draw on a part of the
/// window, so the other tiles need not be written again.
/// </summary>
internal readonly unsafe struct ClearMarks
{
    /// <summary>The mask of known bits in each word's upper half, and their value in its lower.</summary>
    private readonly ulong* marks;
    private readonly int columns;

    /// <summary>The marks that the image has. Those of a texture are not kept: there are too many ways to write to it.</summary>
    public ClearMarks(in Attachment attachment, bool creates = false)
    {
        Image image = attachment.Image;
        if (!image.Exists || attachment.IsSampled || image.Format.BytesPerTexel() != sizeof(uint))
            return;
        columns = (image.Width + Tile.Width - 1) / Tile.Width;
        marks = creates ? image.MakeNotes(columns * ((image.Height + Tile.Height - 1) / Tile.Height)) : image.Notes;
    }

    /// <summary>Notes a clear of part or all of a tile, and returns whether it changes anything.</summary>
    public bool Clear(in PixelBox tile, bool isWhole, uint value, uint mask)
    {
        if (marks == null)
            return true;
        ulong* mark = Of(tile);
        uint known = (uint)(*mark >> 32), held = (uint)*mark;
        if ((mask & (~known | (held ^ value))) == 0)
            return false;
        *mark = ((ulong)(isWhole ? known | mask : known & ~mask) << 32) | (held & ~mask) | (value & mask);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Forget(in PixelBox tile)
    {
        if (marks != null)
            *Of(tile) = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong* Of(in PixelBox tile) => marks + ((tile.Bottom >> Tile.HeightBits) * columns) + (tile.Left >> Tile.WidthBits);
}
