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

/// <summary>An image that is drawn as fragments, with its spare row.</summary>
internal unsafe struct ImageSource
{
    public byte* Texels;
    public int Width, Height, Pitch;
    public TexelFormat Format;

    /// <summary>An image that is not zoomed is placed on the whole pixel (Left, Bottom).</summary>
    public bool IsZoomed;
    public int Left, Bottom;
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
            if (source->Format == TexelFormat.Bgra8)
            {
                colors[i] = T.FromBgra8(Load(source, block));
                continue;
            }
            Vector<int> words = Offsets(source, block) << 1;
            int* texels = (int*)source->Texels;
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
        int x = block->X - source->Left, y = block->Y - source->Bottom;
        if (!source->IsZoomed && x >= 0 && x <= source->Width - PixelBlock.Width && (uint)y < (uint)source->Height)
            return PixelBlock.Load(source->Texels + ((nint)y * source->Pitch) + (x * 4), source->Pitch);
        Vector<int> offsets = Offsets(source, block);
        return Lane.Gather((int*)source->Texels, (int*)&offsets);
    }

    private static Vector<int> Offsets(ImageSource* source, BlockOrigin* block)
    {
        Vector<int> x = TexelUnder(Lane.All(block->X) + PixelBlock.Columns, source->X, source->ZoomX, source->Width);
        Vector<int> y = TexelUnder(Lane.All(block->Y) + PixelBlock.Rows, source->Y, source->ZoomY, source->Height);
        return x + (y * (source->Pitch >> (source->Format == TexelFormat.Rgba16 ? 3 : 2)));
    }

    /// <summary>A zoomed texel owns the pixel centres on its left and bottom boundaries, whichever way the image runs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> TexelUnder(Vector<int> pixel, float origin, float zoom, int size)
    {
        Vector<float> texel = Lane.Floor((Lane.ToFloat(pixel) + Lane.All(0.5f - origin)) / MathF.Abs(zoom));
        return Lane.Truncate(Lane.Clamp(zoom < 0 ? Lane.All(-1f) - texel : texel, Vector<float>.Zero, Lane.All(size - 1f)));
    }
}
