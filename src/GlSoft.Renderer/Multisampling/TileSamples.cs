using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Fragments;

namespace GlSoft.Renderer.Multisampling;

/// <summary>
/// One tile's part of a <see cref="SampleStore"/>: a header for each block, and room for each block's samples. A sample of a block is
/// a run of texels, one for each lane, and the samples of a block follow each other.
/// </summary>
internal readonly unsafe struct TileSamples
{
    public readonly int Samples, BytesPerTexel;

    private readonly byte* headers;
    private readonly NativeSpan<byte> texels;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TileSamples(byte* headers, byte* texels, int samples, int bytesPerTexel)
    {
        Samples = samples;
        BytesPerTexel = bytesPerTexel;
        this.headers = headers;
        this.texels = new(texels, TileBlocks.Count * samples * SampleBytes);
    }

    /// <summary>The headers of a store of colours.</summary>
    public NativeSpan<ColorBlockState> ColorStates => new(headers, TileBlocks.Count);

    /// <summary>The headers of a store of depths or stencil indices.</summary>
    public NativeSpan<DepthBlock> DepthBlocks => new(headers, TileBlocks.Count);

    /// <summary>
    /// The texels as an image that is one block wide. Each pair of rows holds one sample of one block. Stages that know nothing of
    /// samples can work on that, at the rows that <see cref="RowOf"/> gives.
    /// </summary>
    public ImageSlice AsColumnOfBlocks =>
        new(texels.Start, BytesPerTexel, PixelBlock.Width, height: RowOf(TileBlocks.Count, sample: 0, Samples));

    /// <summary>The size of one sample of a block, which is a texel for each lane.</summary>
    public int SampleBytes => Lane.Count * BytesPerTexel;

    /// <summary>Returns where a sample of a block lies in <see cref="AsColumnOfBlocks"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int RowOf(int block, int sample, int samples) => ((block * samples) + sample) * PixelBlock.Height;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte* TexelsOf(int block, int sample = 0) => texels.At(((block * Samples) + sample) * SampleBytes, SampleBytes);

    public TexelBits Load(int block, int sample) => TexelBits.LoadRun(TexelsOf(block, sample), BytesPerTexel);

    /// <summary>Gives every sample of a block the same texels.</summary>
    public void Fill(int block, in TexelBits value)
    {
        for (int sample = 0; sample < Samples; sample++)
            value.StoreRun(TexelsOf(block, sample), BytesPerTexel);
    }

    /// <summary>Replaces some bits of some pixels, in one sample of a split block.</summary>
    public void Store(int block, int sample, in TexelBits value, in TexelBits bits, Vector<int> lanes) =>
        Merge(Load(block, sample), value, bits, lanes).StoreRun(TexelsOf(block, sample), BytesPerTexel);

    /// <summary>Returns the old texels with some bits of some lanes replaced.</summary>
    public static TexelBits Merge(in TexelBits old, in TexelBits value, in TexelBits bits, Vector<int> lanes) => new(
        Vector.ConditionalSelect(bits.Word0 & lanes, value.Word0, old.Word0),
        Vector.ConditionalSelect(bits.Word1 & lanes, value.Word1, old.Word1),
        Vector.ConditionalSelect(bits.Word2 & lanes, value.Word2, old.Word2),
        Vector.ConditionalSelect(bits.Word3 & lanes, value.Word3, old.Word3));
}

/// <summary>
/// Where a block's colours are. Whenever no drawing is queued the image holds the resolved colour of every pixel, so whatever only
/// reads colours needs to know nothing of samples.
/// </summary>
[Flags]
internal enum ColorBlockState : byte
{
    /// <summary>All samples of each pixel have the colour that is in the image.</summary>
    Unsplit = 0,

    /// <summary>The store has each sample's colour.</summary>
    Split = 1,

    /// <summary>The samples were last drawn with sRGB conversion, and so are averaged as linear light.</summary>
    Srgb = 2,

    /// <summary>The image does not yet have the samples' average. As the sign bit, it is found in many states at once.</summary>
    Unresolved = 0x80,
}
