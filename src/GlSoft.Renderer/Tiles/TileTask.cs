using System.Numerics;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.Fragments;

namespace GlSoft.Renderer.Tiles;

/// <summary>
/// A clear or a copy of one image. It is done tile by tile, in order with the drawing, which so finds the tile in the cache.
/// </summary>
internal unsafe struct TileTask
{
    public Surface Target;

    /// <summary>What a copy reads. A clear has none.</summary>
    public Surface Source;

    /// <summary>What a clear writes, and to which bits. A 32-bit texel is there twice.</summary>
    public ulong Value, Mask;
    public int BytesPerTexel;
    public bool IsColor;
    public ClearMarks Marks;
    public PixelBox ImageBounds;

    /// <summary>Does the part of the box that is in the tile, and returns whether that took any writing.</summary>
    public readonly bool Run(PixelBox box, in PixelBox tile)
    {
        box = box.Intersect(tile);
        if (Source.Texels != null)
            Marks.Forget(tile);
        else if (!Marks.Clear(tile, isWhole: box == ImageBounds.Intersect(tile), (uint)Value, (uint)Mask))
            return false;

        nint bytes = box.Width * BytesPerTexel;
        byte* row = Target.At(box.Left, box.Bottom, BytesPerTexel);
        Target.Prefetch(box, BytesPerTexel);
        if (Source.Texels != null)
        {
            Source.Prefetch(box, BytesPerTexel);
            byte* from = Source.At(box.Left, box.Bottom, BytesPerTexel);
            for (int y = 0; y < box.Height; y++, row += Target.Pitch, from += Source.Pitch)
                Buffer.MemoryCopy(from, row, bytes, bytes);
        }
        else if (Mask == ulong.MaxValue)
        {
            Clear<No>(row, bytes, box.Height);
        }
        else
        {
            Clear<Yes>(row, bytes, box.Height);
        }
        return true;
    }

    private readonly void Clear<TKeepsBits>(byte* row, nint bytes, int rows)
        where TKeepsBits : struct, IFlag
    {
        Vector<ulong> value = new(Value & Mask), kept = new(~Mask);
        for (nint pitch = Target.Pitch; rows > 0; rows--, row += pitch)
        {
            nint at = 0;
            for (; at <= bytes - sizeof(Vector<ulong>); at += sizeof(Vector<ulong>))
                (TKeepsBits.IsSet ? (Vector.Load((ulong*)(row + at)) & kept) | value : value).Store((ulong*)(row + at));
            for (; at < bytes; at += sizeof(uint))
            {
                int shift = (int)(at & 4) * 8;
                *(uint*)(row + at) = (*(uint*)(row + at) & (uint)(~Mask >> shift)) | (uint)((Value & Mask) >> shift);
            }
        }
    }
}
