using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Fragments.Depth;

namespace GlSoft.Renderer.Multisampling;

/// <summary>Window z over one block of pixels. Every sample's depth comes from <see cref="At"/>, so passes agree exactly.</summary>
internal record struct DepthPlane(float AtCenter, float PerX, float PerY)
{
    /// <summary>Returns a primitive's plane over the block whose lower left pixel is at (x, y) from its reference pixel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DepthPlane Of(in Planes planes, int x, int y)
    {
        // The first component of the planes is window z.
        float perX = planes.PerX.X, perY = planes.PerY.X;
        float acrossColumns = (x + TileBlocks.CenterOffset.X) * perX;
        float acrossRows = (y + TileBlocks.CenterOffset.Y) * perY;
        return new DepthPlane(planes.AtReference.X + acrossColumns + acrossRows, perX, perY);
    }

    /// <summary>Under these slopes, no sample's z is further than this from the z at its block's centre.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float MaxDeviation(float perX, float perY) =>
        (MathF.Abs(perX) * (PixelBlock.Width / 2)) + (MathF.Abs(perY) * (PixelBlock.Height / 2));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly unsafe Vector<float> At(SamplePattern* pattern, int sample) => Lane.All(AtCenter) + FromCenter(pattern, sample);

    /// <summary>The change of z from the centre to a sample, which is the same in all of a primitive's blocks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly unsafe Vector<float> FromCenter(SamplePattern* pattern, int sample) =>
        Lane.MultiplyAdd(pattern->XInBlock(sample), Lane.All(PerX), pattern->YInBlock(sample) * PerY);
}

/// <summary>
/// The header of a block of depths and stencil indices. While one primitive or one clear covers the whole block, this is all that is
/// stored of it.
/// </summary>
[StructLayout(LayoutKind.Sequential, Size = 16)]
internal unsafe struct DepthBlock
{
    /// <summary>The depths of a block that is not split. They all lie in [0, 1].</summary>
    public DepthPlane Plane;

    /// <summary>The stencil index of every sample, unless <see cref="StencilVaries"/>.</summary>
    public byte Stencil;

    /// <summary>Whether the store has a texel for each sample.</summary>
    public bool IsSplit;

    /// <summary>Whether the stencil indices of a split block may differ from <see cref="Stencil"/>.</summary>
    public bool StencilVaries;

    /// <summary>Writes out the texels that the header stands for, unless the block is split already.</summary>
    /// <remarks>The store's texels may be stencil indices alone.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Split<TDepth>(in TileSamples tile, int block)
        where TDepth : struct, IDepthFormat
    {
        DepthBlock* header = tile.DepthBlocks.At(block);
        if (header->IsSplit)
            return;
        header->IsSplit = true;
        SamplePattern* pattern = SamplePattern.For(tile.Samples);
        for (int sample = 0; sample < tile.Samples; sample++)
            header->TexelsAt<TDepth>(pattern, sample, tile.BytesPerTexel).StoreRun(tile.TexelsOf(block, sample), tile.BytesPerTexel);
    }

    /// <summary>Writes out the texels that a header stands for. The block must not be split, and must have texels of TDepth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SplitDepths<TDepth>(DepthBlock* header, SamplePattern* pattern, byte* texels)
        where TDepth : struct, IDepthFormat
    {
        header->IsSplit = true;
        DepthBlock block = *header;
        for (int sample = 0; sample < pattern->Count; sample++, texels += Lane.Count * TDepth.BytesPerTexel)
        {
            if (TDepth.BytesPerTexel == sizeof(uint))
                block.WordsAt<TDepth>(pattern, sample).Store((int*)texels);
            else
                block.TexelsAt<TDepth>(pattern, sample, TDepth.BytesPerTexel).StoreRun(texels, TDepth.BytesPerTexel);
        }
    }

    /// <summary>Lets a plane stand for all depths of a split block again, unless its stencil indices need the texels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void TryJoin(in DepthPlane plane)
    {
        if (StencilVaries)
            return;
        Plane = plane;
        IsSplit = false;
    }

    /// <summary>Returns the first word of one sample's texels, by putting the depth into a word that has the stencil index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<int> WordsAt<TDepth>(SamplePattern* pattern, int sample)
        where TDepth : struct, IDepthFormat =>
        TDepth.ReplaceWhere(Vector<int>.AllBitsSet, Lane.All(Stencil), TDepth.Quantize(Plane.At(pattern, sample)));

    /// <summary>Returns one sample's texels. One of a byte is a stencil index, and one of two words has that in the second.</summary>
    public readonly TexelBits TexelsAt<TDepth>(SamplePattern* pattern, int sample, int bytesPerTexel)
        where TDepth : struct, IDepthFormat =>
        bytesPerTexel == 1 ? new TexelBits(Lane.All(Stencil)) : new TexelBits(WordsAt<TDepth>(pattern, sample), Lane.All(Stencil));
}
