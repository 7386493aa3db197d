using System.Numerics;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Fragments.Depth;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Tiles;

namespace GlSoft.Renderer.Multisampling;

/// <summary>
/// Moves texels between a multisampled attachment and ordinary images of its format and size, for reads, blits and other writes that
/// do not go through a device. No drawing to the attachment may be queued.
/// </summary>
public static unsafe class SampleTransfer
{
    /// <summary>Returns the bits of an image's texels that hold its depth, or some bits of its stencil index, or both.</summary>
    public static UInt128 BitsOf(Image image, bool hasDepth, byte stencilMask)
    {
        ref readonly FormatInfo format = ref image.Format.Info();
        UInt128 depthBits = hasDepth && format.DepthBits > 0 ? DepthRoutines.For(image).DepthMask : 0;
        UInt128 stencilBits = format.StencilBits > 0 ? (UInt128)stencilMask << StencilTest.ShiftOf(image.Format) : 0;
        return depthBits | stencilBits;
    }

    /// <summary>Copies one sample of at least a box's pixels. The destination may be a depth or stencil attachment's own image.</summary>
    public static void ReadSample(in Attachment source, int sample, PixelBox box, Image destination)
    {
        var image = new ImageSlice(source);
        var copy = new ImageSlice(new Attachment(destination));
        var routines = DepthRoutines.For(source.Image);
        bool hasColors = source.Samples.HasColors;
        PixelBox blocks = TileBlocks.Around(box);
        for (int y = blocks.Bottom; y < blocks.Top; y += PixelBlock.Height)
        {
            for (int x = blocks.Left; x < blocks.Right; x += PixelBlock.Width)
            {
                TileSamples tile = source.Samples.TileAt(x, y);
                int block = TileBlocks.NumberAt(x, y);
                TexelBits texels;
                if (hasColors ? tile.ColorStates[block] != ColorBlockState.Unsplit : tile.DepthBlocks[block].IsSplit)
                    texels = tile.Load(block, sample);
                else if (hasColors)
                    texels = LoadBlock(image, x, y);
                else
                    texels = routines.TexelsOfPlane(tile, block, sample);
                texels.StoreBlock(copy.At(x, y), copy.Pitch, copy.BytesPerTexel);
            }
        }
    }

    /// <summary>Copies some bits of a box's texels into one sample of their pixels. <see cref="Resolve"/> must follow the last.</summary>
    public static void WriteSample(Image source, in Attachment destination, int sample, PixelBox box, UInt128 bits) =>
        Write(new ImageSlice(new Attachment(source)), destination, samples: sample..(sample + 1), box, bits);

    /// <summary>Must follow a direct write to an attachment's image. It gives the bits that were written to all samples.</summary>
    public static void Replicate(in Attachment attachment, PixelBox box, UInt128 bits)
    {
        Write(new ImageSlice(attachment), attachment, samples: .., box, bits);
        Resolve(attachment, box);
    }

    /// <summary>Brings a colour attachment's image up to date with the samples that have been written in a box.</summary>
    public static void Resolve(in Attachment attachment, PixelBox box)
    {
        if (!attachment.Samples.HasColors)
            return;
        PixelBox tiles = Tile.TouchedBy(box);
        for (int row = tiles.Bottom; row < tiles.Top; row++)
        {
            for (int column = tiles.Left; column < tiles.Right; column++)
                Resolver.ResolveTile(attachment, Tile.PixelsOf(column, row));
        }
    }

    /// <summary>
    /// Makes sure that a box of sRGB colours has been averaged as linear light, or as it is stored. Drawing resolves as it converts,
    /// but a blit must go by FRAMEBUFFER_SRGB at its own time (OpenGL 4.6 core, section 18.3.1).
    /// </summary>
    public static void ResolveAgain(in Attachment attachment, PixelBox box, bool convertsSrgb)
    {
        ColorBlockState wanted = convertsSrgb ? ColorBlockState.Split | ColorBlockState.Srgb : ColorBlockState.Split;
        PixelBox blocks = TileBlocks.Around(box);
        for (int y = blocks.Bottom; y < blocks.Top; y += PixelBlock.Height)
        {
            for (int x = blocks.Left; x < blocks.Right; x += PixelBlock.Width)
            {
                ColorBlockState* state = attachment.Samples.TileAt(x, y).ColorStates.At(TileBlocks.NumberAt(x, y));
                if (*state != ColorBlockState.Unsplit && *state != wanted)
                    *state = wanted | ColorBlockState.Unresolved;
            }
        }
        Resolve(attachment, box);
    }

    private static TexelBits LoadBlock(in ImageSlice image, int x, int y) =>
        TexelBits.LoadBlock(image.At(x, y), image.Pitch, image.BytesPerTexel);

    private static void Write(in ImageSlice source, in Attachment destination, Range samples, PixelBox box, UInt128 bits)
    {
        SampleStore store = destination.Samples;
        var image = new ImageSlice(destination);
        var (firstSample, sampleCount) = samples.GetOffsetAndLength(store.Count);
        bool replicates = sampleCount == store.Count;
        bool hasColors = store.HasColors;
        bool writesEveryBit = hasColors && (TexelCodec.For(store.Format)->MaskOf((int)ColorChannels.All) & ~bits) == 0;
        bool writesStencil = !hasColors && (bits & BitsOf(destination.Image, hasDepth: false, stencilMask: byte.MaxValue)) != 0;
        ColorBlockState unresolved = ColorBlockState.Split | ColorBlockState.Unresolved;
        if (destination.IsSrgb)
            unresolved |= ColorBlockState.Srgb;
        var splitDepthBlock = DepthRoutines.For(destination.Image).SplitBlock;
        TexelBits writtenBits = TexelBits.All(bits);

        PixelBox blocks = TileBlocks.Around(box);
        for (int y = blocks.Bottom; y < blocks.Top; y += PixelBlock.Height)
        {
            for (int x = blocks.Left; x < blocks.Right; x += PixelBlock.Width)
            {
                TileSamples tile = store.TileAt(x, y);
                int block = TileBlocks.NumberAt(x, y);
                Vector<int> lanes = TileBlocks.LanesInside(box, x, y);
                if (hasColors)
                {
                    ColorBlockState* state = tile.ColorStates.At(block);
                    if (replicates && (*state == ColorBlockState.Unsplit || (writesEveryBit && Lane.Every(lanes))))
                    {
                        *state = ColorBlockState.Unsplit;
                        continue;
                    }
                    if (*state == ColorBlockState.Unsplit)
                        tile.Fill(block, LoadBlock(image, x, y));
                    *state = replicates ? *state | ColorBlockState.Unresolved : unresolved;
                }
                else
                {
                    splitDepthBlock(tile, block);
                    tile.DepthBlocks[block].StencilVaries |= writesStencil;
                }

                TexelBits texels = LoadBlock(source, x, y);
                for (int sample = firstSample; sample < firstSample + sampleCount; sample++)
                    tile.Store(block, sample, texels, writtenBits, lanes);
            }
        }
    }
}
