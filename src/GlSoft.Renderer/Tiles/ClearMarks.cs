using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Tiles;

/// <summary>
/// What each tile of an image is known to hold since its last clear. Most programs clear every frame but draw on only a part of the
/// window, so the next clear can skip the other tiles. The default knows nothing and remembers nothing.
/// </summary>
internal readonly unsafe struct ClearMarks
{
    /// <summary>One for each tile, in the image's notes, or null.</summary>
    private readonly Mark* marks;
    private readonly int columns;

    /// <summary>
    /// The marks that the image has, or is now given. A texture has none, because there are too many other ways to write to it.
    /// Nor has an image whose texels are larger than a mark's 32 bits.
    /// </summary>
    public ClearMarks(in Attachment attachment, bool creates = false)
    {
        Image image = attachment.Image;
        if (!image.Exists || attachment.IsSampled || image.BytesPerTexel > sizeof(uint))
            return;
        columns = (image.Width + Tile.Width - 1) / Tile.Width;
        int rows = (image.Height + Tile.Height - 1) / Tile.Height;
        marks = (Mark*)(creates ? image.MakeNotes(columns * rows) : image.Notes);
    }

    /// <summary>Notes a clear of the bits in the mask, in all or part of a tile. Returns whether that changes anything.</summary>
    public bool NoteClear(in PixelBox tile, bool coversTile, uint value, uint mask)
    {
        if (marks == null)
            return true;
        Mark* mark = MarkOf(tile);
        uint bitsAlreadyRight = mark->KnownBits & ~(mark->Value ^ value);
        if ((mask & ~bitsAlreadyRight) == 0)
            return false;
        mark->KnownBits = coversTile ? mark->KnownBits | mask : mark->KnownBits & ~mask;
        mark->Value = (mark->Value & ~mask) | (value & mask);
        return true;
    }

    /// <summary>Must go with anything else that writes to the tile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Forget(in PixelBox tile)
    {
        if (marks != null)
            *MarkOf(tile) = default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Mark* MarkOf(in PixelBox tile) => marks + ((tile.Bottom >> Tile.HeightBits) * columns) + (tile.Left >> Tile.WidthBits);

    /// <summary>Every texel of the tile has <see cref="Value"/> in its <see cref="KnownBits"/>.</summary>
    private struct Mark
    {
        public uint Value, KnownBits;
    }
}
