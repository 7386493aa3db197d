using System.Numerics;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Fragments.Depth;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Tiles;

namespace GlSoft.Renderer.Multisampling;

/// <summary>The part of a clear that concerns a <see cref="SampleStore"/>. Of a fully covered block it writes only the header.</summary>
internal readonly unsafe struct SampleClear
{
    private readonly UInt128 value, mask;
    private readonly SampleStore store;
    private readonly PixelBox imageBounds;
    private readonly delegate*<in TileSamples, int, void> splitDepthBlock;
    private readonly float z;
    private readonly byte stencil, stencilMask;

    /// <summary>Whether the clear writes every colour channel, or the depth. It is true for a store of stencil alone.</summary>
    private readonly bool overwritesOld;

    /// <param name="target">A multisampled attachment.</param>
    /// <param name="value">The texel that is written.</param>
    /// <param name="mask">The bits that are written.</param>
    /// <param name="z">The clear depth as window z, for the blocks' planes.</param>
    public SampleClear(in Attachment target, UInt128 value, UInt128 mask, float z)
    {
        this.value = value;
        this.mask = mask;
        this.z = z;
        store = target.Samples;
        imageBounds = target.Image.Bounds;
        TexelFormat format = store.Format;
        if (store.HasColors)
        {
            overwritesOld = mask == TexelCodec.For(format)->MaskOf((int)ColorChannels.All);
            return;
        }

        var routines = DepthRoutines.For(target.Image);
        splitDepthBlock = routines.SplitBlock;
        overwritesOld = format.Info().DepthBits == 0 || (mask & routines.DepthMask) != 0;
        if (format.Info().StencilBits > 0)
        {
            stencil = (byte)(value >> StencilTest.ShiftOf(format));
            stencilMask = (byte)(mask >> StencilTest.ShiftOf(format));
        }
    }

    /// <summary>Clears a box that lies within the tile.</summary>
    public void Run(PixelBox box, in PixelBox tile)
    {
        // A box that reaches the image's edge is extended to the tile's, so that the blocks along that edge need not be split.
        if (box.Right == imageBounds.Right)
            box = box with { Right = tile.Right };
        if (box.Top == imageBounds.Top)
            box = box with { Top = tile.Top };

        TileSamples samples = store.TileAt(tile.Left, tile.Bottom);
        if (box == tile && overwritesOld && TryClearTile(samples))
            return;
        PixelBox blocks = TileBlocks.Around(box);
        for (int y = blocks.Bottom; y < blocks.Top; y += PixelBlock.Height)
        {
            for (int x = blocks.Left; x < blocks.Right; x += PixelBlock.Width)
            {
                Vector<int> lanes = TileBlocks.LanesInside(box, x, y);
                if (store.HasColors)
                    ClearColorBlock(samples, TileBlocks.NumberAt(x, y), lanes);
                else
                    ClearDepthBlock(samples, TileBlocks.NumberAt(x, y), lanes);
            }
        }
    }

    /// <summary>
    /// Clears a tile by its headers. Returns false if some stencil bits must be kept sample by sample. The caller then clears block by
    /// block, which is harmless for the headers that are done already.
    /// </summary>
    private bool TryClearTile(in TileSamples samples)
    {
        if (store.HasColors)
        {
            new Span<ColorBlockState>(samples.ColorStates.Start, TileBlocks.Count).Clear();
            return true;
        }
        var headers = new Span<DepthBlock>(samples.DepthBlocks.Start, TileBlocks.Count);
        var cleared = new DepthBlock { Plane = new DepthPlane(z, 0, 0), Stencil = stencil };
        if (stencilMask == byte.MaxValue)
        {
            headers.Fill(cleared);
            return true;
        }
        if (stencilMask != 0)
            return false;
        foreach (ref DepthBlock header in headers)
        {
            if (header.StencilVaries)
                return false;
            header.Plane = cleared.Plane;
            header.IsSplit = false;
        }
        return true;
    }

    /// <summary>The caller clears the image too, so only a block that stays split has samples to be cleared.</summary>
    private void ClearColorBlock(in TileSamples samples, int block, Vector<int> lanes)
    {
        ColorBlockState* state = samples.ColorStates.At(block);
        if (overwritesOld && Lane.Every(lanes))
            *state = ColorBlockState.Unsplit;
        if (*state != ColorBlockState.Unsplit)
            ClearSamples(samples, block, lanes);
    }

    private void ClearDepthBlock(in TileSamples samples, int block, Vector<int> lanes)
    {
        DepthBlock* header = samples.DepthBlocks.At(block);
        if (!Lane.Every(lanes))
        {
            splitDepthBlock(samples, block);
            header->StencilVaries |= stencilMask != 0;
            ClearSamples(samples, block, lanes);
            return;
        }

        header->Stencil = (byte)((header->Stencil & ~stencilMask) | (stencil & stencilMask));
        if (stencilMask == byte.MaxValue)
            header->StencilVaries = false;
        if (overwritesOld && !header->StencilVaries)
        {
            header->Plane = new DepthPlane(z, 0, 0);
            header->IsSplit = false;
        }
        if (header->IsSplit)
            ClearSamples(samples, block, lanes);
    }

    private void ClearSamples(in TileSamples samples, int block, Vector<int> lanes)
    {
        TexelBits texels = TexelBits.All(value), bits = TexelBits.All(mask);
        for (int sample = 0; sample < samples.Samples; sample++)
            samples.Store(block, sample, texels, bits, lanes);
    }
}
