using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Fragments.Stages;

namespace GlSoft.Renderer.Multisampling;

/// <summary>Blends and writes byte colours to a multisampled Bgra8 image, as <see cref="ByteWriting"/> does to a plain one.</summary>
internal static unsafe class ByteSampleWriting
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Run<TBlend>(Batch* batch, Stage* stage)
        where TBlend : struct, IBlend
    {
        SamplePattern* pattern = batch->Program->Samples->Pattern;
        var blocks = batch->Blocks;
        var colors = batch->Colors<ByteColor>(stage->A);
        var writer = new Writer((ColorOutput*)stage->Data, pattern, blocks[0].X, blocks[0].Y);
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            int x = blocks[i].X, y = blocks[i].Y;
            writer.Write<TBlend>(TileBlocks.NumberAt(x, y), x, y, batch->LiveCoverage(pattern, i), colors[i]);
        }
    }

    /// <summary>Writes one colour to all of a primitive's samples.</summary>
    public static void Fill<TBlend>(ColorOutput* output, SamplePattern* pattern, in PixelBox tile, CoveredBlocks blocks, ByteColor color)
        where TBlend : struct, IBlend
    {
        var writer = new Writer(output, pattern, tile.Left, tile.Bottom);
        for (nint i = 0; i < blocks.Count; i++)
        {
            int block = blocks.Numbers[i];
            writer.Write<TBlend>(block, tile.Left + TileBlocks.XOf(block), tile.Bottom + TileBlocks.YOf(block), blocks.Coverages[i], color);
        }
    }

    /// <summary>Writes the blocks of one tile.</summary>
    private readonly struct Writer
    {
        private readonly Vector<int> writeMask;

        /// <summary>The bits that are set in every texel, which are the alpha of an image that has none.</summary>
        private readonly Vector<int> alwaysSet;
        private readonly ColorOutput* output;
        private readonly SamplePattern* pattern;
        private readonly TileSamples tile;

        /// <summary>The coverage at which a block's old samples no longer matter, or zero if they always do.</summary>
        private readonly ulong replacingCoverage;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Writer(ColorOutput* output, SamplePattern* pattern, int x, int y)
        {
            this.output = output;
            this.pattern = pattern;
            tile = output->Samples.TileAt(x, y);
            writeMask = Lane.All(output->Bgra8WriteMask);
            alwaysSet = Lane.All(output->Bgra8AlwaysSet);
            replacingCoverage = !output->Blends && output->Bgra8WriteMask == ~0 ? pattern->FullCoverage : 0;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Write<TBlend>(int block, int x, int y, ulong coverage, ByteColor color)
            where TBlend : struct, IBlend
        {
            if (coverage == 0)
                return;
            ColorBlockState* state = tile.ColorStates.At(block);
            byte* pixels = output->Image.At(x, y, sizeof(uint));
            nint pitch = output->Image.Pitch;

            // The test of the type only spares the blending forms of this method a comparison that would always fail.
            if (typeof(TBlend) == typeof(Blending.Replace) && coverage == replacingCoverage)
            {
                PixelBlock.Store(pixels, pitch, ByteColor.ToBgra8(color) | alwaysSet);
                *state = ColorBlockState.Unsplit;
                return;
            }

            var samples = (Vector<int>*)tile.TexelsOf(block);
            if (*state != ColorBlockState.Unsplit)
            {
                for (int sample = 0; sample < tile.Samples; sample++)
                    samples[sample] = Blend<TBlend>(color, samples[sample], LanesOf(coverage, sample));
            }
            else
            {
                // All samples of a pixel still have one colour, so it is blended only once.
                Vector<int> old = PixelBlock.Load(pixels, pitch);
                if (pattern->CoversWholePixels(coverage))
                {
                    PixelBlock.Store(pixels, pitch, Blend<TBlend>(color, old, LanesOf(coverage, sample: 0)));
                    return;
                }

                // An edge crosses the block, so it is split: covered samples get the blended colour, and the others the old one.
                Vector<int> blended = Blend<TBlend>(color, old, Vector<int>.AllBitsSet);
                for (int sample = 0; sample < tile.Samples; sample++)
                    samples[sample] = Lane.Select(LanesOf(coverage, sample), blended, old);
            }
            *state = ColorBlockState.Split | ColorBlockState.Unresolved;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector<int> LanesOf(ulong coverage, int sample) => Lane.FromSigns(SamplePattern.PixelsOfSample(coverage, sample));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private Vector<int> Blend<TBlend>(ByteColor color, Vector<int> old, Vector<int> lanes)
            where TBlend : struct, IBlend => ByteWriting.BlendTexels<TBlend>(color, old, lanes & writeMask, alwaysSet, &output->Blend);
    }
}
