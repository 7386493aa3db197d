using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Multisampling;

/// <summary>
/// Writes the average of each split block's samples to the image (OpenGL 2.1, section 4.1.11). It runs as a tile is finished, while the
/// samples are still in the cache, and visits only the blocks that have changed.
/// </summary>
internal static unsafe class Resolver
{
    public static void ResolveTile(in Attachment color, in PixelBox tile)
    {
        TileSamples samples = color.Samples.TileAt(tile.Left, tile.Bottom);
        var image = new ImageSlice(color);
        bool hasBytes = color.Image.Format == TexelFormat.Bgra8 && color.Content != BaseFormat.Index;
        for (int first = 0; first < TileBlocks.Count; first += Vector<byte>.Count)
        {
            var states = (Vector<byte>*)samples.ColorStates.At(first, Vector<byte>.Count);
            uint unresolved = Lane.Signs(*states);
            if (unresolved == 0)
                continue;
            *states = Vector.AndNot(*states, new Vector<byte>((byte)ColorBlockState.Unresolved));
            foreach (int offset in SetBits.In(unresolved))
            {
                int block = first + offset;
                byte* pixels = image.At(tile.Left + TileBlocks.XOf(block), tile.Bottom + TileBlocks.YOf(block));
                if (hasBytes && samples.ColorStates[block] == ColorBlockState.Split)
                    PixelBlock.Store(pixels, image.Pitch, AverageBytes((Vector<int>*)samples.TexelsOf(block), samples.Samples));
                else
                    Average(color, samples, block).StoreBlock(pixels, image.Pitch, image.BytesPerTexel);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> AverageBytes(Vector<int>* samples, int count)
    {
        // Half the divisor is added first, so that the shift rounds to nearest.
        Vector<short> half = Shorts.All((short)(count / 2));
        var sum = new ByteColor(half, half);
        for (int sample = 0; sample < count; sample++)
            sum += ByteColor.FromBgra8(samples[sample]);
        int shift = BitOperations.Log2((uint)count);
        return ByteColor.ToBgra8(new ByteColor(sum.BlueRed >>> shift, sum.GreenAlpha >>> shift));
    }

    private static TexelBits Average(in Attachment color, in TileSamples samples, int block)
    {
        // Colour indices are not numbers to average.
        if (color.Content == BaseFormat.Index)
            return samples.Load(block, sample: 0);

        bool isSrgb = (samples.ColorStates[block] & ColorBlockState.Srgb) != 0;
        TexelCodec* codec = TexelCodec.For(isSrgb ? color.Image.Format.AsSrgb() : color.Image.Format);
        Vector<float> share = Lane.All(1f / samples.Samples);
        Wide4* shares = stackalloc Wide4[RendererLimits.Samples];
        for (int sample = 0; sample < samples.Samples; sample++)
        {
            Wide4 decoded = codec->Decode(samples.Load(block, sample));
            shares[sample] = new Wide4(decoded.X * share, decoded.Y * share, decoded.Z * share, decoded.W * share);
        }

        // Adding in pairs is exact where all samples of a pixel are the same, so its neighbours' edges do not change it.
        for (int count = samples.Samples / 2; count > 0; count /= 2)
        {
            for (int i = 0; i < count; i++)
            {
                Wide4 one = shares[i], other = shares[i + count];
                shares[i] = new Wide4(one.X + other.X, one.Y + other.Y, one.Z + other.Z, one.W + other.W);
            }
        }
        return codec->Encode(shares[0]);
    }
}
