using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Primitives;

namespace GlSoft.Renderer.Fragments.Stages;

/// <summary>A bitmap's bits, with a spare row above and below, and a spare byte on either side.</summary>
internal unsafe struct BitmapSource
{
    /// <summary>The byte of the pixel at (Left, Bottom).</summary>
    public byte* Bits;
    public int Left, Bottom, Pitch;
}

/// <summary>An image that is drawn as fragments.</summary>
internal struct ImageSource
{
    public Image Image;
    public float X, Y, ZoomX, ZoomY;
}

/// <summary>The stages that give fragments what a bitmap or an image holds (OpenGL 1.5, sections 3.6.4 and 3.7).</summary>
internal static unsafe class PixelSources
{
    public static void MaskByBitmap(Batch* batch, Stage* stage)
    {
        Vector<int> isLower = Vector.Equals(PixelBlock.Rows, Vector<int>.Zero);
        Vector<int> columnBits = Lane.Truncate(Vector.AsVectorSingle((Lane.All(127 + 15) - PixelBlock.Columns) << 23));
        for (nint i = 0; i < batch->Count; i++)
        {
            BlockOrigin block = batch->Blocks[i];
            var bitmap = (BitmapSource*)block.Source->Primitive->Data;
            int x = block.X - bitmap->Left;
            byte* lower = bitmap->Bits + ((nint)(block.Y - bitmap->Bottom) * bitmap->Pitch) + (x >> 3), upper = lower + bitmap->Pitch;
            Vector<int> bits = Lane.Select(isLower, Lane.All((lower[0] << 8) | lower[1]), Lane.All((upper[0] << 8) | upper[1])) << (x & 7);
            batch->Masks[i] &= Vector.Equals(bits & columnBits, columnBits);
        }
    }

    public static void Colors<T>(Batch* batch, Stage* stage)
        where T : unmanaged, IColor<T>
    {
        var colors = batch->Colors<T>(stage->Target);
        for (nint i = 0; i < batch->Count; i++)
        {
            BlockOrigin* block = batch->Blocks.At(i);
            var source = (ImageSource*)block->Source->Primitive->Data;
            if (source->Image.Format == TexelFormat.Bgra8)
            {
                colors[i] = T.FromBgra8(Load(source, block));
                continue;
            }
            Vector<int> words = Offsets(source, block) << 1;
            int* texels = (int*)source->Image.Texels;
            colors[i] = T.FromFloats(FloatColor.FromRgba16(Lane.Gather(texels, (int*)&words), Lane.Gather(texels + 1, (int*)&words)));
        }
    }

    public static void Depths(Batch* batch, Stage* stage)
    {
        for (nint i = 0; i < batch->Count; i++)
            batch->Depths[i] = Load((ImageSource*)batch->Blocks[i].Source->Primitive->Data, batch->Blocks.At(i)) >>> 8;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Load(ImageSource* source, BlockOrigin* block)
    {
        Image image = source->Image;
        if (source->ZoomX == 1 && source->ZoomY == 1)
        {
            // Unzoomed images are placed on whole pixels.
            int x = block->X - float.ConvertToIntegerNative<int>(source->X), y = block->Y - float.ConvertToIntegerNative<int>(source->Y);
            if (x >= 0 && x <= image.Width - PixelBlock.Width && (uint)y < image.Height)
                return PixelBlock.Load(image.Texels + ((nint)y * image.Pitch) + (x * 4), image.Pitch);
        }
        Vector<int> offsets = Offsets(source, block);
        return Lane.Gather((int*)image.Texels, (int*)&offsets);
    }

    private static Vector<int> Offsets(ImageSource* source, BlockOrigin* block)
    {
        Image image = source->Image;
        Vector<int> x = TexelUnder(Lane.All(block->X) + PixelBlock.Columns, source->X, source->ZoomX, image.Width);
        Vector<int> y = TexelUnder(Lane.All(block->Y) + PixelBlock.Rows, source->Y, source->ZoomY, image.Height);
        return x + (y * (image.Pitch / image.Format.BytesPerTexel()));
    }

    /// <summary>A zoomed texel owns the pixel centres on its left and bottom boundaries, whichever way the image runs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> TexelUnder(Vector<int> pixel, float origin, float zoom, int size)
    {
        Vector<float> texel = Lane.Floor((Lane.ToFloat(pixel) + Lane.All(0.5f - origin)) / MathF.Abs(zoom));
        return Lane.Truncate(Lane.Clamp(zoom < 0 ? Lane.All(-1f) - texel : texel, Vector<float>.Zero, Lane.All(size - 1f)));
    }
}
