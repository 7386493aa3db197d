using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures.Samplers;

/// <summary>The texture parameters that a sampler object has too. Every field is a multiple of four bytes.</summary>
public struct SamplingParameters
{
    public GLenum MinFilter = GL_NEAREST_MIPMAP_LINEAR, MagFilter = GL_LINEAR;
    public GLenum WrapS = GL_REPEAT, WrapT = GL_REPEAT, WrapR = GL_REPEAT;

    /// <summary>It is clamped only when used, to the range of the texture's format. It may hold the bits of integers.</summary>
    public Vector4 BorderColor;
    public float MinLod = -1000, MaxLod = 1000, LodBias, Anisotropy = 1;
    public GLenum CompareMode = GL_NONE, CompareFunction = GL_LEQUAL;
    public GLenum SrgbDecode = GL_DECODE_EXT;

    public SamplingParameters(bool isRectangle)
    {
        if (isRectangle)
            (MinFilter, WrapS, WrapT, WrapR) = (GL_LINEAR, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_EDGE);
    }

    public readonly bool IsMipmapped => MinFilter is not (GL_NEAREST or GL_LINEAR);

    /// <summary>Whether a rectangle can be sampled so. OpenGL 4.6, section 8.2, dropped the extension's demand on WrapR.</summary>
    public readonly bool SuitsRectangle => !IsMipmapped && IsClamp(WrapS) && IsClamp(WrapT);

    public static bool IsClamp(GLenum mode) => mode is GL_CLAMP or GL_CLAMP_TO_EDGE or GL_CLAMP_TO_BORDER;

    /// <summary>Null for a constant that is no wrap mode.</summary>
    public static Wrap? ToWrap(GLenum mode) => mode switch
    {
        GL_REPEAT => Wrap.Repeat,
        GL_CLAMP => Settings.ClampToEdge ? Wrap.ClampToEdge : Wrap.Clamp,
        GL_CLAMP_TO_EDGE => Wrap.ClampToEdge,
        GL_CLAMP_TO_BORDER => Wrap.ClampToBorder,
        GL_MIRRORED_REPEAT => Wrap.MirroredRepeat,
        GL_MIRROR_CLAMP_EXT => Wrap.MirrorClamp,
        GL_MIRROR_CLAMP_TO_EDGE_EXT => Wrap.MirrorClampToEdge,
        GL_MIRROR_CLAMP_TO_BORDER_EXT => Wrap.MirrorClampToBorder,
        _ => null,
    };

    /// <summary>Whether texels of a format are made linear for filtering and for generating mipmaps (EXT_texture_sRGB_decode).</summary>
    public readonly bool DecodesSrgb(InternalFormat format) => format.IsSrgb && SrgbDecode == GL_DECODE_EXT;

    /// <summary>The texture's other parameters and the unit's bias are still to be added.</summary>
    public readonly SamplerState ToSampler(InternalFormat format) => new()
    {
        Magnify = MagFilter == GL_LINEAR ? Filter.Linear : Filter.Nearest,
        Minify = MinFilter is GL_LINEAR or GL_LINEAR_MIPMAP_NEAREST or GL_LINEAR_MIPMAP_LINEAR ? Filter.Linear : Filter.Nearest,
        Mipmap = MinFilter switch
        {
            GL_NEAREST_MIPMAP_NEAREST or GL_LINEAR_MIPMAP_NEAREST => MipFilter.Nearest,
            GL_NEAREST_MIPMAP_LINEAR or GL_LINEAR_MIPMAP_LINEAR => MipFilter.Linear,
            _ => MipFilter.None,
        },
        WrapS = ToWrap(WrapS).GetValueOrDefault(),
        WrapT = ToWrap(WrapT).GetValueOrDefault(),
        WrapR = ToWrap(WrapR).GetValueOrDefault(),
        LodBias = LodBias,
        MinLod = MinLod,
        MaxLod = MaxLod,
        Anisotropy = Math.Min(Anisotropy, RendererLimits.Anisotropy),
        BorderColor = format.FillIn(BorderColor),
        IsSrgb = DecodesSrgb(format),
        ComparesDepth = format.IsDepth && CompareMode != GL_NONE,
        DepthComparison = (Comparison)(CompareFunction - GL_NEVER),
    };
}
