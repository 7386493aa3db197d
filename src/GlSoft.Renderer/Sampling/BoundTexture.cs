using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>A texture and its sampler, with what follows from the two worked out.</summary>
internal unsafe struct BoundTexture
{
    public SamplerState Sampler;
    public MipLevel* Levels;
    public int LevelCount, Border;
    public TextureShape Shape;
    public TexelFormat Format;

    /// <summary>How many axes the images have.</summary>
    public byte Axes;

    /// <summary>False where every fragment is sampled in the same way, whatever its level of detail.</summary>
    public bool NeedsLevelOfDetail;
    public bool NeedsR;

    /// <summary>Whether both axes repeat, and wrapping is no more than a mask.</summary>
    public bool RepeatsPowersOfTwo;

    public BoundTexture(MipChain chain, in SamplerState sampler)
    {
        Sampler = sampler;
        Levels = chain.Levels;
        LevelCount = chain.LevelCount;
        Border = chain.Border;
        Shape = chain.Shape;
        Format = chain.Format;
        Axes = (byte)(Shape == TextureShape.Line ? 1 : Shape == TextureShape.Volume ? 3 : 2);
        if (Shape == TextureShape.Line)
            Sampler.WrapT = sampler.WrapS == Wrap.Repeat ? Wrap.Repeat : Wrap.ClampToEdge;
        Sampler.ComparesDepth &= Format.IsDepth();
        NeedsR = Shape is TextureShape.Volume or TextureShape.Cube || Sampler.ComparesDepth;
        NeedsLevelOfDetail =
            sampler.Magnify != sampler.Minify || sampler.Anisotropy > 1 || (sampler.Mipmap != MipFilter.None && LevelCount > 1);
        RepeatsPowersOfTwo = Sampler.WrapS == Wrap.Repeat && Sampler.WrapT == Wrap.Repeat && Shape != TextureShape.Rectangle
            && BitOperations.IsPow2((int)Levels->Width) && BitOperations.IsPow2((int)Levels->Height);
    }

    /// <summary>Whether <see cref="ByteFilter"/> can sample it.</summary>
    public readonly bool FitsBytes => Format == TexelFormat.Bgra8 && Border == 0 && !Sampler.IsSrgb;

    public readonly Wrap WrapOf(int axis) => axis == 0 ? Sampler.WrapS : axis == 1 ? Sampler.WrapT : Sampler.WrapR;
}

/// <summary>One pass of filtering over a batch.</summary>
internal unsafe struct Lookup
{
    public BoundTexture* Texture;

    /// <summary>The coordinates, already wrapped.</summary>
    public NativeSpan<Vector<float>> S, T, R;

    /// <summary>Each quad's level; not read where all have <see cref="OnlyLevel"/>.</summary>
    public NativeSpan<int> Levels;

    /// <summary>Negative where the quads' levels differ.</summary>
    public int OnlyLevel;
    public Filter Filter;

    /// <summary>The level of a block's first quad, or of its last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly MipLevel* LevelOf(nint block, bool last) =>
        Texture->Levels + (OnlyLevel >= 0 ? OnlyLevel : Levels[(block * PixelBlock.Quads) + (last ? PixelBlock.Quads - 1 : 0)]);
}

internal unsafe interface ITexelFilter<T>
    where T : unmanaged, IColor<T>
{
    /// <summary>Filters within one level for each fragment (OpenGL 1.5, equations 3.21 to 3.25).</summary>
    static abstract void Filter(Batch* batch, Lookup* lookup, NativeSpan<T> colors);
}
