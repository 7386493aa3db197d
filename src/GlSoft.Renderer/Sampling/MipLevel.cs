using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>An image in the form that the sampler's inner loops load. Its size is a power of two, so that indexing is a shift.</summary>
[StructLayout(LayoutKind.Sequential, Size = 64)]
internal readonly unsafe struct MipLevel(Image image, TextureShape shape, int border)
{
    public readonly int* Texels = (int*)image.Texels;
    public readonly int* SecondRow = (int*)(image.Texels + image.Pitch);
    public readonly Image Image = image;
    public readonly int TexelsPerRow = image.Pitch / image.Format.BytesPerTexel();
    public readonly int TexelsPerSlice = (int)(image.SlicePitch / image.Format.BytesPerTexel());

    /// <summary>The texels from one column to the next in the low word, and from one row to the next in the high word.</summary>
    public readonly int Steps = 1 | ((image.Pitch / image.Format.BytesPerTexel()) << 16);

    /// <summary>Sizes without the border.</summary>
    public readonly float Width = image.Width - (2 * border);
    public readonly float Height = shape == TextureShape.Line ? 1 : image.Height - (2 * border);
    public readonly float Depth = shape == TextureShape.Volume ? image.Depth - (2 * border) : 1;

    /// <summary>Gives each pixel a field of its quad's level.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Join(in int first, in int last) => Vector.AsVectorInt32(
        PixelBlock.JoinQuads(Unsafe.As<int, float>(ref Unsafe.AsRef(in first)), Unsafe.As<int, float>(ref Unsafe.AsRef(in last))));
}
