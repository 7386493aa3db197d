using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Formats;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures;

/// <summary>What TexParameter sets (table 3.19). Every field is a multiple of four bytes, so that two compare as memory.</summary>
public struct TextureParameters
{
    public GLenum MinFilter = GL_NEAREST_MIPMAP_LINEAR, MagFilter = GL_LINEAR;
    public GLenum WrapS = GL_REPEAT, WrapT = GL_REPEAT, WrapR = GL_REPEAT;
    public Vector4 BorderColor;
    public float Priority = 1, Anisotropy = 1;
    public float MinLod = -1000, MaxLod = 1000, LodBias;
    public int BaseLevel, MaxLevel = 1000;
    public GLenum DepthMode = GL_LUMINANCE, CompareMode = GL_NONE, CompareFunction = GL_LEQUAL;
    public GLenum SrgbDecode = GL_DECODE_EXT;

    /// <summary>Where red, green, blue and alpha come from (EXT_texture_swizzle).</summary>
    public Four<GLenum> Swizzles;
    private int generatesMipmaps;

    public TextureParameters(TextureShape shape)
    {
        (Swizzles[0], Swizzles[1], Swizzles[2], Swizzles[3]) = (GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA);
        if (shape == TextureShape.Rectangle)
            (MinFilter, WrapS, WrapT, WrapR) = (GL_LINEAR, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_EDGE);
    }

    public bool GeneratesMipmaps
    {
        readonly get => generatesMipmaps != 0;
        set => generatesMipmaps = value ? 1 : 0;
    }

    public readonly bool IsMipmapped => MinFilter is not (GL_NEAREST or GL_LINEAR);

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

    /// <summary>How texels of a format are sampled. The unit's bias is still to be added.</summary>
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
        DepthAs = DepthMode == GL_ALPHA ? DepthChannels.Alpha
            : DepthMode == GL_INTENSITY ? DepthChannels.Intensity
            : DepthChannels.Luminance,
        Swizzle = ToSwizzle(),
    };

    private static int ToChannel(GLenum source) =>
        source == GL_ZERO ? Swizzle.Zero : source == GL_ONE ? Swizzle.One : (int)(source - GL_RED);

    private readonly Swizzle? ToSwizzle()
    {
        var swizzle = new Swizzle(ToChannel(Swizzles[0]), ToChannel(Swizzles[1]), ToChannel(Swizzles[2]), ToChannel(Swizzles[3]));
        return swizzle == Swizzle.Identity ? null : swizzle;
    }
}
