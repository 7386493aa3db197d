using System.Numerics;
using GlSoft.Pixels.Formats;
using GlSoft.Renderer.Sampling;

namespace GlSoft.Renderer.State;

/// <summary>A unit whose <see cref="Texture"/> does not exist is off.</summary>
public struct TextureUnitState
{
    public MipChain Texture;
    public SamplerState Sampler;

    /// <summary>This is false for a unit that passes the colour on unchanged, while other units may still read its texture.</summary>
    public bool Combines;
    public Combiner Color, Alpha;
    public Vector4 Constant;
}

public struct SamplerState
{
    public Filter Magnify, Minify;
    public MipFilter Mipmap;
    public Wrap WrapS, WrapT, WrapR;

    /// <summary>Levels of detail count from the chain's first level. The bias is added before they are clamped.</summary>
    public float LodBias, MinLod, MaxLod;

    /// <summary>The most probes of anisotropic filtering. It is 1 or less where filtering is isotropic.</summary>
    public float Anisotropy;

    /// <summary>The border colour, with its channels filled in as the texels' are. A depth texture's border is in X.</summary>
    public Vector4 BorderColor;

    /// <summary>Whether red, green and blue are stored in sRGB, and made linear before filtering.</summary>
    public bool IsSrgb;

    /// <summary>Whether a depth texel gives 1 where "r <see cref="DepthComparison"/> texel" holds and else 0.</summary>
    public bool ComparesDepth;
    public Comparison DepthComparison;

    /// <summary>Which channels a depth texture's value appears in.</summary>
    public BaseFormat DepthAs;

    /// <summary>Rearranges the filtered texel's red, green, blue and alpha, last of all.</summary>
    public Swizzle? Swizzle;
}

public enum Filter : byte
{
    Nearest,
    Linear,
}

public enum MipFilter : byte
{
    None,
    Nearest,
    Linear,
}

public enum Wrap : byte
{
    Repeat,
    ClampToEdge,
    Clamp,
    ClampToBorder,
    MirroredRepeat,
    MirrorClampToEdge,
    MirrorClamp,
    MirrorClampToBorder,
}
