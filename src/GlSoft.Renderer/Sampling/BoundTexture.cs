using System.Numerics;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>A texture and its sampler state, with what follows from the two worked out once for a program.</summary>
internal unsafe struct BoundTexture
{
    public SamplerState Sampler;
    public MipLevel* Levels;
    public int LevelCount, Border;
    public TextureShape Shape;

    /// <summary>This is the sRGB twin of the images' format where their colours are made linear.</summary>
    public TexelFormat Format;

    /// <summary>How many axes the images have.</summary>
    public byte Axes;

    /// <summary>This is false where every fragment is sampled in the same way, whatever its level of detail.</summary>
    public bool NeedsLevelOfDetail;

    /// <summary>Whether the third coordinate is used, as part of a position or as the reference of a depth comparison.</summary>
    public bool NeedsR;

    /// <summary>Whether both axes repeat and their sizes are powers of two, so that wrapping is no more than a mask.</summary>
    public bool RepeatsPowersOfTwo;

    /// <summary>Whether <see cref="ByteFilter"/> can sample it.</summary>
    public bool FitsBytes;

    /// <summary>This is filled in only where the texture fits bytes, and its texels are smaller than Bgra8's.</summary>
    public NarrowLayout Narrow;

    public BoundTexture(MipChain chain, in SamplerState sampler)
    {
        Sampler = sampler;
        Levels = chain.Levels;
        LevelCount = chain.LevelCount;
        Border = chain.Border;
        Shape = chain.Shape;
        Format = sampler.IsSrgb ? chain.Format.AsSrgb() : chain.Format;
        Axes = (byte)(Shape == TextureShape.Line ? 1 : Shape == TextureShape.Volume ? 3 : 2);

        // A line is sampled as a plane of one row, whose second axis must never reach a border.
        if (Shape == TextureShape.Line)
            Sampler.WrapT = sampler.WrapS == Wrap.Repeat ? Wrap.Repeat : Wrap.ClampToEdge;
        Sampler.ComparesDepth = sampler.ComparesDepth && Format.IsDepth();
        NeedsR = Shape is TextureShape.Volume or TextureShape.Cube || Sampler.ComparesDepth;

        bool hasMipmaps = sampler.Mipmap != MipFilter.None && LevelCount > 1;
        NeedsLevelOfDetail = hasMipmaps || sampler.Magnify != sampler.Minify || sampler.Anisotropy > 1;

        bool repeats = Sampler.WrapS == Wrap.Repeat && Sampler.WrapT == Wrap.Repeat && Shape != TextureShape.Rectangle;
        RepeatsPowersOfTwo = repeats && BitOperations.IsPow2((int)Levels->Width) && BitOperations.IsPow2((int)Levels->Height);

        FitsBytes = chain.HasByteChannels && Border == 0 && !Sampler.IsSrgb;
        if (FitsBytes && Format != TexelFormat.Bgra8)
            Narrow = new NarrowLayout(Format.Info());
    }

    public readonly int CoordinateCount => NeedsR ? 3 : 2;

    public readonly Wrap WrapOf(int axis) => axis == 0 ? Sampler.WrapS : axis == 1 ? Sampler.WrapT : Sampler.WrapR;

    /// <summary>Whether a filter can reach past the edge of an image along any axis.</summary>
    public readonly bool ReachesBorder(Filter filter) =>
        Sampler.WrapS.ReachesBorder(filter) || Sampler.WrapT.ReachesBorder(filter)
        || (Shape == TextureShape.Volume && Sampler.WrapR.ReachesBorder(filter));
}
