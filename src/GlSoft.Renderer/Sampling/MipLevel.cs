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
    public readonly int BytesPerTexel = image.BytesPerTexel;
    public readonly int TexelsPerRow = image.Pitch / image.BytesPerTexel;
    public readonly int TexelsPerSlice = (int)(image.SlicePitch / image.BytesPerTexel);

    /// <summary>
    /// The texels from one column to the next in the low 16 bits, and from one row to the next in the high 16. One dot product
    /// with a column and a row then gives their texel's offset.
    /// </summary>
    public readonly int Strides = 1 | ((image.Pitch / image.BytesPerTexel) << 16);

    /// <summary>The sizes leave out the border.</summary>
    public readonly float Width = image.Width - (2 * border);
    public readonly float Height = shape == TextureShape.Line ? 1 : image.Height - (2 * border);
    public readonly float Depth = shape == TextureShape.Volume ? image.Depth - (2 * border) : 1;

    /// <summary>Gives each pixel a field of its quad's level. The fields are passed by reference so that they load as floats.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> JoinQuads(in int first, in int last) => Vector.AsVectorInt32(
        PixelBlock.JoinQuads(Unsafe.As<int, float>(ref Unsafe.AsRef(in first)), Unsafe.As<int, float>(ref Unsafe.AsRef(in last))));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float SizeAlong(int axis) => axis == 0 ? Width : axis == 1 ? Height : Depth;

    /// <summary>The bytes from one texel to the next along an axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int BytesAlong(int axis) => BytesPerTexel * (axis == 0 ? 1 : axis == 1 ? TexelsPerRow : TexelsPerSlice);
}
