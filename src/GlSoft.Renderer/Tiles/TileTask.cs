using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Multisampling;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Tiles;

/// <summary>
/// A clear of one image, or a copy into it. It is done tile by tile, in order with the drawing, so that the drawing that follows
/// finds the tile in the cache.
/// </summary>
internal readonly unsafe struct TileTask
{
    private readonly ImageSlice target;

    /// <summary>What a copy reads. A clear has none.</summary>
    private readonly ImageSlice source;

    /// <summary>What a clear writes, and to which bits. Each is one texel, repeated to fill the 16 bytes.</summary>
    private readonly Vector128<byte> value, mask;
    private readonly ClearMarks marks;
    private readonly PixelBox imageBounds;

    /// <summary>Only a clear of a multisampled attachment has this.</summary>
    private readonly SampleClear* sampleClear;

    private TileTask(in Attachment target, in Attachment source, UInt128 value, UInt128 mask, SampleClear* sampleClear)
    {
        this.sampleClear = sampleClear;
        this.target = new ImageSlice(target);
        this.source = new ImageSlice(source);
        this.value = Repeat(value & mask, this.target.BytesPerTexel);
        this.mask = Repeat(mask, this.target.BytesPerTexel);
        marks = new ClearMarks(target, creates: true);
        imageBounds = target.Image.Bounds;
        IsColor = target.Image.Format.Info() is { DepthBits: 0, StencilBits: 0 };
    }

    public bool IsColor { get; }

    /// <summary>Sets the bits of each texel that are in the mask.</summary>
    public static TileTask Clear(in Attachment target, UInt128 value, UInt128 mask, SampleClear* sampleClear) =>
        new(target, source: default, value, mask, sampleClear);

    /// <summary>The two images have the same size and format.</summary>
    public static TileTask Copy(Image source, Image destination) =>
        new(new Attachment(destination), new Attachment(source), value: 0, mask: 0, sampleClear: null);

    /// <summary>Does the part of the box that lies in the tile, and returns whether that took any writing.</summary>
    public bool Run(PixelBox box, in PixelBox tile)
    {
        box = box.Intersect(tile);
        if (source.Exists)
        {
            marks.Forget(tile);
            CopyRows(box);
            return true;
        }

        // A window's back buffer is one of several images in turn, with one store of samples. So its marks say nothing of those.
        if (sampleClear != null && IsColor)
            sampleClear->Run(box, tile);
        bool coversTile = box == imageBounds.Intersect(tile);
        if (!marks.NoteClear(tile, coversTile, value.AsUInt32().ToScalar(), mask.AsUInt32().ToScalar()))
            return false;

        // Multisampled depths and stencil indices are kept in the store alone.
        if (sampleClear != null && !IsColor)
            sampleClear->Run(box, tile);
        else if (mask == Vector128<byte>.AllBitsSet)
            ClearRows<Without<WriteMask>>(box);
        else
            ClearRows<With<WriteMask>>(box);
        return true;
    }

    private static Vector128<byte> Repeat(UInt128 texel, int bytesPerTexel) => bytesPerTexel switch
    {
        sizeof(byte) => Vector128.Create((byte)texel),
        sizeof(ushort) => Vector128.Create((ushort)texel).AsByte(),
        sizeof(uint) => Vector128.Create((uint)texel).AsByte(),
        sizeof(ulong) => Vector128.Create((ulong)texel).AsByte(),
        _ => Vector128.Create((ulong)texel, (ulong)(texel >> 64)).AsByte(),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> FillVector(Vector128<byte> pattern) =>
        Lane.IsWide ? Vector256.Create(pattern).AsVector() : pattern.AsVector();

    private void CopyRows(PixelBox box)
    {
        target.Prefetch(box);
        source.Prefetch(box);
        nint rowBytes = box.Width * target.BytesPerTexel;
        byte* from = source.At(box.Left, box.Bottom), to = target.At(box.Left, box.Bottom);
        for (int y = 0; y < box.Height; y++, from += source.Pitch, to += target.Pitch)
            Buffer.MemoryCopy(from, to, rowBytes, rowBytes);
    }

    private void ClearRows<TMasked>(PixelBox box)
        where TMasked : struct, IFlag<WriteMask>
    {
        target.Prefetch(box);
        Vector<byte> newBits = FillVector(value), keptBits = ~FillVector(mask);
        nint rowBytes = box.Width * target.BytesPerTexel, pitch = target.Pitch;
        nint wholeVectorBytes = rowBytes & -Vector<byte>.Count;
        byte* row = target.At(box.Left, box.Bottom);
        for (int rowsLeft = box.Height; rowsLeft > 0; rowsLeft--, row += pitch)
        {
            for (nint offset = 0; offset < wholeVectorBytes; offset += Vector<byte>.Count)
            {
                Vector<byte> texels = TMasked.IsSet ? (Vector.Load(row + offset) & keptBits) | newBits : newBits;
                texels.Store(row + offset);
            }
        }
        if (wholeVectorBytes < rowBytes)
            ClearRowEnds(target.At(box.Left, box.Bottom) + wholeVectorBytes, rowBytes - wholeVectorBytes, box.Height);
    }

    /// <summary>Clears less than a vector of each row. Bytes beyond may belong to another thread's tile, and must not be written.</summary>
    private void ClearRowEnds(byte* row, nint bytes, int rows)
    {
        Vector<byte> newBits = FillVector(value), keptBits = ~FillVector(mask);
        byte* news = (byte*)&newBits, kept = (byte*)&keptBits;
        for (; rows > 0; rows--, row += target.Pitch)
        {
            nint offset = 0;
            for (; offset + sizeof(uint) <= bytes; offset += sizeof(uint))
                *(uint*)(row + offset) = (*(uint*)(row + offset) & *(uint*)(kept + offset)) | *(uint*)(news + offset);
            for (; offset < bytes; offset++)
                row[offset] = (byte)((row[offset] & kept[offset]) | news[offset]);
        }
    }

    /// <summary>The feature of keeping some bits of each texel.</summary>
    private struct WriteMask;
}
