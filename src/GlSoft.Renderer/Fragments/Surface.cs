using System.Diagnostics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments;

/// <summary>One slice of an image that is drawn to, in the form that inner loops address.</summary>
internal readonly unsafe struct Surface
{
    public readonly byte* Texels;
    public readonly nint Pitch;
#if DEBUG
    private readonly int width, height;
#endif

    public Surface(in Attachment attachment)
    {
        Image image = attachment.Image;
        if (!image.Exists)
            return;
        Texels = image.Texels + (attachment.Slice * image.SlicePitch);
        Pitch = image.Pitch;
#if DEBUG
        Debug.Assert((uint)attachment.Slice < image.Depth);
        (width, height) = (image.Width, image.Height);
#endif
    }

    /// <summary>Asks for a box's cache lines all at once. Its rows are too short and far apart for the processor to foresee.</summary>
    public void Prefetch(PixelBox box, int bytesPerTexel = 4)
    {
        byte* row = At(box.Left, box.Bottom, bytesPerTexel);
        nint bytes = (box.Width * bytesPerTexel) + ((nint)row & (NativeHeap.Alignment - 1));
        for (int left = box.Height; left > 0; left--, row += Pitch)
        {
            for (nint at = 0; at < bytes; at += NativeHeap.Alignment)
                Cpu.Prefetch(row + at);
        }
    }

    /// <summary>A block that starts inside the image ends inside its spare texels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte* At(int x, int y, int bytesPerTexel = 4)
    {
#if DEBUG
        Debug.Assert((uint)x < width && (uint)y < height);
#endif
        return Texels + ((nint)(uint)y * Pitch) + ((nint)(uint)x * bytesPerTexel);
    }
}
