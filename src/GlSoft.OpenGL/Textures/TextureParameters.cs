using GlSoft.OpenGL.Textures.Samplers;
using GlSoft.Pixels.Formats;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures;

/// <summary>What TexParameter sets (table 3.19). Every field is a multiple of four bytes, so that two compare as memory.</summary>
public struct TextureParameters
{
    public SamplingParameters Sampling;
    public float Priority = 1;
    public int BaseLevel, MaxLevel = 1000;
    public GLenum DepthMode = GL_LUMINANCE;

    /// <summary>Where red, green, blue and alpha come from (EXT_texture_swizzle).</summary>
    public Four<GLenum> Swizzles;
    private int generatesMipmaps;

    public TextureParameters(TextureShape shape)
    {
        (Swizzles[0], Swizzles[1], Swizzles[2], Swizzles[3]) = (GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA);
        Sampling = new SamplingParameters(isRectangle: shape == TextureShape.Rectangle);
    }

    public bool GeneratesMipmaps
    {
        readonly get => generatesMipmaps != 0;
        set => generatesMipmaps = value ? 1 : 0;
    }

    /// <summary>How texels of a format are sampled, under the texture's own sampling parameters or a sampler object's.</summary>
    public readonly SamplerState ToSampler(in SamplingParameters sampling, InternalFormat format) => sampling.ToSampler(format) with
    {
        DepthAs = DepthMode switch
        {
            GL_RED => BaseFormat.Red,
            GL_ALPHA => BaseFormat.Alpha,
            GL_INTENSITY => BaseFormat.Intensity,
            _ => BaseFormat.Luminance,
        },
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
