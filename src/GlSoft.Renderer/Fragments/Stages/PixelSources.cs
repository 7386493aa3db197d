using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments.Depth;

namespace GlSoft.Renderer.Fragments.Stages;

/// <summary>A bitmap's bits, with a spare row above and below, and a spare byte on either side.</summary>
internal unsafe struct BitmapSource
{
    /// <summary>The byte whose highest bit is the pixel at (Left, Bottom).</summary>
    public byte* Bits;
    public int Left, Bottom, Pitch;
}

/// <summary>An image that is drawn as fragments, with its spare row.</summary>
internal unsafe struct ImageSource
{
    public byte* Texels;
    public int Width, Height, Pitch;

    /// <summary>Any colour format, or else Depth24Stencil8 or Depth32F.</summary>
    public TexelFormat Format;

    /// <summary>An image that is not zoomed is placed on the whole pixel (Left, Bottom).</summary>
    public bool IsZoomed;
    public int Left, Bottom;
    public float X, Y, ZoomX, ZoomY;
}

/// <summary>The stages that give fragments what a bitmap or an image holds (OpenGL 2.1, sections 3.6.4 and 3.7).</summary>
internal static unsafe class PixelSources
{
    public static void MaskByBitmap(Batch* batch, Stage* stage)
    {
        // A block's row lies within two bytes. They are shifted so that the block's first column is the highest of 16 bits.
        const int FirstColumnBit = 15;
        Vector<int> columnBits = Coverage.PowersOfTwo(Lane.All(FirstColumnBit) - PixelBlock.Columns);
        for (nint i = 0; i < batch->Count; i++)
        {
            BlockOrigin block = batch->Blocks[i];
            var bitmap = (BitmapSource*)block.Source->Primitive->Data;
            int x = block.X - bitmap->Left;
            byte* lowerRow = bitmap->Bits + ((nint)(block.Y - bitmap->Bottom) * bitmap->Pitch) + (x >> 3);
            byte* upperRow = lowerRow + bitmap->Pitch;
            Vector<int> bits = Coverage.ByRow(TwoBytes(lowerRow), TwoBytes(upperRow)) << (x & 7);
            batch->Masks[i] &= Vector.Equals(bits & columnBits, columnBits);
        }

        static int TwoBytes(byte* first) => (first[0] << 8) | first[1];
    }

    public static void Colors<T>(Batch* batch, Stage* stage)
        where T : unmanaged, IColor<T>
    {
        var colors = batch->Colors<T>(stage->Target);
        for (nint i = 0; i < batch->Count; i++)
        {
            BlockOrigin* block = batch->Blocks.At(i);
            var image = (ImageSource*)block->Source->Primitive->Data;
            colors[i] = image->Format == TexelFormat.Bgra8
                ? T.FromBgra8(LoadWords(image, block))
                : T.FromFloats(LoadAnyColors(image, block, batch->Program->ClampsColors));
        }
    }

    public static void Depths(Batch* batch, Stage* stage)
    {
        for (nint i = 0; i < batch->Count; i++)
        {
            BlockOrigin* block = batch->Blocks.At(i);
            var image = (ImageSource*)block->Source->Primitive->Data;
            Vector<int> words = LoadWords(image, block);
            batch->Depths[i] = image->Format == TexelFormat.Depth24Stencil8
                ? Depth24.ToWindowZ(words)
                : Lane.Saturate(Vector.AsVectorSingle(words));
        }
    }

    /// <summary>The texels under a block, from an image of 32-bit texels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> LoadWords(ImageSource* image, BlockOrigin* block)
    {
        int x = block->X - image->Left, y = block->Y - image->Bottom;
        bool isWithinImage = x >= 0 && x <= image->Width - PixelBlock.Width && (uint)y < (uint)image->Height;
        if (!image->IsZoomed && isWithinImage)
            return PixelBlock.Load(image->Texels + ((nint)y * image->Pitch) + (x * sizeof(uint)), image->Pitch);
        Vector<int> indices = TexelIndices(image, block, sizeof(uint));
        return Gather.FromTable((int*)image->Texels, (int*)&indices);
    }

    private static FloatColor LoadAnyColors(ImageSource* image, BlockOrigin* block, bool clamps)
    {
        TexelCodec* codec = TexelCodec.For(image->Format);
        int size = codec->BytesPerTexel;
        Vector<int> indices = TexelIndices(image, block, size);
        TexelBits gathered;
        for (int lane = 0; lane < Lane.Count; lane++)
            Unsafe.CopyBlock((byte*)&gathered + (lane * size), image->Texels + ((nint)indices[lane] * size), (uint)size);
        FloatColor colors = FloatColor.FromWide4(codec->Decode(TexelBits.LoadRun((byte*)&gathered, size)));
        return clamps ? FloatColor.Clamp(colors) : colors;
    }

    /// <summary>For each pixel of a block, how many texels from the image's first one its own lies.</summary>
    private static Vector<int> TexelIndices(ImageSource* image, BlockOrigin* block, int bytesPerTexel)
    {
        Vector<int> x = TexelUnder(Lane.All(block->X) + PixelBlock.Columns, image->X, image->ZoomX, image->Width);
        Vector<int> y = TexelUnder(Lane.All(block->Y) + PixelBlock.Rows, image->Y, image->ZoomY, image->Height);
        int texelsPerRow = image->Pitch >> BitOperations.Log2((uint)bytesPerTexel);
        return x + (y * texelsPerRow);
    }

    /// <summary>A zoomed texel owns the pixel centres on its left and bottom boundaries, whichever way the image runs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> TexelUnder(Vector<int> pixel, float origin, float zoom, int size)
    {
        Vector<float> fromOrigin = Lane.ToFloat(pixel) + Lane.All(0.5f - origin);
        Vector<float> texel = Lane.Floor(fromOrigin / MathF.Abs(zoom));
        if (zoom < 0)
            texel = Lane.All(-1f) - texel;
        return Lane.Truncate(Lane.Clamp(texel, Vector<float>.Zero, Lane.All(size - 1f)));
    }
}
