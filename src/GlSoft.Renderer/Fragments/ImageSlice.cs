using System.Diagnostics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments;

/// <summary>One slice of an image that is drawn to, in the form that inner loops address. The default is no image.</summary>
internal readonly unsafe struct ImageSlice
{
    private const int CacheLineBytes = NativeHeap.Alignment;

    public readonly byte* Texels;

    /// <summary>Bytes from a row to the one above it.</summary>
    public readonly int Pitch;
    public readonly int BytesPerTexel;
#if DEBUG
    private readonly int width, height;
#endif

    public ImageSlice(in Attachment attachment)
    {
        Image image = attachment.Image;
        if (!image.Exists)
            return;
        Texels = image.Texels + (attachment.Slice * image.SlicePitch);
        Pitch = image.Pitch;
        BytesPerTexel = image.BytesPerTexel;
#if DEBUG
        Debug.Assert((uint)attachment.Slice < image.Depth);
        (width, height) = (image.Width, image.Height);
#endif
    }

    /// <summary>An image of rows that have no gaps between them.</summary>
    public ImageSlice(byte* texels, int bytesPerTexel, int width, int height)
    {
        Debug.Assert(width > 0 && height > 0);
        Texels = texels;
        Pitch = width * bytesPerTexel;
        BytesPerTexel = bytesPerTexel;
#if DEBUG
        (this.width, this.height) = (width, height);
#endif
    }

    public bool Exists => Texels != null;

    /// <summary>Asks for the two rows of a block. Where there is no image the address is null, which is harmless to prefetch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PrefetchBlock(int x, int y)
    {
        byte* lowerRow = Texels + ((nint)y * Pitch) + ((nint)x * BytesPerTexel);
        Cpu.Prefetch(lowerRow);
        Cpu.Prefetch(lowerRow + Pitch);
    }

    /// <summary>Asks for all of a box's cache lines. Its rows are too short and too far apart for the processor to predict.</summary>
    public void Prefetch(PixelBox box)
    {
        byte* row = At(box.Left, box.Bottom);
        nint misalignment = (nint)row & (CacheLineBytes - 1);
        nint rowBytes = misalignment + (box.Width * BytesPerTexel);
        for (int rowsLeft = box.Height; rowsLeft > 0; rowsLeft--, row += Pitch)
        {
            for (nint offset = 0; offset < rowBytes; offset += CacheLineBytes)
                Cpu.Prefetch(row + offset);
        }
    }

    /// <summary>A block or a strip's row that starts inside the image is safe to access: it ends inside the spare texels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte* At(int x, int y) => At(x, y, BytesPerTexel);

    /// <summary>For a caller that knows the texel's size as a constant, which saves a multiplication.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte* At(int x, int y, int bytesPerTexel)
    {
#if DEBUG
        Debug.Assert((uint)x < width && (uint)y < height && bytesPerTexel == BytesPerTexel);
#endif
        return Texels + ((nint)(uint)y * Pitch) + ((nint)(uint)x * bytesPerTexel);
    }
}
